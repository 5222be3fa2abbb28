//! Units and unit prices as each country has them.

use proptest::{prelude::*, sample::select};
use shelfink_widgets::{
    Currency, Locale, Money, MultiBuy, Product, Quantity, Unit, UnitBase, UnitPriceError,
};

fn product(locale: Locale, price: &str, quantity: &str) -> Product<'static> {
    Product::new("", Money::parse(price, locale.currency()).unwrap())
        .with_quantity(Quantity::parse_in(quantity, &locale).unwrap())
}

fn shown(product: Product<'_>, locale: Locale) -> Result<String, UnitPriceError> {
    let price = product
        .unit_price_in(&locale, 1, product.price())
        .unwrap()?;
    Ok(price.text(&locale).as_str().replace('\u{a0}', "_"))
}

fn assert_shown(cases: &[(Locale, &str, &str, &str)]) {
    for &(locale, price, quantity, expected) in cases {
        let shown = shown(product(locale, price, quantity), locale);
        assert_eq!(shown.as_deref(), Ok(expected), "{quantity} in {locale}");
    }
}

#[test]
fn each_country_has_its_own_bases_and_its_own_pint() {
    assert_shown(&[
        (Locale::EN_GB, "1.00", "4 oz", "£8.82 / kg"),
        (Locale::EN_GB, "1.00", "20 fl oz", "£1.76 / l"),
        (Locale::EN_GB, "1.00", "20 US fl oz", "£1.69 / l"),
        (Locale::EN_GB, "1.65", "4 pints", "£0.73 / l"),
        (Locale::DE_DE, "2.00", "1 lb", "4,41_€ / kg"),
        (Locale::DE_DE, "90", "1.5 m3", "60,00_€ / m³"),
        (Locale::EN_US, "1.00", "4 oz", "$0.25 / oz"),
        (Locale::EN_US, "2.10", "0.5 gal", "$4.20 / gal"),
        (Locale::EN_US, "1.50", "5 dl", "$3.00 / l"),
        (Locale::RU_RU, "99", "500 g", "198,00_₽ / кг"),
    ]);
}

#[test]
fn a_small_unit_price_has_digits_enough_to_compare() {
    assert_shown(&[
        (Locale::EN_US, "3.29", "128 fl oz", "$0.026 / fl oz"),
        (Locale::EN_US, "4.39", "128 fl oz", "$0.034 / fl oz"),
        (Locale::EN_US, "5.00", "100 items", "$0.05 / item"),
        (Locale::EN_US, "0.99", "128 fl oz", "$0.99 / gal"),
        (Locale::EN_US, "0.99", "1000 items", "$0.10 / 100 items"),
        (Locale::JA_JP, "350", "100 items", "￥3.5 / 個"),
    ]);
}

#[test]
fn a_base_that_the_product_names_is_kept_or_reported() {
    let staples = |count| product(Locale::EN_US, "0.99", count).with_unit_base(UnitBase::Item);
    assert_eq!(
        shown(staples("1000 items"), Locale::EN_US).unwrap(),
        "$0.001 / item"
    );
    assert_eq!(
        shown(staples("50000 items"), Locale::EN_US),
        Err(UnitPriceError::RoundsToZero)
    );
}

#[test]
fn packs_may_go_by_the_hundred_grams_and_loose_goods_by_the_kilogram() {
    let locale = Locale::EN_IE.with_unit_bases(UnitBase::HundredGrams, UnitBase::Litre);
    let ham = product(locale, "2.49", "200 g");
    assert_eq!(shown(ham, locale).unwrap(), "€1.25 / 100 g");
    let loose = ham.with_sold_by_weight(UnitBase::HundredGrams);
    assert_eq!(shown(loose, locale).unwrap(), "€24.90 / kg");
}

#[test]
fn a_unit_price_in_rupiah_has_no_cents() {
    let rupiah = Currency::from_code("IDR").unwrap();
    let rice = Product::new("", Money::new(1_000_000, rupiah)).with_quantity(Quantity::kg(3));
    let price = rice.unit_price_in(&Locale::EN, 1, rice.price());
    assert_eq!(
        price.unwrap().unwrap().amount(),
        Money::new(333_300, rupiah)
    );
}

