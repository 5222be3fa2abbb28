//! Three designs that are unlike the templates, each as a layout file and as widgets.
//!
//! To see one: `shelfink preview examples/designs/deli.csv --layout examples/designs/deli.kdl`

mod deli;
mod room;
mod wine;

use std::error::Error;

use shelfink::panels::{GDEH042Z96, GDEM029C90, GDEM037F51, GDEY029T94, GDEY0266F51H};
use shelfink::{Rotation, Scene, Surface};
use shelfink_layout_macro::include_layout;
use shelfink_snapshots::catalogue::{Catalogue, Options};
use shelfink_snapshots::{Picture, assert_snapshot};
use shelfink_widgets::{Layout, Locale, Product, ShelfLabel, Style, TypeScale};

const LOCALE: Locale = Locale::EN_IE;
const GOLDEN: &str = "snapshots/golden/designs";

struct Design {
    name: &'static str,
    file: Layout<'static>,
    rust: for<'a> fn(&'a Product<'a>) -> Box<dyn Scene + 'a>,
    surfaces: [Surface; 2],
}

fn main() -> Result<(), Box<dyn Error>> {
    let designs = [
        Design {
            name: "room",
            file: include_layout!("examples/designs/room.kdl"),
            rust: |room| Box::new(room::sign(room, &LOCALE)),
            surfaces: [GDEH042Z96, GDEY029T94].map(Surface::from),
        },
        Design {
            name: "wine",
            file: include_layout!("examples/designs/wine.kdl"),
            rust: |wine| Box::new(wine::card(wine, &LOCALE)),
            surfaces: [GDEM037F51, GDEM029C90].map(|panel| panel.rotated(Rotation::Deg0)),
        },
        Design {
            name: "deli",
            file: include_layout!("examples/designs/deli.kdl"),
            rust: |dish| Box::new(deli::slate(dish, &LOCALE)),
            surfaces: [GDEY0266F51H, GDEY029T94].map(Surface::from),
        },
    ];
    designs.iter().try_for_each(compare)
}

/// Both forms of a design draw each of its products as the golden has it, and lose nothing.
fn compare(design: &Design) -> Result<(), Box<dyn Error>> {
    let style = Style::new(design.file.template(), &TypeScale::EUROPEAN);
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/designs");
    for record in Catalogue::open(
        format!("{folder}/{}.csv", design.name),
        &Options::new().optional_price(true),
    )? {
        let record = record?;
        let product = record.product();
        for surface in design.surfaces {
            let from_file = &mut ShelfLabel::styled(product, LOCALE, style);
            let from_file = Picture::render(from_file, surface)?;
            let from_rust = Picture::render(&mut *(design.rust)(&product), surface)?;

            let (row, size) = (record.row(), from_file.size());
            let name = format!("{}-{row}-{}x{}", design.name, size.width, size.height);
            assert_snapshot!(&name, &from_file, folder = GOLDEN);
            assert_eq!(from_rust.difference(&from_file), None, "{name}");
            assert_eq!([from_file.notes(), from_rust.notes()].concat(), []);
        }
    }
    Ok(())
}
