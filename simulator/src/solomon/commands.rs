//! The Solomon command tables.

use std::ops::RangeInclusive;
use std::time::Duration;

use crate::controller::Controller::{self, *};
use crate::violation::Violation;

pub const DRIVER_OUTPUT: u8 = 0x01;
const GATE_VOLTAGE: u8 = 0x03;
const SOURCE_VOLTAGE: u8 = 0x04;
const SOFT_START: u8 = 0x0C;
pub const DEEP_SLEEP: u8 = 0x10;
pub const DATA_ENTRY: u8 = 0x11;
pub const SOFTWARE_RESET: u8 = 0x12;
pub const DETECT_HIGH_VOLTAGE: u8 = 0x14;
pub const DETECT_SUPPLY: u8 = 0x15;
pub const SELECT_SENSOR: u8 = 0x18;
pub const WRITE_TEMPERATURE: u8 = 0x1A;
pub const READ_TEMPERATURE: u8 = 0x1B;
pub const ACTIVATE: u8 = 0x20;
pub const RAM_OPTIONS: u8 = 0x21;
pub const UPDATE_SEQUENCE: u8 = 0x22;
pub const WRITE_BLACK_WHITE: u8 = 0x24;
pub const WRITE_RED: u8 = 0x26;
const READ_RAM: u8 = 0x27;
const AC_VCOM: u8 = 0x2B;
pub const WRITE_VCOM: u8 = 0x2C;
const READ_OTP: u8 = 0x2D;
pub const READ_USER_ID: u8 = 0x2E;
pub const READ_STATUS: u8 = 0x2F;
pub const WRITE_LUT: u8 = 0x32;
const READ_LUT: u8 = 0x33;
const PROGRAM_OTP: u8 = 0x36;
const DISPLAY_OPTIONS: u8 = 0x37;
const WRITE_USER_ID: u8 = 0x38;
const OTP_PROGRAM_MODE: u8 = 0x39;
const DUMMY_LINES: u8 = 0x3A;
const GATE_LINE_WIDTH: u8 = 0x3B;
pub const BORDER: u8 = 0x3C;
const LUT_END_OPTION: u8 = 0x3F;
const READ_RAM_OPTION: u8 = 0x41;
pub const WINDOW_X: u8 = 0x44;
pub const WINDOW_Y: u8 = 0x45;
const FILL_RED: u8 = 0x46;
const FILL_BLACK_WHITE: u8 = 0x47;
pub const COUNTER_X: u8 = 0x4E;
pub const COUNTER_Y: u8 = 0x4F;
const ANALOG_BLOCK: u8 = 0x74;
const DIGITAL_BLOCK: u8 = 0x7E;

pub const STAY_AWAKE: u8 = 0b00;
pub const SLEEP_KEEPING_RAM: u8 = 0b01;
pub const SLEEP_LOSING_RAM: u8 = 0b11;
pub const EXTERNAL_SENSOR: u8 = 0x48;
pub const INTERNAL_SENSOR: u8 = 0x80;
pub const UNSET_TEMPERATURE: [u8; 2] = [0x7F, 0xF0];

/// How long a software reset, a measurement or loading a waveform holds BUSY. No source says.
pub const SHORT_TASK: Duration = Duration::from_millis(5);

/// The steps of an update sequence, which run from the top bit down.
pub mod step {
    pub const BOOSTER_ON: u8 = 1 << 6;
    pub const LOAD_TEMPERATURE: u8 = 1 << 5;
    pub const LOAD_LUT: u8 = 1 << 4;
    pub const MODE_2: u8 = 1 << 3;
    pub const DISPLAY: u8 = 1 << 2;
    pub const BOOSTER_OFF: u8 = 1 << 1;
}

/// How many parameters a command takes that neither writes an image nor has a reply.
/// A range covers both the datasheet and what drivers send to real panels.
pub fn parameters(controller: Controller, command: u8) -> Result<RangeInclusive<usize>, Violation> {
    let not_simulated = |feature| Err(Violation::not_simulated(feature));
    let is_early = matches!(controller, Ssd1619 | Ssd1675A | Ssd1675B);
    Ok(match (command, controller) {
        (SOFTWARE_RESET | ACTIVATE, _) | (DETECT_HIGH_VOLTAGE, Ssd1619) => 0..=0,
        (COUNTER_X | WRITE_TEMPERATURE, Ssd1677) => 2..=2,
        (WINDOW_X, Ssd1677) => 4..=4,
        (SOFT_START, Ssd1677) => 5..=5,
        (DETECT_HIGH_VOLTAGE, _) => 0..=1,
        (GATE_VOLTAGE | DEEP_SLEEP | DATA_ENTRY | DETECT_SUPPLY | SELECT_SENSOR, _) => 1..=1,
        (UPDATE_SEQUENCE | WRITE_VCOM | BORDER | READ_RAM_OPTION | COUNTER_X, _) => 1..=1,
        (AC_VCOM | WINDOW_X | COUNTER_Y, _) | (WRITE_TEMPERATURE, Ssd1619) => 2..=2,
        (DRIVER_OUTPUT | SOURCE_VOLTAGE, _) => 3..=3,
        (SOFT_START | WINDOW_Y, _) => 4..=4,
        (WRITE_USER_ID, _) => 10..=10,
        (RAM_OPTIONS | DUMMY_LINES | GATE_LINE_WIDTH | ANALOG_BLOCK | DIGITAL_BLOCK, _)
            if is_early =>
        {
            1..=1
        }
        (RAM_OPTIONS | WRITE_TEMPERATURE, _) => 1..=2,
        (LUT_END_OPTION, _) if !is_early => 1..=1,
        (DISPLAY_OPTIONS, _) if !is_early => 10..=10,
        (WRITE_LUT, Ssd1619 | Ssd1675A) => 70..=70,
        (WRITE_LUT, Ssd1675B) => 100..=105,
        (WRITE_LUT, Ssd1677) => 105..=105,
        (WRITE_LUT, Ssd1680 | Ssd1681) => 153..=153,

        (WRITE_LUT, _) => return not_simulated("this chip's waveform format"),
        (FILL_RED | FILL_BLACK_WHITE, _) if !is_early => {
            return not_simulated("filling RAM with a pattern");
        }
        (READ_RAM | READ_OTP | READ_LUT, _) => return not_simulated("reading RAM, OTP or LUT"),
        (PROGRAM_OTP | OTP_PROGRAM_MODE, _) => return not_simulated("programming the OTP"),
        _ => return Err(Violation::UnknownCommand { command }),
    })
}
