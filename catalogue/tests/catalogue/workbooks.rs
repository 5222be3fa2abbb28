use shelfink_catalogue::{Catalogue, Options};
use shelfink_widgets::Locale;

use crate::{
    assert_says, kinds, only_row, refusal, summary,
    xlsx::{
        BLANK_SIGN_STYLE, BUILT_IN_CURRENCY_STYLE, DATE_STYLE, DOLLAR_STYLE, EURO_STYLE,
        ZLOTY_STYLE, archive, number, parts, workbook,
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
