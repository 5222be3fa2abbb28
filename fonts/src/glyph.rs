use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::bitmap::{Metrics, add_row, right_of};
use crate::face::Face;

/// Why a hollow box stands in for a character.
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
    HollowBox(Lack),
}

impl Glyph {
    /// The character shown, after composing accents and substituting; or the one that is lacking.
    pub const fn character(&self) -> char {
        self.character
    }

    /// Why this is a hollow box, if it is one.
    #[inline]
    pub const fn lack(&self) -> Option<Lack> {
        match self.shape {
            Shape::HollowBox(lack) => Some(lack),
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

    /// The first column with ink, and the one past the last. [`bounds`](Self::bounds) may be wider.
    pub fn inked_columns(&self) -> [i32; 2] {
        let exact = match self.shape {
            Shape::Bitmap(face) => face.find(self.character),
            _ => None,
        };
        let Metrics { left, right, .. } = exact.unwrap_or(self.metrics);
        [left, right].map(|x| self.pen.x + i32::from(x))
    }

    /// Overwrites `rows` with the 32 columns of pixels that start at `corner`, leftmost in the
    /// highest bit.
    pub fn fill(&self, corner: Point, rows: &mut [u32]) {
        rows.fill(0);
        self.add_to(corner, rows);
    }

    /// Like [`fill`](Self::fill), but keeps the ink that `rows` have.
    pub fn add_to(&self, corner: Point, rows: &mut [u32]) {
        // No glyph is so far out, and short of it no sum below can overflow.
        if corner.x.unsigned_abs() | corner.y.unsigned_abs() >= 1 << 29 {
            return;
        }
        let Rectangle {
            top_left,
            size: Size { width, height },
        } = self.bounds();
        let mut fill = |x, y, width, height| {
            let start = top_left - corner + Size::new(x, y);
            let end = start + Size::new(width, height);
            (start.y..end.y).for_each(|y| add_row(rows, y, right_of(start.x) ^ right_of(end.x)));
        };
        match self.shape {
            Shape::Blank => {}
            Shape::Dots => (0..3).for_each(|dot| fill(dot * 2 * height, 0, height, height)),
            Shape::HollowBox(_) => {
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
