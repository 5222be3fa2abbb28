//! The UltraChip registers that decide the picture, and what their bits mean.

use super::commands::{coordinate_bytes, has_long_cdi};
use crate::controller::Controller::{self, *};
use crate::model::Model;
use crate::quirk::Quirk;
use crate::ram::Area;
use crate::violation::Violation;

pub const PSR_UPLOADED_LUT: u8 = 1 << 5;
pub const PSR_BLACK_WHITE: u8 = 1 << 4;
pub const PSR_SCAN_UP: u8 = 1 << 3;
pub const PSR_SHIFT_RIGHT: u8 = 1 << 2;
pub const PSR_BOOSTER_ALLOWED: u8 = 1 << 1;
pub const PSR_NO_RESET: u8 = 1 << 0;
pub const CCSET_FORCE_TEMPERATURE: u8 = 1 << 1;
pub const CCSET_CLOCK_SLAVE: u8 = 1 << 0;

/// Ten groups of six bytes.
pub type Lut = [u8; 60];

/// `None` stands for a register that the host has not written since the last reset.
#[derive(Debug)]
pub struct Registers {
    pub panel_setting: u8,
    pub internal_supplies: bool,
    pub data_setting: Option<u8>,
    pub frame_rate: Option<u8>,
    pub resolution: Option<(usize, usize)>,
    pub window: Option<Area>,
    pub partial_mode: bool,
    pub cascade: u8,
    pub temperature: i8,
    pub temperature_offset: i8,
    pub vcom: Option<u8>,
    /// In the order of their commands, from LUTC.
    pub luts: [Option<Lut>; 6],
}

impl Default for Registers {
    fn default() -> Self {
        Self {
            panel_setting: PSR_SCAN_UP | PSR_SHIFT_RIGHT | PSR_BOOSTER_ALLOWED | PSR_NO_RESET,
            internal_supplies: true,
            data_setting: None,
            frame_rate: None,
            resolution: None,
            window: None,
            partial_mode: false,
            cascade: 0,
            temperature: 0,
            temperature_offset: 0,
            vcom: None,
            luts: [None; 6],
        }
    }
}

/// The first byte of CDI, in either layout.
#[derive(Clone, Copy, Debug)]
pub struct DataSetting {
    /// `DDX[0]`.
    pub one_is_white: bool,
    /// `DDX[1]`, whose meaning depends on the mode and the chip.
    pub alternate: bool,
    /// VBD as it reads with `DDX[0]` set, or `None` if the border is switched off.
    pub border: Option<u8>,
    pub copy_new_to_old: bool,
}

impl Registers {
    pub fn panel_has(&self, flag: u8) -> bool {
        self.panel_setting & flag != 0
    }

    pub fn forced_temperature(&self) -> Option<i8> {
        (self.cascade & CCSET_FORCE_TEMPERATURE != 0).then_some(self.temperature)
    }

    /// `None` if CDI was not written and its power-on value is not known.
    pub fn data_setting(&self, controller: Controller) -> Option<DataSetting> {
        let bit = |byte: u8, index: u8| byte >> index & 1 == 1;
        let power_on = match controller {
            Uc8151 | Uc8176 => Some(0xD7),
            Uc8175 => Some(0xD2),
            Uc8253 | Uc8276 => None,
            _ => Some(0x31),
        };
        let byte = self.data_setting.or(power_on)?;
        let long = has_long_cdi(controller);
        let (polarity, border) = if long {
            (byte, byte >> 4)
        } else {
            (byte >> 4, byte >> 6)
        };
        let one_is_white = bit(polarity, 0);
        // With `DDX[0]` clear, every border table reads backwards.
        let border = if one_is_white { border } else { !border } & 0b11;
        Some(DataSetting {
            one_is_white,
            alternate: bit(polarity, 1),
            border: (!(long && bit(byte, 7))).then_some(border),
            copy_new_to_old: long && bit(byte, 3),
        })
    }

    /// Sources and gates, by TRES or else by what stands in for it.
    pub fn resolution(&self, model: &Model) -> (usize, usize) {
        let preset = usize::from(self.panel_setting >> 6);
        self.resolution.unwrap_or(match model.controller {
            _ if model.has(Quirk::StoredResolution) => {
                (8 * model.columns_per_chip(), model.size.height as usize)
            }
            Uc8151 => [(96, 230), (96, 252), (128, 296), (160, 296)][preset],
            Uc8175 => [(80, 160), (80, 128), (64, 128), (64, 96)][preset],
            Uc8171 => (240, 512),
            Uc8253 => (240, 480),
            Uc8176 | Uc8276 => (400, 300),
            _ => (800, 600),
        })
    }

    /// Frames in ten seconds, which keeps the UC8175's half hertz whole.
    pub fn decihertz(&self, controller: Controller) -> u32 {
        const POWER_ON: u32 = 500;
        const UC8151_CLOCKS: [u32; 8] = [290, 290, 570, 860, 1140, 1500, 1710, 2000];
        const UC8179_HERTZ: [u32; 16] = [
            5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200,
        ];
        let Some(code) = self.frame_rate.map(u32::from) else {
            return POWER_ON;
        };
        match controller {
            Uc8151 | Uc8176 => UC8151_CLOCKS[code as usize / 8 % 8] / (code % 8).max(1),
            Uc8175 => (25 * (code % 64 + 1)).min(1000),
            Uc8171 if code % 16 == 15 => 2000,
            Uc8171 => 100 * (code % 16 + 1),
            Uc8179 | Uc8179Pair => 10 * UC8179_HERTZ[code as usize % 16],
            _ => POWER_ON,
        }
    }
}

fn big_endian(bytes: &[u8]) -> usize {
    let digits = bytes.iter().map(|&byte| usize::from(byte));
    digits.fold(0, |value, digit| value << 8 | digit)
}

/// Decodes TRES. The low three bits of the width do not exist.
pub fn decode_resolution(controller: Controller, data: &[u8]) -> (usize, usize) {
    let (width, height) = data.split_at(coordinate_bytes(controller).0);
    (big_endian(width) / 8 * 8, big_endian(height))
}

/// Decodes PTL for a chip that drives `glass`.
pub fn decode_window(controller: Controller, data: &[u8], glass: &Area) -> Result<Area, Violation> {
    let (x, y) = coordinate_bytes(controller);
    let (xs, ys) = data.split_at(2 * x);
    let (left, right) = (big_endian(&xs[..x]), big_endian(&xs[x..]));
    let (top, bottom) = (big_endian(&ys[..y]), big_endian(&ys[y..2 * y]));
    let cause = if left % 8 != 0 || right % 8 != 7 {
        "it does not start and end on whole bytes"
    } else if right / 8 <= left / 8 || bottom <= top {
        "it must end at least one byte and one row after it starts"
    } else if right / 8 >= glass.columns.end || bottom >= glass.rows.end {
        "it reaches past the glass"
    } else {
        return Ok(Area {
            columns: left / 8..right / 8 + 1,
            rows: top..bottom + 1,
        });
    };
    Err(Violation::bad_window(cause))
}
