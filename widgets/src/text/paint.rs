//! Draws a laid-out text, touching only the glyphs that the canvas shows.

use core::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color};
use shelfink_fonts::Font;

use super::span::{ELLIPSIS, Span};
use super::{Style, layout::Layout};

/// The side of the square that [`Canvas::stamp`] takes fastest.
const TILE: i32 = u32::BITS as i32;

pub(super) fn paint(
    text: &str,
    layout: &Layout,
    style: &Style,
    area: Rectangle,
    canvas: &mut Canvas<'_>,
) {
    if !canvas.shows(area) {
        return;
    }
    let (font, pitch) = (layout.font, layout.pitch());
    let height = u32::from(layout.ascent) + u32::from(layout.descent);
    layout.rows(text, &mut |index, row| {
        let width = u32::from(row.width);
        let indent = style.align.offset(area.size.width, width);
        let corner = area.top_left + Size::new(indent, index * pitch);
        if !canvas.shows(Rectangle::new(corner, Size::new(width, height))) {
            return;
        }
        let baseline = corner + Size::new(0, layout.ascent.into());
        let origin = baseline + Size::new(row.overhang.into(), 0);
        paint_line(row.text(text), font, origin, style.color, canvas);
        if row.ellipsis {
            let origin = baseline + Point::new(width as i32 - Span::of(ELLIPSIS, font).right, 0);
            paint_line(ELLIPSIS, font, origin, style.color, canvas);
        }
        if style.struck {
            // Thin, so that a prior price stays legible, and through the middle of the digits.
            let thickness = font.ascent() / 15 + 1;
            let start = baseline - Size::new(0, (font.ascent() + thickness) / 2);
            canvas.fill(
                Rectangle::new(start, Size::new(width, thickness)),
                style.color,
            );
        }
    });
}

#[inline(never)]
fn paint_line(text: &str, font: &Font, origin: Point, color: Color, canvas: &mut Canvas<'_>) {
    let shown = canvas.bounding_box();
    let Point { x: left, y: top } = shown.top_left - origin;
    let (right, bottom) = (
        left + shown.size.width as i32,
        top + shown.size.height as i32,
    );
    for glyph in font.glyphs(text) {
        let Rectangle { top_left, size } = glyph.bounds();
        let columns = top_left.x.max(left)..right.min(top_left.x + size.width as i32);
        let rows = top_left.y.max(top)..bottom.min(top_left.y + size.height as i32);
        if rows.is_empty() {
            continue;
        }
        for x in columns.step_by(TILE as usize) {
            let mut stencil = Stencil {
                canvas,
                color,
                corner: origin + Point::new(x, rows.start),
                bottom: origin.y + rows.end,
            };
            let Ok(()) = glyph.draw(origin, color, &mut stencil);
        }
    }
}

/// Gathers one glyph's pixels, which come row by row, into tiles. It takes the columns that a tile
/// covers from `corner`, and stops the decoding at `bottom`.
struct Stencil<'a, 'c> {
    canvas: &'a mut Canvas<'c>,
    color: Color,
    corner: Point,
    bottom: i32,
}

impl Dimensions for Stencil<'_, '_> {
    fn bounding_box(&self) -> Rectangle {
        self.canvas.bounding_box()
    }
}

impl DrawTarget for Stencil<'_, '_> {
    type Color = Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let mut tile = [0; TILE as usize];
        let Point {
            x: left,
            y: mut top,
        } = self.corner;
        let mut height = TILE.min(self.bottom - top);
        'pixels: for Pixel(Point { x, y }, _) in pixels {
            while y - top >= height {
                if top + height == self.bottom {
                    break 'pixels;
                }
                self.canvas.stamp(Point::new(left, top), &tile, self.color);
                tile.fill(0);
                top += TILE;
                height = TILE.min(self.bottom - top);
            }
            if let Some(row) = tile.get_mut((y - top) as usize) {
                *row |= (1u32 << (TILE - 1)).unbounded_shr((x - left) as u32);
            }
        }
        let rows = tile.get(..height as usize).unwrap_or_default();
        self.canvas.stamp(Point::new(left, top), rows, self.color);
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Color) -> Result<(), Infallible> {
        self.canvas.fill_solid(area, color)
    }
}
