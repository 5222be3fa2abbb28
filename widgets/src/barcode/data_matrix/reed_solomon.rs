//! Error correction over GF(256), without tables.

use super::Shape;

/// x⁸ + x⁵ + x³ + x² + 1, less its first term.
const FIELD_POLYNOMIAL: u8 = 0b0010_1101;

/// Writes the error correction codewords after the data, where `codewords` holds zeros.
pub(super) fn append(codewords: &mut [u8], shape: Shape) {
    let (blocks, count) = (usize::from(shape.blocks), usize::from(shape.checks));
    let generator = generator(count);
    let (data, checks) = codewords.split_at_mut(shape.data_codewords());
    for (index, codeword) in data.iter().enumerate() {
        // One step of long division, on the remainder of this codeword's block.
        let slot = |term: usize| index % blocks + term * blocks;
        let factor = codeword ^ checks[slot(0)];
        for term in 0..count {
            let carried = if term + 1 < count {
                checks[slot(term + 1)]
            } else {
                0
            };
            checks[slot(term)] = carried ^ multiply(factor, generator[term + 1]);
        }
    }
}

/// The coefficients of (x + 2)(x + 2²)…(x + 2ⁿ), highest first.
fn generator(degree: usize) -> [u8; Shape::MAX_CHECKS + 1] {
    let mut coefficients = [0; Shape::MAX_CHECKS + 1];
    coefficients[0] = 1;
    let mut root = 1;
    for factors in 1..=degree {
        root = multiply(root, 2);
        for term in (1..=factors).rev() {
            coefficients[term] ^= multiply(coefficients[term - 1], root);
        }
    }
    coefficients
}

fn multiply(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |product: u8, bit| {
        let doubled = (product << 1) ^ ((product >> 7) * FIELD_POLYNOMIAL);
        doubled ^ ((b >> bit & 1) * a)
    })
}
