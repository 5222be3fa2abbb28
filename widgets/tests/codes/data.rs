//! What the encoders accept, and how they refuse the rest.

use std::collections::{HashSet, VecDeque};

use embedded_graphics::prelude::*;
use proptest::prelude::*;
use shelfink_widgets::{
    Barcode, BarcodeError, DataMatrix, DigitalLink, Gtin, GtinError, QrCode, Widget,
};

use crate::{picture::surface, seeded};

#[test]
fn a_gtin_keeps_its_length_and_leading_zeros() {
    for digits in [
        "20012342",
        "042100005264",
        "2001234567893",
        "02001234567893",
    ] {
        assert_eq!(digits.parse::<Gtin>().unwrap().as_str(), digits);
        assert_eq!(
            Gtin::with_check_digit(&digits[..digits.len() - 1]),
            digits.parse()
        );
    }
}

#[test]
fn a_bad_gtin_is_refused_with_its_cause() {
    for (text, message) in [
        ("", "a GTIN has 8, 12, 13 or 14 digits, not 0"),
        (
            "200123456789300",
            "a GTIN has 8, 12, 13 or 14 digits, not 15",
        ),
        ("2001234567890", "the check digit is 0 but should be 3"),
        ("200123456789", "the check digit is 9 but should be 8"),
        ("2.00123E+12", "'.' is not a digit"),
        ("2001 2342", "U+0020 is not a digit"),
        ("２0012342", "U+FF12 is not a digit"),
    ] {
        assert_eq!(text.parse::<Gtin>().unwrap_err().to_string(), message);
    }
}

#[test]
fn only_some_numbers_have_a_upc_e_form() {
    for digits in ["2001234567893", "012345678905", "142100005261", "00000000"] {
        let error = Barcode::upc_e(digits.parse().unwrap()).unwrap_err();
        assert_eq!(error, BarcodeError::NotUpcE);
    }
    assert_eq!(Gtin::from_upc_e("14252611"), Err(GtinError::NotUpcE));
}

