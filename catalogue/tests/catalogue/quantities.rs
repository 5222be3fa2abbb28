use shelfink_catalogue::{Field, Options, Record};
use shelfink_widgets::{Currency, Locale, Quantity, Unit, UnitBase};

use crate::{assert_says, kinds, read, refusal};

fn first(file: impl AsRef<[u8]>, options: &Options) -> Record {
    read(file, options).remove(0).unwrap()
}

#[track_caller]
fn assert_quantity(record: &Record, expected: &str, notes: &[&str]) {
    let expected = (!expected.is_empty()).then(|| expected.parse().unwrap());
    assert_eq!(
        (record.product().quantity(), &kinds(record.warnings())[..]),
        (expected, notes)
    );
}

/// The first row of a file with these quantities.
fn packs(cells: &str, options: &Options) -> Record {
    let rows: String = cells
        .split('|')
        .map(|cell| format!("2,50;{cell}\n"))
        .collect();
    first(format!("price;quantity\n{rows}"), options)
}

#[test]
fn units_are_read_as_shops_write_them() {
    for (cell, expected) in [
        ("5 dl", "5 dl"),
        ("0,5 m³", "0.5 m3"),
        ("500 gm", "500 g"),
        ("1,5 LT", "1.5 l"),
        ("10 kom", "10 items"),
        ("6 szt.", "6 items"),
        ("10個入", "10 items"),
        ("1 ק\"ג", "1 kg"),
        ("6-pack", "6 items"),
        ("330 ml x 6", "6 x 330 ml"),
        ("330ml×6本", "6 x 330 ml"),
        ("4 x 6 x 0,33 l", "24 x 0.33 l"),
        ("426 g (6x71 g)", "426 g"),
        ("12 oz (340 g)", "12 oz"),
    ] {
        assert_quantity(&packs(cell, &Options::new()), expected, &[]);
    }
    for (cell, expected, note) in [
        ("ca. 500 g", "500 g", "quantity-approximate"),
        ("400 g (Abtropfgewicht 240 g)", "240 g", "quantity-drained"),
        ("500 g (125 g)", "", "quantity-ignored"),
        ("200-400 g", "", "quantity-ignored"),
        ("112g,148g", "", "quantity-ignored"),
        ("1 lb 4 oz", "", "quantity-ignored"),
        ("10 m x 45 cm", "", "quantity-ignored"),
        ("5 g/l", "", "quantity-ignored"),
        ("2 m³/h", "", "quantity-ignored"),
    ] {
        assert_quantity(&packs(cell, &Options::new()), expected, &[note]);
    }
}

#[test]
fn a_pint_is_that_of_the_country() {
    let unit = |options: Options| {
        packs("4 pints", &options)
            .product()
            .quantity()
            .map(Quantity::unit)
    };
    assert_eq!(unit(Options::new()), Some(Unit::Pint));
    assert_eq!(
        unit(Options::new().locale(Locale::EN_GB)),
        Some(Unit::ImperialPint)
    );
    assert_eq!(
        unit(Options::new().currency(Currency::GBP)),
        Some(Unit::ImperialPint)
    );
    assert_eq!(unit(Options::new().currency(Currency::EUR)), None);
}

#[test]
fn a_decimal_mark_is_judged_by_its_own_column_and_doubt_costs_only_the_unit_price() {
    let german = Options::new().locale(Locale::DE_DE);
    for options in [&Options::new(), &german] {
        assert_quantity(&packs("2.250 kg|0.460 kg", options), "2.25 kg", &[]);
        assert_quantity(&packs("2.250 kg|1.5 kg", options), "2.25 kg", &[]);
        assert_quantity(&packs("1.000 g|0,5 l", options), "1000 g", &[]);
        assert_quantity(&packs("2.250 kg", options), "", &["quantity-ignored"]);
        assert_quantity(&packs("1.000 g|0.5 l", options), "", &["quantity-ignored"]);
    }
    assert_quantity(&packs("1.000 g", &german), "1000 g", &[]);
}

#[test]
fn a_header_or_an_option_gives_a_column_its_unit() {
    let none = Options::new();
    assert_quantity(
        &first("price;Net weight (kg)\n5;0.46\n", &none),
        "0.46 kg",
        &[],
    );
    assert_quantity(&first("price;Inhalt in ml\n5;330\n", &none), "330 ml", &[]);
    assert_quantity(&first("price;Quantity (pcs)\n5;35\n", &none), "", &[]);
    assert_quantity(
        &first("price;quantity;Drained weight (g)\n5;400 g;240\n", &none),
        "240 g",
        &[],
    );
    assert_quantity(
        &packs("330", &Options::new().unit(Field::Quantity, "ml")),
        "330 ml",
        &[],
    );

    let base = |file, options: Options| first(file, &options).product().sold_by_weight();
    let weighed = || Options::new().unit(Field::SoldByWeight, "kg");
    assert_eq!(
        base("price,sold by weight\n5,Y\n", weighed()),
        Some(UnitBase::Kilogram)
    );
    assert_eq!(base("price,sold by weight\n5,N\n", weighed()), None);
    assert_eq!(
        base("price\n5\n", Options::new().unit(Field::Price, "lb")),
        Some(UnitBase::Pound)
    );
    let per = Options::new().column(Field::Price, "Price per 100 g (€)");
    assert_eq!(
        base("Price per 100 g (€)\n5\n", per),
        Some(UnitBase::HundredGrams)
    );

    assert_says(refusal("price\n5\n", &weighed()), "no such column");
    assert_says(
        refusal("price\n5\n", &Options::new().unit(Field::Price, "sack")),
        "no base",
    );
}

#[test]
fn a_stated_unit_price_checks_the_quantity() {
    let row = |cells| {
        let header = "naziv;MPC;neto količina;jedinica mjere;cijena za jedinicu mjere;barkod";
        first(format!("{header}\n{cells}\n"), &Options::new())
    };
    assert_quantity(&row("Sir;2.00;0.25 kg;kom;8.00;"), "0.25 kg", &[]);
    assert_quantity(&row("Sir 245g;2.00;0.25 kg;kom;8.16;"), "245 g", &[]);
    assert_quantity(&row("Krpa 8/1;2.00;0.30 kg;kom;0.25;"), "8 items", &[]);
    assert_quantity(&row("Kava;4.19;0.135;112g,148g;28.31;"), "148 g", &[]);
    assert_quantity(
        &row("Sok 0,5 l;0.95;0.5 l;kom;1.70;"),
        "",
        &["unit-price-differs"],
    );

    for weighed in [
        "Prsa;5.99;1;ca. 500g;5.99;",
        "Prsa;5.99;1 kg;kg;;2801954000000",
    ] {
        let record = row(weighed);
        assert_eq!(record.product().sold_by_weight(), Some(UnitBase::Kilogram));
        assert_eq!(record.product().quantity(), None);
    }
}
