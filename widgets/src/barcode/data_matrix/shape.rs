/// One of the square symbol sizes.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// In modules.
    pub side: u8,
    /// How many regions lie along a side, each within a border of its own.
    regions: u8,
    /// How many interleaved blocks the codewords form.
    pub blocks: u8,
    /// The error correction codewords in each block.
    pub checks: u8,
}

/// Side, regions, blocks and checks. 144 by 144 is left out: readers disagree on its interleaving.
#[rustfmt::skip]
const SHAPES: [[u8; 4]; 23] = [
    [10, 1, 1, 5], [12, 1, 1, 7], [14, 1, 1, 10], [16, 1, 1, 12], [18, 1, 1, 14],
    [20, 1, 1, 18], [22, 1, 1, 20], [24, 1, 1, 24], [26, 1, 1, 28],
    [32, 2, 1, 36], [36, 2, 1, 42], [40, 2, 1, 48], [44, 2, 1, 56], [48, 2, 1, 68], [52, 2, 2, 42],
    [64, 4, 2, 56], [72, 4, 4, 36], [80, 4, 4, 48], [88, 4, 4, 56], [96, 4, 4, 68], [104, 4, 6, 56],
    [120, 6, 6, 68], [132, 6, 8, 62],
];

impl Shape {
    pub const MAX_CHECKS: usize = 68;

    /// The smallest with room for this many data codewords.
    pub fn holding(codewords: usize) -> Option<Self> {
        let mut shapes = SHAPES.iter().map(|&[side, regions, blocks, checks]| Self {
            side,
            regions,
            blocks,
            checks,
        });
        shapes.find(|shape| shape.data_codewords() >= codewords)
    }

    pub fn data_codewords(self) -> usize {
        usize::from(self.inner_side()).pow(2) / 8
            - usize::from(self.blocks) * usize::from(self.checks)
    }

    /// The side without the borders.
    pub fn inner_side(self) -> u8 {
        self.side - 2 * self.regions
    }

    /// The side of one region with its border.
    pub fn region_side(self) -> u8 {
        self.side / self.regions
    }
}
