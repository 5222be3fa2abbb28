//! Works out what a look-up table does to a pixel.
//!
//! Ink is a position between white and black that each driven frame moves by one step. That is
//! far from physics, but it tells a table that drives a pixel from one that only nudges it, and
//! one direction from the other.

use shelfink::Color;

/// The frames that take ink from one end to the other. The shortest drives in the field are 10
/// frames long, and the longest nudges 2.
const SWING: u32 = 8;

/// What one refresh does to a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Drive {
    /// The colour that the pixel ends in, or `None` if it keeps its own.
    pub ink: Option<Color>,
    /// Whether it passes through both black and white on the way.
    pub flashes: bool,
}

impl Drive {
    pub const HOLD: Self = Self {
        ink: None,
        flashes: false,
    };

    pub const fn flash_to(color: Color) -> Self {
        Self {
            ink: Some(color),
            flashes: true,
        }
    }

    pub const fn push_to(color: Color) -> Self {
        Self {
            ink: Some(color),
            flashes: false,
        }
    }
}

/// A source voltage. Both makers code it alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Ground,
    ToBlack,
    ToWhite,
    ToRed,
}

impl Level {
    pub fn from_bits(bits: u8) -> Self {
        [Self::Ground, Self::ToBlack, Self::ToWhite, Self::ToRed][usize::from(bits & 0b11)]
    }

    /// The four phases of a level byte, first to last.
    pub fn unpack(byte: u8) -> [Self; 4] {
        [6, 4, 2, 0].map(|shift| Self::from_bits(byte >> shift))
    }
}

/// Follows a white and a black pixel through a table.
#[derive(Debug)]
pub(super) struct Ink {
    /// Steps from white, for the pixel that began white and the one that began black.
    darkness: [u32; 2],
    redness: u32,
    was_black: bool,
    was_white: bool,
    pub frames: u64,
}

impl Ink {
    pub fn new() -> Self {
        Self {
            darkness: [0, SWING],
            redness: 0,
            was_black: false,
            was_white: false,
            frames: 0,
        }
    }

    pub fn phase(&mut self, level: Level, frames: u8) {
        self.frames += u64::from(frames);
        let steps = u32::from(frames);
        match level {
            Level::Ground => return,
            Level::ToBlack => self.darkness = self.darkness.map(|at| (at + steps).min(SWING)),
            Level::ToWhite => self.darkness = self.darkness.map(|at| at.saturating_sub(steps)),
            Level::ToRed => {
                self.redness = (self.redness + steps).min(SWING);
                return;
            }
        }
        self.redness = self.redness.saturating_sub(steps);
        self.was_black |= self.shade() == Some(Color::Black);
        self.was_white |= self.shade() == Some(Color::White);
    }

    /// Runs `phases` so many times. The ink settles within a few; the rest only take time.
    pub fn repeat(&mut self, times: u32, mut phases: impl FnMut(&mut Self)) {
        let start = self.frames;
        let simulated = times.min(2 * SWING);
        for _ in 0..simulated {
            phases(self);
        }
        let each = (self.frames - start) / u64::from(simulated.max(1));
        self.frames = start + each * u64::from(times);
    }

    fn shade(&self) -> Option<Color> {
        match self.darkness {
            [from_white, _] if from_white > SWING / 2 => Some(Color::Black),
            [_, from_black] if from_black < SWING / 2 => Some(Color::White),
            _ => None,
        }
    }

    /// On glass without red ink, the red voltage is just a push towards black.
    pub fn drive(&self, has_red: bool) -> Drive {
        match self.redness > SWING / 2 {
            true if has_red => Drive::flash_to(Color::Red),
            true => Drive::push_to(Color::Black),
            false => Drive {
                ink: self.shade(),
                flashes: self.was_black && self.was_white,
            },
        }
    }
}
