use std::cell::Cell;

use embedded_graphics::prelude::*;
use shelfink::{Canvas, Color, Panel, Policy, RefreshKind, Rotation, panels};
use shelfink_snapshots::sim::{Effect, Fault, Model};
use shelfink_snapshots::{Picture, Rig, RigError};

use crate::{INVALID, Noting, assert_says, block, panic_of};

#[test]
fn every_panel_shows_its_snapshots_buffered_and_banded_across_sleep() {
    for (&panel, rotation) in panels::ALL.iter().zip(Rotation::ALL.into_iter().cycle()) {
        let buffered = Rig::builder(panel).rotated(rotation);
        for builder in [buffered, buffered.banded(2048).deep_sleep(true)] {
            let mut rig = builder.build().unwrap();
            rig.assert_update(&mut block(3), RefreshKind::Full);
            rig.show_after(&mut block(3), &mut block(9)).unwrap();
            assert_eq!(
                rig.assert_update(&mut block(9), RefreshKind::None)
                    .spi_bytes(),
                0
            );
            assert_eq!(rig.counters().spi_bytes, 0);
            let snapshot = Picture::render(&mut block(9), panel.rotated(rotation));
            assert_eq!(rig.picture(), snapshot.unwrap());
        }
    }
}

#[test]
fn after_deep_sleep_only_the_previous_scene_allows_a_fast_refresh() {
    let mut rig = Rig::builder(&panels::GDEY029T94)
        .deep_sleep(true)
        .build()
        .unwrap();
    rig.assert_update(&mut block(3), RefreshKind::Full);
    assert!(rig.simulated().asleep());
    rig.assert_update(&mut block(4), RefreshKind::Full);
    let update = rig.show_after(&mut block(4), &mut block(5)).unwrap();
    assert_eq!(update.kind(), RefreshKind::Fast);
}

#[test]
fn another_kind_of_refresh_fails_with_the_reason() {
    let never_fast = Policy::new().with_fast(false);
    let mut rig = Rig::builder(&panels::GDEY029T94)
        .policy(never_fast)
        .build()
        .unwrap();
    rig.show(&mut block(3)).unwrap();
    assert_says(
        &panic_of(|| rig.assert_update(&mut block(4), RefreshKind::Fast)),
        "was full, not fast: the policy allows no fast refresh",
    );
}

#[test]
fn a_scene_that_never_draws_the_same_twice_is_caught() {
    let calls = Cell::new(0);
    let mut restless = |canvas: &mut Canvas| {
        canvas.paint(&Pixel(
            Point::new(calls.replace(calls.get() + 1), 0),
            Color::Black,
        ));
    };
    let result = Rig::new(&panels::GDEH0213Z19).unwrap().show(&mut restless);
    assert!(matches!(result, Err(RigError::Glass(_))), "{result:?}");
}

#[test]
fn a_wrong_descriptor_is_caught() {
    const INVERTED: Panel = panels::GDEY029T94.with_one_for_black();
    let result = Rig::new(&INVERTED).unwrap().show(&mut block(3));
    assert!(matches!(result, Err(RigError::Glass(_))), "{result:?}");

    let other_chip = Model::named("GDEH0213Z19").unwrap();
    let mut rig = Rig::builder(&panels::GDEY029T94)
        .model(other_chip)
        .build()
        .unwrap();
    assert!(rig.show(&mut block(3)).is_err());
}

#[test]
fn a_fast_waveform_that_chooses_nothing_is_caught() {
    const IDLE: Panel = panels::GDEY075T7.with_fast_refresh(shelfink::Waveform::new(400));
    let mut rig = Rig::new(&IDLE).unwrap();
    rig.show(&mut block(3)).unwrap();
    let result = rig.show(&mut block(9));
    assert!(matches!(result, Err(RigError::NotFast)), "{result:?}");
}

#[test]
fn a_four_colour_window_passes_the_checks() {
    let windowed = Rig::builder(&panels::GDEY0213F51).policy(Policy::new().with_windows(true));
    let mut rig = windowed.build().unwrap();
    rig.show(&mut block(3)).unwrap();
    rig.show(&mut block(9)).unwrap();
    assert!(rig.counters().refreshes[0].window.size.height < 250);
}

#[test]
fn every_shipped_controller_has_a_model_for_panels_of_ones_own() {
    for known in panels::ALL.iter().filter(|panel| panel.chips() == 1) {
        let own = Panel::new("OWN", known.controller(), 64, 64, known.colors());
        let rig = Rig::new(Box::leak(Box::new(own))).unwrap();
        let (derived, shipped) = (rig.simulated().model(), Model::named(known.name()).unwrap());
        let facts = |model: Model| (model.controller(), model.has_red(), model.has_yellow());
        assert_eq!(facts(derived), facts(shipped), "{}", known.name());
    }
}

#[test]
fn a_panel_with_no_model_and_a_short_buffer_are_refused() {
    use panels::GDEY029T94 as KNOWN;
    const WIDE: Panel = Panel::new("OWN", KNOWN.controller(), 256, 296, KNOWN.colors());
    const PAIR: Panel = WIDE.with_two_chips();
    assert!(matches!(Rig::new(&WIDE), Err(RigError::Geometry(_))));
    assert!(matches!(Rig::new(&PAIR), Err(RigError::NoModel("OWN"))));
    let short = Rig::builder(&KNOWN).banded(1).build().unwrap_err();
    assert_says(&short.to_string(), "the buffer has 1 bytes and needs 16");
    Rig::builder(&KNOWN).banded(usize::MAX).build().unwrap();
}

#[test]
fn the_rig_goes_on_after_a_refused_scene_and_after_a_fault() {
    let mut rig = Rig::new(&panels::GDEH0213Z19).unwrap();
    assert!(matches!(
        rig.show(&mut Noting(INVALID)),
        Err(RigError::Picture(_))
    ));
    rig.simulated().inject(0, Fault::FailOnce(Effect::Lost));
    assert!(matches!(rig.show(&mut block(3)), Err(RigError::Display(_))));
    rig.assert_update(&mut block(3), RefreshKind::Full);
}
