use embedded_graphics::prelude::*;
use shelfink::*;
use shelfink_snapshots::sim::{self, PlanesAfterRefresh, SimulatedPanel};

use crate::artwork::{Artwork, COLORS, Dice, Expected, Shape};
use crate::rig::*;

const EDITS: u32 = 7;

/// The panel refreshed once if the picture changed, in the way reported, and else saw no traffic.
#[track_caller]
fn assert_one_refresh(sim: &SimulatedPanel, update: &Update, changed: bool) {
    let counters = sim.take_counters();
    let kinds: Vec<_> = counters
        .refreshes
        .iter()
        .map(|refresh| refresh.kind)
        .collect();
    match update.kind() {
        RefreshKind::None => assert_eq!((counters.operations, changed), (0, false)),
        RefreshKind::Fast => assert_eq!((kinds, changed), (vec![sim::RefreshKind::Fast], true)),
        _ => assert_eq!((kinds, changed), (vec![sim::RefreshKind::Full], true)),
    }
    assert_eq!(counters.spi_bytes, update.spi_bytes() as u64);
}

/// Returns how many of the updates were fast.
fn edit_and_show(panel: &'static Panel, rotation: Rotation, mode: Mode, sleeps: bool) -> usize {
    let case = (panel.name(), rotation, mode, sleeps);
    let mut dice = Dice::new(case);
    let surface = panel.rotated(rotation);
    let planes = [
        PlanesAfterRefresh::Kept,
        PlanesAfterRefresh::Copied,
        PlanesAfterRefresh::Swapped,
    ];
    let sim = simulate(panel).with_planes_after_refresh(planes[dice.below(3) as usize]);
    let mut buffer = mode.buffer(panel);
    let mut display = tag(panel, &sim, &mut buffer);
    display.set_rotation(rotation);
    let (mut artwork, mut on_glass, mut fast) = (Artwork::default(), None, 0);
    for edit in 0..EDITS {
        let mut previous = artwork.clone();
        artwork.edit(&mut dice, surface.size());
        if sleeps {
            display.sleep().unwrap();
            assert!(sim.asleep());
            let mut saved = display.save();
            drop(display);
            sim.power_cycle();
            buffer.fill(0x5A);
            display = tag(panel, &sim, &mut buffer);
            display.restore(&mut saved).unwrap();
            display.set_rotation(rotation);
            sim.take_counters();
        }
        let update = match dice.below(if sleeps { 5 } else { 2 }) {
            0 => display.show(&mut artwork),
            _ => display.show_after(&mut previous, &mut artwork),
        };
        let update =
            update.unwrap_or_else(|error| panic!("{case:?}: {error}: {:?}", sim.violations()));
        let expected = artwork.expected(surface);
        assert_glass(&sim, &expected, (case, edit, &update));
        assert_one_refresh(&sim, &update, on_glass.as_ref() != Some(&expected));
        fast += usize::from(update.kind() == RefreshKind::Fast);
        on_glass = Some(expected);
    }
    fast
}

fn edit_on_every_panel(sleeps: bool) {
    for &panel in panels::ALL {
        let mut fast = 0;
        for rotation in Rotation::ALL {
            for mode in [
                Mode::Buffered,
                Mode::Banded(1),
                Mode::Banded(2 + rotation as usize * 5),
            ] {
                fast += edit_and_show(panel, rotation, mode, sleeps);
            }
        }
        let can_be_fast =
            panel.fast_refresh().is_some() && !(sleeps && panel.name() == "GDEW0371W7");
        assert_eq!(fast > 0, can_be_fast, "{}", panel.name());
    }
}

#[test]
fn the_glass_follows_random_scenes_while_awake() {
    edit_on_every_panel(false);
}

#[test]
fn the_glass_follows_random_scenes_across_deep_sleep() {
    edit_on_every_panel(true);
}

#[test]
fn random_drawing_and_flushing_equals_one_full_redraw() {
    fn draw_and_flush(
        mut display: Display<impl Interface, Buffered>,
        sim: &SimulatedPanel,
        rotation: Rotation,
    ) {
        let mut dice = Dice::new((display.panel().name(), rotation));
        display.set_rotation(rotation);
        display.set_policy(Policy::new().with_fast(dice.below(2) == 0));
        let (mut expected, mut on_glass) = (Expected::blank(display.surface()), None);
        for _ in 0..EDITS {
            let colors = &COLORS[..2 + dice.below(2) as usize];
            for _ in 0..dice.below(12) {
                let shape = Shape::random(&mut dice, display.size(), colors);
                shape.draw(&mut display);
                shape.draw(&mut expected);
            }
            let update = display.flush().unwrap();
            assert_glass(sim, &expected, (rotation, &update));
            assert_one_refresh(sim, &update, on_glass.as_ref() != Some(&expected));
            on_glass = Some(expected.clone());
        }
    }

    for &panel in panels::ALL {
        for rotation in Rotation::ALL {
            let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
            if panel.chips() == 1 {
                draw_and_flush(
                    Display::buffered(panel, bus(&sim), &mut buffer).unwrap(),
                    &sim,
                    rotation,
                );
            } else {
                let bus = bus(&sim).with_chip_selects(sim.select(0), sim.select(1));
                draw_and_flush(
                    Display::buffered(panel, bus, &mut buffer).unwrap(),
                    &sim,
                    rotation,
                );
            }
        }
    }
}

#[test]
fn a_scene_with_more_parts_than_are_remembered_is_still_repainted_rightly() {
    let panel = &panels::GDEY029T94;
    for mode in [Mode::Buffered, Mode::Banded(8)] {
        let (sim, mut buffer, mut dice) = (simulate(panel), mode.buffer(panel), Dice::new(mode));
        let mut display = tag(panel, &sim, &mut buffer);
        let mut shape = || Shape::random(&mut dice, panel.native_size(), &COLORS);
        let mut artwork = Artwork((0..40).map(|_| shape()).collect());
        for index in 0..40 {
            artwork.0[index] = shape();
            show(&mut *display, panel, &sim, &mut artwork);
        }
    }
}
