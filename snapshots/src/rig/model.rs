//! The simulated panel for a descriptor that has none built in.

use std::time::Duration;

use shelfink::controller::Controller;
use shelfink::{Panel, Waveform};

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
    if let Some(fast) = panel.fast_refresh() {
        model = model.with_fast_refresh(time(fast));
    }
    Ok(model)
}

fn chip_of(panel: &Panel) -> Option<sim::Controller> {
    use sim::Controller::*;
    let known = [
        (Controller::UC8151, 1, Uc8151),
        (Controller::UC8171, 1, Uc8171),
        (Controller::UC8175, 1, Uc8175),
        (Controller::UC8179, 1, Uc8179),
        (Controller::UC8179, 2, Uc8179Pair),
        (Controller::UC8276, 1, Uc8276),
        (Controller::SSD1619, 1, Ssd1619),
        (Controller::SSD1680, 1, Ssd1680),
        (Controller::SSD1681, 1, Ssd1681),
        (Controller::SSD1683, 1, Ssd1683),
    ];
    known
        .into_iter()
        .find_map(|(controller, chips, simulated)| {
            (controller == panel.controller() && chips == panel.chips()).then_some(simulated)
        })
}
