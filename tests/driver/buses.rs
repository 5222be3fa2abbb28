use shelfink::*;

use crate::artwork::{Artwork, Dice, block};
use crate::rig::*;

fn edits(panel: &Panel) -> Vec<Artwork> {
    let (mut dice, mut artwork) = (
        Dice::new(panel.name()),
        Artwork(vec![block(3, 3, 50, 9, Color::Red)]),
    );
    (0..3)
        .map(|_| {
            artwork.edit(&mut dice, panel.native_size());
            artwork.clone()
        })
        .collect()
}

#[test]
fn blocking_and_async_send_the_same_bytes() {
    for &panel in panels::ALL {
        for mode in [Mode::Buffered, Mode::Banded(9)] {
            let [blocking, asynchronous] = [false, true].map(|is_async| {
                let (sim, mut buffer) = (simulate(panel).with_trace(), mode.buffer(panel));
                let mut display = tag(panel, &sim, &mut buffer);
                for mut artwork in edits(panel) {
                    match is_async {
                        true => display
                            .show_async(&mut artwork, usize::MAX)
                            .unwrap()
                            .unwrap(),
                        false => display.show(&mut artwork).unwrap(),
                    };
                }
                sim.take_trace().to_string()
            });
            assert!(
                blocking.len() > panel.frame_bytes() && blocking == asynchronous,
                "{}",
                panel.name()
            );
        }
    }
}

#[test]
fn no_transfer_exceeds_the_limit() {
    let panel = &panels::GDEY075Z08;
    assert_eq!(panel.frame_bytes(), 96_000);
    for limit in [1, 64, 4092, 4096, 32_736] {
        let (sim, mut buffer) = (
            simulate(panel).with_transfer_limit(limit),
            Mode::Buffered.buffer(panel),
        );
        let mut display = tag_on(
            panel,
            &sim,
            bus(&sim).with_transfer_limit(limit),
            &mut buffer,
        );
        show(&mut *display, panel, &sim, &mut edits(panel)[2]);
    }
}

#[test]
fn the_default_limit_sends_blocks_that_linux_and_esp_dma_accept() {
    let panel = &panels::GDEY075Z08;
    let (sim, mut buffer) = (
        simulate(panel).with_transfer_limit(4092),
        Mode::Buffered.buffer(panel),
    );
    show(
        &mut *tag(panel, &sim, &mut buffer),
        panel,
        &sim,
        &mut edits(panel)[0],
    );
    assert!(sim.counters().transactions < 50);
}

#[test]
fn three_wires_show_the_same_picture() {
    for &panel in MAIN_PANELS {
        for limit in [2, 10, 4092] {
            let sim = simulate(panel).with_three_wire().with_transfer_limit(limit);
            let bus = Bus::three_wire(sim.spi(), sim.reset(), sim.busy(), sim.delay())
                .with_transfer_limit(limit);
            let mut buffer = Mode::Banded(16).buffer(panel);
            let mut display = tag_on(panel, &sim, bus, &mut buffer);
            for mut artwork in edits(panel) {
                show(&mut *display, panel, &sim, &mut artwork);
            }
        }
    }
}

#[test]
fn a_delay_separates_every_two_polls_of_a_long_refresh() {
    let panel = &panels::GDEY075Z08;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    show(
        &mut *tag(panel, &sim, &mut buffer),
        panel,
        &sim,
        &mut edits(panel)[0],
    );
    let counters = sim.counters();
    assert!(counters.elapsed.as_secs() >= 26);
    assert_eq!(counters.most_polls_without_delay, 1);
}

#[test]
fn the_reset_pulse_can_be_lengthened() {
    let panel = &panels::GDEW0102T4;
    let [short, long] = [2000, 12_000].map(|pulse_us| {
        let (sim, mut buffer) = (simulate(panel), [0; 64]);
        Display::banded(panel, bus(&sim).with_reset_pulse_us(pulse_us), &mut buffer)
            .unwrap()
            .wake()
            .unwrap();
        sim.counters().elapsed
    });
    assert_eq!((long - short).as_micros(), 10_000);
}

#[test]
fn a_bus_or_buffer_that_cannot_work_is_refused_with_the_cause() {
    fn refusal(panel: &'static Panel, bus: impl Interface, bytes: usize) -> String {
        Display::banded(panel, bus, &mut vec![0; bytes])
            .expect_err("an error")
            .kind()
            .to_string()
    }
    let (small, wide) = (&panels::GDEH0213Z19, &panels::GDEM1085T41);
    let sim = simulate(small);
    let three_wire = || Bus::three_wire(sim.spi(), sim.reset(), sim.busy(), sim.delay());
    assert_eq!(
        refusal(small, bus(&sim), 25),
        "the buffer has 25 bytes and needs 26"
    );
    assert!(refusal(wide, bus(&sim), 999).contains("with_chip_selects"));
    assert!(refusal(small, bus(&sim).with_chip_selects(NoPin, NoPin), 99).contains("one-chip"));
    assert!(refusal(small, bus(&sim).with_transfer_limit(0), 99).contains("transfer limit"));
    assert!(refusal(small, three_wire().with_transfer_limit(1), 99).contains("transfer limit"));
    assert!(refusal(small, three_wire().readable(), 99).contains("cannot read"));
    assert!(Display::buffered(small, bus(&sim), &mut [0; 5511]).is_err());
}

#[test]
fn a_large_frame_is_borrowed_and_needs_little_stack() {
    let panel = &panels::GDEY075Z08;
    let (sim, buffer) = (simulate(panel), Mode::Buffered.buffer(panel).leak());
    let work = move || {
        drop(show(
            &mut *tag(panel, &sim, buffer),
            panel,
            &sim,
            &mut edits(panel)[0],
        ))
    };
    // The simulator and the thread's own needs are in this too.
    std::thread::Builder::new()
        .stack_size(32 * 1024)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}
