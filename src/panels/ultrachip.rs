//! What the panels on UltraChip controllers share.

use crate::controller::Command;
use crate::controller::uc::Level::{Ground, High, Low};
use crate::controller::uc::{self, Group, Level, lut};

pub const BLACK_WHITE_OTP: Command = Command::new(uc::PANEL_SETTING, &[0x1F]);
pub const THREE_COLOR_OTP: Command = Command::new(uc::PANEL_SETTING, &[0x0F]);
pub const BLACK_WHITE_UPLOADED: Command = Command::new(uc::PANEL_SETTING, &[0x3F]);
pub const USUAL_SOFT_START: Command = Command::new(uc::BOOSTER_SOFT_START, &[0x17, 0x17, 0x17]);
pub const SOURCES_AT_11_V: Command = Command::new(uc::POWER_SETTING, &[0x03, 0x00, 0x2B, 0x2B]);
pub const AT_100_HZ: Command = Command::new(uc::FRAME_RATE, &[0x3A]);
pub const USE_FALSE_TEMPERATURE: Command = Command::new(uc::CASCADE, &[0x02]);

// Data intervals of one byte. In all of them 1 is white.
pub const WHITE_BORDER: Command = Command::new(uc::DATA_INTERVAL, &[0x97]);
pub const BORDER_FLOATS: Command = Command::new(uc::DATA_INTERVAL, &[0xD7]);
pub const BORDER_FLOATS_ZERO_IS_RED: Command = Command::new(uc::DATA_INTERVAL, &[0xF7]);

/// The chip keeps its quick and fast waveforms under temperatures that it will never meet.
pub const fn false_temperature<const CELSIUS: u8>() -> Command {
    Command::new(uc::FORCE_TEMPERATURE, const { &[CELSIUS] })
}

pub const QUICK_AT_90: &[Command] = &[USE_FALSE_TEMPERATURE, false_temperature::<90>()];

pub const fn vcom<const CODE: u8>() -> Command {
    Command::new(uc::VCOM_DC, const { &[CODE] })
}

/// Only the chips with more than 256 sources take two bytes for the width.
pub const fn resolution<const WIDTH: u16, const HEIGHT: u16>() -> Command {
    let bytes = const {
        &[
            (WIDTH >> 8) as u8,
            WIDTH as u8,
            (HEIGHT >> 8) as u8,
            HEIGHT as u8,
        ]
    };
    Command::new(uc::RESOLUTION, bytes.split_at((WIDTH < 256) as usize).1)
}

pub const fn phases(levels: [Level; 4], frames: [u8; 4]) -> Group {
    let ([a, b, c, d], [e, f, g, h]) = (levels, frames);
    Group::new([(a, e), (b, f), (c, g), (d, h)])
}

/// A black and white waveform for a UC8151 or UC8176.
pub struct Tables {
    pub vcom: [u8; 44],
    pub white_to_white: [u8; 42],
    pub black_to_white: [u8; 42],
    pub white_to_black: [u8; 42],
    pub black_to_black: [u8; 42],
}

/// Some commands, and then those that upload [`Tables`].
macro_rules! uploading {
    ([$($first:expr),* $(,)?], $tables:expr) => {{
        const TABLES: &Tables = &$tables;
        const COMMANDS: &[Command] = &[
            $($first,)*
            Command::new(uc::LUT_VCOM, &TABLES.vcom),
            Command::new(uc::LUT_WHITE_TO_WHITE, &TABLES.white_to_white),
            Command::new(uc::LUT_BLACK_TO_WHITE, &TABLES.black_to_white),
            Command::new(uc::LUT_WHITE_TO_BLACK, &TABLES.white_to_black),
            Command::new(uc::LUT_BLACK_TO_BLACK, &TABLES.black_to_black),
        ];
        COMMANDS
    }};
}
pub(super) use uploading;

impl Tables {
    /// The full waveform that GxEPD2 uploads to glass with none of its own: away from the new
    /// colour, a shake, away again, and then towards it.
    pub const FULL: Self = {
        const fn flash(away: Level, shake: [Level; 2], towards: Level) -> [Group; 4] {
            [
                Group::new([(away, 8)]).repeated(2),
                Group::new([(shake[0], 40), (shake[1], 40)]),
                Group::new([(away, 20)]),
                Group::new([(towards, 18), (towards, 18)]),
            ]
        }
        let to_white = lut(flash(High, [Low, High], Low));
        let to_black = lut(flash(Low, [Low, High], High));
        Self {
            vcom: lut(flash(Ground, [High, Low], Ground)),
            white_to_white: to_white,
            black_to_white: to_white,
            white_to_black: to_black,
            black_to_black: to_black,
        }
    };

    /// GxEPD2's simplest fast waveform: one push towards the new colour, and a frame of rest.
    pub const fn push(frames: u8) -> Self {
        Self::changing(
            [Low, Ground, Ground, Ground],
            [High, Ground, Ground, Ground],
            [frames, 1, 0, 0],
        )
    }

    /// One group that drives only the pixels that change.
    pub const fn changing(to_white: [Level; 4], to_black: [Level; 4], frames: [u8; 4]) -> Self {
        let rest = [phases([Ground; 4], frames)];
        Self {
            vcom: lut(rest),
            white_to_white: lut(rest),
            black_to_white: lut([phases(to_white, frames)]),
            white_to_black: lut([phases(to_black, frames)]),
            black_to_black: lut(rest),
        }
    }

    /// GxEPD2's fast waveform for DES glass. In the last phase, unchanged white and black pixels
    /// get a push of their own, of `sustain` frames each.
    pub const fn sustaining(to_white: [Level; 4], frames: [u8; 4], sustain: [u8; 2]) -> Self {
        let ([a, b, c, _], [white, black]) = (frames, sustain);
        Self {
            white_to_white: lut([phases([Ground, Ground, Ground, Low], [a, b, c, white])]),
            black_to_black: lut([phases([Ground, Ground, Ground, High], [a, b, c, black])]),
            ..Self::changing(to_white, [Low, Ground, High, Ground], frames)
        }
    }

    /// GxEPD2's charge-balanced fast waveform. The middle two phases shake every pixel.
    pub const fn balanced(frames: [u8; 4], rest_frames: u8) -> Self {
        const fn run<const BYTES: usize>(
            levels: [Level; 4],
            frames: [u8; 4],
            rest: u8,
        ) -> [u8; BYTES] {
            let pause = Group::new([(Ground, rest)]).repeated((rest > 0) as u8);
            lut([phases(levels, frames), pause])
        }
        Self {
            vcom: run([Ground; 4], frames, rest_frames),
            white_to_white: run([Ground, High, Low, Ground], frames, rest_frames),
            black_to_white: run([High, High, Low, Low], frames, rest_frames),
            white_to_black: run([Low, Low, High, High], frames, rest_frames),
            black_to_black: run([Ground, Low, High, Ground], frames, rest_frames),
        }
    }
}
