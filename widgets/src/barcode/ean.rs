//! EAN-13, EAN-8, UPC-A and UPC-E (ISO/IEC 15420).

use super::{
    bits::Writer,
    face::DIGITS,
    lettering::Lettering,
    sizing::ModuleRange,
    symbol::{DIGIT_MODULES, Symbology},
};

const RETAIL: Symbology = Symbology {
    name: "ean-13",
    quiet_zones: [11, 7],
    modules: ModuleRange::RETAIL,
    max_length_um: u32::MAX,
    bar_height: 69,
    bearer: 0,
    lettering: Lettering::in_cells(
        &DIGITS,
        &[0..3, 45..50, 92..95],
        &[3, 14, 21, 28, 35, 42, 49, 61, 68, 75, 82, 89, 96],
    ),
};

pub(super) static EAN_13: Symbology = RETAIL;

pub(super) static EAN_8: Symbology = Symbology {
    name: "ean-8",
    quiet_zones: [7, 7],
    bar_height: 55,
    lettering: Lettering::in_cells(
        &DIGITS,
        &[0..3, 31..36, 64..67],
        &[10, 17, 24, 31, 43, 50, 57, 64],
    ),
    ..RETAIL
};

pub(super) static UPC_A: Symbology = Symbology {
    name: "upc-a",
    quiet_zones: [9, 9],
    lettering: Lettering::in_cells(
        &DIGITS,
        &[0..10, 45..50, 85..95],
        &[1, 19, 26, 33, 40, 47, 59, 66, 73, 80, 87, 105],
    ),
    ..RETAIL
};

pub(super) static UPC_E: Symbology = Symbology {
    name: "upc-e",
    quiet_zones: [9, 7],
    lettering: Lettering::in_cells(&DIGITS, &[0..3, 45..51], &[1, 12, 19, 26, 33, 40, 47, 60]),
    ..RETAIL
};

/// Number set A. Set C is its inverse, and set B is set C backwards.
const SET_A: [u8; 10] = [
    0b0001101, 0b0011001, 0b0010011, 0b0111101, 0b0100011, 0b0110001, 0b0101111, 0b0111011,
    0b0110111, 0b0001011,
];

/// Which of an EAN-13's six left digits use set B. That choice carries its first digit.
const EAN_13_SET_B: [u8; 10] = [
    0b000000, 0b001011, 0b001101, 0b001110, 0b010011, 0b011001, 0b011100, 0b010101, 0b010110,
    0b011010,
];

/// Which of a UPC-E's six digits use set B. That choice carries its check digit.
const UPC_E_SET_B: [u8; 10] = [
    0b111000, 0b110100, 0b110010, 0b110001, 0b101100, 0b100110, 0b100011, 0b101010, 0b101001,
    0b100101,
];

/// Encodes 8, 12 or 13 ASCII digits.
pub(super) fn encode(digits: &[u8], bars: &mut Writer<'_>) {
    let (set_b, digits) = match digits {
        [first, rest @ ..] if rest.len() == 12 => (look_up(&EAN_13_SET_B, *first), rest),
        _ => (0, digits),
    };
    let (left, right) = digits.split_at(digits.len() / 2);
    encode_left_half(left, set_b, bars);
    bars.push(0b01010, 5);
    for &digit in right {
        bars.push((!look_up(&SET_A, digit)).into(), DIGIT_MODULES);
    }
    bars.push(0b101, 3);
}

pub(super) fn encode_upc_e([_, digits @ .., check]: [u8; 8], bars: &mut Writer<'_>) {
    encode_left_half(&digits, look_up(&UPC_E_SET_B, check), bars);
    bars.push(0b010101, 6);
}

fn encode_left_half(digits: &[u8], set_b: u8, bars: &mut Writer<'_>) {
    bars.push(0b101, 3);
    for (&digit, place) in digits.iter().zip((0..6).rev()) {
        let mut pattern = look_up(&SET_A, digit);
        if set_b >> place & 1 != 0 {
            pattern = (!pattern).reverse_bits() >> 1;
        }
        bars.push(pattern.into(), DIGIT_MODULES);
    }
}

/// The entry for an ASCII digit.
pub(super) fn look_up(table: &[u8; 10], digit: u8) -> u8 {
    table[usize::from(digit.wrapping_sub(b'0')).min(9)]
}
