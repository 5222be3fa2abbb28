//! Filling many short lines of one bit plane.

use super::plane::paint_byte;

/// A bit, counted through the whole plane, and how many more follow it in a line.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub first: usize,
    pub more: u16,
}

/// Which way spans run.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Along,
    Down { stride: u16 },
}

/// `n + 1` ones, for as long as a word holds them at any offset into its first byte.
const LEADING_ONES: [u32; 25] = {
    let (mut table, mut more) = ([0; 25], 0);
    while more < table.len() {
        table[more] = u32::MAX << (31 - more);
        more += 1;
    }
    table
};

/// Fills `spans` with all ones or all zeros, and tells whether any bit changed.
#[inline(always)]
pub(super) fn fill_spans(
    bytes: &mut [u8],
    mut spans: impl Iterator<Item = Span>,
    direction: Direction,
    value: u8,
) -> bool {
    let mut flipped = 0;
    while flipped == 0
        && let Some(span) = spans.next()
    {
        span.each_byte(bytes, direction, |byte, mask| {
            flipped |= paint_byte(byte, mask, value)
        });
    }
    // With the answer known, setting and clearing are one operation each.
    if value == 0 {
        for span in spans {
            span.apply(bytes, direction, |bits, mask| bits & !mask);
        }
    } else {
        for span in spans {
            span.apply(bytes, direction, |bits, mask| bits | mask);
        }
    }
    flipped != 0
}

impl Span {
    #[inline(always)]
    fn apply(self, bytes: &mut [u8], direction: Direction, operation: impl Fn(u32, u32) -> u32) {
        let start = self.first / 8;
        // Most spans along a row lie within one word.
        if let Direction::Along = direction
            && let Some(ones) = LEADING_ONES.get(usize::from(self.more))
            && let Some(word) = bytes
                .get_mut(start..start + 4)
                .and_then(<[u8]>::first_chunk_mut)
        {
            let mask = (ones >> (self.first % 8)).to_be();
            *word = operation(u32::from_ne_bytes(*word), mask).to_ne_bytes();
        } else {
            self.each_byte(bytes, direction, |byte, mask| {
                *byte = operation((*byte).into(), mask.into()) as u8;
            });
        }
    }

    /// Visits each byte that the span touches, with the bits that it covers there.
    #[inline(always)]
    fn each_byte(self, bytes: &mut [u8], direction: Direction, mut visit: impl FnMut(&mut u8, u8)) {
        let (mut index, more) = (self.first / 8, usize::from(self.more));
        match direction {
            Direction::Along => {
                let last = self.first + more;
                let Some([before @ .., end]) = bytes.get_mut(index..last / 8 + 1) else {
                    return;
                };
                let mut mask = 0xFF >> (self.first % 8);
                for byte in before {
                    visit(byte, mask);
                    mask = 0xFF;
                }
                visit(end, mask & 0xFF << (7 - last % 8));
            }
            Direction::Down { stride } => {
                let (stride, mask) = (usize::from(stride), 0x80 >> (self.first % 8));
                let Some(bytes) = bytes.get_mut(..index + more * stride + 1) else {
                    return;
                };
                while let Some(byte) = bytes.get_mut(index) {
                    visit(byte, mask);
                    index += stride;
                }
            }
        }
    }
}
