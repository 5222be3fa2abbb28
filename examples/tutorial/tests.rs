//! The tests of the tutorial's design. In your own crate this is a file in `tests/`.

#![cfg(test)]

use shelfink::panels::{GDEH0213Z19, GDEY0266Z90};
use shelfink_layout_macro::include_layout;
use shelfink_snapshots::catalogue::{Catalogue, Field, Options};
use shelfink_snapshots::{Picture, assert_no_notes, assert_snapshots};
use shelfink_widgets::{Layout, Locale, ShelfLabel, Style, TypeScale};

const LAYOUT: Layout = include_layout!("examples/tutorial/label.kdl");
const STYLE: Style = Style::new(LAYOUT.template(), &TypeScale::EUROPEAN);
const GOLDEN: &str = "snapshots/golden/tutorial";

fn export() -> Catalogue {
    let options = Options::new()
        .locale(Locale::EN_GB)
        .column(Field::Price, "Sell Inc VAT")
        .column(Field::Quantity, "Pack Size")
        .column(Field::MultiBuy, "Promo");
    Catalogue::from_bytes(include_bytes!("export.csv"), &options).unwrap()
}

#[test]
fn the_labels_look_as_they_did() {
    for record in export().flatten() {
        let mut label = ShelfLabel::styled(record.product(), Locale::EN_GB, STYLE);
        assert_no_notes(&mut label, GDEY0266Z90);

        let name = format!("row-{}", record.row());
        let panels = [GDEY0266Z90, GDEH0213Z19];
        assert_snapshots!(&name, &mut label, panels, folder = GOLDEN);
    }
}

#[test]
fn only_the_row_with_no_price_is_rejected() {
    let rejected = export().filter_map(Result::err).map(|it| it.row());
    assert_eq!(rejected.collect::<Vec<_>>(), [6]);
}

#[test]
fn the_honey_reads_as_reduced() {
    let honey = export().flatten().find(|it| it.row() == 3).unwrap();
    let mut label = ShelfLabel::styled(honey.product(), Locale::EN_GB, STYLE);
    let picture = Picture::render(&mut label, GDEY0266Z90).unwrap();
    assert_eq!(picture.reads("price").unwrap(), "£5.25");
    assert_eq!(picture.reads("prior-price").unwrap(), "£6.50");
}
