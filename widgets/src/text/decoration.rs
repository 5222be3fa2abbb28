//! What goes with the letters: a strike through them, a halo around them, an ellipsis after them.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors};
use shelfink_fonts::Font;

/// By `color as u8`.
const COLORS: [Color; 4] = [Color::White, Color::Black, Color::Red, Color::Yellow];
/// Up to this ascent, a level line through a 0 makes it an 8.
const SMALL_FOR_A_LEVEL_STRIKE: u32 = 8;
/// A slanted line has steps, which blur larger digits too.
const SMALL_FOR_A_SLANTED_STRIKE: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Strike {
    None,
    /// In the colour of the letters.
    Level,
    Slanted(Color),
}

/// One byte, since a label keeps it for every line: the halo in the high half, and the strike and
/// the ellipsis in the low.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Decoration(u8);

impl Decoration {
    pub const NONE: Self = Self(0);
    const LEVEL: u8 = 1;
    /// Set in a half whose two low bits are a colour.
    const COLORED: u8 = 4;
    const ELLIPSIS: u8 = 8;

    pub fn with_ellipsis(self, follows: bool) -> Self {
        Self(self.0 | if follows { Self::ELLIPSIS } else { 0 })
    }

    pub fn has_ellipsis(self) -> bool {
        self.0 & Self::ELLIPSIS != 0
    }

    pub const fn with_strike(self, strike: Strike) -> Self {
        let half = match strike {
            Strike::None => 0,
            Strike::Level => Self::LEVEL,
            Strike::Slanted(color) => Self::COLORED | color as u8,
        };
        Self(self.0 & 0xF8 | half)
    }

    pub const fn with_halo(self, color: Color) -> Self {
        Self(self.0 & 0x0F | (Self::COLORED | color as u8) << 4)
    }

    pub const fn is_slanted(self) -> bool {
        self.0 & Self::COLORED != 0
    }

    pub fn strike(self) -> Strike {
        match Self::color(self.0) {
            Some(color) => Strike::Slanted(color),
            None if self.0 & Self::LEVEL != 0 => Strike::Level,
            None => Strike::None,
        }
    }

    pub fn halo(self) -> Option<Color> {
        Self::color(self.0 >> 4)
    }

    fn color(half: u8) -> Option<Color> {
        (half & Self::COLORED != 0).then_some(COLORS[usize::from(half & 3)])
    }

    /// How far the halo reaches from the ink.
    pub fn halo_width(self, font: &Font) -> u32 {
        self.halo().map_or(0, |_| font.ascent() / 16 + 1)
    }

    /// The room that a line needs at either end.
    pub fn margin(self, font: &Font) -> u32 {
        let overshoot = u32::from(self.is_slanted()) * (font.ascent() / 6 + 1);
        overshoot.max(self.halo_width(font))
    }
}

/// A strike, ready to draw.
pub(super) struct Stroke {
    /// The top left of its first column.
    start: Point,
    length: u32,
    thickness: u32,
    rise: u32,
    color: Color,
    /// Whether it must pass behind each 0, and leave its counter open.
    pub spares_zeros: bool,
}

impl Stroke {
    /// Along `length` pixels of the baseline that starts at `baseline`, under letters of `ink`.
    pub fn new(
        strike: Strike,
        (font, ink): (&Font, Color),
        (baseline, length): (Point, u32),
        colors: Colors,
    ) -> Option<Self> {
        let ascent = font.ascent();
        let (rise, color, small) = match strike {
            Strike::None => return None,
            Strike::Level => (0, ink, SMALL_FOR_A_LEVEL_STRIKE),
            Strike::Slanted(color) => (ascent * 2 / 3, color, SMALL_FOR_A_SLANTED_STRIKE),
        };
        // Thin, so that a prior price stays legible, and through the middle of the digits.
        let thickness = ascent / 15 + 1;
        let stands_out = colors.shown(color) != colors.shown(ink);
        Some(Self {
            start: baseline - Size::new(0, (ascent + thickness - rise) / 2),
            length,
            thickness,
            rise,
            color,
            spares_zeros: ascent <= small && !stands_out,
        })
    }

    /// Paints the columns from `left` up to `right`, one level step at a time.
    pub fn paint(&self, left: i32, right: i32, canvas: &mut Canvas<'_>) {
        let edge = |step| self.start.x + (self.length * step / (self.rise + 1)) as i32;
        for step in 0..=self.rise {
            let (from, to) = (edge(step).max(left), edge(step + 1).min(right));
            if from < to {
                let corner = Point::new(from, self.start.y - step as i32);
                let size = Size::new(to.abs_diff(from), self.thickness);
                canvas.fill(Rectangle::new(corner, size), self.color);
            }
        }
    }
}
