//! Panels described as a user would, and found by name.

use shelfink::controller::{Command, Controller, uc};
use shelfink::*;
use shelfink_snapshots::sim::{self, Model, SimulatedPanel};

use crate::artwork::{Artwork, block};
use crate::rig::*;

/// The vendor's own polarity for this glass has 1 for black.
const GDEQ0583Z31: Panel = Panel::new(
    "GDEQ0583Z31",
    Controller::UC8179,
    648,
    480,
    Colors::BlackWhiteRed,
)
.with_setup(&[
    Command::new(uc::PANEL_SETTING, &[0x0F]),
    Command::new(uc::DATA_INTERVAL, &[0x20, 0x07]),
])
.with_one_for_black()
.with_full_refresh(Waveform::new(28_700));

#[test]
fn a_users_own_panel_is_driven_like_any_other() {
    let model = Model::new(
        "GDEQ0583Z31",
        sim::Controller::Uc8179,
        GDEQ0583Z31.native_size(),
    )
    .unwrap();
    let (sim, mut buffer) = (
        SimulatedPanel::new(model.with_red().with_stored_resolution()),
        [0; 1024],
    );
    let mut display = Display::banded(&GDEQ0583Z31, bus(&sim), &mut buffer).unwrap();
    display.set_border(Border::Black).unwrap();
    for x in [0, 300] {
        let mut artwork = Artwork(vec![
            block(x, 9, 99, 99, Color::Red),
            block(x + 50, 50, 99, 99, Color::Black),
        ]);
        show(&mut display, &GDEQ0583Z31, &sim, &mut artwork);
    }
    assert_eq!(sim.border(), Color::Black);
}

#[test]
fn a_descriptor_that_cannot_work_is_refused() {
    const fn sized(controller: Controller, width: u16, height: u16) -> Panel {
        Panel::new("odd", controller, width, height, Colors::BlackWhite)
    }
    static IMPOSSIBLE: [Panel; 7] = [
        sized(Controller::UC8151, 0, 0),
        sized(Controller::UC8151, 400, 300),
        sized(Controller::UC8179, 1000, 100).with_two_chips(),
        sized(Controller::SSD1680, 128, 296).with_fast_refresh(Waveform::new(1).in_window()),
        sized(Controller::SSD1681, 200, 200).with_first_source(8),
        sized(Controller::SSD1681, 96, 200).with_first_source(3),
        sized(Controller::UC8151, 128, 296).with_reversed_gates(),
    ];
    let sim = simulate(&panels::GDEH0213Z19);
    for (panel, cause) in IMPOSSIBLE.iter().zip([
        "this size",
        "this size",
        "multiple of 8",
        "a window",
        "this size",
        "whole bytes",
        "only a Solomon",
    ]) {
        let error = Display::banded(panel, bus(&sim), &mut [0; 999]).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn each_name_finds_its_own_panel_however_it_is_typed() {
    assert!(panels::ALL.len() >= 80);
    for &panel in panels::ALL {
        let name = panel.name();
        for typed in [
            name.to_lowercase(),
            name.replace('-', "_"),
            name.replace('_', "-"),
        ] {
            assert_eq!(panels::named(&typed).map(Panel::name), Some(name));
        }
        let namesakes = panels::ALL.iter().filter(|other| other.name() == name);
        assert_eq!(namesakes.count(), 1, "{name}");
    }
    assert!(panels::named("GDEM029T94V2").is_none());
}
