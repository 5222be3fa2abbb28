use embedded_graphics::prelude::*;
use shelfink::*;
use shelfink_snapshots::sim::{self, PlanesAfterRefresh, SimulatedPanel};

use crate::artwork::{Artwork, COLORS, Dice, Expected, Shape, WITH_YELLOW};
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
    let policy = Policy::new()
        .with_fast(true)
        .with_quick(dice.below(2) == 0)
        .with_windows(dice.below(3) > 0);
    display.set_policy(policy);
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
            display.set_policy(policy);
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
    let mut opted_in = 0;
    for (index, &panel) in panels::ALL.iter().enumerate() {
        let modes = [
            Mode::Buffered,
            Mode::Banded(1),
            Mode::Banded(2 + index % 16),
        ];
        // Turning knows no panel, so each takes three of the twelve pairings, and all get a turn.
        let rotations = Rotation::ALL.into_iter().cycle().skip(index);
        let runs = rotations
            .zip(modes)
            .map(|(rotation, mode)| edit_and_show(panel, rotation, mode, sleeps));
        let was_fast = runs.sum::<usize>() > 0;
        let is_opt_in = panel.fast_refresh().map(Waveform::is_opt_in);
        let must_be_fast = is_opt_in == Some(false) && !(sleeps && panel.name() == "GDEW0371W7");
        assert!(was_fast || !must_be_fast, "{}", panel.name());
        opted_in += usize::from(was_fast && is_opt_in == Some(true));
    }
    assert_ne!(opted_in, 0, "no opt-in fast refresh was tried");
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
            let colors = &WITH_YELLOW[..2 + 2 * dice.below(2) as usize];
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

    for (index, &panel) in panels::ALL.iter().enumerate() {
        for rotation in [Rotation::ALL[index % 2], Rotation::ALL[2 + index / 2 % 2]] {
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
