//! Where each bit of each codeword goes.

use core::slice;

use super::Shape;
use crate::barcode::bits;

/// The row and column of a codeword's bits, highest first.
type Tile = [(i8, i8); 8];

/// Counted from the codeword's last bit.
#[rustfmt::skip]
const USUAL: Tile = [(-2, -2), (-2, -1), (-1, -2), (-1, -1), (-1, 0), (0, -2), (0, -1), (0, 0)];

/// Tiles that are split between corners. Negative numbers count from the far edge.
#[rustfmt::skip]
const CORNERS: [Tile; 2] = [
    [(-1, 0), (-1, 1), (-1, 2), (0, -2), (0, -1), (1, -1), (2, -1), (3, -1)],
    [(-3, 0), (-2, 0), (-1, 0), (0, -4), (0, -3), (0, -2), (0, -1), (1, -1)],
];

/// Draws the whole symbol into `dark`. It and `taken` start as zeros.
pub(super) fn place(codewords: &[u8], shape: Shape, dark: &mut [u8], taken: &mut [u8]) {
    draw_borders(shape, dark);
    let mut matrix = Matrix {
        shape,
        side: shape.inner_side().into(),
        codewords: codewords.iter(),
        dark,
        taken,
    };
    matrix.sweep();
}

/// Each region is solid on the left and bottom, and dotted on the top and right.
fn draw_borders(shape: Shape, dark: &mut [u8]) {
    let (side, region) = (u32::from(shape.side), u32::from(shape.region_side()));
    for index in 0..side * side {
        let (row, column) = (index / side % region, index % region);
        let solid = column == 0 || row == region - 1;
        let dot = (row == 0 && column % 2 == 0) || (column == region - 1 && row % 2 == 1);
        bits::set(dark, index, solid || dot);
    }
}

/// The regions pushed together, without their borders.
struct Matrix<'a> {
    shape: Shape,
    side: i32,
    codewords: slice::Iter<'a, u8>,
    dark: &'a mut [u8],
    taken: &'a mut [u8],
}

impl Matrix<'_> {
    /// Lays tiles along the diagonals, up one and down the next.
    fn sweep(&mut self) {
        let side = self.side;
        let (mut row, mut column) = (4, 0);
        while row < side || column < side {
            if (row, column) == (side, 0) {
                self.lay_corner(CORNERS[0]);
            } else if (row, column) == (side - 2, 0) && side % 4 != 0 {
                self.lay_corner(CORNERS[1]);
            }
            loop {
                self.lay_if_free(row, column);
                (row, column) = (row - 2, column + 2);
                if row < 0 || column >= side {
                    break;
                }
            }
            (row, column) = (row + 1, column + 3);
            loop {
                self.lay_if_free(row, column);
                (row, column) = (row + 2, column - 2);
                if row >= side || column < 0 {
                    break;
                }
            }
            (row, column) = (row + 3, column + 1);
        }
        // Some sizes have four modules left over, which get a fixed pattern.
        if self.is_free(side - 1, side - 1) {
            self.set(side - 1, side - 1, true);
            self.set(side - 2, side - 2, true);
        }
    }

    fn lay_corner(&mut self, tile: Tile) {
        let side = self.side;
        self.lay(tile, &|row, column| {
            (row.rem_euclid(side), column.rem_euclid(side))
        });
    }

    fn lay_if_free(&mut self, last_row: i32, last_column: i32) {
        if !self.is_free(last_row, last_column) {
            return;
        }
        let side = self.side;
        // What sticks out over one edge comes in at the other, shifted along it.
        let shift = 4 - (side + 4) % 8;
        self.lay(USUAL, &|down, across| {
            let (mut row, mut column) = (last_row + down, last_column + across);
            if row < 0 {
                (row, column) = (row + side, column + shift);
            }
            if column < 0 {
                (row, column) = (row + shift, column + side);
            }
            (row, column)
        });
    }

    fn lay(&mut self, tile: Tile, locate: &dyn Fn(i32, i32) -> (i32, i32)) {
        let codeword = self.codewords.next().copied().unwrap_or(0);
        for ((row, column), bit) in tile.into_iter().zip((0..8).rev()) {
            let (row, column) = locate(row.into(), column.into());
            self.set(row, column, codeword >> bit & 1 != 0);
        }
    }

    fn is_free(&self, row: i32, column: i32) -> bool {
        let inside = (0..self.side).contains(&row) && (0..self.side).contains(&column);
        inside && !bits::get(self.taken, self.index(row, column))
    }

    fn set(&mut self, row: i32, column: i32, dark: bool) {
        let index = self.index(row, column);
        bits::set(self.taken, index, true);
        bits::set(self.dark, index, dark);
    }

    /// The module's place in the whole symbol.
    fn index(&self, row: i32, column: i32) -> u32 {
        let inner = i32::from(self.shape.region_side()) - 2;
        let past_borders = |place: i32| place + 1 + 2 * (place / inner);
        (past_borders(row) * i32::from(self.shape.side) + past_borders(column)) as u32
    }
}
