//! One designer's label twice over: as the file label.kdl, and as the widgets in label.rs.
//!
//! To see it: `shelfink render examples/supermarket/catalogue.csv --layout examples/supermarket/label.kdl`

mod label;

use shelfink::panels::{GDEH042Z96, GDEH0213Z19, GDEM029C90};
use shelfink_layout_macro::include_layout;
use shelfink_snapshots::catalogue::{Catalogue, Options};
use shelfink_snapshots::{Picture, assert_snapshot};
use shelfink_widgets::{Layout, Locale, ShelfLabel, Style, TypeScale};

const LAYOUT: Layout = include_layout!("examples/supermarket/label.kdl");
const STYLE: Style = Style::new(LAYOUT.template(), &TypeScale::EUROPEAN);
const LOCALE: Locale = Locale::EN_IE;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for record in Catalogue::from_bytes(include_bytes!("catalogue.csv"), &Options::new())? {
        let record = record?;
        let product = record.product();
        let [facings, until] =
            ["facings", "valid_until"].map(|name| product.field(name).unwrap_or("?"));
        let footer = format!(
            "{} · {facings} facings · until {until}",
            product.sku().unwrap_or("?")
        );

        for panel in [GDEH0213Z19, GDEM029C90, GDEH042Z96] {
            let mut from_file = ShelfLabel::styled(product, LOCALE, STYLE);
            let mut from_rust = label::label(&product, &LOCALE, &footer);
            assert_eq!(
                Picture::render(&mut from_rust, panel)?,
                Picture::render(&mut from_file, panel)?
            );

            let name = format!("{}-row-{}", panel.name(), record.row());
            assert_snapshot!(
                &name,
                &mut from_file,
                panel,
                folder = "snapshots/golden/supermarket"
            );
        }
    }
    Ok(())
}
