//! The glyphs of one font file, in either format.

mod bits;
mod packed;
mod u8g2;

use core::panic::RefUnwindSafe;

use embedded_graphics::prelude::*;

pub(crate) use packed::Packed;
pub(crate) use u8g2::U8g2;

/// Used through `dyn`, so that firmware links only the decoders that its fonts need.
pub(crate) trait Bitmaps: Sync + RefUnwindSafe {
    fn metrics(&self, character: char) -> Option<Metrics>;

    /// Adds a glyph to `rows`. Decoding stops at the first row that is too low.
    fn draw(&self, character: char, pen: Point, rows: &mut [u32]);
}

/// The metrics of a font's glyphs up to U+00FF, by their codes.
pub(crate) type Latin1 = [Option<Metrics>; 256];

/// A glyph's ink, counted from its pen position with y pointing up, and how far the pen moves.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Metrics {
    pub left: i16,
    pub right: i16,
    pub bottom: i16,
    pub top: i16,
    pub advance: i16,
}

impl Metrics {
    pub fn blank(advance: i16) -> Self {
        Self {
            advance,
            ..Self::default()
        }
    }

    pub const fn has_ink(self) -> bool {
        self.left < self.right && self.bottom < self.top
    }
}

/// The columns from `x` on, of the 32 of a row.
#[inline]
pub(crate) fn right_of(x: i32) -> u32 {
    u32::MAX.unbounded_shr(x.max(0) as u32)
}

#[inline]
pub(crate) fn add_row(rows: &mut [u32], y: i32, ink: u32) {
    if let Some(row) = rows.get_mut(y as u32 as usize) {
        *row |= ink;
    }
}
