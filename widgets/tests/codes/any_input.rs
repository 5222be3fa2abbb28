//! The parsers and encoders, given what they do not expect.

use embedded_graphics::prelude::*;
use proptest::{collection::vec, prelude::*};
use shelfink_widgets::{Barcode, BarcodeError, DataMatrix, DigitalLink, Gtin, QrCode, Widget};

use crate::{picture::surface, seeded};

/// What was accepted takes up room, and what was refused says why.
fn assert_sound(symbol: Result<impl Widget, BarcodeError>) {
    match symbol {
        Ok(mut symbol) => {
            let room = Size::new(2000, 500);
            assert!(symbol.measure(room, surface(room)).size.width > 0);
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn any_text_is_refused_or_is_a_gtin_that_checks(text in "[0-9]{5,15}|[0-9é +-]{0,15}|\\PC{0,14}") {
        for gtin in [text.parse(), Gtin::with_check_digit(&text), Gtin::from_upc_e(&text)].into_iter().flatten() {
            let weights = [1, 3].into_iter().cycle();
            let digits = gtin.as_str().bytes().rev().map(|digit| u32::from(digit - b'0'));
            let sum: u32 = digits.zip(weights).map(|(digit, weight)| digit * weight).sum();
            prop_assert_eq!(sum % 10, 0);
        }
    }

    #[test]
    fn any_text_is_refused_or_encoded(text in "[0-9]{0,300}|[\\x00-\\x7f]{0,90}|.{0,60}") {
        assert_sound(Barcode::code128(&text));
        assert_sound(QrCode::new(&text));
        assert_sound(DataMatrix::new(&text));
    }

    #[test]
    fn any_gs1_elements_are_refused_or_encoded(
        elements in vec(("01|10|17|21|3103|[0-9]{0,5}|.{0,3}", "[0-9]{6}|[ -~]{0,24}|.{0,9}"), 0..4),
    ) {
        let elements: Vec<_> = elements.iter().map(|(id, value)| (&**id, &**value)).collect();
        assert_sound(Barcode::gs1_128(&elements));
        assert_sound(DataMatrix::gs1(&elements));
        let link = DigitalLink::new("2001234567893".parse().unwrap());
        assert_sound(QrCode::digital_link(link.with(&elements)));
    }
}
