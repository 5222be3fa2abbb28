//! What goes over the bus. These counts are exact, so they can be tests.

use embedded_graphics::prelude::*;
use shelfink::*;

use crate::artwork::{Artwork, block};
use crate::rig::*;

#[test]
fn a_small_frame_with_set_up_and_sleep_takes_few_transactions() {
    let panel = &panels::GDEH0213Z19;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    show(
        &mut *display,
        panel,
        &sim,
        &mut Artwork(vec![block(5, 5, 50, 50, Color::Red)]),
    );
    display.sleep().unwrap();
    assert_eq!(sim.counters().transactions, 18);
}

#[test]
fn clearing_and_redrawing_the_same_picture_sends_nothing() {
    let panel = &panels::GDEH0213Z19;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = Display::buffered(panel, bus(&sim), &mut buffer).unwrap();
    let operations = [(); 2].map(|()| {
        let Ok(()) = display.clear(Color::White);
        block(5, 5, 50, 50, Color::Red).draw(&mut display);
        display.flush().unwrap();
        sim.take_counters().operations
    });
    assert!(operations[0] > 0 && operations[1] == 0);
}
