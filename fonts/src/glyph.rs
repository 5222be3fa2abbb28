use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::face::{Face, Metrics};
use crate::stencil::Stencil;

/// Why a mark stands in for a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lack {
    /// No font of the chain has it, or it is a control character.
    Glyph,
    /// Its script needs shaping or right-to-left order.
    Shaping,
}

/// One glyph, placed on a line. Positions count from the start of the baseline, y downwards.
#[derive(Clone, Copy)]
pub struct Glyph {
    pub(crate) shape: Shape,
    pub(crate) character: char,
    pub(crate) metrics: Metrics,
    pub(crate) pen: Point,
}

#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Bitmap(&'static Face),
    Blank,
    /// The ellipsis of a font that has none.
    Dots,
    /// A hollow box.
    Mark(Lack),
}

impl Glyph {
    /// The character shown, after composing accents and substituting; or the one that is lacking.
    pub const fn character(&self) -> char {
        self.character
    }

    /// Why this is a mark, if it is one.
    #[inline]
    pub const fn lack(&self) -> Option<Lack> {
        match self.shape {
            Shape::Mark(lack) => Some(lack),
            _ => None,
        }
    }

    /// A box that holds all of the ink. For white space it has no height.
    #[inline]
    pub const fn bounds(&self) -> Rectangle {
        let Metrics {
            left,
            right,
            bottom,
            top,
            ..
        } = self.metrics;
        Rectangle::new(
            Point::new(self.pen.x + left as i32, self.pen.y - top as i32),
            Size::new((right - left) as u32, (top - bottom) as u32),
        )
    }

    /// Overwrites `rows` with the 32 columns of pixels that start at `corner`, leftmost in the
    /// highest bit.
    pub fn fill(&self, corner: Point, rows: &mut [u32]) {
        rows.fill(0);
        // No glyph is so far out, and short of it no sum below can overflow.
        if corner.x.unsigned_abs() | corner.y.unsigned_abs() >= 1 << 29 {
            return;
        }
        let Rectangle {
            top_left,
            size: Size { width, height },
        } = self.bounds();
        let mut fill = |x, y, width, height| {
            Stencil::<true>(rows).fill(Rectangle::new(
                top_left - corner + Size::new(x, y),
                Size::new(width, height),
            ));
        };
        match self.shape {
            Shape::Blank => {}
            Shape::Dots => (0..3).for_each(|dot| fill(dot * 2 * height, 0, height, height)),
            Shape::Mark(_) => {
                let stroke = height / 16 + 1;
                fill(0, 0, width, stroke);
                fill(0, 0, stroke, height);
                fill(width - stroke, 0, stroke, height);
                fill(0, height - stroke, width, stroke);
            }
            Shape::Bitmap(face) => face.draw(self.character, self.pen - corner, rows),
        }
    }
}

impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Glyph")
            .field("character", &self.character)
            .field("bounds", &self.bounds())
            .field("lack", &self.lack())
            .finish()
    }
}
