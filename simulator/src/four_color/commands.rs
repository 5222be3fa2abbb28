//! The four-colour command table. Meanings are the JD79661's.

use std::ops::RangeInclusive;

use crate::model::Model;
use crate::quirk::Quirk;
use crate::violation::Violation;

pub const PANEL: u8 = 0x00;
const POWER: u8 = 0x01;
pub const POWER_OFF: u8 = 0x02;
const OFF_SEQUENCE: u8 = 0x03;
pub const POWER_ON: u8 = 0x04;
const BOOSTER: u8 = 0x06;
pub const DEEP_SLEEP: u8 = 0x07;
pub const IMAGE: u8 = 0x10;
pub const REFRESH: u8 = 0x12;
const AUTO: u8 = 0x17;
const FRAME_RATE: u8 = 0x30;
pub const READ_TEMPERATURE: u8 = 0x40;
const SENSOR: u8 = 0x41;
pub const INTERVAL: u8 = 0x50;
pub const READ_SUPPLY: u8 = 0x51;
const TIMING: u8 = 0x60;
pub const RESOLUTION: u8 = 0x61;
pub const START: u8 = 0x65;
pub const READ_REVISION: u8 = 0x70;
pub const VCOM: u8 = 0x82;
pub const WINDOW: u8 = 0x83;
const PROGRAM_MODE: u8 = 0x90;
const BURN: u8 = 0x91;
const READ_WAVEFORM: u8 = 0x92;
pub const SELECT_CHIP: u8 = 0xA2;
pub const LOAD_WAVEFORM: u8 = 0xA5;
pub const CASCADE: u8 = 0xE0;
const POWER_SAVING: u8 = 0xE3;
pub const TEMPERATURE: u8 = 0xE6;

pub const SLEEP_KEY: u8 = 0xA5;

/// Commands that no source explains, with the lengths that vendors send.
const UNDOCUMENTED: [(&[u8], RangeInclusive<usize>); 6] = [
    (
        &[
            0x4D, 0x68, 0x84, 0xA8, 0xAE, 0xB0, 0xB4, 0xB5, 0xB6, 0xBD, 0xBE, 0xC3, 0xC9, 0xCF,
            0xDA, 0xDB, 0xDC, 0xDD, 0xDE, 0xDF, 0xE5, 0xE7, 0xE8, 0xE9, 0xF6, 0xFD, 0xFF,
        ],
        1..=1,
    ),
    (&[0x05, 0x08], 4..=4),
    (&[0xF0], 5..=5),
    (&[0x66, 0xAA], 2..=6),
    (&[0x62], 8..=8),
    (&[0xEF], 1..=8),
];

/// The command that every known set-up of this panel has, and that shows that one was sent.
pub fn set_up_mark(model: &Model) -> u8 {
    if model.has(Quirk::FirstGeneration) {
        0x84
    } else {
        0xE9
    }
}

/// How many parameters a command takes that neither writes an image nor has a reply.
pub fn parameters(model: &Model, command: u8) -> Result<RangeInclusive<usize>, Violation> {
    Ok(match command {
        POWER_ON => 0..=0,
        LOAD_WAVEFORM => 0..=1,
        POWER_OFF | DEEP_SLEEP | REFRESH | FRAME_RATE | SENSOR | INTERVAL => 1..=1,
        VCOM | CASCADE | POWER_SAVING | TEMPERATURE => 1..=1,
        SELECT_CHIP if model.has(Quirk::Folded) => 1..=1,
        PANEL | TIMING => 2..=2,
        POWER => 1..=6,
        OFF_SEQUENCE => 1..=4,
        BOOSTER => 3..=7,
        RESOLUTION if model.has(Quirk::ShortResolution) => 3..=3,
        RESOLUTION | START => 4..=4,
        WINDOW => 9..=9,

        PROGRAM_MODE | BURN | READ_WAVEFORM => return Err(Violation::WaveformMemory { command }),
        AUTO => return Err(Violation::not_simulated("the automatic sequence")),
        _ => {
            let known = (UNDOCUMENTED.into_iter()).find(|(group, _)| group.contains(&command));
            known.ok_or(Violation::UnknownCommand { command })?.1
        }
    })
}
