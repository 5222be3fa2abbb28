//! The names of currencies, locales and units, whatever is typed for them.

use proptest::prelude::*;
use shelfink_widgets::{Currency, Locale, Unit, UnitBase};

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_text_is_refused_or_is_the_currencys_code(text in "[A-Za-z]{3}|[EURé ]{0,4}|\\PC{0,5}") {
        if let Ok(currency) = text.parse::<Currency>() {
            prop_assert_eq!(currency.code(), text.to_ascii_uppercase());
        }
    }

    #[test]
    fn any_text_is_refused_or_is_the_locales_tag(text in "(de|EN|fr|é)[-_]?(DE|us|é)?|\\PC{0,8}") {
        if let Ok(locale) = text.parse::<Locale>() {
            prop_assert!(locale.tag().eq_ignore_ascii_case(&text.replace('_', "-")));
        }
    }

    #[test]
    fn a_units_letter_case_does_not_count(text in "(1|100)? ?[kKmM]?[gGlL]|\\PC{0,6}") {
        let lower = text.to_ascii_lowercase();
        prop_assert_eq!(text.parse::<Unit>(), lower.parse());
        prop_assert_eq!(text.parse::<UnitBase>(), lower.parse());
    }
}
