//! The type under the bars. It is built in, so that a barcode needs no font and can be turned.

use embedded_graphics::{
    image::GetPixel,
    mono_font::{MonoFont, ascii},
    prelude::*,
};

use super::view::{View, cells};

const MAX_HEIGHT: usize = 20;

/// Glyphs of one size, all equally wide.
#[derive(Debug)]
pub(super) struct Face {
    pub width: u32,
    pub height: u32,
    /// The distance from one glyph to the next in running text.
    pub advance: u32,
    /// The ink in one row of a character, leftmost pixel in the highest bit.
    row: fn(&Face, u8, u32) -> u16,
    /// For digits, each row of all ten in turn, a bit to a pixel from the highest.
    sheet: &'static [u8],
}

/// Digits for modules of 1, 2, and 3 or more pixels.
pub(super) static DIGITS: [Face; 3] = [
    digits!("digits/small.txt", 5, 7),
    digits!("digits/medium.txt", 10, 14),
    digits!("digits/large.txt", 14, 20),
];

/// ASCII for modules of 1, and 2 or more pixels.
pub(super) static TEXT: [Face; 2] = [text!(ascii::FONT_6X10, 1), text!(ascii::FONT_10X20, 2)];

impl Face {
    pub fn draw(&self, character: u8, left: u32, top: u32, view: &mut View<'_, '_>) {
        if cells(&view.columns, left, 1, self.width).is_empty() {
            return;
        }
        let shown = cells(&view.rows, top, 1, self.height);
        let mut rows = [0; MAX_HEIGHT];
        let rows = &mut rows[..shown.len().min(MAX_HEIGHT)];
        for (row, y) in rows.iter_mut().zip(shown.start..) {
            *row = u32::from((self.row)(self, character, y)) << u16::BITS;
        }
        view.stamp(left, top + shown.start, rows);
    }
}

/// A face from a sheet that shows the ten digits side by side, a space apart.
macro_rules! digits {
    ($sheet:literal, $width:literal, $height:literal) => {{
        // With some to spare, since a row is read three bytes at a time.
        const BYTES: usize = 10 * $width * $height / 8 + 3;
        Face {
            width: $width,
            height: $height,
            advance: $width + $width / 3,
            row: digit_row,
            sheet: &read_sheet::<BYTES>(include_bytes!($sheet), $width * $height),
        }
    }};
}
use digits;

/// A face from a font of `embedded-graphics`, less the blank rows at its top.
macro_rules! text {
    ($font:expr, $blank_rows:literal) => {
        Face {
            width: $font.character_size.width,
            height: $font.character_size.height - $blank_rows,
            advance: $font.character_size.width,
            row: |_, character, y| font_row(&$font, character, y + $blank_rows),
            sheet: &[],
        }
    };
}
use text;

const fn read_sheet<const BYTES: usize>(sheet: &[u8], digit_pixels: usize) -> [u8; BYTES] {
    let (mut bits, mut index, mut pixel) = ([0; BYTES], 0, 0);
    while index < sheet.len() {
        if !sheet[index].is_ascii_whitespace() {
            bits[pixel / 8] |= ((sheet[index] == b'#') as u8) << (7 - pixel % 8);
            pixel += 1;
        }
        index += 1;
    }
    assert!(pixel == 10 * digit_pixels, "the sheet has another size");
    bits
}

fn digit_row(face: &Face, digit: u8, y: u32) -> u16 {
    let start = (10 * y + u32::from(digit % 16)) * face.width;
    let Some(&[high, middle, low, ..]) = face.sheet.get(start as usize / 8..) else {
        return 0;
    };
    let row = u32::from_be_bytes([0, high, middle, low]) >> (8 - start % 8);
    row as u16 & !(u16::MAX >> face.width)
}

/// Control characters are blank, as is the custom under Code 128.
fn font_row(font: &MonoFont<'_>, character: u8, y: u32) -> u16 {
    if !character.is_ascii_graphic() {
        return 0;
    }
    let Size { width, height } = font.character_size;
    let index = font.glyph_mapping.index(character.into()) as u32;
    let per_row = font.image.size().width / width;
    let start = Point::zero() + Size::new(index % per_row * width, index / per_row * height + y);
    (0..width).fold(0, |ink, x| {
        let pixel = font.image.pixel(start + Size::new(x, 0));
        ink | u16::from(pixel.is_some_and(|pixel| pixel.is_on())) << (15 - x)
    })
}
