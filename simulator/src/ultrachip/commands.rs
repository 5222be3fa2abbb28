//! The UltraChip command tables, under the datasheets' mnemonics.

use std::ops::RangeInclusive;

use crate::controller::Controller::{self, *};
use crate::violation::Violation;

pub const PSR: u8 = 0x00;
pub const PWR: u8 = 0x01;
pub const POF: u8 = 0x02;
const PFS: u8 = 0x03;
pub const PON: u8 = 0x04;
const PMES: u8 = 0x05;
const BTST: u8 = 0x06;
pub const DSLP: u8 = 0x07;
pub const DTM1: u8 = 0x10;
pub const DSP: u8 = 0x11;
pub const DRF: u8 = 0x12;
pub const DTM2: u8 = 0x13;
pub const DUSPI: u8 = 0x15;
pub const AUTO: u8 = 0x17;
pub const LUTC: u8 = 0x20;
pub const LUTWW: u8 = 0x21;
/// Also the red table in three-colour mode.
pub const LUTKW: u8 = 0x22;
/// Also the white table in three-colour mode and on the UC8175.
pub const LUTWK: u8 = 0x23;
/// Also the black table in three-colour mode and on the UC8175.
pub const LUTKK: u8 = 0x24;
pub const LUTBD: u8 = 0x25;
const LUTOPT: u8 = 0x2A;
pub const KWOPT: u8 = 0x2B;
pub const PLL: u8 = 0x30;
pub const TSC: u8 = 0x40;
pub const TSE: u8 = 0x41;
const TSW: u8 = 0x42;
const TSR: u8 = 0x43;
pub const PBC: u8 = 0x44;
pub const CDI: u8 = 0x50;
pub const LPD: u8 = 0x51;
const EVS: u8 = 0x52;
const TCON: u8 = 0x60;
pub const TRES: u8 = 0x61;
pub const GSST: u8 = 0x65;
pub const REV: u8 = 0x70;
pub const FLG: u8 = 0x71;
pub const CRC: u8 = 0x72;
const AMV: u8 = 0x80;
const VV: u8 = 0x81;
pub const VDCS: u8 = 0x82;
pub const PTL: u8 = 0x90;
pub const PTIN: u8 = 0x91;
pub const PTOUT: u8 = 0x92;
const PGM: u8 = 0xA0;
const APG: u8 = 0xA1;
const ROTP: u8 = 0xA2;
const PGAR: u8 = 0xA3;
/// In no datasheet, but in the vendor's start-up code for the UC8175.
const UC8175_UNDOCUMENTED: u8 = 0xD2;
pub const CCSET: u8 = 0xE0;
const PWS: u8 = 0xE3;
const LVSEL: u8 = 0xE4;
pub const TSSET: u8 = 0xE5;
const TSBDRY: u8 = 0xE7;

pub const SLEEP_CHECK_CODE: u8 = 0xA5;
pub const AUTO_THEN_POWER_OFF: u8 = 0xA5;
pub const AUTO_THEN_SLEEP: u8 = 0xA7;

pub const EXTERNAL_SENSOR: Violation = Violation::not_simulated("an external temperature sensor");

/// How many bytes an x and a y coordinate take.
pub fn coordinate_bytes(controller: Controller) -> (usize, usize) {
    match controller {
        Uc8175 => (1, 1),
        Uc8151 | Uc8171 | Uc8253 => (1, 2),
        _ => (2, 2),
    }
}

/// Whether CDI has two bytes, and with them a border table and the copy bit.
pub fn has_long_cdi(controller: Controller) -> bool {
    matches!(controller, Uc8171 | Uc8179 | Uc8179Pair)
}

/// How many parameters a command takes that neither writes an image nor has a reply.
/// A range covers both the datasheet and what drivers send to real panels.
pub fn parameters(controller: Controller, command: u8) -> Result<RangeInclusive<usize>, Violation> {
    let (x, y) = coordinate_bytes(controller);
    let long_cdi = has_long_cdi(controller);
    Ok(match (command, controller) {
        (POF | PON | PMES | DSP | DRF | PTIN | PTOUT, _) => 0..=0,
        (PFS | DSLP | AUTO | PLL | TSE | TCON | VDCS | CCSET | PWS | LVSEL | TSSET, _) => 1..=1,
        (PSR, Uc8171 | Uc8175) | (BTST | UC8175_UNDOCUMENTED, Uc8175) => 1..=1,
        (PSR, _) | (CDI, Uc8171) => 1..=2,
        (PWR, Uc8175) | (BTST, Uc8179 | Uc8179Pair) => 4..=4,
        (PWR, _) => 4..=5,
        (BTST, _) => 3..=3,
        (CDI, Uc8179 | Uc8179Pair) | (LUTOPT, _) => 2..=2,
        (CDI, _) | (DUSPI | TSBDRY, Uc8179 | Uc8179Pair) => 1..=1,
        (EVS, _) if long_cdi => 1..=1,
        (KWOPT, _) if long_cdi => 3..=3,
        (TRES | GSST, _) => x + y..=x + y,
        (PTL, _) => 2 * (x + y) + 1..=2 * (x + y) + 1,

        (LUTWK | LUTKK, Uc8175) => 42..=42,
        (LUTC..=LUTBD, Uc8175) => return Err(Violation::UnknownCommand { command }),
        (LUTC..=LUTKK, Uc8253) => {
            return Err(Violation::not_simulated("the UC8253's waveform format"));
        }
        (LUTWW, Uc8151) => 36..=42,
        (LUTC..=LUTKK, Uc8151) => 36..=60,
        (LUTWW, _) => 42..=42,
        (LUTC..=LUTKK, _) => 42..=60,
        (LUTBD, _) if long_cdi => 42..=42,

        (TSW | TSR, _) => return Err(EXTERNAL_SENSOR),
        (AMV | VV, _) => return Err(Violation::not_simulated("measuring VCOM")),
        (PGM | APG | PGAR, _) => return Err(Violation::not_simulated("programming the OTP")),
        (ROTP, _) => return Err(Violation::not_simulated("reading the OTP")),
        _ => return Err(Violation::UnknownCommand { command }),
    })
}
