//! One glyph of a u8g2 font: five bit fields, then its pixels as runs of blank and of ink.
//!
//! u8g2-fonts hands out a pixel at a time. Here a run is one mask, which is several times faster.

use embedded_graphics::prelude::*;

/// A glyph's ink, counted from its pen position with y pointing up, and how far the pen moves.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Metrics {
    pub left: i16,
    pub right: i16,
    pub bottom: i16,
    pub top: i16,
    pub advance: i16,
}

impl Metrics {
    pub const fn has_ink(self) -> bool {
        self.left < self.right && self.bottom < self.top
    }
}

/// How many bits each number of a glyph takes, in the order of the font's header. None is over 8.
#[derive(Clone, Copy)]
pub(crate) struct Format {
    pub blank_run: u8,
    pub inked_run: u8,
    /// Width, height, left, bottom and advance.
    pub fields: [u8; 5],
}

impl Format {
    pub const fn metrics(&self, glyph: &[u8]) -> Metrics {
        self.read_metrics(&mut Bits::new(glyph))
    }

    const fn read_metrics(&self, bits: &mut Bits<'_>) -> Metrics {
        let mut values = [0; 5];
        let mut field = 0;
        while field < values.len() {
            let width = self.fields[field];
            let excess = if field < 2 { 0 } else { (1 << width) / 2 };
            values[field] = bits.take(width) as i16 - excess;
            field += 1;
        }
        let [width, height, left, bottom, advance] = values;
        Metrics {
            left,
            right: left + width,
            bottom,
            top: bottom + height,
            advance: if advance > 0 { advance } else { 0 },
        }
    }

    /// Adds a glyph that has ink to `rows`. Decoding stops at the first row that is too low.
    pub fn draw(&self, glyph: &[u8], pen: Point, rows: &mut [u32]) {
        let mut bits = Bits::new(glyph);
        let metrics = self.read_metrics(&mut bits);
        let [left, right] = [metrics.left, metrics.right].map(|x| pen.x + i32::from(x));
        let end = (pen.y - i32::from(metrics.bottom)).min(rows.len() as i32);
        let (mut x, mut y) = (left, pen.y - i32::from(metrics.top));
        let (mut blank, mut inked, mut repeats) = (0, 0, false);
        // Each pair of runs takes at least a bit, so this ends even in a damaged font.
        for _ in 0..8 * glyph.len() {
            if !repeats {
                blank = bits.take(self.blank_run);
                inked = bits.take(self.inked_run);
            }
            repeats = bits.take(1) == 1;
            let mut from = x + blank;
            x = from + inked;
            while x >= right {
                if from < right {
                    add_run(rows, y, from, right);
                }
                y += 1;
                if y >= end {
                    return;
                }
                x -= right - left;
                from = left.max(from - (right - left));
            }
            add_run(rows, y, from, x);
        }
    }
}

/// Inks a row from `left` up to `right`, as far as it lies in the 32 columns of `rows`.
#[inline]
pub(crate) fn add_run(rows: &mut [u32], y: i32, left: i32, right: i32) {
    let right_of = |x: i32| u32::MAX.unbounded_shr(x.max(0) as u32);
    if let Some(row) = rows.get_mut(y as u32 as usize) {
        *row |= right_of(left) ^ right_of(right);
    }
}

/// Reads from the lowest bit of each byte, and zeros past the end.
struct Bits<'a> {
    bytes: &'a [u8],
    window: u32,
    held: u32,
}

impl<'a> Bits<'a> {
    const fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            window: 0,
            held: 0,
        }
    }

    #[inline]
    const fn take(&mut self, count: u8) -> i32 {
        if self.held < count as u32 {
            if let [byte, rest @ ..] = self.bytes {
                self.window |= (*byte as u32) << self.held;
                self.bytes = rest;
            }
            self.held += u8::BITS;
        }
        let value = self.window & ((1 << count) - 1);
        self.window >>= count;
        self.held -= count as u32;
        value as i32
    }
}
