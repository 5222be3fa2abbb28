//! A 64-bit checksum of each plane, which tells whether a picture is the one on the glass.
//!
//! It is a sum over cells, so bands can be added in any order and any size. It is part of the
//! saved state: changing it needs a new state version.

use crate::graphics::Cell;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Fingerprint(pub [u64; 2]);

impl Fingerprint {
    /// Adds a cell that starts a whole number of cells from its chip's left edge.
    #[inline]
    pub fn add(&mut self, plane: usize, Cell { x, y, ink }: Cell) {
        let sum = &mut self.0[plane % 2];
        *sum = sum.wrapping_add(mix(y << 16 | x, ink));
    }

    pub fn has_red(self) -> bool {
        self.0[1] != 0
    }
}

/// SplitMix64's finaliser. It is one-to-one, so a change to a single cell always shows.
#[inline]
fn mix(position: u32, ink: u32) -> u64 {
    let mut bits = u64::from(position) << 32 | u64::from(ink);
    bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ bits >> 31
}
