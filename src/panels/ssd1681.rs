use super::solomon::*;
use crate::Colors::{BlackWhite, BlackWhiteRed};
use crate::controller::{Command, Controller};
use crate::{Evidence::FieldProven, Panel, Waveform};

const SETUP: &[Command] = &[gates::<200>(), WHITE_BORDER, INTERNAL_SENSOR];

/// 1.5", 200×200, black and white.
///
/// It has no fast refresh here: GxEPD2 uploads a waveform and then loads another over it, so which
/// of the two runs is not known.
pub const DEPG0150BN: Panel = Panel::new("DEPG0150BN", Controller::SSD1681, 200, 200, BlackWhite)
    .with_pitch_um(135)
    .with_setup(SETUP)
    .with_full_refresh(Waveform::new(3800))
    .with_evidence(FieldProven);

/// 1.54", 200×200, black and white.
pub const GDEH0154D67: Panel = Panel::new("GDEH0154D67", Controller::SSD1681, 200, 200, BlackWhite)
    .with_pitch_um(138)
    .with_setup(SETUP)
    .with_full_refresh(Waveform::new(2500))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 1.54", 200×200, black and white.
pub const GDEY0154D67: Panel = Panel::new("GDEY0154D67", Controller::SSD1681, 200, 200, BlackWhite)
    .with_pitch_um(138)
    .with_setup(SETUP)
    .with_full_refresh(Waveform::new(2500))
    .with_quick_refresh(quick_at_100(1900))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 1.54", 200×200, black, white and red.
pub const GDEH0154Z90: Panel =
    Panel::new("GDEH0154Z90", Controller::SSD1681, 200, 200, BlackWhiteRed)
        .with_pitch_um(138)
        .with_setup(SETUP)
        .with_full_refresh(Waveform::new(13_600))
        .with_evidence(FieldProven);
