//! Code 128 (ISO/IEC 15417) in the fewest symbol characters, and GS1-128.

use heapless::Vec;

use super::{
    Barcode, BarcodeError,
    bits::Writer,
    face::TEXT,
    gs1::{self, FNC1},
    lettering::Lettering,
    sizing::ModuleRange,
    symbol::Symbology,
};

/// A [`Barcode`] with room for text: what [`Barcode::code128`] and [`Barcode::gs1_128`] return.
pub type Code128 = Barcode<CAPACITY>;

const CAPACITY: usize = 80;
const CHARACTER_MODULES: u32 = 11;
const STOP_MODULES: u32 = 13;
/// The symbol characters that fit before the check character, the start character included.
const MAX_VALUES: usize = (CAPACITY * 8 - STOP_MODULES as usize) / CHARACTER_MODULES as usize - 1;
const GS1_MAX_CHARACTERS: usize = 48;

const PLAIN: Symbology = Symbology {
    name: "code-128",
    quiet_zones: [10, 10],
    modules: ModuleRange::ANY,
    max_length_um: u32::MAX,
    bar_height: 40,
    bearer: 0,
    lettering: Lettering::centered(&TEXT),
};

static CODE_128: Symbology = PLAIN;

static GS1_128: Symbology = Symbology {
    name: "gs1-128",
    modules: ModuleRange::LOGISTICS,
    max_length_um: 165_100,
    bar_height: 64,
    ..PLAIN
};

impl Code128 {
    /// Code 128 for ASCII text, as narrow as the symbology can make it.
    ///
    /// It holds 55 characters of ordinary text, or 80 digits.
    pub fn code128(text: &str) -> Result<Self, BarcodeError> {
        BarcodeError::check_characters(text, |character| character.is_ascii())?;
        Self::from_data(&CODE_128, text.as_bytes(), text.as_bytes())
    }

    /// GS1-128 for pairs of application identifier and value, 48 characters at most.
    ///
    /// ```
    /// use shelfink_widgets::Barcode;
    ///
    /// assert!(Barcode::gs1_128(&[("01", "02001234567893"), ("17", "270228")]).is_ok());
    ///
    /// let error = Barcode::gs1_128(&[("17", "270229")]).unwrap_err();
    /// assert_eq!(error.to_string(), "(17) is not a date as YYMMDD");
    /// ```
    pub fn gs1_128(elements: &[(&str, &str)]) -> Result<Self, BarcodeError> {
        gs1::check(elements)?;
        let mut data = Vec::<u8, { 1 + GS1_MAX_CHARACTERS }>::new();
        for byte in gs1::data(elements) {
            data.push(byte).or(Err(BarcodeError::TooLong))?;
        }
        let mut text = Vec::<u8, CAPACITY>::new();
        for part in elements
            .iter()
            .flat_map(|&(id, value)| ["(", id, ")", value])
        {
            text.extend_from_slice(part.as_bytes())
                .or(Err(BarcodeError::TooLong))?;
        }
        Self::from_data(&GS1_128, &data, &text)
    }

    fn from_data(
        symbology: &'static Symbology,
        data: &[u8],
        text: &[u8],
    ) -> Result<Self, BarcodeError> {
        if data.is_empty() {
            return Err(BarcodeError::Empty);
        }
        let values = shortest(data).ok_or(BarcodeError::TooLong)?;
        Ok(Self::encoded(symbology, text, &|bars| write(&values, bars)))
    }
}

/// A has capitals and control characters, B all that prints, and C pairs of digits.
#[derive(Clone, Copy, PartialEq)]
enum Set {
    A,
    B,
    C,
}

impl Set {
    /// In the order that wins a tie.
    const ALL: [Self; 3] = [Self::C, Self::B, Self::A];
    const SHIFT: u8 = 98;
    const FNC1: u8 = 102;

    fn start(self) -> u8 {
        103 + self as u8
    }

    fn latch(self) -> u8 {
        101 - self as u8
    }

    /// How this set encodes the front of `data`, if it can.
    fn step(self, data: &[u8]) -> Option<Step> {
        let (value, bytes, shifted) = match (self, data) {
            (_, [FNC1, ..]) => (Self::FNC1, 1, false),
            (Self::C, [tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..]) => {
                ((tens - b'0') * 10 + (ones - b'0'), 2, false)
            }
            (Self::C, _) | (_, []) => return None,
            (_, [control @ ..b' ', ..]) => (control + 64, 1, self == Self::B),
            (_, [byte, ..]) => (byte - b' ', 1, self == Self::A && *byte > b'_'),
        };
        Some(Step {
            value,
            bytes,
            shifted,
        })
    }
}

