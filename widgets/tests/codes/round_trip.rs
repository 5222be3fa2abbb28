//! What is drawn reads back through `rxing`, on a red label, with red taken as white.

use embedded_graphics::prelude::*;
use proptest::{prelude::*, sample::select};
use rxing::{BarcodeFormat, DecodeHints, RXingResultMetadataType, RXingResultMetadataValue};
use shelfink::Color;
use shelfink_widgets::{Barcode, DataMatrix, DigitalLink, Gtin, QrCode, Widget};

use crate::{
    picture::{Picture, ROTATIONS, surface},
    seeded,
};

/// The symbology identifier, which tells GS1 data from plain, and the text.
fn scan(widget: &mut dyn Widget, format: BarcodeFormat, gs1: bool) -> (String, String) {
    let limit = Size::new_equal(2000);
    let size = widget.measure(limit, surface(limit)).size;
    let picture = Picture::of(widget, size, Color::Red);
    let luma = |&pixel: &Color| if pixel == Color::Black { 0 } else { 255 };
    let pixels = picture.rows.iter().flatten().map(luma).collect();
    let Size { width, height } = picture.size();
    let mut hints = DecodeHints {
        AssumeGs1: Some(gs1),
        PureBarcode: Some(true),
        ..DecodeHints::default()
    };
    let result =
        rxing::helpers::detect_in_luma_with_hints(pixels, width, height, Some(format), &mut hints)
            .unwrap();
    let metadata = result.getRXingResultMetadata();
    let identifier = match metadata.get(&RXingResultMetadataType::SYMBOLOGY_IDENTIFIER) {
        Some(RXingResultMetadataValue::SymbologyIdentifier(identifier)) => identifier.clone(),
        _ => String::new(),
    };
    (identifier, result.getText().to_owned())
}

fn read(mut widget: impl Widget, format: BarcodeFormat) -> String {
    scan(&mut widget, format, false).1
}

fn gtin(payload: &'static str) -> impl Strategy<Value = Gtin> {
    payload.prop_map(|digits| Gtin::with_check_digit(&digits).unwrap())
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_gtin_reads_in_the_symbology_of_its_length(
        (gtin, format) in prop_oneof![
            (gtin("[0-9]{7}"), Just(BarcodeFormat::EAN_8)),
            (gtin("[0-9]{11}"), Just(BarcodeFormat::UPC_A)),
            (gtin("[0-9]{12}"), Just(BarcodeFormat::EAN_13)),
            (gtin("[1-9][0-9]{12}"), Just(BarcodeFormat::ITF)),
        ],
        module in 1..=3u8,
        rotation in select(&ROTATIONS),
    ) {
        let barcode = Barcode::new(gtin).max_module(module).rotated(rotation);
        prop_assert_eq!(read(barcode, format), gtin.as_str());
    }

    #[test]
    fn upc_e_reads_as_the_digits_that_it_came_from(
        digits in "0([0-9]{5}[0-2]|[0-9]{2}[3-9][0-9]{2}3|[0-9]{3}[1-9][0-9]4|[0-9]{4}[1-9][5-9])",
    ) {
        let (printed, gtin) = (0..10)
            .map(|check| format!("{digits}{check}"))
            .find_map(|printed| Some((printed.clone(), Gtin::from_upc_e(&printed).ok()?)))
            .unwrap();
        prop_assert_eq!(read(Barcode::upc_e(gtin).unwrap(), BarcodeFormat::UPC_E), printed);
    }

    #[test]
    fn code_128_reads(text in "([0-9]{1,6}|[\\x00-\\x7F]{1,2}){1,6}") {
        let barcode = Barcode::code128(&text).unwrap().max_module(1);
        prop_assert_eq!(read(barcode, BarcodeFormat::CODE_128), text);
    }

    #[test]
    fn gs1_symbols_separate_only_values_of_varying_length(
        gtin in gtin("[0-9]{13}"),
        batch in "[A-Za-z0-9()/%]{1,8}",
        count in "[0-9]{1,8}",
    ) {
        let elements = [("01", gtin.as_str()), ("10", &batch), ("15", "280229"), ("30", &count)];
        let data = format!("01{gtin}10{batch}\u{1D}1528022930{count}");

        let mut barcode = Barcode::gs1_128(&elements).unwrap().max_module(1);
        let (_, text) = scan(&mut barcode, BarcodeFormat::CODE_128, true);
        // rxing takes a check character of 102 for one more separator.
        prop_assert_eq!(text.trim_end_matches('\u{1D}'), format!("]C1{data}"));

        let mut matrix = DataMatrix::gs1(&elements).unwrap();
        let (identifier, text) = scan(&mut matrix, BarcodeFormat::DATA_MATRIX, true);
        prop_assert_eq!(identifier, "]d2");
        prop_assert_eq!(text.trim_start_matches('\u{1D}'), data);
    }

    #[test]
    fn qr_and_data_matrix_read(text in "[0-9]{1,99}|[A-Z0-9 :/.]{1,60}|[ -~]{1,60}|[a-zé€Ж牛]{1,10}") {
        let qr = QrCode::new(&text).unwrap().max_module(2);
        prop_assert_eq!(&read(qr, BarcodeFormat::QR_CODE), &text);
        let matrix = DataMatrix::new(&text).unwrap().max_module(2);
        prop_assert_eq!(read(matrix, BarcodeFormat::DATA_MATRIX), text);
    }
}

