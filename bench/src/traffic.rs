//! The bytes that one changed digit puts on the bus, with the panel awake.

use shelfink::panels::{GDEH042Z96, GDEM1085T41, GDEY042T81, GDEY075T7, GDEY075Z08};
use shelfink::{Display, Interface, NoPin, Panel, Scene, Storage};
use shelfink_widgets::{Locale, Money, Product, Quantity, ShelfLabel};

use crate::null_bus::bus;

pub fn report() {
    println!(
        "\n| Panel | Full update, bytes | Last digit, buffered | Banded | First digit, buffered | Banded |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    for panel in [&GDEH042Z96, &GDEY042T81, &GDEY075Z08, &GDEY075T7] {
        row(panel, bus);
    }
    row(&GDEM1085T41, || bus().with_chip_selects(NoPin, NoPin));
}

fn row<I: Interface>(panel: &'static Panel, bus: fn() -> I) {
    let mut buffer = vec![0; panel.frame_bytes()];
    let mut shares = String::new();
    let mut full = 0;
    for cents in [188, 289] {
        let buffered = change(Display::buffered(panel, bus(), &mut buffer).unwrap(), cents);
        let banded = change(
            Display::banded(panel, bus(), &mut buffer[..2048]).unwrap(),
            cents,
        );
        full = buffered[0];
        for partial in [buffered[1], banded[1]] {
            shares += &format!(" {:.1}% |", 100.0 * partial as f64 / full as f64);
        }
    }
    println!("| {} | {full} |{shares}", panel.name());
}

/// The bytes of the first update at 1,89 €, and of the next at `cents`.
fn change(mut display: Display<impl Interface, impl Storage>, cents: u64) -> [usize; 2] {
    [189, cents].map(|cents| display.show(&mut milk(cents)).unwrap().spi_bytes())
}

pub fn milk(cents: u64) -> impl Scene {
    let product = Product::new("Organic whole milk", Money::eur(cents))
        .with_brand("Meadowbrook")
        .with_quantity(Quantity::ml(750))
        .with_gtin("2001234567893".parse().unwrap());
    ShelfLabel::new(product, Locale::DE_DE)
}
