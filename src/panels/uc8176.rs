//! Each uploaded waveform is that of the GxEPD2 class for its panel.

use super::ultrachip::*;
use crate::Colors::{BlackWhite, BlackWhiteRed, BlackWhiteYellow};
use crate::controller::uc::Level::{High, Low};
use crate::controller::{Command, Controller, uc};
use crate::{Evidence::FieldProven, Panel, Waveform};

const Z15_SETUP: &[Command] = &[
    USUAL_SOFT_START,
    THREE_COLOR_OTP,
    resolution::<400, 300>(),
    BORDER_FLOATS_ZERO_IS_RED,
];

/// 4.2", 400×300, black and white.
pub const GDEW042T2: Panel = Panel::new("GDEW042T2", Controller::UC8176, 400, 300, BlackWhite)
    .with_pitch_um(212)
    .with_setup(&[
        SOURCES_AT_11_V,
        USUAL_SOFT_START,
        BLACK_WHITE_UPLOADED,
        AT_100_HZ,
        resolution::<400, 300>(),
        vcom::<0x12>(),
        BORDER_FLOATS,
    ])
    .with_full_refresh(Waveform::new(1520).with_commands(uploading!([], Tables::FULL)))
    .with_fast_refresh(
        Waveform::new(560).with_commands(uploading!([], Tables::balanced([25, 1, 4, 25], 1))),
    )
    .with_evidence(FieldProven);

/// 4.2", 400×300, black and white, DES.
pub const GDEW042M01: Panel = Panel::new("GDEW042M01", Controller::UC8176, 400, 300, BlackWhite)
    .with_pitch_um(212)
    .with_setup(&[
        Command::new(uc::PANEL_SETTING, &[0x1F, 0x0D]),
        WHITE_BORDER,
        USUAL_SOFT_START,
        resolution::<400, 300>(),
    ])
    .with_full_refresh(Waveform::new(4700))
    .with_fast_refresh(Waveform::new(1130).with_commands(uploading!(
        [
            SOURCES_AT_11_V,
            BLACK_WHITE_UPLOADED,
            AT_100_HZ,
            vcom::<0x1A>(),
            BORDER_FLOATS
        ],
        Tables::sustaining([High, High, Low, Low], [20, 20, 40, 40], [3, 3])
    )))
    .with_evidence(FieldProven);

/// 4.2", 400×300, black, white and red.
pub const GDEW042Z15: Panel = Panel::new("GDEW042Z15", Controller::UC8176, 400, 300, BlackWhiteRed)
    .with_pitch_um(212)
    .with_zero_for_red()
    .with_setup(Z15_SETUP)
    .with_full_refresh(Waveform::new(15_800))
    .with_evidence(FieldProven);

/// 4.2", 400×300, black, white and yellow.
///
/// **Inferred** from its red twin, the [`GDEW042Z15`], whose time it is given.
pub const GDEW042C37: Panel =
    Panel::new("GDEW042C37", Controller::UC8176, 400, 300, BlackWhiteYellow)
        .with_pitch_um(212)
        .with_zero_for_red()
        .with_setup(Z15_SETUP)
        .with_full_refresh(Waveform::new(15_800));