#[test]
fn a_gtin_padded_to_14_digits_reads_as_the_code_on_the_pack() {
    for (padded, format, digits) in [
        ("02001234567893", BarcodeFormat::EAN_13, "2001234567893"),
        ("00042100005264", BarcodeFormat::UPC_A, "042100005264"),
        ("00000123456784", BarcodeFormat::UPC_A, "000123456784"),
        ("00000020012342", BarcodeFormat::EAN_8, "20012342"),
    ] {
        let gtin = padded.parse().unwrap();
        assert_eq!(read(Barcode::new(gtin), format), digits);
        assert_eq!(read(Barcode::itf14(gtin), BarcodeFormat::ITF), padded);
    }
}

#[test]
fn the_lowest_strip_reads() {
    let strip = Barcode::new("2001234567893".parse().unwrap())
        .strip()
        .bar_height(8);
    assert_eq!(read(strip, BarcodeFormat::EAN_13), "2001234567893");
}

#[test]
fn every_code_128_character_reads() {
    let ascii: Vec<u8> = (0..128).collect();
    let pairs: String = (0..100).map(|pair| format!("{pair:02}")).collect();
    for text in ascii.chunks(32).chain(pairs.as_bytes().chunks(80)) {
        let text = str::from_utf8(text).unwrap();
        let barcode = Barcode::code128(text).unwrap().max_module(1);
        assert_eq!(read(barcode, BarcodeFormat::CODE_128), text);
    }
}

#[test]
fn every_data_matrix_size_holds_what_the_standard_says() {
    #[rustfmt::skip]
    let sizes = [
        (10, 3), (12, 5), (14, 8), (16, 12), (18, 18), (20, 22), (22, 30), (24, 36), (26, 44),
        (32, 62), (36, 86), (40, 114), (44, 144), (48, 174), (52, 204), (64, 280), (72, 368),
        (80, 456), (88, 576), (96, 696), (104, 816), (120, 1050), (132, 1304),
    ];
    for (side, capacity) in sizes {
        let text: String = ('a'..='z').cycle().take(capacity).collect();
        let mut matrix = DataMatrix::<2178>::with_capacity(&text)
            .unwrap()
            .max_module(2);
        let least = matrix.measure(Size::zero(), surface(Size::zero())).size;
        assert_eq!(least, Size::new_equal(side + 2));
        assert_eq!(read(matrix, BarcodeFormat::DATA_MATRIX), text);
    }
}

#[test]
fn a_digital_link_has_qualifiers_in_its_path_and_attributes_in_its_query() {
    let gtin: Gtin = "20012342".parse().unwrap();
    let text = |link| read(QrCode::digital_link(link).unwrap(), BarcodeFormat::QR_CODE);
    assert_eq!(text(gtin.into()), "HTTPS://ID.GS1.ORG/01/00000020012342");

    let elements = [
        ("17", "270200"),
        ("21", "7"),
        ("3103", "000750"),
        ("10", "A/1"),
    ];
    assert_eq!(
        text(
            DigitalLink::new(gtin)
                .at("https://example.com/p/")
                .with(&elements)
        ),
        "https://example.com/p/01/00000020012342/10/A%2F1/21/7?17=270200&3103=000750"
    );
}

#[test]
fn a_third_party_serial_number_has_the_path_to_itself() {
    let link = DigitalLink::new("20012342".parse().unwrap()).with(&[("10", "A7"), ("235", "X1")]);
    assert_eq!(
        read(QrCode::digital_link(link).unwrap(), BarcodeFormat::QR_CODE),
        "HTTPS://ID.GS1.ORG/01/00000020012342/235/X1?10=A7"
    );
}
