use shelfink_catalogue::{Catalogue, Field, Options};
use shelfink_widgets::{Currency, Locale};

use crate::{assert_says, kinds, offers, only_row, refusal, summary};

/// The price in a cell, or why its row is rejected.
fn price(cell: &str, options: &Options) -> String {
    match only_row(format!("name;price\nTea;{cell}\n"), options) {
        Ok(record) => record.product().price().to_string(),
        Err(rejection) => rejection.to_string(),
    }
}

fn under(locale: Locale) -> Options {
    Options::new().locale(locale)
}

#[test]
fn a_number_with_one_reading_is_the_same_under_every_locale() {
    let euros = Options::new().currency(Currency::EUR);
    let locales = Locale::ALL
        .iter()
        .map(|&locale| euros.clone().locale(locale));
    for options in locales.chain([euros.clone()]) {
        for (cell, expected) in [
            ("8.48", "8.48"),
            ("8,48", "8.48"),
            ("8", "8.00"),
            ("8,-", "8.00"),
            ("1.299,–", "1299.00"),
            ("€.99", "0.99"),
            ("0.500", "0.50"),
            ("8.4800", "8.48"),
            ("8.48E+00", "8.48"),
            ("1 234", "1234.00"),
            ("1.234.567", "1234567.00"),
            ("12,34,567.80", "1234567.80"),
        ] {
            assert_eq!(price(cell, &options), format!("{expected} EUR"));
        }
    }
}

#[test]
fn a_given_locale_settles_three_digits_after_a_mark() {
    for cell in ["1.230", "1,230"] {
        assert_says(price(cell, &Options::new()), "ambiguous");
    }
    assert_eq!(price("1.230", &under(Locale::DE_DE)), "1230.00 EUR");
    assert_eq!(price("1,230", &under(Locale::DE_DE)), "1.23 EUR");
    assert_eq!(price("1,230", &under(Locale::EN_US)), "1230.00 USD");
    assert_eq!(
        price("1.234", &under(Locale::EN).currency(Currency::KWD)),
        "1.234 KWD"
    );
    assert_says(price("1.230", &under(Locale::FR_FR)), "ambiguous");
}

#[test]
fn a_locale_settles_nothing_in_a_file_that_contradicts_it() {
    let rows = summary("name;price\nOil;2.490\nTea;8.48\n", &under(Locale::DE_DE));
    assert_says(&rows[0], "unlike the locale de-DE");
    assert_eq!(rows[1], "3 Tea 8.48 EUR");

    let rows = summary("name;price\nSofa;2.490\nTea;8,48\n", &under(Locale::DE_DE));
    assert_eq!(rows[0], "2 Sofa 2490.00 EUR");
}

#[test]
fn a_bad_price_rejects_its_row_with_the_cause() {
    for (cell, cause) in [
        ("", "missing"),
        ("free", "not a number"),
        ("1 99", "not a number"),
        ("1.2.3", "not a number"),
        ("12,34.50", "not a number"),
        ("1.99-2.49", "not a number"),
        ("2 for 3", "not a number"),
        ("-1.99", "negative"),
        ("$−1.99", "negative"),
        ("1.99-", "negative"),
        ("(1.99)", "negative"),
        ("0.999", "never rounded"),
        ("1.8899999999999999", "never rounded"),
        ("1.23457E+5", "lost digits"),
        ("0.99p", "whole number of minor units"),
        ("£2p", "more in it"),
        ("₿2", "more in it"),
        ("1.99/kg", "more in it"),
        ("2.50 kgs", "more in it"),
        ("2.50 ft", "more in it"),
        ("20%", "more in it"),
        ("#REF!", "error"),
        ("999999999999999999999", "too large"),
    ] {
        let message = price(cell, &Options::new());
        assert_says(&message, "row 2, column \"price\": ");
        assert_says(&message, cause);
    }
    assert_says(price("1.5", &under(Locale::JA_JP)), "never rounded");
}

#[test]
fn a_row_names_its_currency_or_takes_that_of_the_options() {
    let swedish = under(Locale::SV_SE);
    assert_eq!(price("5", &Options::new()), "5.00 USD");
    assert_eq!(price("5", &swedish), "5.00 SEK");
    assert_eq!(
        price("5", &swedish.clone().currency(Currency::NOK)),
        "5.00 NOK"
    );
    assert_eq!(
        price("£5", &swedish.clone().currency(Currency::NOK)),
        "5.00 GBP"
    );
    assert_eq!(price("Rs.99", &under(Locale::EN_IN)), "99.00 INR");
    assert_eq!(
        summary("name,Price (EUR)\nTea,5\n", &swedish),
        ["2 Tea 5.00 EUR"]
    );
}

#[test]
fn a_sign_of_several_currencies_must_be_settled() {
    assert_says(price("5 kr", &Options::new()), "--currency");
    assert_says(price("$5", &under(Locale::DE_DE)), "--currency");
    assert_eq!(price("5 kr", &under(Locale::NB_NO)), "5.00 NOK");
    assert_eq!(price("$5 CAD", &Options::new()), "5.00 CAD");
}

