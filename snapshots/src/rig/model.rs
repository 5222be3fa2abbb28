//! The simulated panel for a descriptor that has none built in.

use std::time::Duration;

use shelfink::{Colors, Panel, Waveform};

use super::RigError;
use crate::sim::{self, Model};

/// Takes the facts of the glass from the descriptor, and none of its commands.
pub(super) fn model_of(panel: &Panel) -> Result<Model, RigError> {
    let time = |waveform: &Waveform| Duration::from_millis(waveform.duration_ms().into());
    let chip = chip_of(panel).ok_or(RigError::NoModel(panel.name()))?;
    let mut model = Model::new(panel.name(), chip, panel.native_size())?
        .with_full_refresh(time(panel.full_refresh()));
    if panel.colors().has_red() {
        model = model.with_red();
    }
    if panel.colors().has_yellow() {
        model = model.with_yellow();
    }
    if let Some(fast) = panel.fast_refresh() {
        model = model.with_fast_refresh(time(fast));
    }
    Ok(model)
}

fn chip_of(panel: &Panel) -> Option<sim::Controller> {
    use sim::Controller::*;
    let four_inks = panel.colors() == Colors::BlackWhiteRedYellow;
    Some(match (panel.controller().name(), panel.chips()) {
        (_, 1) if four_inks => FourColor,
        (_, 2) if four_inks => FourColorPair,
        ("UC8151", 1) => Uc8151,
        ("UC8171", 1) => Uc8171,
        ("UC8175", 1) => Uc8175,
        ("UC8176", 1) => Uc8176,
        ("UC8179", 1) => Uc8179,
        ("UC8179", 2) => Uc8179Pair,
        ("UC8253", 1) => Uc8253,
        ("UC8276", 1) => Uc8276,
        ("SSD1619" | "SSD1619A", 1) => Ssd1619,
        ("SSD1675A", 1) => Ssd1675A,
        ("SSD1675B", 1) => Ssd1675B,
        ("SSD1677", 1) => Ssd1677,
        ("SSD1680", 1) => Ssd1680,
        ("SSD1681", 1) => Ssd1681,
        ("SSD1683", 1) => Ssd1683,
        ("SSD1685", 1) => Ssd1685,
        _ => return None,
    })
}
