//! Draws a laid-out text, touching only the glyphs that the canvas shows.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color};
use shelfink_fonts::{Font, Glyph};

use super::repeats::Repeats;
use super::span::{ELLIPSIS, Span};
use super::{Style, layout::Layout};

/// A glyph that is larger than this is decoded once for each piece.
pub(super) const STENCIL: Size = Size::new(u32::BITS, 48);

/// All that it takes to draw one line, but for its text.
#[derive(Clone, Copy, Debug, Hash)]
pub(crate) struct PlacedLine {
    font: &'static Font,
    corner: Point,
    width: u16,
    ascent: u16,
    descent: u16,
    overhang: u8,
    ellipsis: bool,
    struck: bool,
    color: Color,
}

/// Gives each line of a text that fills `area`.
pub(super) fn place_lines(
    text: &str,
    layout: &Layout,
    style: &Style,
    area: Rectangle,
    each: &mut dyn FnMut(&str, PlacedLine),
) {
    let pitch = layout.pitch();
    layout.rows(text, &mut |index, row| {
        let indent = style.align.offset(area.size.width, row.width.into());
        let Point { x, y } = area.top_left;
        let line = PlacedLine {
            font: layout.font,
            corner: Point::new(
                x.saturating_add_unsigned(indent),
                y.saturating_add_unsigned(index * pitch),
            ),
            width: row.width,
            ascent: layout.ascent,
            descent: layout.descent,
            overhang: row.overhang,
            ellipsis: row.ellipsis,
            struck: style.struck,
            color: style.color,
        };
        each(row.text(text), line);
    });
}

impl PlacedLine {
    /// All of its ink lies in here.
    pub fn area(&self) -> Rectangle {
        let height = u32::from(self.ascent) + u32::from(self.descent);
        Rectangle::new(self.corner, Size::new(self.width.into(), height))
    }

    pub fn paint(&self, text: &str, canvas: &mut Canvas<'_>) {
        if !canvas.shows(self.area()) {
            return;
        }
        paint_line(text, self.font, self.origin(), self.color, canvas);
        self.paint_marks(canvas);
    }

    /// Like `paint`, but may leave letters for `repeats` to finish.
    pub(super) fn paint_with(
        &self,
        repeats: &mut Repeats<'_>,
        text: &str,
        canvas: &mut Canvas<'_>,
    ) {
        // A glyph that the canvas cuts is cheaper alone, since its decoding stops at the cut.
        if canvas.visible_part(self.area()) != self.area() {
            return self.paint(text, canvas);
        }
        repeats.add_line(text, self.origin(), canvas);
        self.paint_marks(canvas);
    }

    fn origin(&self) -> Point {
        self.corner + Point::new(self.overhang.into(), self.ascent.into())
    }

    /// The ellipsis and the strike-through.
    fn paint_marks(&self, canvas: &mut Canvas<'_>) {
        let (font, color, width) = (self.font, self.color, u32::from(self.width));
        let baseline = self.corner + Point::new(0, self.ascent.into());
        if self.ellipsis {
            let origin = baseline + Point::new(width as i32 - Span::of(ELLIPSIS, font).right, 0);
            paint_line(ELLIPSIS, font, origin, color, canvas);
        }
        if self.struck {
            // Thin, so that a prior price stays legible, and through the middle of the digits.
            let thickness = font.ascent() / 15 + 1;
            let start = baseline - Size::new(0, (font.ascent() + thickness) / 2);
            canvas.fill(Rectangle::new(start, Size::new(width, thickness)), color);
        }
    }
}

#[inline(never)]
fn paint_line(text: &str, font: &Font, origin: Point, color: Color, canvas: &mut Canvas<'_>) {
    let shown = canvas.visible_part(canvas.bounding_box());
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

pub(super) fn paint_whole_glyph(
    glyph: &Glyph,
    origin: Point,
    color: Color,
    canvas: &mut Canvas<'_>,
) {
    let Rectangle { top_left, size } = glyph.bounds();
    paint_glyph(glyph, origin, [top_left, top_left + size], color, canvas);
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
