//! The three-colour panels on a UC8151.

use super::ultrachip::*;
use crate::Colors::{BlackWhiteRed, BlackWhiteYellow};
use crate::controller::{Command, Controller, uc};
use crate::{Evidence::FieldProven, Panel, Waveform};

/// Three colours, the chip's own waveform, unmirrored; then the vendor's undocumented byte.
const THREE_COLOR_VENDOR: Command = Command::new(uc::PANEL_SETTING, &[0x0F, 0x89]);
const WHITE_BORDER_ZERO_IS_RED: Command = Command::new(uc::DATA_INTERVAL, &[0x77]);

/// The waveform of GxEPD2's 213_Z19c. It drives every pixel of a window that holds no red,
/// without balancing the charge.
const FAST: Waveform = Waveform::new(700)
    .ignoring_old_image()
    .opt_in()
    .with_commands(uploading!(
        [
            // Black and white, uploaded waveform.
            Command::new(uc::PANEL_SETTING, &[0xBF]),
            // Border floats, new image only.
            Command::new(uc::DATA_INTERVAL, &[0xF7]),
        ],
        Tables::push(31)
    ));

const Z16_SETUP: &[Command] = &[
    USUAL_SOFT_START,
    Command::new(uc::PANEL_SETTING, &[0x8F]),
    WHITE_BORDER_ZERO_IS_RED,
    resolution::<104, 212>(),
];
const Z10_SETUP: &[Command] = &[
    USUAL_SOFT_START,
    Command::new(uc::PANEL_SETTING, &[0x0F, 0x0D]),
    WHITE_BORDER_ZERO_IS_RED,
    resolution::<128, 296>(),
];

/// 2.13", 104×212, black, white and red.
///
/// Its opt-in fast refresh changes black and white away from any red, and slowly tints the
/// background.
pub const GDEH0213Z19: Panel =
    Panel::new("GDEH0213Z19", Controller::UC8151, 104, 212, BlackWhiteRed)
        .with_pitch_um(229)
        .with_zero_for_red()
        .with_setup(&[
            THREE_COLOR_VENDOR,
            resolution::<104, 212>(),
            WHITE_BORDER_ZERO_IS_RED,
        ])
        .with_full_refresh(Waveform::new(16_800))
        .with_fast_refresh(FAST)
        .with_evidence(FieldProven);

/// 2.9", 128×296, black, white and red.
///
/// It has the opt-in fast refresh of the [`GDEH0213Z19`].
pub const GDEH029Z13: Panel = Panel::new("GDEH029Z13", Controller::UC8151, 128, 296, BlackWhiteRed)
    .with_pitch_um(226)
    .with_zero_for_red()
    .with_setup(&[
        THREE_COLOR_VENDOR,
        resolution::<128, 296>(),
        WHITE_BORDER_ZERO_IS_RED,
    ])
    .with_full_refresh(Waveform::new(17_800))
    .with_fast_refresh(FAST)
    .with_evidence(FieldProven);

/// 2.13", 104×212, black, white and red.
///
/// A full refresh drives only the window that changed.
pub const GDEW0213Z16: Panel =
    Panel::new("GDEW0213Z16", Controller::UC8151, 104, 212, BlackWhiteRed)
        .with_pitch_um(229)
        .with_zero_for_red()
        .with_setup(Z16_SETUP)
        .with_full_refresh(Waveform::new(14_900).in_window())
        .with_evidence(FieldProven);

/// 2.13", 104×212, black, white and yellow.
///
/// **Inferred** from its red twin, the [`GDEW0213Z16`], whose time it is given.
pub const GDEW0213C38: Panel = Panel::new(
    "GDEW0213C38",
    Controller::UC8151,
    104,
    212,
    BlackWhiteYellow,
)
.with_pitch_um(229)
.with_zero_for_red()
.with_setup(Z16_SETUP)
.with_full_refresh(Waveform::new(14_900));

/// 2.9", 128×296, black, white and red.
///
/// A full refresh drives only the window that changed.
pub const GDEW029Z10: Panel = Panel::new("GDEW029Z10", Controller::UC8151, 128, 296, BlackWhiteRed)
    .with_pitch_um(226)
    .with_zero_for_red()
    .with_setup(Z10_SETUP)
    .with_full_refresh(
        Waveform::new(14_800)
            .with_commands(&[BORDER_FLOATS_ZERO_IS_RED])
            .in_window(),
    )
    .with_evidence(FieldProven);

/// 2.9", 128×296, black, white and yellow.
///
/// **Inferred** from its red twin, the [`GDEW029Z10`], whose time it is given.
pub const GDEW029C32: Panel =
    Panel::new("GDEW029C32", Controller::UC8151, 128, 296, BlackWhiteYellow)
        .with_pitch_um(226)
        .with_zero_for_red()
        .with_setup(Z10_SETUP)
        .with_full_refresh(Waveform::new(14_800).with_commands(&[BORDER_FLOATS_ZERO_IS_RED]));
