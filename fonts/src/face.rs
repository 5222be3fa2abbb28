//! One u8g2 font file, indexed at compile time.

use embedded_graphics::prelude::*;
use u8g2_fonts::{FontRenderer, types::VerticalPosition};

use crate::bitmap::{Format, Metrics};

const HEADER_BYTES: usize = 23;
const FORMAT_AT: usize = 2;
const JUMP_TABLE_OFFSET_AT: usize = 21;
const FIRST_INDEXED: usize = b' ' as usize;

pub(crate) struct Face {
    data: &'static [u8],
    format: Format,
    /// The reach of unaccented letters and digits.
    pub ascent: i16,
    pub descent: i16,
    /// The reach of the accented capitals of Western Europe.
    pub accented_ascent: i16,
    pub space: i16,
    /// For each printable ASCII glyph that stays within `ascent` and `descent`: its advance, then
    /// how far it overhangs on the left and on the right, in four bits each.
    plain: [[u8; 2]; 95],
    /// Where the search for each eight codes up to U+00FF starts.
    starts: [u16; 32],
}

impl Face {
    /// Only ever evaluated at compile time, where a panic is an error message.
    pub const fn new(data: &'static [u8]) -> Self {
        assert!(is_u8g2(data), "this is not a u8g2 font");
        let (_, header) = data.split_at(FORMAT_AT);
        let [blank_run, inked_run, fields @ ..] = *header.first_chunk::<7>().unwrap();
        let mut face = Self {
            data,
            format: Format {
                blank_run,
                inked_run,
                fields,
            },
            accented_ascent: 0,
            ascent: 0,
            descent: 0,
            space: 0,
            plain: [[0; 2]; _],
            starts: [0; _],
        };
        let mut ascii = [None; 95];
        let mut at = HEADER_BYTES;
        while data[at + 1] != 0 {
            let start = &mut face.starts[data[at] as usize / 8];
            if *start == 0 {
                *start = at as u16;
            }
            let metrics = face.format.metrics(data.split_at(at + 2).1);
            if let 'À'..='Þ' = data[at] as char {
                face.accented_ascent = max(face.accented_ascent, metrics.top);
            } else if let code @ b' '..=b'~' = data[at] {
                ascii[code as usize - FIRST_INDEXED] = Some(metrics);
                if code.is_ascii_alphanumeric() || matches!(code, b'(' | b',') {
                    face.ascent = max(face.ascent, metrics.top);
                    face.descent = max(face.descent, -metrics.bottom);
                }
            }
            at += data[at + 1] as usize;
        }
        if face.ascent == 0 {
            let all =
                FontRenderer::new_from_raw_data(data).get_font_bounding_box(VerticalPosition::Top);
            face.ascent = max(all.size.height as i16, 1);
        }
        face.space = match ascii[0] {
            Some(space) if space.advance > 0 => space.advance,
            _ => face.ascent / 3 + 1,
        };
        let mut index = 0;
        while index < ascii.len() {
            if let Some(glyph) = ascii[index]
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
        Some(self.format.metrics(self.glyph(character)?)).filter(|metrics| metrics.has_ink())
    }

    /// Draws a glyph that [`find`](Self::find) found.
    pub fn draw(&self, character: char, pen: Point, rows: &mut [u32]) {
        if let Some(glyph) = self.glyph(character) {
            self.format.draw(glyph, pen, rows);
        }
    }

    /// The bytes from the start of a glyph's bit fields.
    fn glyph(&self, character: char) -> Option<&'static [u8]> {
        let at = match u8::try_from(character) {
            Ok(code) => self.find_narrow(code),
            Err(_) => self.find_wide(u16::try_from(character).ok()?),
        }?;
        self.data.get(at..)
    }

    fn find_narrow(&self, code: u8) -> Option<usize> {
        let mut at = usize::from(self.starts[usize::from(code) / 8]);
        if at == 0 {
            return None;
        }
        loop {
            match *self.data.get(at..)?.first_chunk()? {
                [_, 0] => return None,
                // Some stock fonts are out of order here, so a greater code does not end the search.
                [found, _] if found == code => return Some(at + 2),
                [_, length] => at += usize::from(length),
            }
        }
    }

    fn find_wide(&self, code: u16) -> Option<usize> {
        let mut entry = HEADER_BYTES + usize::from(self.word(JUMP_TABLE_OFFSET_AT)?);
        let mut at = entry;
        loop {
            at += usize::from(self.word(entry)?);
            if self.word(entry + 2)? >= code {
                break;
            }
            entry += 4;
        }
        loop {
            let [high, low, length] = *self.data.get(at..)?.first_chunk()?;
            match u16::from_be_bytes([high, low]) {
                found if found == 0 || found > code || length == 0 => return None,
                found if found == code => return Some(at + 3),
                _ => at += usize::from(length),
            }
        }
    }

    fn word(&self, at: usize) -> Option<u16> {
        Some(u16::from_be_bytes(*self.data.get(at..)?.first_chunk()?))
    }
}

/// Whether the header is plausible and the glyphs up to U+00FF end inside the file.
const fn is_u8g2(data: &[u8]) -> bool {
    let mut at = FORMAT_AT;
    while at < FORMAT_AT + 7 {
        if byte(data, at) > 8 {
            return false;
        }
        at += 1;
    }
    at = HEADER_BYTES;
    while byte(data, at + 1) != 0 {
        at += data[at + 1] as usize;
    }
    at + 1 < data.len() && byte(data, FORMAT_AT + 2) != 0
}

const fn byte(data: &[u8], at: usize) -> u8 {
    if at < data.len() { data[at] } else { 0 }
}

const fn max(a: i16, b: i16) -> i16 {
    if a > b { a } else { b }
}
