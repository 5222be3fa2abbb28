//! The waveform in a Solomon chip's LUT register.
//!
//! Its four tables are indexed by a pixel's bits: the black and white plane in bit 0, and the red
//! plane, which a differential waveform reads as the old image, in bit 1.

use std::time::Duration;

use shelfink::Color::{self, Black, Red, White};

use crate::controller::Controller;
use crate::model::Model;
use crate::sweep::Waveform;
use crate::violation::Violation;
use crate::waveform::{Drive, Ink, Level};

/// The frame rate is not simulated; it is taken as 50 Hz.
const FRAME_MILLISECONDS: u64 = 20;

pub fn otp_full(model: &Model, forced_temperature: Option<i8>) -> Waveform {
    let colors = if model.colored {
        [Black, White, Red, Red]
    } else {
        [Black, White, Black, White]
    };
    Waveform {
        drives: colors.map(Drive::flash_to),
        duration: model.full_time_at(forced_temperature),
        uploaded: false,
        forced_temperature,
    }
}

pub fn otp_fast(model: &Model, forced_temperature: Option<i8>) -> Result<Waveform, Violation> {
    let missing = Violation::no_waveform("the OTP has none for display mode 2");
    Ok(Waveform {
        drives: [
            Drive::HOLD,
            Drive::push_to(White),
            Drive::push_to(Black),
            Drive::HOLD,
        ],
        duration: model.fast_time.ok_or(missing)?,
        uploaded: false,
        forced_temperature,
    })
}

/// Decodes five tables of level bytes, the last for VCOM, and then the timing of each group.
pub fn uploaded(model: &Model, lut: &[u8]) -> Waveform {
    let (groups, timing_bytes) = match model.controller {
        Controller::Ssd1619 | Controller::Ssd1675A => (7, 5),
        Controller::Ssd1675B | Controller::Ssd1677 => (10, 5),
        _ => (12, 7),
    };
    let (levels, timings) = lut.split_at(5 * groups);
    let inks = [0, 1, 2, 3].map(|table| {
        let mut ink = Ink::new();
        let levels = &levels[table * groups..][..groups];
        for (&levels, timing) in levels.iter().zip(timings.chunks(timing_bytes)) {
            run_group(&mut ink, Level::unpack(levels), timing);
        }
        ink
    });
    Waveform {
        duration: Duration::from_millis(inks[0].frames * FRAME_MILLISECONDS),
        drives: inks.map(|ink| ink.drive(model.colored)),
        uploaded: true,
        forced_temperature: None,
    }
}

/// A repeat count of 0 runs once.
fn run_group(ink: &mut Ink, levels: [Level; 4], timing: &[u8]) {
    let (pairs, repeats) = match *timing {
        [a, b, c, d, repeats] => ([[a, b, 0], [c, d, 0]], repeats),
        [a, b, ab, c, d, cd, repeats] => ([[a, b, ab], [c, d, cd]], repeats),
        _ => return,
    };
    ink.repeat(u32::from(repeats) + 1, |ink| {
        for (levels, [first, second, repeats]) in levels.chunks(2).zip(pairs) {
            ink.repeat(u32::from(repeats) + 1, |ink| {
                ink.phase(levels[0], first);
                ink.phase(levels[1], second);
            });
        }
    });
}

/// Applies a plane's four option bits, which can bypass it as 0 or invert it.
pub fn read_bit(options: u8, bit: usize) -> usize {
    const BYPASS: u8 = 0b0100;
    const INVERT: u8 = 0b1000;
    let bit = if options & BYPASS == 0 { bit } else { 0 };
    bit ^ usize::from(options & INVERT != 0)
}

/// The colour that the border register gives, or `None` if the border keeps its own.
pub fn border(model: &Model, register: u8, waveform: &Waveform) -> Option<Color> {
    const FOLLOW_TABLE: u8 = 0b00;
    const FIXED_LEVEL: u8 = 0b01;
    match register >> 6 {
        FOLLOW_TABLE => waveform.drives[usize::from(register % 4)].ink,
        FIXED_LEVEL => {
            let mut ink = Ink::new();
            ink.phase(Level::from_bits(register >> 4), u8::MAX);
            ink.drive(model.colored).ink
        }
        _ => None,
    }
}
