use proptest::prelude::*;
use shelfink_widgets::{Currency, Locale, Money, MoneyError};

#[test]
fn currencies_are_found_by_code_with_their_decimals() {
    for (code, decimals) in [
        ("AED", 2),
        ("zwg", 2),
        ("Isk", 0),
        ("XPF", 0),
        ("BHD", 3),
        ("TND", 3),
    ] {
        let currency = Currency::from_code(code).unwrap();
        assert_eq!(
            (currency.code(), currency.decimals()),
            (&*code.to_uppercase(), decimals)
        );
    }
    for code in ["", "EU", "EURO", "XYZ", "UR ", "€"] {
        assert_eq!(Currency::from_code(code), None, "{code}");
    }
}

#[test]
fn the_constants_agree_with_the_look_up() {
    for currency in Locale::ALL
        .iter()
        .map(Locale::currency)
        .chain([Currency::KWD])
    {
        assert_eq!(currency.code().parse(), Ok(currency));
    }
}

#[test]
fn a_currency_of_ones_own_needs_three_letters_and_few_decimals() {
    assert_eq!(Currency::new("pts", 4).unwrap().code(), "PTS");
    assert_eq!(Currency::new("PT5", 0), None);
    assert_eq!(Currency::new("PTS", 5), None);
}

#[test]
fn plain_decimals_are_read_exactly() {
    for (text, cents) in [
        ("0", 0),
        ("12", 1200),
        ("1.5", 150),
        ("0.07", 7),
        ("007.10", 710),
    ] {
        assert_eq!(Money::parse(text, Currency::EUR), Ok(Money::eur(cents)));
    }
    assert_eq!(
        Money::parse("1.25", Currency::KWD).map(Money::minor),
        Ok(1250)
    );
}

#[test]
fn parsing_never_rounds_or_guesses() {
    let error = |text| Money::parse(text, Currency::EUR).unwrap_err();
    for text in [
        "", ".", "1.", ".5", "1,89", "-1", "+1", " 1", "1.2.3", "1e2", "€1", "１",
    ] {
        assert_eq!(error(text), MoneyError::Malformed, "{text}");
    }
    assert_eq!(error("1.899"), MoneyError::TooManyDecimals);
    assert_eq!(error("1.000"), MoneyError::TooManyDecimals);
    assert_eq!(error("184467440737095516.16"), MoneyError::TooLarge);
    assert_eq!(error("184467440737095517"), MoneyError::TooLarge);
    assert_eq!(
        Money::parse("5.0", Currency::JPY),
        Err(MoneyError::TooManyDecimals)
    );
}

#[test]
fn a_saving_is_rounded_down_and_never_zero() {
    let percent = |price, prior| Money::eur(price).percent_off(Money::eur(prior));
    assert_eq!(percent(50, 100), Some(50));
    assert_eq!(percent(100, 199), Some(49));
    assert_eq!(percent(1, u64::MAX), Some(99));
    assert_eq!(percent(0, 5), Some(100));
    assert_eq!(
        [
            percent(199, 200),
            percent(5, 5),
            percent(6, 5),
            percent(0, 0)
        ],
        [None; 4]
    );
    assert_eq!(Money::eur(1).percent_off(Money::usd(2)), None);
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn what_is_displayed_parses_back(minor: u64, shift in 0..64_u32, decimals in 0..=4_u8) {
        let currency = Currency::new("PTS", decimals).unwrap();
        let amount = Money::new(minor >> shift, currency);
        let text = amount.to_string();
        prop_assert_eq!(Money::parse(text.trim_end_matches(" PTS"), currency), Ok(amount));
    }

    #[test]
    fn any_text_is_refused_or_read_as_its_digits(text in "[0-9.]{0,24}|[0-9]{1,3}[.,-€][0-9]{0,3}|\\PC*") {
        if let Ok(amount) = Money::parse(&text, Currency::EUR) {
            let (whole, cents) = text.split_once('.').unwrap_or((&text, ""));
            prop_assert_eq!(format!("{whole}{cents:0<2}").parse(), Ok(amount.minor()));
        }
    }

    #[test]
    fn a_saving_is_the_largest_true_percentage(a: u64, b: u64, shift in 0..64_u32) {
        let (price, prior) = (a.min(b) >> shift, a.max(b) >> shift);
        let percent = u128::from(Money::eur(price).percent_off(Money::eur(prior)).unwrap_or(0));
        let (saving, prior) = (u128::from(prior - price) * 100, u128::from(prior));
        prop_assert!(percent * prior <= saving);
        prop_assert!(prior == 0 || (percent + 1) * prior > saving);
    }
}
