use shelfink_catalogue::{Options, Record, Rejection};
use shelfink_widgets::{Money, MultiBuy, Product, Quantity, UnitBase};

use crate::{assert_says, kinds, only_row};

const TEA: Product<'_> = Product::new("Tea", Money::usd(200));

fn tea(headers: &str, cells: &str) -> Result<Record, Rejection> {
    only_row(
        format!("name;price;{headers}\nTea;2.00;{cells}\n"),
        &Options::new(),
    )
}

#[test]
fn each_column_sets_its_field() {
    let offer = MultiBuy::new(3, Money::usd(500));
    let cones = Quantity::g(71).times(6);
    for (headers, cells, expected) in [
        (
            "brands;origin",
            "Leaf;NA",
            TEA.with_brand("Leaf").with_origin("NA"),
        ),
        (
            "sku;bin;url",
            "007;A-1;https://example.com",
            TEA.with_sku("007")
                .with_bin("A-1")
                .with_url("https://example.com"),
        ),
        ("old price", "2,50", TEA.with_prior_price(Money::usd(250))),
        (
            "loyalty_price",
            "1.5",
            TEA.with_loyalty_price(Money::usd(150)),
        ),
        ("deposit", "0.25", TEA.with_deposit(Money::usd(25))),
        ("multi-buy", "3 for 5", TEA.with_multi_buy(offer)),
        ("multi_buy", "3/$5.00", TEA.with_multi_buy(offer)),
        ("multi_buy", "3 FÜR 5,00", TEA.with_multi_buy(offer)),
        ("quantity", "6 x 71\u{a0}g ℮", TEA.with_quantity(cones)),
        ("quantity;unit", "6x71;G", TEA.with_quantity(cones)),
        (
            "quantity;unit",
            "1 500 ml;each",
            TEA.with_quantity(Quantity::ml(1500)),
        ),
        (
            "quantity;unit_base",
            "6x71g;100g",
            TEA.with_quantity(cones)
                .with_unit_base(UnitBase::HundredGrams),
        ),
        (
            "sold_by_weight",
            "per lb",
            TEA.with_sold_by_weight(UnitBase::Pound),
        ),
        (
            "sold_by_weight;unit",
            "yes;kg",
            TEA.with_sold_by_weight(UnitBase::Kilogram),
        ),
        ("stock", "0", TEA.with_out_of_stock(true)),
        ("stock", "-2", TEA.with_out_of_stock(true)),
        ("in stock", "FALSE", TEA.with_out_of_stock(true)),
        ("out_of_stock", "yes", TEA.with_out_of_stock(true)),
        ("stock;sold_by", "1.200;each", TEA),
        (
            "was;loyalty_price;deposit;multi_buy;gtin",
            "0;0.00;0;0;0",
            TEA,
        ),
        ("was;brand;gtin;quantity", "NaN;NULL;n/a;-", TEA),
    ] {
        let record = tea(headers, cells).unwrap();
        assert_eq!(record.product(), expected, "{headers}");
        assert_eq!(record.warnings(), [], "{headers}");
    }
}

#[test]
fn what_a_label_can_do_without_is_left_out_with_a_warning() {
    for (headers, cells, kind) in [
        ("was", "2.00", "offer-ignored"),
        ("loyalty_price", "2.10", "offer-ignored"),
        ("multi_buy", "3 for 6.00", "offer-ignored"),
        ("quantity;unit", "0;g", "quantity-ignored"),
        ("quantity;unit", "150;", "quantity-ignored"),
        ("quantity;unit", ";kg", "quantity-ignored"),
        ("quantity;unit", "150 g;ml", "quantity-ignored"),
        ("quantity", "3 bushels", "quantity-ignored"),
        ("quantity", "1.500 kg", "quantity-ignored"),
        ("quantity", "-5 g", "quantity-ignored"),
        ("brand", "#N/A", "cell-ignored"),
        ("stock", "soon", "cell-ignored"),
    ] {
        let record = tea(headers, cells).unwrap();
        assert_eq!(record.product(), TEA, "{cells}");
        assert_eq!(kinds(record.warnings()), [kind], "{cells}");
    }
}

#[test]
fn a_unit_price_is_never_changed_or_lost_in_silence() {
    let record = tea("quantity;unit_base", "500 g;l").unwrap();
    assert_eq!(record.product(), TEA.with_quantity(Quantity::g(500)));
    assert_eq!(kinds(record.warnings()), ["cell-ignored"]);
    assert_eq!(
        kinds(tea("quantity", "4000000000 pcs").unwrap().warnings()),
        ["unit-price-omitted"]
    );
}

#[test]
fn what_could_make_a_label_wrong_rejects_the_row() {
    for (header, cell, cause) in [
        ("gtin", "2001234567890", "check digit is 0 but should be 3"),
        ("gtin", "4.00638E+12", "lost its last digits"),
        ("gtin", "4,00638E+12", "lost its last digits"),
        ("sku", "1.23457E+11", "lost its last digits"),
        ("was", "2.5x", "more in it"),
        ("loyalty_price", "#N/A", "error"),
        ("multi_buy", "3 for 2", "ambiguous"),
        ("multi_buy", "1 for 1.50", "not an offer"),
        ("sold_by_weight", "yes", "what the price is for"),
    ] {
        let rejection = tea(header, cell).unwrap_err();
        assert_eq!((rejection.row(), rejection.column()), (2, Some(header)));
        assert_says(rejection.cause(), cause);
    }
}

#[test]
fn a_upc_that_lacks_several_zeros_is_expanded_with_a_warning() {
    for (short, upc) in [
        ("1234567895", "001234567895"),
        ("04252614", "042100005264"),
        ("01234531", "012300000451"),
        ("01234543", "012340000053"),
    ] {
        let record = tea("upc", short).unwrap();
        assert_eq!(record.product().gtin(), upc.parse().ok());
        assert_eq!(kinds(record.warnings()), ["gtin-expanded"]);
    }
}

#[test]
fn a_product_needs_no_name() {
    let record = only_row("name,price\n,2\n", &Options::new()).unwrap();
    assert_eq!(record.product(), Product::new("", Money::usd(200)));
    assert_eq!(kinds(record.warnings()), ["name-missing"]);
}
