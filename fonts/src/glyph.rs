use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use u8g2_fonts::types::{FontColor, VerticalPosition};

use crate::face::{Face, Metrics};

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

    /// Draws the glyph of a line whose baseline starts at `origin`. The background shows through.
    pub fn draw<D: DrawTarget>(
        &self,
        origin: Point,
        color: D::Color,
        target: &mut D,
    ) -> Result<(), D::Error> {
        // Nothing so far out is on any display, and the sums below cannot overflow.
        if origin.x.unsigned_abs().max(origin.y.unsigned_abs()) > 1 << 29 {
            return Ok(());
        }
        let Rectangle { top_left, size } = self.bounds();
        let (width, height) = (size.width, size.height);
        let mut fill = |x: u32, y: u32, width, height| {
            let corner = origin + top_left + Size::new(x, y);
            target.fill_solid(&Rectangle::new(corner, Size::new(width, height)), color)
        };
        match self.shape {
            Shape::Blank => Ok(()),
            Shape::Dots => (0..3).try_for_each(|dot| fill(dot * 2 * height, 0, height, height)),
            Shape::Mark(_) => {
                let stroke = height / 16 + 1;
                fill(0, 0, width, stroke)?;
                fill(0, 0, stroke, height)?;
                fill(width - stroke, 0, stroke, height)?;
                fill(0, height - stroke, width, stroke)
            }
            Shape::Bitmap(face) => {
                let (pen, color) = (origin + self.pen, FontColor::Transparent(color));
                match face.renderer.render(
                    self.character,
                    pen,
                    VerticalPosition::Baseline,
                    color,
                    target,
                ) {
                    Err(u8g2_fonts::Error::DisplayError(error)) => Err(error),
                    // The glyph is known to exist, and no background is asked for.
                    _ => Ok(()),
                }
            }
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
