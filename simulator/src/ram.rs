//! A chip's image memory, and the noise that stands for unknown contents.

use std::ops::Range;

/// What a black and white refresh does to the old and new planes, on the chips whose drivers
/// disagree about it: the UC8151, UC8175 and UC8276, and Solomon chips in display mode 2.
///
/// A sound driver shows the right picture under all three.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlanesAfterRefresh {
    /// Both stay as they were written.
    #[default]
    Kept,
    /// The new plane is copied to the old one.
    Copied,
    /// The two change places.
    Swapped,
}

/// A seeded xorshift stream, so that a failing test fails the same way every time.
#[derive(Clone, Debug)]
pub(super) struct Noise(u64);

impl Noise {
    pub fn new(seed: usize) -> Self {
        Self(0x9E37_79B9_7F4A_7C15_u64.wrapping_mul(2 * seed as u64 + 1))
    }

    pub fn word(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    fn fill(&mut self, bytes: &mut [u8]) {
        let (words, rest) = bytes.as_chunks_mut();
        for word in words {
            *word = self.word().to_le_bytes();
        }
        rest.fill_with(|| self.word() as u8);
    }
}

/// A rectangle of whole bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Area {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

impl Area {
    pub fn bytes(&self) -> usize {
        self.columns.len() * self.rows.len()
    }

    /// Splits `bytes`, which fill the area row by row from `offset` on, at the ends of rows.
    /// Each run comes with its column and row.
    pub fn runs<'a>(
        &self,
        offset: usize,
        bytes: &'a [u8],
    ) -> impl Iterator<Item = (usize, usize, &'a [u8])> {
        let (left, width) = (self.columns.start, self.columns.len());
        let (mut column, mut row, mut rest) =
            (offset % width, self.rows.start + offset / width, bytes);
        std::iter::from_fn(move || {
            let run = rest.split_off(..rest.len().min(width - column))?;
            let found = (left + column, row, run);
            (column, row) = (0, row + 1);
            (!run.is_empty()).then_some(found)
        })
    }
}

/// Two one-bit planes, numbered in the order of the commands that write them.
#[derive(Debug)]
pub(super) struct Ram {
    planes: [Vec<u8>; 2],
    columns: usize,
    rows: usize,
    noise: Noise,
    /// Whether anything was written since the last noise, which is slow to make.
    written: bool,
}

impl Ram {
    pub fn new(columns: usize, rows: usize, seed: usize) -> Self {
        let mut ram = Self {
            planes: [vec![0; columns * rows], vec![0; columns * rows]],
            columns,
            rows,
            noise: Noise::new(seed),
            written: true,
        };
        ram.lose();
        ram
    }

    pub fn area(&self) -> Area {
        Area {
            columns: 0..self.columns,
            rows: 0..self.rows,
        }
    }

    pub fn lose(&mut self) {
        if std::mem::take(&mut self.written) {
            for plane in &mut self.planes {
                self.noise.fill(plane);
            }
        }
    }

    pub fn row(&self, plane: usize, row: usize) -> &[u8] {
        &self.planes[plane][row * self.columns..][..self.columns]
    }

    pub fn row_mut(&mut self, plane: usize, row: usize) -> &mut [u8] {
        self.written = true;
        &mut self.planes[plane][row * self.columns..][..self.columns]
    }

    pub fn write(&mut self, plane: usize, column: usize, row: usize, bytes: &[u8]) {
        self.row_mut(plane, row)[column..][..bytes.len()].copy_from_slice(bytes);
    }

    /// Writes `bytes` into `area` row by row, starting `offset` bytes into it.
    pub fn stream(&mut self, plane: usize, area: &Area, offset: usize, bytes: &[u8]) {
        for (column, row, run) in area.runs(offset, bytes) {
            self.write(plane, column, row, run);
        }
    }

    pub fn settle(&mut self, area: &Area, new_plane: usize, how: PlanesAfterRefresh) {
        let [first, second] = &mut self.planes;
        let (old, new) = if new_plane == 0 {
            (second, first)
        } else {
            (first, second)
        };
        for start in area.rows.clone().map(|row| row * self.columns) {
            let run = start + area.columns.start..start + area.columns.end;
            let (old, new) = (&mut old[run.clone()], &mut new[run]);
            match how {
                PlanesAfterRefresh::Kept => return,
                PlanesAfterRefresh::Copied => old.copy_from_slice(new),
                PlanesAfterRefresh::Swapped => old.swap_with_slice(new),
            }
        }
    }
}
