//! Whole labels, read as a scanner would: with red taken as white.

use std::collections::HashSet;

use embedded_graphics::prelude::*;
use shelfink::Color;
use shelfink_snapshots::Picture;
use shelfink_widgets::*;

use crate::products::*;

fn scan(picture: &Picture, format: rxing::BarcodeFormat) -> Option<String> {
    let Size { width, height } = picture.size();
    let luma = picture
        .pixels()
        .map(|color| if color == Color::Black { 0 } else { 255 });
    let mut hints = rxing::DecodeHints {
        PossibleFormats: Some(HashSet::from([format])),
        ..Default::default()
    };
    let found =
        rxing::helpers::detect_in_luma_with_hints(luma.collect(), width, height, None, &mut hints);
    found.ok().map(|found| found.getText().to_owned())
}

#[test]
fn every_template_s_barcode_reads_at_every_size() {
    for (template, product) in by_template() {
        for surface in surfaces() {
            let picture =
                Picture::render(&mut ShelfLabel::new(product, Locale::DE_DE), surface).unwrap();
            let (format, expected) = match product.gtin() {
                Some(gtin) => (rxing::BarcodeFormat::EAN_13, gtin.to_string()),
                None => (
                    rxing::BarcodeFormat::CODE_128,
                    product.sku().unwrap().to_owned(),
                ),
            };
            assert_eq!(
                scan(&picture, format),
                Some(expected),
                "{template:?} {surface:?}"
            );
        }
    }
}

#[test]
fn the_qr_code_reads_wherever_it_is_not_noted_as_left_out() {
    let mut shown = 0;
    for surface in surfaces() {
        let picture =
            Picture::render(&mut ShelfLabel::new(coffee(), Locale::DE_DE), surface).unwrap();
        let is_omitted = picture
            .notes()
            .contains(&shelfink::Note::Omitted { what: "QR code" });
        let expected = coffee().url().filter(|_| !is_omitted);
        assert_eq!(
            scan(&picture, rxing::BarcodeFormat::QR_CODE).as_deref(),
            expected,
            "{surface:?}"
        );
        shown += usize::from(!is_omitted);
    }
    assert!(shown >= 4);
}
