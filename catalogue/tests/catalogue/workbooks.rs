use shelfink_catalogue::{Catalogue, Options};
use shelfink_widgets::Locale;

use crate::{
    assert_says, kinds, only_row, refusal, summary,
    xlsx::{
        BLANK_SIGN_STYLE, BUILT_IN_CURRENCY_STYLE, DATE_STYLE, DOLLAR_STYLE, EURO_STYLE,
        ZLOTY_STYLE, archive, number, ods, parts, with_format, workbook,
    },
};

fn outcome(price: &str, prior: &str) -> String {
    let file = workbook(&format!(
        "name|price|was\n<c t=\"s\"><v>0</v></c>|{price}|{prior}"
    ));
    summary(file, &Options::new().locale(Locale::DE_CH)).concat()
}

#[test]
fn a_number_has_the_fifteen_digits_that_a_spreadsheet_gives_it() {
    assert_eq!(outcome("1.8899999999999999", ""), "2 Shared 1.89 CHF");
    assert_eq!(
        outcome("<c><f>1.1*3</f><v>3.3000000000000003</v></c>", ""),
        "2 Shared 3.30 CHF"
    );
    assert_says(outcome("1.8949", ""), "never rounded");
    assert_says(outcome("1e300", ""), "column \"price\"");
}

#[test]
fn a_number_is_never_ambiguous() {
    let record = only_row(workbook("price|quantity|unit\n2|1.125|l"), &Options::new()).unwrap();
    assert_eq!(record.product().quantity(), "1.125 l".parse().ok());
}

#[test]
fn a_currency_format_names_the_currency() {
    assert_eq!(outcome(&number("2.5", EURO_STYLE), ""), "2 Shared 2.50 EUR");
    assert_eq!(
        outcome(&number("2.5", ZLOTY_STYLE), ""),
        "2 Shared 2.50 PLN"
    );
    assert_says(
        outcome(&number("2.5", DOLLAR_STYLE), ""),
        "may be in USD, CAD",
    );
}

#[test]
fn a_format_that_shows_no_sign_of_its_own_names_no_currency() {
    for style in [BUILT_IN_CURRENCY_STYLE, BLANK_SIGN_STYLE] {
        assert_eq!(outcome(&number("2.5", style), ""), "2 Shared 2.50 CHF");
    }
}

