use core::{fmt, str::FromStr};

const MAX_DIGITS: usize = 14;

/// A product number of 8, 12, 13 or 14 digits whose check digit is right.
///
/// It keeps the length that it was written in, because that [picks the barcode](crate::Barcode::new).
///
/// ```
/// use shelfink_widgets::{Gtin, GtinError};
///
/// let gtin: Gtin = "2001234567893".parse()?;
/// assert_eq!(Gtin::with_check_digit("200123456789")?, gtin);
///
/// let error = "2001234567890".parse::<Gtin>().unwrap_err();
/// assert_eq!(error.to_string(), "the check digit is 0 but should be 3");
/// # Ok::<(), GtinError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gtin {
    /// ASCII digits, with zeros in front.
    padded: [u8; MAX_DIGITS],
    len: u8,
}

/// Why some text is not a [`Gtin`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GtinError {
    /// This character is not one of 0 to 9.
    NotADigit(char),
    /// No GTIN has this many digits, the check digit included.
    Length(usize),
    /// The last digit does not match the others, so one of them is mistyped.
    #[non_exhaustive]
    CheckDigit {
        /// The last digit as written.
        found: u8,
        /// The digit that the others call for.
        expected: u8,
    },
    /// The digits under a UPC-E are eight, and the first is 0.
    NotUpcE,
}

impl Gtin {
    /// Appends the check digit to 7, 11, 12 or 13 digits.
    ///
    /// Parsing never does this, since 12 digits are also a whole UPC-A.
    pub fn with_check_digit(digits: &str) -> Result<Self, GtinError> {
        Self::from_payload(only_digits(digits)?)
    }

    /// Expands the eight digits printed under a UPC-E to the twelve that they stand for.
    ///
    /// ```
    /// # use shelfink_widgets::Gtin;
    /// assert_eq!(Gtin::from_upc_e("04252614")?.as_str(), "042100005264");
    /// # Ok::<(), shelfink_widgets::GtinError>(())
    /// ```
    pub fn from_upc_e(digits: &str) -> Result<Self, GtinError> {
        let &[b'0', a, b, c, d, e, f, check] = only_digits(digits)? else {
            return Err(GtinError::NotUpcE);
        };
        Self::from_payload(&expand_upc_e([a, b, c, d, e, f]))?.ending_in(check)
    }

    /// The digits as they were written, with the check digit.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.digits()).unwrap_or_default()
    }

    fn digits(&self) -> &[u8] {
        let start = MAX_DIGITS - usize::from(self.len);
        self.padded.get(start..).unwrap_or_default()
    }

    /// The digits on the pack. GS1 advises storing every GTIN with zeros in front to make 14, and
    /// a carton's number never starts with one.
    pub(super) fn unpadded(&self) -> &[u8] {
        let digits = self.digits();
        let padding = match digits.iter().take_while(|&&digit| digit == b'0').count() {
            _ if digits.len() < MAX_DIGITS => 0,
            6.. => 6,
            zeros => zeros.min(2),
        };
        digits.get(padding..).unwrap_or(digits)
    }

    pub(super) fn padded(&self) -> &[u8; MAX_DIGITS] {
        &self.padded
    }

    pub(super) fn to_upc_e(self) -> Option<[u8; 8]> {
        let [b'0', b'0', payload @ .., check] = self.padded else {
            return None;
        };
        let [_, a, b, c, d, e, _, _, x, y, z] = payload;
        // Where several forms expand alike, the standard takes the earliest.
        let forms = [
            [a, b, x, y, z, c],
            [a, b, c, y, z, b'3'],
            [a, b, c, d, z, b'4'],
            [a, b, c, d, e, z],
        ];
        let [a, b, c, d, e, f] = forms
            .into_iter()
            .find(|&form| expand_upc_e(form) == payload)?;
        // A GTIN-8 is no UPC, however many zeros pad it.
        (self.len != 8).then_some([b'0', a, b, c, d, e, f, check])
    }

    fn ending_in(self, found: u8) -> Result<Self, GtinError> {
        let [.., expected] = self.padded;
        if found != expected {
            return Err(GtinError::CheckDigit {
                found: found - b'0',
                expected: expected - b'0',
            });
        }
        Ok(self)
    }

    fn from_payload(payload: &[u8]) -> Result<Self, GtinError> {
        let len = payload.len() + 1;
        if !matches!(len, 8 | 12..=MAX_DIGITS) {
            return Err(GtinError::Length(len));
        }
        let mut padded = [b'0'; MAX_DIGITS];
        padded[MAX_DIGITS - len..MAX_DIGITS - 1].copy_from_slice(payload);
        padded[MAX_DIGITS - 1] = check_digit(payload);
        Ok(Self {
            padded,
            len: len as u8,
        })
    }
}

/// The last of a UPC-E's six digits says where the zeros of its UPC-A were taken out.
fn expand_upc_e([a, b, c, d, e, f]: [u8; 6]) -> [u8; 11] {
    const O: u8 = b'0';
    match f {
        b'0'..=b'2' => [O, a, b, f, O, O, O, O, c, d, e],
        b'3' => [O, a, b, c, O, O, O, O, O, d, e],
        b'4' => [O, a, b, c, d, O, O, O, O, O, e],
        _ => [O, a, b, c, d, e, O, O, O, O, f],
    }
}

fn only_digits(text: &str) -> Result<&[u8], GtinError> {
    match text.chars().find(|character| !character.is_ascii_digit()) {
        Some(character) => Err(GtinError::NotADigit(character)),
        None => Ok(text.as_bytes()),
    }
}

/// GS1's check digit for ASCII digits, as an ASCII digit.
pub(super) fn check_digit(payload: &[u8]) -> u8 {
    // From the right, the weights are 3, 1, 3 and so on.
    let (sum, _) = payload.iter().rfold((0, 3), |(sum, weight), digit| {
        ((sum + digit % 16 * weight) % 10, 4 - weight)
    });
    b'0' + (10 - sum) % 10
}

impl FromStr for Gtin {
    type Err = GtinError;

    fn from_str(text: &str) -> Result<Self, GtinError> {
        let (&found, payload) = only_digits(text)?
            .split_last()
            .ok_or(GtinError::Length(0))?;
        Self::from_payload(payload)?.ending_in(found)
    }
}

impl fmt::Display for Gtin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Gtin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Gtin").field(&self.as_str()).finish()
    }
}

impl fmt::Display for GtinError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotADigit(character) if character.is_ascii_graphic() => {
                write!(f, "'{character}' is not a digit")
            }
            Self::NotADigit(character) => {
                write!(f, "U+{:04X} is not a digit", u32::from(*character))
            }
            Self::Length(digits) => {
                write!(f, "a GTIN has 8, 12, 13 or 14 digits, not {digits}")
            }
            Self::CheckDigit { found, expected } => {
                write!(f, "the check digit is {found} but should be {expected}")
            }
            Self::NotUpcE => f.write_str("a UPC-E has 8 digits and starts with 0"),
        }
    }
}

impl core::error::Error for GtinError {}
