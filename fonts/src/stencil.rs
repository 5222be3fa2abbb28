//! The `DrawTarget` through which u8g2-fonts draws one glyph into a mask.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

const COLUMNS: i32 = u32::BITS as i32;

/// Rows of 32 pixels, the leftmost in the highest bit. A glyph comes row by row, so its decoding
/// stops at the first row that is too low.
///
/// `BOXES` only gives each of u8g2-fonts' two decoders a copy of its own, with constant colours.
pub(crate) struct Stencil<'a, const BOXES: bool>(pub &'a mut [u32]);

impl<const BOXES: bool> Stencil<'_, BOXES> {
    pub fn fill(&mut self, Rectangle { top_left, size }: Rectangle) {
        let right_of = |x: i32| u32::MAX.unbounded_shr(x.max(0) as u32);
        let columns = right_of(top_left.x) ^ right_of(top_left.x + size.width as i32);
        for y in top_left.y..top_left.y + size.height as i32 {
            self.add(y, columns);
        }
    }

    #[inline]
    fn add(&mut self, y: i32, bits: u32) {
        if let Some(row) = self.0.get_mut(y as u32 as usize) {
            *row |= bits;
        }
    }
}

impl<const BOXES: bool> OriginDimensions for Stencil<'_, BOXES> {
    fn size(&self) -> Size {
        Size::new(u32::BITS, self.0.len() as u32)
    }
}

impl<const BOXES: bool> DrawTarget for Stencil<'_, BOXES> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, _) in pixels {
            if y >= self.0.len() as i32 {
                break;
            }
            self.add(y, (1u32 << (COLUMNS - 1)).unbounded_shr(x as u32));
        }
        Ok(())
    }

    /// The hottest loop of a label. Inlined, it has the two colours as constants.
    #[inline(always)]
    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let mut colors = colors.into_iter();
        let Rectangle { top_left, size } = *area;
        let right = top_left.x + size.width as i32;
        let bottom = (top_left.y + size.height as i32).min(self.0.len() as i32);
        for y in top_left.y..bottom {
            let mut x = top_left.x;
            while x < right {
                // The stretch left of the stencil, on it, or right of it.
                let end = right.min((x | (COLUMNS - 1)) + 1);
                let mut bits = 0u32;
                for _ in x..end {
                    bits = 2 * bits + u32::from(colors.next() == Some(BinaryColor::On));
                }
                if (0..COLUMNS).contains(&x) {
                    self.add(y, bits << (COLUMNS - end));
                }
                x = end;
            }
        }
        Ok(())
    }
}