#[test]
fn currencies_that_disagree_reject_the_row() {
    let rows = summary(
        "price,currency,was,deposit\n$5,EUR,,\n€5,,£6,\n5,EUR,,$1\n5,EURO DOLLAR,,\n",
        &Options::new(),
    );
    assert_says(
        &rows[0],
        "\"price\": \"$5\" is not in the row's currency, EUR",
    );
    assert_says(&rows[1], "\"was\": \"£6\" is not in");
    assert_says(&rows[2], "\"deposit\": \"$1\" is not in");
    assert_says(&rows[3], "\"currency\": \"EURO DOLLAR\" is not a currency");
}

#[test]
fn a_zero_price_and_an_assumed_currency_are_remarked_on() {
    let record = only_row("price,currency\n0.00,\n", &Options::new()).unwrap();
    assert_eq!(kinds(record.warnings()), ["currency-assumed", "price-zero"]);
}

#[test]
fn a_column_shows_its_own_decimal_mark() {
    let first = |prices: &str, options: &Options| {
        offers(format!("price\n{}\n", prices.replace(' ', "\n")), options).remove(0)
    };
    let none = Options::new();
    assert_eq!(first("1.290 8,48", &none), " 1290.00 USD");
    assert_eq!(first("1.290 1.234.567", &none), " 1290.00 USD");
    assert_eq!(first("2.490 0.460", &under(Locale::DE_DE)), " 2.49 EUR");
    // One slip of the pen must not make a sofa a thousand times cheaper, or dearer.
    assert_says(first("2.490 8.48", &none), "ambiguous");
    assert_says(first("1.299 8.48", &none), "never rounded");
    assert_says(first("1,200 8.48", &under(Locale::DE_DE)), "ambiguous");
}

#[test]
fn a_currency_knows_its_own_decimals() {
    let in_ = |code: &str| Options::new().currency(code.parse().unwrap());
    assert_eq!(price("1,980", &in_("JPY")), "1980 JPY");
    assert_eq!(price("1,000円", &Options::new()), "1000 JPY");
    assert_eq!(price("15.000", &in_("VND")), "15000 VND");
    assert_eq!(price("1.250", &in_("KWD")), "1.250 KWD");
    assert_says(price("980.000", &in_("JPY")), "ambiguous");
    assert_says(price("1,250", &in_("KWD")), "ambiguous");
}

#[test]
fn a_sign_counts_in_a_cell_and_in_a_header() {
    for (sign, code) in [
        ("₪", "ILS"),
        ("฿", "THB"),
        ("Rp", "IDR"),
        ("₱", "PHP"),
        ("S/.", "PEN"),
        ("лв.", "BGN"),
    ] {
        assert_eq!(
            price(&format!("{sign}25"), &Options::new()),
            format!("25.00 {code}")
        );
    }
    for (header, expected) in [
        ("מחיר (₪)", "25.00 ILS"),
        ("Price฿", "25.00 THB"),
        ("Preis in €", "25.00 EUR"),
        ("価格（円）", "25 JPY"),
        ("Ár (Ft)", "25 HUF"),
        ("price_cents", "0.25 USD"),
        ("Price (p)", "0.25 GBP"),
    ] {
        assert_eq!(
            offers(format!("{header}\n25\n"), &Options::new()),
            [format!(" {expected}")]
        );
    }
}

#[test]
fn a_sign_that_is_not_understood_is_never_dollars() {
    for header in ["Price (₿)", "Price ₧", "Price (HRK)", "Price (R)"] {
        let (file, options) = (
            format!("{header}\n25\n"),
            Options::new().column(Field::Price, header),
        );
        assert_says(refusal(&file, &options), "no known currency");
        assert_eq!(
            offers(&file, &options.currency(Currency::EUR)),
            [" 25.00 EUR"]
        );
    }
}

#[test]
fn amounts_can_be_in_minor_units() {
    assert_eq!(price("85p", &under(Locale::EN_GB)), "0.85 GBP");
    assert_eq!(price("99¢", &Options::new()), "0.99 USD");
    assert_eq!(price("99¢", &under(Locale::FR_CA)), "0.99 CAD");
    assert_says(price("85p", &under(Locale::RU_RU)), "may be in GBP");

    let minor = Options::new().minor_units(true);
    assert_eq!(
        offers("price;was\n189;249\n", &minor),
        [" 1.89 USD, was 2.49 USD"]
    );
    for major in ["1.89", "189.00", "$5"] {
        assert_says(price(major, &minor), "minor units");
    }
}

#[test]
fn an_assumed_currency_is_known() {
    let assumed = |file, options: &Options| {
        Catalogue::from_bytes(file, options)
            .unwrap()
            .assumed_currency()
    };
    assert_eq!(
        assumed("price\n0.85\n", &Options::new()),
        Some(Currency::USD)
    );
    assert_eq!(
        assumed("price\n$0.85\n", &Options::new()),
        Some(Currency::USD)
    );
    assert_eq!(assumed("price\n£0.85\n", &Options::new()), None);
    assert_eq!(assumed("price\n0.85\n", &under(Locale::EN_US)), None);
    assert_eq!(
        offers("price\n0.85\n£1.20\n", &Options::new())[0],
        " 0.85 USD [currency-assumed]"
    );
}
