//! A u8g2 font file, indexed at compile time. A glyph is five bit fields, then its pixels as runs of
//! blank and of ink.
//!
//! u8g2-fonts hands out a pixel at a time. Here a run costs the same whatever its length.

use embedded_graphics::prelude::*;
use u8g2_fonts::{FontRenderer, types::VerticalPosition};

use super::bits::Bits;
use super::{Bitmaps, Latin1, Metrics, add_row, right_of};

const HEADER_BYTES: usize = 23;
const FORMAT_AT: usize = 2;
const JUMP_TABLE_OFFSET_AT: usize = 21;

pub(crate) struct U8g2 {
    data: &'static [u8],
    format: Format,
    /// Where the search for each eight codes up to U+00FF starts.
    starts: [u16; 32],
}

impl Bitmaps for U8g2 {
    fn metrics(&self, character: char) -> Option<Metrics> {
        Some(self.format.metrics(self.glyph(character)?))
    }

    fn draw(&self, character: char, pen: Point, rows: &mut [u32]) {
        if let Some(glyph) = self.glyph(character) {
            self.format.draw(glyph, pen, rows);
        }
    }
}

impl U8g2 {
    /// Only ever evaluated at compile time, where a panic is an error message.
    pub const fn new(data: &'static [u8]) -> Self {
        assert!(is_u8g2(data), "this is not a u8g2 font");
        let (_, header) = data.split_at(FORMAT_AT);
        let [blank_run, inked_run, fields @ ..] = *header.first_chunk::<7>().unwrap();
        let (mut starts, mut at) = ([0; _], HEADER_BYTES);
        while data[at + 1] != 0 {
            let start = &mut starts[data[at] as usize / 8];
            if *start == 0 {
                *start = at as u16;
            }
            at += data[at + 1] as usize;
        }
        let format = Format {
            blank_run,
            inked_run,
            fields,
        };
        Self {
            data,
            format,
            starts,
        }
    }

    pub const fn latin_1(&self) -> Latin1 {
        let (mut all, mut at) = ([None; _], HEADER_BYTES);
        while self.data[at + 1] != 0 {
            all[self.data[at] as usize] = Some(self.format.metrics(self.data.split_at(at + 2).1));
            at += self.data[at + 1] as usize;
        }
        all
    }

    /// Of a box that holds every glyph.
    pub const fn height(&self) -> i16 {
        let font = FontRenderer::new_from_raw_data(self.data);
        font.get_font_bounding_box(VerticalPosition::Top)
            .size
            .height as i16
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

/// How many bits each number of a glyph takes, in the order of the font's header. None is over 8.
#[derive(Clone, Copy)]
struct Format {
    blank_run: u8,
    inked_run: u8,
    /// Width, height, left, bottom and advance.
    fields: [u8; 5],
}

impl Format {
    const fn metrics(&self, glyph: &[u8]) -> Metrics {
        self.read_metrics(&mut Bits::new(glyph))
    }

    #[inline]
    const fn read_metrics(&self, bits: &mut Bits<'_>) -> Metrics {
        let [width, height, left, bottom, advance] = self.fields;
        bits.refill();
        let (width, height, left) = (bits.take(width), bits.take(height), bits.take_signed(left));
        bits.refill();
        let (bottom, advance) = (bits.take_signed(bottom), bits.take_signed(advance));
        Metrics {
            left: left as i16,
            right: (left + width) as i16,
            bottom: bottom as i16,
            top: (bottom + height) as i16,
            advance: if advance > 0 { advance as i16 } else { 0 },
        }
    }

    fn draw(&self, glyph: &[u8], pen: Point, rows: &mut [u32]) {
        let mut bits = Bits::new(glyph);
        let metrics = self.read_metrics(&mut bits);
        let left = pen.x + i32::from(metrics.left);
        let right = pen.x + i32::from(metrics.right);
        let columns = right_of(left) ^ right_of(right);
        let end = (pen.y - i32::from(metrics.bottom)).min(rows.len() as i32);
        let (mut x, mut y) = (left, pen.y - i32::from(metrics.top));
        let (mut row, width) = (0, right - left);
        // Each pair of runs takes at least a bit, so this ends even in a damaged font.
        while bits.refill() {
            let (blank, inked) = (bits.take(self.blank_run), bits.take(self.inked_run));
            loop {
                // A run goes on to the right until its end flips the row back.
                for (length, fresh_row) in [(blank, 0), (inked, u32::MAX)] {
                    x += length;
                    while x >= right {
                        add_row(rows, y, row & columns);
                        (x, y, row) = (x - width, y + 1, fresh_row);
                        if y >= end {
                            return;
                        }
                    }
                    row ^= right_of(x);
                }
                // A set bit repeats the pair.
                if bits.take(1) == 0 || !bits.refill() {
                    break;
                }
            }
        }
    }
}
