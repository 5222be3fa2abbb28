//! Draws a laid-out text, touching only the glyphs that the canvas shows.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color};
use shelfink_fonts::{Font, Glyph};

use super::span::{ELLIPSIS, Span};
use super::{Style, layout::Layout};

/// A glyph that is larger than this is decoded once for each piece.
const STENCIL: Size = Size::new(u32::BITS, 48);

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
    let start = shown.top_left - origin;
    let end = start + shown.size;
    // No glyph may reach back further than this, so the rest of the line can be skipped.
    let (reach, mut leftmost) = (font.ascent() as i32, start.x);
    for glyph in font.glyphs(text) {
        let Rectangle { top_left, size } = glyph.bounds();
        if top_left.x + size.width as i32 <= start.x {
            continue;
        }
        leftmost = leftmost.max(top_left.x - reach);
        if leftmost >= end.x {
            break;
        }
        let from = top_left.component_max(Point::new(leftmost, start.y));
        let to = end.component_min(top_left + Point::new(size.width as i32, size.height as i32));
        if from.x < to.x && from.y < to.y {
            paint_glyph(&glyph, origin, [from, to], color, canvas);
        }
    }
}

/// Paints the part of `glyph` between two corners, which count from `origin`.
#[inline(never)]
fn paint_glyph(
    glyph: &Glyph,
    origin: Point,
    [from, to]: [Point; 2],
    color: Color,
    canvas: &mut Canvas<'_>,
) {
    let mut corner = from;
    while corner.y < to.y {
        let mut rows = [0; STENCIL.height as usize];
        let rows = &mut rows[..STENCIL.height.min(to.y.abs_diff(corner.y)) as usize];
        glyph.fill(corner, rows);
        canvas.stamp(origin + corner, rows, color);
        corner.x += STENCIL.width as i32;
        if corner.x >= to.x {
            corner = Point::new(from.x, corner.y + STENCIL.height as i32);
        }
    }
}
