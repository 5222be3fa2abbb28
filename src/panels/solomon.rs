//! What the panels on Solomon controllers share.

use crate::Waveform;
use crate::controller::uc::Level;
use crate::controller::{Command, ssd};

pub const INTERNAL_SENSOR: Command = Command::new(ssd::TEMPERATURE_SENSOR, &[0x80]);
pub const WHITE_BORDER: Command = Command::new(ssd::BORDER, &[0x05]);
/// White too, as the larger panels' vendor code says it.
pub const BORDER_LUT_1: Command = Command::new(ssd::BORDER, &[0x01]);
pub const BYPASS_OLD_PLANE: Command = Command::new(ssd::RAM_OPTIONS, &[0x40, 0x00]);
pub const USE_BOTH_PLANES: Command = Command::new(ssd::RAM_OPTIONS, &[0x00, 0x00]);
pub const ANALOG_BLOCK: Command = Command::new(ssd::ANALOG_BLOCK, &[0x54]);
pub const DIGITAL_BLOCK: Command = Command::new(ssd::DIGITAL_BLOCK, &[0x3B]);

pub const fn gates<const COUNT: u16>() -> Command {
    Command::new(
        ssd::DRIVER_OUTPUT,
        const { &[(COUNT - 1) as u8, ((COUNT - 1) >> 8) as u8, 0x00] },
    )
}

/// The chip keeps its quick waveform under a temperature that it will never meet.
pub const fn false_temperature(register: &'static [u8]) -> Command {
    Command::new(ssd::WRITE_TEMPERATURE, register)
}

pub const fn quick_at_100(duration_ms: u32) -> Waveform {
    Waveform::new(duration_ms).with_commands(const { &[false_temperature(&[100])] })
}

/// What the source lines do for some frames, by what a pixel was and will be: black and black,
/// black and white, white and black, white and white. Both makers code the levels alike.
pub type Phase = ([Level; 4], u8);

/// Up to four phases, and how many times they run in all.
pub type Group = (&'static [Phase], u8);

/// A waveform register of `BYTES` bytes, whose length tells its layout. VCOM stays at its level.
pub const fn lut<const BYTES: usize>(groups: &[Group]) -> [u8; BYTES] {
    const TABLES: usize = 5;
    const MIDDLE_FRAME_RATES: u8 = 0x22;
    // The groups that fit, where in a group's timing each phase's frames and then the repeats lie,
    // and the bytes of frame rates after the timings.
    let (capacity, places, rates) = match BYTES {
        70 => (7, [0, 1, 2, 3, 4], 0),
        100 => (10, [0, 1, 2, 3, 4], 0),
        105 => (10, [0, 1, 2, 3, 4], 5),
        153 => (12, [0, 1, 3, 4, 6], 6),
        _ => panic!("no Solomon controller has a waveform of this length"),
    };
    let timing_bytes = places[4] + 1;
    let mut bytes = [0; BYTES];
    let mut group = 0;
    while group < groups.len() {
        let (phases, times) = groups[group];
        let timing = TABLES * capacity + group * timing_bytes;
        let mut cell = 0;
        while cell < 4 * phases.len() {
            let (phase, table) = (cell / 4, cell % 4);
            let (levels, frames) = phases[phase];
            bytes[table * capacity + group] |= (levels[table] as u8) << (6 - 2 * phase);
            bytes[timing + places[phase]] = frames;
            cell += 1;
        }
        bytes[timing + places[4]] = times - 1;
        group += 1;
    }
    let mut rate = 0;
    while rate < rates {
        bytes[(TABLES + timing_bytes) * capacity + rate] = MIDDLE_FRAME_RATES;
        rate += 1;
    }
    bytes
}