struct Step {
    value: u8,
    bytes: usize,
    /// Whether the value is borrowed from the other of sets A and B.
    shifted: bool,
}

/// The start character and data characters of a shortest encoding, if there is room for one.
///
/// The cheapest way to finish depends only on the place in the data and the current set, so
/// working back from the end tries every encoding.
fn shortest(data: &[u8]) -> Option<Vec<u8, MAX_VALUES>> {
    let mut remaining = [[0; 3]; CAPACITY + 1];
    let remaining = remaining.get_mut(..=data.len())?;
    let cheapest = |remaining: &[[u8; 3]], at: usize, current: Option<Set>| {
        let choices = Set::ALL.into_iter().filter_map(|set| {
            let step = set.step(&data[at..])?;
            let extra = u8::from(current != Some(set)) + u8::from(step.shifted);
            Some((
                1 + extra + remaining[at + step.bytes][set as usize],
                set,
                step,
            ))
        });
        choices.min_by_key(|&(cost, set, _)| (cost, current != Some(set)))
    };
    for at in (0..data.len()).rev() {
        for set in Set::ALL {
            remaining[at][set as usize] = cheapest(remaining, at, Some(set))?.0;
        }
    }

    let mut values = Vec::new();
    let (mut at, mut current) = (0, None);
    while let Some((_, set, step)) = cheapest(remaining, at, current) {
        match current {
            None => values.push(set.start()).ok()?,
            Some(current) if current != set => values.push(set.latch()).ok()?,
            Some(_) => {}
        }
        if step.shifted {
            values.push(Set::SHIFT).ok()?;
        }
        values.push(step.value).ok()?;
        (at, current) = (at + step.bytes, Some(set));
    }
    Some(values)
}

fn write(values: &[u8], bars: &mut Writer<'_>) {
    let mut sum = 0;
    for (place, &value) in values.iter().enumerate() {
        sum += place.max(1) * usize::from(value);
        bars.push(PATTERNS[usize::from(value)], CHARACTER_MODULES);
    }
    bars.push(PATTERNS[sum % 103], CHARACTER_MODULES);
    bars.push(STOP, STOP_MODULES);
}

const STOP: u16 = 0b1100011101011;

#[rustfmt::skip]
const PATTERNS: [u16; 106] = [
    0b11011001100, 0b11001101100, 0b11001100110, 0b10010011000, 0b10010001100, 0b10001001100,
    0b10011001000, 0b10011000100, 0b10001100100, 0b11001001000, 0b11001000100, 0b11000100100,
    0b10110011100, 0b10011011100, 0b10011001110, 0b10111001100, 0b10011101100, 0b10011100110,
    0b11001110010, 0b11001011100, 0b11001001110, 0b11011100100, 0b11001110100, 0b11101101110,
    0b11101001100, 0b11100101100, 0b11100100110, 0b11101100100, 0b11100110100, 0b11100110010,
    0b11011011000, 0b11011000110, 0b11000110110, 0b10100011000, 0b10001011000, 0b10001000110,
    0b10110001000, 0b10001101000, 0b10001100010, 0b11010001000, 0b11000101000, 0b11000100010,
    0b10110111000, 0b10110001110, 0b10001101110, 0b10111011000, 0b10111000110, 0b10001110110,
    0b11101110110, 0b11010001110, 0b11000101110, 0b11011101000, 0b11011100010, 0b11011101110,
    0b11101011000, 0b11101000110, 0b11100010110, 0b11101101000, 0b11101100010, 0b11100011010,
    0b11101111010, 0b11001000010, 0b11110001010, 0b10100110000, 0b10100001100, 0b10010110000,
    0b10010000110, 0b10000101100, 0b10000100110, 0b10110010000, 0b10110000100, 0b10011010000,
    0b10011000010, 0b10000110100, 0b10000110010, 0b11000010010, 0b11001010000, 0b11110111010,
    0b11000010100, 0b10001111010, 0b10100111100, 0b10010111100, 0b10010011110, 0b10111100100,
    0b10011110100, 0b10011110010, 0b11110100100, 0b11110010100, 0b11110010010, 0b11011011110,
    0b11011110110, 0b11110110110, 0b10101111000, 0b10100011110, 0b10001011110, 0b10111101000,
    0b10111100010, 0b11110101000, 0b11110100010, 0b10111011110, 0b10111101110, 0b11101011110,
    0b11110101110, 0b11010000100, 0b11010010000, 0b11010011100,
];
