use super::solomon::*;
use crate::Colors::{BlackWhite, BlackWhiteRed};
use crate::controller::{Command, Controller};
use crate::{Evidence::FieldProven, Panel, Waveform};

const BLACK_WHITE: &[Command] = &[gates::<300>(), BORDER_LUT_1, INTERNAL_SENSOR];

/// 4.2", 400×300, black and white.
pub const GDEY042T81: Panel = Panel::new("GDEY042T81", Controller::SSD1683, 400, 300, BlackWhite)
    .with_pitch_um(212)
    .with_setup(BLACK_WHITE)
    .with_full_refresh(Waveform::new(4000).with_commands(&[BYPASS_OLD_PLANE]))
    .with_quick_refresh(
        Waveform::new(1100).with_commands(&[BYPASS_OLD_PLANE, false_temperature(&[110])]),
    )
    .with_fast_refresh(Waveform::new(360).with_commands(&[USE_BOTH_PLANES]))
    .with_evidence(FieldProven);

/// 4.2", 400×300, black and white.
pub const GYE042A87: Panel = Panel::new("GYE042A87", Controller::SSD1683, 400, 300, BlackWhite)
    .with_pitch_um(212)
    .with_setup(BLACK_WHITE)
    .with_full_refresh(Waveform::new(4000).with_commands(&[BYPASS_OLD_PLANE]))
    .with_quick_refresh(
        Waveform::new(1100).with_commands(&[BYPASS_OLD_PLANE, false_temperature(&[100])]),
    )
    .with_fast_refresh(Waveform::new(360).with_commands(&[USE_BOTH_PLANES]))
    .with_evidence(FieldProven);

/// 4.2", 400×300, black, white and red.
///
/// Its opt-in fast refresh serves only pictures with no red.
pub const GDEY042Z98: Panel =
    Panel::new("GDEY042Z98", Controller::SSD1683, 400, 300, BlackWhiteRed)
        .with_pitch_um(212)
        .with_setup(&[gates::<300>(), WHITE_BORDER, INTERNAL_SENSOR])
        .with_full_refresh(Waveform::new(15_100))
        .with_quick_refresh(Waveform::new(10_800).with_commands(&[false_temperature(&[90, 0])]))
        .with_fast_refresh(Waveform::new(1460).opt_in())
        .with_evidence(FieldProven);
