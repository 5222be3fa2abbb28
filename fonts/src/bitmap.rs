//! One glyph of a u8g2 font: five bit fields, then its pixels as runs of blank and of ink.
//!
//! u8g2-fonts hands out a pixel at a time. Here a run costs the same whatever its length.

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
    pub fn blank(advance: i16) -> Self {
        Self {
            advance,
            ..Self::default()
        }
    }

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

    /// Adds a glyph to `rows`. Decoding stops at the first row that is too low.
    pub fn draw(&self, glyph: &[u8], pen: Point, rows: &mut [u32]) {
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

/// The columns from `x` on, of the 32 of a row.
#[inline]
pub(crate) fn right_of(x: i32) -> u32 {
    u32::MAX.unbounded_shr(x.max(0) as u32)
}

#[inline]
pub(crate) fn add_row(rows: &mut [u32], y: i32, ink: u32) {
    if let Some(row) = rows.get_mut(y as u32 as usize) {
        *row |= ink;
    }
}

/// Reads from the lowest bit of each byte, and zeros past the end.
struct Bits<'a> {
    bytes: &'a [u8],
    window: u32,
    held: i32,
}

impl<'a> Bits<'a> {
    const fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            window: 0,
            held: 0,
        }
    }

    /// Makes 24 bits ready to take, and returns whether any of them is real.
    #[inline]
    const fn refill(&mut self) -> bool {
        while self.held < 24 {
            let [byte, rest @ ..] = self.bytes else {
                return self.held > 0;
            };
            self.window |= (*byte as u32) << self.held;
            (self.bytes, self.held) = (rest, self.held + 8);
        }
        true
    }

    #[inline]
    const fn take(&mut self, count: u8) -> i32 {
        let value = self.window & ((1 << count) - 1);
        self.window >>= count;
        self.held -= count as i32;
        value as i32
    }

    #[inline]
    const fn take_signed(&mut self, count: u8) -> i32 {
        self.take(count) - (1 << count) / 2
    }
}
