use crate::controller::uc::{self, Group, Level, lut};
use crate::controller::{Command, Controller};
use crate::{Colors::BlackWhiteRed, Evidence::FieldProven, Panel, Waveform};

/// Three colours, the chip's own waveform, unmirrored; then the vendor's undocumented byte.
const THREE_COLOR_OTP: Command = Command::new(uc::PANEL_SETTING, &[0x0F, 0x89]);
const WHITE_BORDER_ZERO_IS_RED: Command = Command::new(uc::DATA_INTERVAL, &[0x77]);

const fn push<const BYTES: usize>(level: Level) -> [u8; BYTES] {
    lut([Group::new([(level, 31), (Level::Ground, 1)])])
}

/// Drives every pixel of a window that holds no red, without balancing the charge.
const FAST: Waveform = Waveform::new(700)
    .ignoring_old_image()
    .opt_in()
    .with_commands(&[
        Command::new(uc::LUT_VCOM, &push::<44>(Level::Ground)),
        Command::new(uc::LUT_WHITE_TO_WHITE, &push::<42>(Level::Ground)),
        Command::new(uc::LUT_BLACK_TO_WHITE, &push::<42>(Level::Low)),
        Command::new(uc::LUT_WHITE_TO_BLACK, &push::<42>(Level::High)),
        Command::new(uc::LUT_BLACK_TO_BLACK, &push::<42>(Level::Ground)),
        // Black and white, uploaded waveform.
        Command::new(uc::PANEL_SETTING, &[0xBF]),
        // Border floats, new image only.
        Command::new(uc::DATA_INTERVAL, &[0xF7]),
    ]);

/// 2.13", 104×212, three colours (Waveshare 2.13" B V3).
///
/// Full refresh 16.8 s. An opt-in fast one, 0.7 s, changes black and white away from any red,
/// and slowly tints the background. Follows a field-proven sequence; untried on glass here.
pub const GDEH0213Z19: Panel =
    Panel::new("GDEH0213Z19", Controller::UC8151, 104, 212, BlackWhiteRed)
        .with_pitch_um(229)
        .with_setup(&[
            THREE_COLOR_OTP,
            Command::new(uc::RESOLUTION, &[0x68, 0x00, 0xD4]),
            WHITE_BORDER_ZERO_IS_RED,
        ])
        .with_zero_for_red()
        .with_full_refresh(Waveform::new(16_800))
        .with_fast_refresh(FAST)
        .with_evidence(FieldProven);

/// 2.9", 128×296, three colours.
///
/// Full refresh 17.8 s, and the opt-in fast one of the [`GDEH0213Z19`]. Follows a field-proven
/// sequence; untried on glass here.
pub const GDEH029Z13: Panel = Panel::new("GDEH029Z13", Controller::UC8151, 128, 296, BlackWhiteRed)
    .with_pitch_um(226)
    .with_setup(&[
        THREE_COLOR_OTP,
        Command::new(uc::RESOLUTION, &[0x80, 0x01, 0x28]),
        WHITE_BORDER_ZERO_IS_RED,
    ])
    .with_zero_for_red()
    .with_full_refresh(Waveform::new(17_800))
    .with_fast_refresh(FAST)
    .with_evidence(FieldProven);

/// 2.13", 104×212, three colours.
///
/// Full refresh 14.9 s, of only the window that changed. Follows a field-proven sequence;
/// untried on glass here.
pub const GDEW0213Z16: Panel =
    Panel::new("GDEW0213Z16", Controller::UC8151, 104, 212, BlackWhiteRed)
        .with_pitch_um(229)
        .with_setup(&[
            Command::new(uc::BOOSTER_SOFT_START, &[0x17, 0x17, 0x17]),
            Command::new(uc::PANEL_SETTING, &[0x8F]),
            WHITE_BORDER_ZERO_IS_RED,
            Command::new(uc::RESOLUTION, &[0x68, 0x00, 0xD4]),
        ])
        .with_zero_for_red()
        .with_full_refresh(Waveform::new(14_900).in_window())
        .with_evidence(FieldProven);
