//! Four-colour RAM, kept as the glass would show it: one plane for each bit of a pixel's code.

use std::ops::Range;

use super::wiring::Wiring;
use crate::ram::{Area, Ram};

/// For each plane, the four bits that a byte of pixels gives it.
const NIBBLES: [[u8; 256]; 2] = {
    let mut table = [[0; 256]; 2];
    let mut step = 0;
    while step < 256 * 8 {
        let (byte, bit) = (step / 8, step % 8);
        table[bit % 2][byte] |= (byte as u8 >> bit & 1) << (bit / 2);
        step += 1;
    }
    table
};

#[derive(Debug)]
pub struct Image {
    pub planes: Ram,
    /// A byte for every four pixels, which is 0 until the host writes them.
    fresh: Vec<u8>,
    columns: usize,
}

impl Image {
    pub fn new(planes: Ram) -> Self {
        let area = planes.area();
        Self {
            fresh: vec![0; 2 * area.bytes()],
            columns: 2 * area.columns.len(),
            planes,
        }
    }

    /// Writes `bytes` into `area` of the chip's RAM, starting `offset` bytes into it.
    pub fn stream(&mut self, wiring: &Wiring, area: &Area, offset: usize, bytes: &[u8]) {
        for (column, row, run) in area.runs(offset, bytes) {
            let columns = wiring.columns(&(column..column + run.len()));
            let Some(row) = wiring.row(row) else { continue };
            if wiring.mirror_x {
                let turned: Vec<u8> = run.iter().rev().map(|&byte| reverse_pixels(byte)).collect();
                self.write(row, columns, &turned);
            } else {
                self.write(row, columns, run);
            }
        }
    }

    fn write(&mut self, row: usize, columns: Range<usize>, bytes: &[u8]) {
        self.fresh[row * self.columns..][columns.clone()].fill(1);
        for (plane, nibbles) in NIBBLES.iter().enumerate() {
            let line = self.planes.row_mut(plane, row);
            for (column, &byte) in columns.clone().zip(bytes) {
                let shift = 4 - column % 2 * 4;
                let cell = &mut line[column / 2];
                *cell = *cell & !(0xF << shift) | nibbles[usize::from(byte)] << shift;
            }
        }
    }

    /// Whether the host wrote all of this part of the glass since the last [`Self::forget`].
    pub fn is_fresh(&self, area: &Area) -> bool {
        let mut rows = area.rows.clone();
        rows.all(|row| !self.fresh[row * self.columns..][area.columns.clone()].contains(&0))
    }

    pub fn forget(&mut self) {
        self.fresh.fill(0);
    }
}

fn reverse_pixels(byte: u8) -> u8 {
    let halves = byte.rotate_left(4);
    (halves & 0x33) << 2 | (halves >> 2 & 0x33)
}