#[test]
fn dates_errors_and_formulas_without_a_result_reject_their_row() {
    assert_says(outcome(&number("46143", DATE_STYLE), ""), "a date");
    assert_says(outcome(r#"<c t="e"><v>#DIV/0!</v></c>"#, ""), "#DIV/0!");
    assert_says(
        outcome("2", "<c><f>B2*2</f><v></v></c>"),
        "\"was\": the cell is a formula with no saved result",
    );
    assert_eq!(
        outcome("2", r#"<c t="str"><f>""</f><v></v></c>"#),
        "2 Shared 2.00 CHF"
    );
}

#[test]
fn the_first_visible_sheet_with_prices_is_read_unless_one_is_named() {
    let file = archive(&parts(&[
        ("Hidden", "price\n1"),
        ("Notes", "Read me"),
        ("North", "price\n3"),
        ("South", "price\n4"),
    ]));
    let sheet = |name| Options::new().sheet(name);
    assert_eq!(summary(&file, &Options::new()), ["2  3.00 USD"]);
    let catalogue = Catalogue::from_bytes(&file, &Options::new()).unwrap();
    assert_eq!(kinds(catalogue.warnings()), ["sheet-ignored"]);

    assert_eq!(summary(&file, &sheet("south")), ["2  4.00 USD"]);
    assert_says(refusal(&file, &sheet("Suoth")), "did you mean \"South\"?");
    assert_says(refusal(&file, &sheet("Notes")), "no price column");
    assert_says(refusal("price\n1", &sheet("North")), "not a workbook");
}

#[test]
fn a_workbook_that_unpacks_to_too_much_is_refused() {
    const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
    const UNPACKED_SIZE: usize = 24;
    let mut file = workbook("price\n1");
    let entry = file
        .windows(4)
        .position(|bytes| bytes == DIRECTORY_ENTRY)
        .unwrap();
    file[entry + UNPACKED_SIZE..][..4].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    assert_says(
        refusal(file, &Options::new()),
        "an unpacked workbook is 512 MiB",
    );
}

#[test]
fn other_archives_are_refused() {
    let options = Options::new();
    let other = archive(&[("content.xml".to_owned(), String::new())]);
    assert_says(refusal(other, &options), "another kind");
    assert_says(refusal(&workbook("price\n1")[..300], &options), "damaged");
}

#[test]
fn two_values_for_one_cell_reject_the_row() {
    let file = workbook(
        r#"name|price
Tea|<c r="B2"><v>1</v></c>|<c r="B2"><v>2</v></c>"#,
    );
    assert_says(&summary(file, &Options::new())[0], "twice");
}

#[test]
fn a_long_blank_that_every_row_shares_counts_towards_the_limit() {
    let rows = "\n<c t=\"s\"><v>0</v></c>".repeat(1100);
    let mut parts = parts(&[("Sheet1", &format!("price{rows}"))]);
    let (_, strings) = parts.last_mut().unwrap();
    *strings = strings.replace("Shared", &"\u{3000}".repeat(340_000));
    assert_says(refusal(archive(&parts), &Options::new()), "1024 MiB");
}

#[test]
fn every_sign_in_a_number_format_counts() {
    for (format, expected) in [
        ("[$฿-41E]#,##0.00", "25.00 THB"),
        (r"[$₪-40D]\ #,##0.00;[Red]\-0.00", "25.00 ILS"),
        (r#"[$-407]#,##0.00 "€""#, "25.00 EUR"),
        (r#"_-"Rp"* #,##0_-"#, "25.00 IDR"),
        (r#""$"0.00" CAD""#, "25.00 CAD"),
        (r#"[<1]0.00"p";"£"0.00"#, "25.00 GBP"),
        (r#"0"p""#, "0.25 GBP"),
        (r"#,##0.\-", "25.00 USD"),
        ("0.00E+00", "25.00 USD"),
        ("[$₿-x-xbt2]0.00", "has more in it"),
        (r#"0.00 "kn""#, "has more in it"),
        ("0%", "has more in it"),
    ] {
        let file = with_format(format, &format!("price\n{}", number("25", EURO_STYLE)));
        assert_says(summary(file, &Options::new()).concat(), expected);
    }
}

#[test]
fn an_item_number_keeps_the_zeros_that_are_shown() {
    let file = with_format(
        "000000",
        &format!("price|sku\n2|{}", number("1234", EURO_STYLE)),
    );
    assert_eq!(
        only_row(file, &Options::new()).unwrap().product().sku(),
        Some("001234")
    );
}

#[test]
fn an_ods_workbook_keeps_its_rows_currencies_zeros_and_dates() {
    let cell = |attributes: &str, text: &str| {
        format!("<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>")
    };
    let value = |kind, value| format!(r#"office:value-type="{kind}" office:value="{value}""#);
    let header = ["name", "a", "b", "price", "sku", "until"].map(|text| cell("", text));
    let jam = [
        "<table:table-cell><office:annotation><text:p>Ask</text:p></office:annotation>\
         <text:p>Jam<text:s/>&amp; <text:span>tea</text:span></text:p></table:table-cell>"
            .to_owned(),
        r#"<table:table-cell table:number-columns-repeated="2"/>"#.to_owned(),
        cell(
            &(value("currency", "1.99") + r#" office:currency="SEK""#),
            "2 kr",
        ),
        cell(&value("float", "1234"), "001234"),
        cell(
            r#"office:value-type="date" office:date-value="2026-12-31""#,
            "31.12.26",
        ),
    ];
    let file = ods(&format!(
        r#"<style:style style:name="h"><style:table-properties table:display="false"/></style:style>
        <table:table table:name="Old" table:style-name="h"><table:table-row>{0}</table:table-row></table:table>
        <table:table table:name="Prices"><table:table-row>{0}</table:table-row>
        <table:table-row table:number-rows-repeated="3"><table:table-cell/></table:table-row>
        <table:table-row table:number-rows-repeated="2">{1}</table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>
        </table:table>"#,
        header.concat(),
        jam.concat()
    ));
    assert_eq!(
        summary(&file, &Options::new()),
        ["5 Jam & tea 1.99 SEK", "6 Jam & tea 1.99 SEK"]
    );
    let record = Catalogue::from_bytes(&file, &Options::new())
        .unwrap()
        .next()
        .unwrap()
        .unwrap();
    let product = record.product();
    assert_eq!(
        (product.sku(), product.field("until")),
        (Some("001234"), Some("2026-12-31"))
    );
    assert_says(
        refusal(ods("<table:table><table:table-row>"), &Options::new()),
        "damaged",
    );
}
