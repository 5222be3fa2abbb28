//! Checksums of a picture's rows and columns, which find what changed with no copy of it.
//!
//! A changed byte alters the sums of its strip of rows, its strip of columns and its block, so it
//! lies where all three have changed. No scene's word is taken for anything.

use crate::graphics::{Area, Cell, Dirty, Inks};

const STRIPS: usize = 80;
/// The rest are strips of rows.
const MOST_COLUMN_STRIPS: usize = 50;
/// Strips across and down one block. Blocks rule out most places where the rows of one change
/// cross the columns of another.
const BLOCK: (usize, usize) = (8, 6);
/// The most that any division of the strips makes.
const BLOCKS: usize = {
    let (mut most, mut columns) = (0, 1);
    while columns <= MOST_COLUMN_STRIPS {
        let blocks = columns.div_ceil(BLOCK.0) * (STRIPS - columns).div_ceil(BLOCK.1);
        most = if blocks > most { blocks } else { most };
        columns += 1;
    }
    most
};

#[derive(Clone)]
pub(crate) struct Profile {
    /// The strips of columns, those of rows, and the blocks.
    sums: [u32; STRIPS + BLOCKS],
    /// The picture is white outside these bounds.
    inked: Area,
    bytes_per_strip: usize,
    column_strips: usize,
    rows_per_strip: usize,
}

impl Profile {
    /// Of a white picture that fills `whole`.
    pub fn new(whole: Area) -> Self {
        let bytes_per_strip = whole.row_bytes().div_ceil(MOST_COLUMN_STRIPS).max(1);
        let column_strips = whole.row_bytes().div_ceil(bytes_per_strip);
        Self {
            sums: [0; STRIPS + BLOCKS],
            inked: Area::EMPTY,
            bytes_per_strip,
            column_strips,
            rows_per_strip: whole.height().div_ceil(STRIPS - column_strips).max(1),
        }
    }

    pub fn clear(&mut self) {
        (self.sums, self.inked) = ([0; STRIPS + BLOCKS], Area::EMPTY);
    }

    /// Cells may come in any order.
    pub fn add(&mut self, plane: usize, Cell { mut x, y, mut ink }: Cell) {
        while ink != 0 && ink as u8 == 0 {
            (x, ink) = (x + 1, ink >> 8);
        }
        let (left, row) = (x, y as usize / self.rows_per_strip);
        while ink != 0 {
            if ink as u8 != 0 {
                let term = mix(y << 20 | x << 9 | (plane as u32) << 8 | ink & 0xFF);
                let [column, row, block] = self.slots(x as usize / self.bytes_per_strip, row);
                self.add_to(column, term);
                self.add_to(row, term);
                self.add_to(block, term);
            }
            (x, ink) = (x + 1, ink >> 8);
        }
        let area = Area::new(left as i32 * 8, y as i32, x as i32 * 8, y as i32 + 1);
        self.inked = self.inked.union(area);
    }

    /// The three sums that cover the crossing of two strips.
    #[inline]
    fn slots(&self, column: usize, row: usize) -> [usize; 3] {
        let block = row / BLOCK.1 * self.column_strips.div_ceil(BLOCK.0) + column / BLOCK.0;
        [column, self.column_strips + row, STRIPS + block]
    }

    #[inline]
    fn add_to(&mut self, slot: usize, term: u32) {
        if let Some(sum) = self.sums.get_mut(slot) {
            *sum = sum.wrapping_add(term);
        }
    }

    /// Adds to `dirty` every place in which the two pictures may differ.
    pub fn add_differences(&self, other: &Self, dirty: &mut Dirty) {
        let inked = self.inked.union(other.inked);
        let (width, height) = (self.bytes_per_strip * 8, self.rows_per_strip);
        let differs = |&slot: &usize| self.sums.get(slot) != other.sums.get(slot);
        for row in 0..STRIPS - self.column_strips {
            let changed = |&column: &usize| self.slots(column, row).iter().all(differs);
            let mut columns = 0..self.column_strips;
            while let Some(start) = columns.find(changed) {
                let end = columns.find(|column| !changed(column));
                let run = Area::new(
                    (start * width) as i32,
                    (row * height) as i32,
                    (end.unwrap_or(self.column_strips) * width) as i32,
                    ((row + 1) * height) as i32,
                );
                dirty.add(run.intersection(inked), Inks::BOTH);
            }
        }
    }
}

/// MurmurHash3's finaliser. It is one-to-one, so a change to a single byte always shows.
#[inline]
fn mix(mut bits: u32) -> u32 {
    bits = (bits ^ bits >> 16).wrapping_mul(0x85EB_CA6B);
    bits = (bits ^ bits >> 13).wrapping_mul(0xC2B2_AE35);
    bits ^ bits >> 16
}