#[test]
fn gs1_elements_are_checked() {
    let unknown = "the application identifier at index 1 is unknown";
    for (element, message) in [
        (
            ("01", "02001234567890"),
            "the check digit of (01) should be 3",
        ),
        (("01", "2001234567893"), "(01) is too short"),
        (("10", ""), "(10) is too short"),
        (("10", "123456789012345678901"), "(10) is too long"),
        (
            ("10", "A 1"),
            "(10) has a character that GS1 does not allow",
        ),
        (("17", "271301"), "(17) is not a date as YYMMDD"),
        (("17", "270431"), "(17) is not a date as YYMMDD"),
        (
            ("30", "1é"),
            "(30) has something else where a digit must be",
        ),
        (("3932", "978"), "(3932) is too short"),
        (("20", "02"), "(20) is given twice"),
        (("3106", "000750"), unknown),
        (("010", "A"), unknown),
        (("+1", "02001234567893"), unknown),
        (("", ""), unknown),
    ] {
        let elements = [("20", "01"), element];
        assert_eq!(
            Barcode::gs1_128(&elements).unwrap_err().to_string(),
            message
        );
        assert_eq!(DataMatrix::gs1(&elements).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_digital_link_needs_a_web_address_and_one_gtin() {
    let link = DigitalLink::new("20012342".parse().unwrap());
    let error = |link| QrCode::digital_link(link).unwrap_err();
    for address in [
        "",
        "example.com",
        "https://",
        "https:///p",
        "https://example.com?a",
    ] {
        assert_eq!(error(link.at(address)), BarcodeError::Address);
    }
    assert_eq!(error(link.at("https://a b")), BarcodeError::Character(' '));
    let twice = error(link.with(&[("01", "02001234567893")]));
    assert_eq!(twice.to_string(), "(01) is given twice");
}

#[test]
fn a_digital_link_refuses_what_fits_neither_its_path_nor_its_query() {
    let link = DigitalLink::new("20012342".parse().unwrap());
    for identifier in ["254", "8020", "8200"] {
        let error = QrCode::digital_link(link.with(&[(identifier, "1")])).unwrap_err();
        let expected = format!("({identifier}) has no place in a product's Digital Link");
        assert_eq!(error.to_string(), expected);
    }
    for identifier in ["21", "22"] {
        let elements = [(identifier, "1"), ("235", "1")];
        let error = QrCode::digital_link(link.with(&elements)).unwrap_err();
        let expected = format!("({identifier}) cannot go with (235)");
        assert_eq!(error.to_string(), expected);
    }
}

#[test]
fn each_code_holds_what_its_docs_say_and_no_more() {
    type Encode = fn(&str) -> Option<BarcodeError>;
    let limits: [(Encode, &str, usize); 6] = [
        (|text| Barcode::code128(text).err(), "x", 55),
        (|text| Barcode::code128(text).err(), "7", 80),
        (|text| Barcode::gs1_128(&[("91", text)]).err(), "x", 46),
        (|text| QrCode::new(text).err(), "x", 84),
        (|text| DataMatrix::new(text).err(), "x", 62),
        (|text| DataMatrix::new(text).err(), "7", 124),
    ];
    for (encode, character, limit) in limits {
        assert_eq!(encode(&character.repeat(limit)), None);
        assert_eq!(
            encode(&character.repeat(limit + 1)),
            Some(BarcodeError::TooLong)
        );
        assert!(encode("").is_some());
        assert!(encode(&character.repeat(70_000)).is_some());
    }
    assert_eq!(
        Barcode::code128("é").unwrap_err(),
        BarcodeError::Character('é')
    );
    assert_eq!(Barcode::gs1_128(&[]).unwrap_err(), BarcodeError::Empty);
}

#[test]
fn any_length_in_any_capacity_is_encoded_or_too_long() {
    fn fitting<const BYTES: usize>() -> [usize; 2] {
        let mut counts = [0; 2];
        for text in (1..200).flat_map(|len| ["7", "X", "x", "é"].map(|unit| unit.repeat(len))) {
            let qr = QrCode::<BYTES>::with_capacity(&text).err();
            let matrix = DataMatrix::<BYTES>::with_capacity(&text).err();
            for (count, error) in counts.iter_mut().zip([qr, matrix]) {
                assert!(matches!(error, None | Some(BarcodeError::TooLong)));
                *count += usize::from(error.is_none());
            }
        }
        counts
    }
    assert_eq!(fitting::<0>(), [0, 0]);
    // The smallest Data Matrix has three codewords, and the smallest QR code sixteen.
    assert_eq!(fitting::<13>(), [0, 6 + 3 + 3]);
    assert_eq!(fitting::<57>()[0], 34 + 20 + 14 + 6);
}

#[test]
fn a_gtin_barcode_is_small() {
    assert!(size_of::<Barcode>() <= 64);
}

/// The fewest data characters for `text`, by breadth-first search over what a reader does with
/// one symbol character at a time.
fn fewest_characters(text: &[u8]) -> u32 {
    let mut queue = VecDeque::from(['A', 'B', 'C'].map(|set| (0, (0, set, false))));
    let mut seen = HashSet::new();
    loop {
        let (count, (at, set, shifted)) = queue.pop_front().unwrap();
        if !seen.insert((at, set, shifted)) {
            continue;
        }
        let consumed = match (set, shifted, &text[at..]) {
            (_, _, []) => return count,
            ('C', _, [b'0'..=b'9', b'0'..=b'9', ..]) => 2,
            ('A', false, [..96, ..]) | ('B', true, [..96, ..]) => 1,
            ('B', false, [32..128, ..]) | ('A', true, [32..128, ..]) => 1,
            _ => 0,
        };
        let mut next = vec![(at + consumed, set, false)];
        if !shifted {
            next.extend(['A', 'B', 'C'].map(|latched| (at, latched, false)));
            next.push((at, set, set != 'C'));
        }
        queue.extend(next.into_iter().map(|state| (count + 1, state)));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_code_128_encoding_is_shorter(text in "([0-9]{1,5}|[aA\t]{1,3}){1,7}") {
        let mut barcode = Barcode::code128(&text).unwrap();
        let modules = barcode.measure(Size::zero(), surface(Size::zero())).size.width;
        // Start, data and check characters, the stop pattern and two quiet zones.
        prop_assert_eq!(modules, 11 * (fewest_characters(text.as_bytes()) + 2) + 13 + 20);
    }
}
