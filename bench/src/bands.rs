//! A whole first update of a promotion label, with a frame buffer and with 2 KiB.

use shelfink::panels::{GDEH042Z96, GDEM042F52, GDEM1085T41};
use shelfink::{Display, Interface, NoPin, Panel, Rotation, Storage};
use shelfink_widgets::{Locale, Money, Product, Quantity, ShelfLabel};

use crate::counter::{Counter, Counts};
use crate::null_bus::bus;

const BAND_BYTES: usize = 2048;

pub fn measure(counter: &mut Counter) {
    both_ways(counter, &GDEH042Z96, bus);
    both_ways(counter, &GDEM042F52, bus);
    both_ways(counter, &GDEM1085T41, || {
        bus().with_chip_selects(NoPin, NoPin)
    });
}

fn both_ways<I: Interface>(counter: &mut Counter, panel: &'static Panel, bus: fn() -> I) {
    let mut buffer = vec![0; panel.frame_bytes()];
    for rotation in Rotation::ALL {
        show(
            counter,
            "buffered",
            Display::buffered(panel, bus(), &mut buffer).unwrap(),
            rotation,
        );
        show(
            counter,
            "banded",
            Display::banded(panel, bus(), &mut buffer[..BAND_BYTES]).unwrap(),
            rotation,
        );
    }
}

fn show(
    counter: &mut Counter,
    way: &str,
    mut display: Display<impl Interface, impl Storage>,
    rotation: Rotation,
) {
    let product = Product::new("Espresso beans, dark roast", Money::eur(699))
        .with_brand("Casa Alta")
        .with_quantity(Quantity::g(500))
        .with_prior_price(Money::eur(999))
        .with_gtin("2001234567893".parse().unwrap());
    display.set_rotation(rotation);
    counter.count(
        &format!("{way}-{}-{}", display.panel().name(), rotation.degrees()),
        || {
            display
                .show(&mut ShelfLabel::new(product, Locale::DE_DE))
                .unwrap();
        },
    );
}

pub fn report(counts: &Counts) {
    println!("\n| Panel | Buffered at 0° | Banded at 0° | Ratio at 0° | 90° | 180° | 270° |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for name in [GDEH042Z96.name(), GDEM042F52.name(), GDEM1085T41.name()] {
        let count = |way: &str, degrees: u16| counts[&format!("{way}-{name}-{degrees}")];
        print!(
            "| {name} | {} | {} |",
            count("buffered", 0),
            count("banded", 0)
        );
        for degrees in Rotation::ALL.map(Rotation::degrees) {
            let ratio = count("banded", degrees) as f64 / count("buffered", degrees) as f64;
            print!(" {ratio:.1}x |");
        }
        println!();
    }
}
