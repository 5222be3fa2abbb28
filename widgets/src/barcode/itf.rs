//! ITF-14: Interleaved 2 of 5 (ISO/IEC 16390) with bearer bars.

use super::{
    bits::Writer, ean::look_up, face::DIGITS, lettering::Lettering, sizing::ModuleRange,
    symbol::Symbology,
};

pub(super) static ITF_14: Symbology = Symbology {
    name: "itf-14",
    quiet_zones: [10, 10],
    modules: ModuleRange::LOGISTICS,
    max_length_um: u32::MAX,
    bar_height: 64,
    bearer: 2,
    lettering: Lettering::centered(&DIGITS),
};

/// The only whole number among the ratios of wide to narrow that GS1 allows.
const WIDE_MODULES: u32 = 3;

/// Which of each digit's five elements are wide.
const WIDE: [u8; 10] = [
    0b00110, 0b10001, 0b01001, 0b11000, 0b00101, 0b10100, 0b01100, 0b00011, 0b10010, 0b01010,
];

pub(super) fn encode(digits: &[u8; 14], bars: &mut Writer<'_>) {
    bars.push(0b1010, 4);
    for &[in_bars, in_spaces] in digits.as_chunks().0 {
        for element in (0..5).rev() {
            for (digit, ink) in [(in_bars, u16::MAX), (in_spaces, 0)] {
                let is_wide = look_up(&WIDE, digit) >> element & 1 != 0;
                bars.push(ink, if is_wide { WIDE_MODULES } else { 1 });
            }
        }
    }
    bars.push(0b11101, 5);
}