#[test]
fn every_unit_is_written_so_that_its_country_reads_it_back() {
    for locale in [Locale::EN_US, Locale::EN_GB] {
        for (index, &unit) in Unit::ALL.iter().enumerate() {
            assert_eq!(unit as usize, index);
            let quantity = Quantity::new(2, unit);
            assert_eq!(
                Quantity::parse_in(quantity.text(&locale).as_str(), &locale),
                Ok(quantity)
            );
        }
        for &base in UnitBase::ALL {
            assert_eq!(UnitBase::parse_in(base.name(&locale), &locale), Ok(base));
        }
    }
    assert_eq!(
        Quantity::new(1, Unit::Pint).text(&Locale::EN_GB).as_str(),
        "1 US pt"
    );
    assert!("imperial kg".parse::<Unit>().is_err());
}

#[test]
fn customary_volumes_have_their_legal_sizes() {
    for (quantity, nanolitres) in [
        ("1 pt", 473_176_473),
        ("1 qt", 946_352_946),
        ("1 gal", 3_785_411_784),
        ("1 imp pt", 568_261_250),
        ("1 imp qt", 1_136_522_500),
        ("1 imp gal", 4_546_090_000),
    ] {
        let goods = Product::new("", Money::usd(nanolitres))
            .with_quantity(quantity.parse().unwrap())
            .with_unit_base(UnitBase::Litre);
        assert_eq!(
            goods.unit_price().unwrap().amount().minor(),
            1_000_000_000,
            "{quantity}"
        );
    }
}

#[test]
fn a_multi_buy_of_loose_goods_names_the_whole_quantity() {
    let two = MultiBuy::new(2, Money::eur(500));
    for (base, locale, expected) in [
        (UnitBase::Kilogram, Locale::EN_IE, "2 kg for"),
        (UnitBase::HundredGrams, Locale::EN_IE, "200 g for"),
        (UnitBase::HundredItems, Locale::EN_IE, "200 items for"),
        (UnitBase::Item, Locale::FI_FI, "2 kpl"),
        (UnitBase::Kilogram, Locale::FI_FI, "2 kg yht."),
        (UnitBase::Kilogram, Locale::RU_RU, "2 кг за"),
    ] {
        assert_eq!(two.caption_for(base, &locale).as_str(), expected);
    }
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn a_shown_unit_price_is_within_a_twentieth_of_the_exact_one(
        locale in select(Locale::ALL),
        minor in 1..10_000_000_u64,
        shift in 0..20_u32,
        count in 1..5_u16,
        grams in 1..5000_u32,
    ) {
        let price = Money::new((minor >> shift).max(1), locale.currency());
        let goods = Product::new("", price).with_quantity(Quantity::g(grams));
        let value = |money: Money| money.minor() as f64 / 10_f64.powi(money.currency().decimals().into());
        let per_kilogram = value(price) * 1000.0 / f64::from(grams) / f64::from(count);
        match goods.unit_price_in(&locale, count, price).unwrap() {
            Ok(unit) if unit.amount().minor() >= 10 || per_kilogram >= 0.1 => {
                let per_base = if unit.base() == UnitBase::Kilogram { 1.0 } else { 0.1 };
                let shown = value(unit.amount());
                prop_assert!((shown - per_kilogram * per_base).abs() <= (shown / 20.0).max(0.005) + 1e-9);
            }
            _ => prop_assert!(per_kilogram < 0.1),
        }
    }

    #[test]
    fn no_amount_or_quantity_overflows(
        minor in prop_oneof![Just(u64::MAX), any::<u64>(), 0..9_u64],
        code in select(&["IDR", "IQD", "JPY", "EUR"]),
        digits in prop_oneof![Just(u32::MAX), 0..9_u32],
        decimals in 0..=6_u8,
        count in prop_oneof![Just(u16::MAX), 0..2_u16],
        unit in select(Unit::ALL),
        base in proptest::option::of(select(UnitBase::ALL)),
    ) {
        let price = Money::new(minor, code.parse().unwrap());
        let quantity = Quantity::from_digits(digits, decimals, unit).unwrap().times(count);
        let mut goods = Product::new("", price).with_quantity(quantity);
        goods.set_unit_base(base);
        if let Ok(unit) = goods.unit_price_in(&Locale::EN_GB, count, price).unwrap() {
            prop_assert_eq!(unit.amount().minor() == 0, minor == 0);
        }
    }
}
