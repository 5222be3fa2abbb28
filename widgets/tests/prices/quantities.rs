use proptest::{prelude::*, sample::select};
use shelfink_widgets::{
    Locale, Money, Quantity, QuantityError, Unit, UnitBase, UnitPrice, UnitPriceError,
};

fn unit_cents(cents: u64, quantity: &str, base: &str) -> Result<u64, UnitPriceError> {
    let price = UnitPrice::new(
        Money::eur(cents),
        quantity.parse().unwrap(),
        base.parse().unwrap(),
    );
    price.map(|price| price.amount().minor())
}

#[test]
fn quantities_are_read_and_written() {
    for (typed, german) in [
        ("750ml", "750 ml"),
        (" 1.50 L ", "1,5 l"),
        ("6X71G", "6 × 71 g"),
        ("4 × 0.33 litres", "4 × 0,33 l"),
        ("2500 g", "2.500 g"),
        ("16.9 FL. OZ.", "16,9 fl oz"),
        ("2.25 m2", "2,25 m²"),
        ("10 pcs", "10 Stück"),
    ] {
        let quantity: Quantity = typed.parse().unwrap();
        assert_eq!(quantity.text(&Locale::DE_DE).as_str(), german);
    }
    assert_eq!(Quantity::items(1).text(&Locale::EN_US).as_str(), "1 item");
    assert_eq!(Quantity::items(2).text(&Locale::EN_US).as_str(), "2 items");
    assert_eq!(Quantity::thousandths(2000, Unit::Kilogram), Quantity::kg(2));
}

#[test]
fn a_bad_quantity_says_why() {
    for (typed, error) in [
        ("ml", QuantityError::Malformed),
        ("1,500 g", QuantityError::Malformed),
        ("1.5 x 2 l", QuantityError::Malformed),
        ("750", QuantityError::UnknownUnit),
        ("1 lb 4 oz", QuantityError::UnknownUnit),
        ("0.0 g", QuantityError::Zero),
        ("0 x 5 g", QuantityError::Zero),
        ("4294967296 g", QuantityError::TooManyDigits),
        ("0.0000001 g", QuantityError::TooManyDigits),
        ("65536 x 1 g", QuantityError::TooManyDigits),
    ] {
        assert_eq!(typed.parse::<Quantity>(), Err(error), "{typed}");
    }
    assert_eq!("250 g".parse::<UnitBase>(), Err(QuantityError::UnknownBase));
}

#[test]
fn unit_prices_convert_to_every_base() {
    for (cents, quantity, base, expected) in [
        (279, "6 x 71 g", "kg", 655),
        (229, "0.25 kg", "100 g", 92),
        (499, "75 cl", "l", 665),
        (349, "0.2 l", "100 ml", 175),
        (999, "2.5 m", "m", 400),
        (3000, "2.4 m²", "m²", 1250),
        (319, "10 items", "item", 32),
        (354, "6 x 1.5 l", "item", 59),
        (640, "2 lb", "oz", 20),
        (100_000_000, "1 kg", "lb", 45_359_237),
        (100_000_000, "1 l", "fl oz", 2_957_353),
    ] {
        assert_eq!(
            unit_cents(cents, quantity, base),
            Ok(expected),
            "{quantity} per {base}"
        );
    }
}

#[test]
fn half_a_cent_rounds_up_and_less_rounds_down() {
    assert_eq!(unit_cents(5, "2 items", "item"), Ok(3));
    assert_eq!(unit_cents(4, "3 items", "item"), Ok(1));
    assert_eq!(unit_cents(5, "2.000001 kg", "kg"), Ok(2));
}

#[test]
fn an_untrue_unit_price_is_an_error() {
    assert_eq!(
        unit_cents(100, "500 g", "l"),
        Err(UnitPriceError::WrongBase)
    );
    assert_eq!(
        unit_cents(99, "1000 items", "item"),
        Err(UnitPriceError::RoundsToZero)
    );
    assert_eq!(
        unit_cents(u64::MAX, "0.000001 ml", "l"),
        Err(UnitPriceError::TooLarge)
    );
    let nothing = UnitPrice::new(Money::eur(1), Quantity::g(0), UnitBase::Kilogram);
    assert_eq!(nothing, Err(UnitPriceError::ZeroQuantity));
}

#[test]
fn a_unit_price_is_written_whole_or_in_parts() {
    let price = UnitPrice::new(Money::eur(189), Quantity::ml(750), UnitBase::Litre).unwrap();
    assert_eq!(price.text(&Locale::DE_DE).as_str(), "2,52\u{a0}€ / l");
    assert_eq!(price.base().name(&Locale::DE_DE), "l");
    assert_eq!(UnitBase::Item.name(&Locale::FR_FR), "pièce");
    assert_eq!(
        UnitBase::HundredGrams.text(&Locale::DE_DE).as_str(),
        "je 100 g"
    );
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn a_price_per_kilogram_is_the_exact_one_rounded(
        cents: u64,
        shift in 0..64_u32,
        thousandths in 1..=u32::MAX,
        packs in 1..=u16::MAX,
        (unit, nanograms) in select(&[
            (Unit::Gram, 1_000_000_000_u128),
            (Unit::Kilogram, 1_000_000_000_000),
            (Unit::Ounce, 28_349_523_125),
            (Unit::Pound, 453_592_370_000),
        ]),
    ) {
        let cents = cents >> shift;
        let quantity = Quantity::thousandths(thousandths, unit).times(packs);
        let picograms = u128::from(thousandths) * u128::from(packs) * nanograms;
        let exact = (2 * u128::from(cents) * 10_u128.pow(15) + picograms) / (2 * picograms);
        let expected = match u64::try_from(exact) {
            Ok(0) if cents > 0 => Err(UnitPriceError::RoundsToZero),
            fitting => fitting.map_err(|_| UnitPriceError::TooLarge),
        };
        let price = UnitPrice::new(Money::eur(cents), quantity, UnitBase::Kilogram);
        prop_assert_eq!(price.map(|price| price.amount().minor()), expected);
    }

    #[test]
    fn any_text_is_refused_or_survives_being_written(
        text in "([0-9]{1,6} ?[x×*] ?)?[0-9.,]{1,12} ?(g|l|m²|fl oz|pcs|é)|\\PC*",
    ) {
        if let Ok(quantity) = text.parse::<Quantity>() {
            let written = quantity.text(&Locale::EN_US).as_str().replace(',', "");
            prop_assert_eq!(written.parse(), Ok(quantity));
        }
    }
}
