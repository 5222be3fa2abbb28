//! Decoding is half the cost of a glyph, and about half of a name's letters are repeats. So the
//! plain letters of a text are gathered, and each is decoded once.

use embedded_graphics::prelude::*;
use heapless::Vec;
use shelfink::{Canvas, Color};
use shelfink_fonts::Font;

use super::paint::{STENCIL, paint_whole_glyph};

/// Letters that wait to be drawn, each with its pen position.
pub(super) struct Repeats<'f> {
    font: &'f Font,
    color: Color,
    waiting: Vec<(u8, [u16; 2]), 48>,
}

impl<'f> Repeats<'f> {
    pub fn new(font: &'f Font, color: Color) -> Self {
        Self {
            font,
            color,
            waiting: Vec::new(),
        }
    }

    /// Takes a line that lies wholly on the canvas.
    pub fn add_line(&mut self, text: &str, origin: Point, canvas: &mut Canvas<'_>) {
        let mut glyphs = self.font.glyphs(text);
        while let (advance, Some(glyph)) = (glyphs.advance(), glyphs.next()) {
            let pen = [
                origin.x.saturating_add_unsigned(advance) as u16,
                origin.y as u16,
            ];
            let is_plain = glyph.character().is_ascii_alphanumeric();
            if !is_plain || self.waiting.push((glyph.character() as u8, pen)).is_err() {
                paint_whole_glyph(&glyph, origin, self.color, canvas);
            }
        }
    }

    pub fn finish(&mut self, canvas: &mut Canvas<'_>) {
        let mut stencil = [0; STENCIL.height as usize];
        while let Some(&(letter, _)) = self.waiting.first() {
            let text = [letter];
            let Some(glyph) = self
                .font
                .glyphs(str::from_utf8(&text).unwrap_or_default())
                .next()
            else {
                return;
            };
            let ink = glyph.bounds();
            let rows = stencil
                .get_mut(..ink.size.height as usize)
                .filter(|_| ink.size.width <= STENCIL.width);
            let inked = rows.map(|rows| {
                glyph.fill(ink.top_left, rows);
                let top = rows.iter().take_while(|&&row| row == 0).count();
                let bottom = rows
                    .iter()
                    .rposition(|&row| row != 0)
                    .map_or(top, |last| last + 1);
                (
                    ink.top_left + Point::new(0, top as i32),
                    rows.get(top..bottom).unwrap_or_default(),
                )
            });
            self.waiting.retain(|&(other, [x, y])| {
                let pen = Point::new(x.into(), y.into());
                match inked {
                    _ if other != letter => return true,
                    Some((corner, rows)) => canvas.stamp(pen + corner, rows, self.color),
                    None => paint_whole_glyph(&glyph, pen, self.color, canvas),
                }
                false
            });
        }
    }
}
