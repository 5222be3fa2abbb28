//! A buffered display as an `embedded-graphics` target.

use core::convert::Infallible;

use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};

use super::{Buffered, Display};
use crate::{Canvas, Color};

impl<I> Display<I, Buffered<'_>> {
    /// The frame as a canvas. What is drawn on it reaches the glass at the next flush.
    #[inline]
    pub fn canvas(&mut self) -> Canvas<'_> {
        self.storage.canvas(&mut self.state.dirty)
    }
}

impl<I> OriginDimensions for Display<I, Buffered<'_>> {
    fn size(&self) -> Size {
        self.state.surface.size()
    }
}

impl<I> GetPixel for Display<I, Buffered<'_>> {
    type Color = Color;

    fn pixel(&self, point: Point) -> Option<Color> {
        self.storage.frame().pixel(point)
    }
}

impl<I> DrawTarget for Display<I, Buffered<'_>> {
    type Color = Color;
    type Error = Infallible;

    fn draw_iter<P: IntoIterator<Item = Pixel<Color>>>(
        &mut self,
        pixels: P,
    ) -> Result<(), Infallible> {
        self.canvas().draw_iter(pixels)
    }

    fn fill_contiguous<C: IntoIterator<Item = Color>>(
        &mut self,
        area: &Rectangle,
        colors: C,
    ) -> Result<(), Infallible> {
        self.canvas().fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Color) -> Result<(), Infallible> {
        self.canvas().fill_solid(area, color)
    }
}
