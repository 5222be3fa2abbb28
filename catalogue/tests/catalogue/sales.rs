//! The price on a label is the one that is charged on the day.

use shelfink_catalogue::{Field, Options};
use shelfink_widgets::Locale;

use crate::{assert_says, kinds, offers, warnings};

const ON_SALE: &str = "Hat 18.00 USD, was 20.00 USD";
const REGULAR: &str = "Hat 20.00 USD";

fn on(day: &str) -> Options {
    Options::new().day(day.parse().unwrap())
}

fn dated(dates: &str, options: &Options) -> String {
    let file = format!("name;price;sale price;sale start;sale end\nHat;20;18;{dates}\n");
    offers(file, options).remove(0)
}

#[test]
fn a_sale_price_beats_the_regular_one_and_either_may_be_empty() {
    for (cells, expected) in [
        ("20;18;", ON_SALE),
        ("20;;", REGULAR),
        ("20;0.00;", REGULAR),
        ("20;20;", REGULAR),
        (";18;", "Hat 18.00 USD"),
        ("-;18;", "Hat 18.00 USD"),
        ("0;18;20", ON_SALE),
        ("25;18;20", ON_SALE),
        ("20;18;17", "Hat 18.00 USD [offer-ignored]"),
        ("20;22;", "Hat 20.00 USD [offer-ignored]"),
        (";;20", "the price is missing"),
        ("20;soon;", "\"soon\" is not a number"),
    ] {
        let file = format!("name;price;special_price;was\nHat;{cells}\n");
        assert_eq!(offers(file, &Options::new()), [expected], "{cells}");
    }
}

#[test]
fn the_options_may_call_either_column_the_price() {
    let file = "Name,Sale price,Regular price,Note\nHat,18.00,20.00\nHat,,20.00\n";
    let sale = Options::new().column(Field::Price, "Sale price");
    for options in [
        Options::new(),
        Options::new().column(Field::Price, "Regular price"),
        sale.column(Field::PriorPrice, "Regular price"),
    ] {
        assert_eq!(offers(file, &options), [ON_SALE, REGULAR]);
    }
}

#[test]
fn a_sale_holds_from_its_first_day_to_its_last() {
    for (day, expected) in [
        ("2026-03-12", REGULAR),
        ("2026-03-13", ON_SALE),
        ("2026-03-20", ON_SALE),
        ("2026-03-21", REGULAR),
    ] {
        for dates in [
            "2026-03-13 0:00:00;2026-03-20 23:59:59",
            "13.3.2026;20. 03. 2026.",
            "3/13/26, 12:00 AM;3/20/26",
            "13/03/2026;20/03/2026",
            "13 Mar 2026;March 20, 2026",
            "20260313;2026年3月20日",
        ] {
            assert_eq!(dated(dates, &on(day)), expected, "{dates} on {day}");
        }
        let feed = "title,price,sale_price,sale_price_effective_date\n\
                    Hat,20 USD,18 USD,2026-03-13T13:00-0800/2026-03-20T15:30-0800\n";
        assert_eq!(offers(feed, &on(day)), [expected]);
    }
    assert_eq!(dated("0000-00-00;", &on("2026-03-01")), ON_SALE);
    assert_eq!(dated("2001-01-01;2001-12-31", &Options::new()), REGULAR);
    assert_eq!(dated("2001-01-01;2199-12-31", &Options::new()), ON_SALE);
    assert_says(dated(";Easter", &on("2026-03-01")), "is not a date");
}

#[test]
fn the_order_of_day_and_month_is_never_guessed_in_silence() {
    let day = on("2026-03-20");
    assert_says(dated(";3/4/2026", &day), "2026-04-03 or 2026-03-04");
    assert_eq!(dated(";5/6/2026", &day), ON_SALE);
    assert_eq!(dated("2/25/2026;3/4/2026", &day), REGULAR);
    assert_eq!(
        dated(";3/4/2026", &day.locale(Locale::EN_US)),
        "Hat 20.00 USD [date-assumed]"
    );
}

#[test]
fn a_sale_that_is_over_is_never_shown_in_silence() {
    let day = on("2026-03-20");
    let file = "name;price;sale price;sale end\nHat;;18;2026-01-01\n";
    assert_says(&offers(file, &day)[0], "there is no regular price");
    let file = "name;sale price;sale end\nHat;18;2026-01-01\n";
    assert_eq!(offers(file, &day), ["Hat 18.00 USD [sale-not-on]"]);
    let file = "name;price;sale price;Promo runs till\nHat;20;18;2026-01-01\n";
    assert_eq!(kinds(&warnings(file, &day)), ["price-column-ignored"]);
}

#[test]
fn a_discount_is_taken_off_only_where_the_options_or_a_system_name_it() {
    let file = |cells| format!("name;price;discount;discount percent\nHat;20.00;{cells}\n");
    assert_eq!(offers(file("2;"), &Options::new()), [REGULAR]);
    assert!(warnings(file("2;"), &Options::new())[0].is_serious());

    let options = Options::new()
        .column(Field::Discount, "discount")
        .column(Field::DiscountPercent, "discount percent");
    for (cells, expected) in [
        ("2;", ON_SALE),
        ("0;10 %", ON_SALE),
        (";33,33", "Hat 13.33 USD, was 20.00 USD [price-rounded]"),
        ("2;10", "both as an amount and in percent"),
        (";0.1", "not a percentage"),
        ("21;", "more than the price"),
        (";101", "more than the price"),
    ] {
        assert_says(&offers(file(cells), &options)[0], expected);
    }
}
