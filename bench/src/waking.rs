//! A new price after deep sleep, with no frame buffer.

use shelfink::panels::{GDEM1085T41, GDEY029T94, GDEY042T81};
use shelfink::{Display, Interface, NoPin, Panel, RefreshKind};

use crate::counter::{Counter, Counts};
use crate::null_bus::bus;
use crate::traffic::milk;

const BAND_BYTES: [usize; 2] = [512, 2048];

pub fn measure(counter: &mut Counter) {
    reprice(counter, &GDEY029T94, bus);
    reprice(counter, &GDEY042T81, bus);
    reprice(counter, &GDEM1085T41, || {
        bus().with_chip_selects(NoPin, NoPin)
    });
}

fn reprice<I: Interface>(counter: &mut Counter, panel: &'static Panel, bus: fn() -> I) {
    for bytes in BAND_BYTES {
        let mut buffer = vec![0; bytes];
        let mut display = Display::banded(panel, bus(), &mut buffer).unwrap();
        display.show(&mut milk(189)).unwrap();
        let mut saved = display.save();
        counter.count(&format!("waking-{}-{bytes}", panel.name()), || {
            display.restore(&mut saved).unwrap();
            let update = display.show_after(&mut milk(189), &mut milk(179));
            assert_eq!(update.unwrap().kind(), RefreshKind::Fast);
        });
    }
}

pub fn report(counts: &Counts) {
    println!("\n| Panel | With 512 bytes | With 2 KiB |\n|---|--:|--:|");
    for name in [GDEY029T94.name(), GDEY042T81.name(), GDEM1085T41.name()] {
        let [small, large] = BAND_BYTES.map(|bytes| counts[&format!("waking-{name}-{bytes}")]);
        println!("| {name} | {small} | {large} |");
    }
}
