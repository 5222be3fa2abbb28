//! One font file, and what layout often asks of it, worked out at compile time.

use embedded_graphics::prelude::*;

use crate::bitmap::{Bitmaps, Latin1, Metrics, Packed, U8g2};

const FIRST_INDEXED: usize = b' ' as usize;

pub(crate) struct Face {
    bitmaps: &'static dyn Bitmaps,
    /// The reach of unaccented letters and digits.
    pub ascent: i16,
    pub descent: i16,
    /// The reach of the accented capitals of Western Europe.
    pub accented_ascent: i16,
    pub space: i16,
    /// For each printable ASCII glyph that stays within `ascent` and `descent`: its advance, then
    /// how far it overhangs on the left and on the right, in four bits each.
    plain: [[u8; 2]; 95],
}

impl Face {
    /// A font with no Latin letters or digits is as high as all of its glyphs.
    pub const fn u8g2(file: &'static U8g2) -> Self {
        Self::new(file, &file.latin_1(), file.height())
    }

    /// One with no Latin letters stands behind one that has them, so its height is never asked.
    pub const fn packed(file: &'static Packed) -> Self {
        Self::new(file, &file.latin_1(), 0)
    }

    const fn new(bitmaps: &'static dyn Bitmaps, latin_1: &Latin1, default_ascent: i16) -> Self {
        let mut face = Self {
            bitmaps,
            accented_ascent: 0,
            ascent: 0,
            descent: 0,
            space: 0,
            plain: [[0; 2]; _],
        };
        let mut code = 0;
        while code < latin_1.len() {
            match (code as u8 as char, latin_1[code]) {
                ('À'..='Þ', Some(glyph)) => {
                    face.accented_ascent = max(face.accented_ascent, glyph.top);
                }
                ('0'..='9' | 'A'..='Z' | 'a'..='z' | '(' | ',', Some(glyph)) => {
                    face.ascent = max(face.ascent, glyph.top);
                    face.descent = max(face.descent, -glyph.bottom);
                }
                _ => {}
            }
            code += 1;
        }
        if face.ascent == 0 {
            face.ascent = max(default_ascent, 1);
        }
        face.space = match latin_1[FIRST_INDEXED] {
            Some(space) if space.advance > 0 => space.advance,
            _ => face.ascent / 3 + 1,
        };
        let mut index = 0;
        while index < face.plain.len() {
            if let Some(glyph) = latin_1[FIRST_INDEXED + index]
                && glyph.has_ink()
                && let [before @ ..16, after @ ..16] =
                    [max(-glyph.left, 0), max(glyph.right - glyph.advance, 0)]
                && (glyph.bottom >= -face.descent && glyph.top <= face.ascent)
            {
                face.plain[index] = [glyph.advance as u8, (before << 4 | after) as u8];
            }
            index += 1;
        }
        face
    }

    /// For most of ASCII, with no search: a box that holds the ink.
    #[inline]
    pub fn plain(&self, byte: u8) -> Option<Metrics> {
        let [advance, overhangs] = *self
            .plain
            .get(usize::from(byte).wrapping_sub(FIRST_INDEXED))?;
        (advance != 0).then_some(Metrics {
            left: -i16::from(overhangs / 16),
            right: i16::from(advance) + i16::from(overhangs % 16),
            bottom: -self.descent,
            top: self.ascent,
            advance: advance.into(),
        })
    }

    /// The exact metrics. A blank glyph counts as missing, since it would hide its character.
    pub fn find(&self, character: char) -> Option<Metrics> {
        (self.bitmaps.metrics(character)).filter(|metrics| metrics.has_ink())
    }

    /// Draws a glyph that [`find`](Self::find) found.
    pub fn draw(&self, character: char, pen: Point, rows: &mut [u32]) {
        self.bitmaps.draw(character, pen, rows);
    }
}

const fn max(a: i16, b: i16) -> i16 {
    if a > b { a } else { b }
}
