//! Tests of the layout and the widget in `custom_label.rs`.
//!
//! In your own crate this is a file in `tests/`, and `folder` can be left out.

#![cfg(test)]

#[expect(dead_code, reason = "its `main` is not run here")]
mod custom_label;

use custom_label::{Dots, label, sauce};
use shelfink::panels::{GDEH0213Z19, GDEY029T94};
use shelfink::{Colors, Surface};
use shelfink_snapshots::catalogue::{Catalogue, Options};
use shelfink_snapshots::{Batch, assert_no_notes, assert_no_notes_except, assert_snapshot};
use shelfink_widgets::Label;

const GOLDEN: &str = "examples/golden";

#[test]
fn the_label_looks_as_it_did() {
    assert_snapshot!("sauce", &mut label(sauce(349)), GDEY029T94, folder = GOLDEN);
}

#[test]
fn the_widget_looks_as_it_did() {
    let surface = Surface::new(48, 10, Colors::BlackWhite);
    assert_snapshot!("dots", &mut Label::new(Dots(4)), surface, folder = GOLDEN);
}

#[test]
fn nothing_is_cut_or_missing() {
    let mut label = label(sauce(349));
    assert_no_notes(&mut label, GDEY029T94);
    assert_no_notes_except(&mut label, GDEH0213Z19, &["barcode-below-gs1-size"]);
}

#[test]
fn every_product_fits() {
    // For a file: `Catalogue::open("products.csv", &options)`.
    let csv = "name,price,currency,quantity,gtin\n\
        Mustard,1.29,EUR,200 ml,2001234567893\n\
        Stone-ground wholemeal rye flour,12.49,EUR,5 kg,";
    let catalogue = Catalogue::from_bytes(csv, &Options::new()).unwrap();
    let summary =
        Batch::new(&GDEY029T94).assert_clean(catalogue, |product| Box::new(label(product)));
    assert_eq!(summary.rendered(), 2);
}
