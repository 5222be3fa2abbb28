use core::{fmt, str::FromStr};

const MAX_DIGITS: usize = 14;

/// A product number of 8, 12, 13 or 14 digits whose check digit is right.
///
/// It keeps the length that it was written in, because that picks the barcode.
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
    CheckDigit {
        /// The last digit as written.
        found: u8,
        /// The digit that the others call for.
        expected: u8,
    },
}

impl Gtin {
    /// Appends the check digit to 7, 11, 12 or 13 digits.
    ///
    /// Parsing never does this, since 12 digits are also a whole UPC-A.
    pub fn with_check_digit(digits: &str) -> Result<Self, GtinError> {
        Self::from_payload(only_digits(digits)?)
    }

    /// The digits as they were written, with the check digit.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.digits()).unwrap_or_default()
    }

    pub(super) fn digits(&self) -> &[u8] {
        let start = MAX_DIGITS - usize::from(self.len);
        self.padded.get(start..).unwrap_or_default()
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

fn only_digits(text: &str) -> Result<&[u8], GtinError> {
    match text.chars().find(|character| !character.is_ascii_digit()) {
        Some(character) => Err(GtinError::NotADigit(character)),
        None => Ok(text.as_bytes()),
    }
}

/// GS1's check digit for ASCII digits, as an ASCII digit.
pub(super) fn check_digit(payload: &[u8]) -> u8 {
    let weighted = payload.iter().rev().zip([3, 1].into_iter().cycle());
    let sum = weighted.fold(0, |sum, (digit, weight)| (sum + digit % 16 * weight) % 10);
    b'0' + (10 - sum) % 10
}

impl FromStr for Gtin {
    type Err = GtinError;

    fn from_str(text: &str) -> Result<Self, GtinError> {
        let (&found, payload) = only_digits(text)?
            .split_last()
            .ok_or(GtinError::Length(0))?;
        let gtin = Self::from_payload(payload)?;
        let [.., expected] = gtin.padded;
        if found != expected {
            return Err(GtinError::CheckDigit {
                found: found - b'0',
                expected: expected - b'0',
            });
        }
        Ok(gtin)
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
        }
    }
}

impl core::error::Error for GtinError {}
