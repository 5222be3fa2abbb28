use core::fmt;

/// Why some data cannot be put in a barcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BarcodeError {
    /// There is no data.
    Empty,
    /// The data is more than the symbology or the widget's capacity holds.
    TooLong,
    /// This character is not allowed where it stands.
    Character(char),
    /// The number has no UPC-E form.
    NotUpcE,
    /// A GS1 application identifier is not one that this crate can check.
    #[non_exhaustive]
    UnknownIdentifier {
        /// The element's place in the list, from 0.
        index: usize,
    },
    /// A GS1 element breaks the rules of its application identifier.
    #[non_exhaustive]
    Element {
        /// The application identifier.
        identifier: u16,
        /// What is wrong, such as `"is too long"`.
        cause: &'static str,
    },
    /// The check digit in a GS1 element is wrong.
    #[non_exhaustive]
    CheckDigit {
        /// The application identifier.
        identifier: u16,
        /// The digit that the others call for.
        expected: u8,
    },
    /// A Digital Link's address is not `http(s)://host`, with or without a path.
    Address,
}

impl BarcodeError {
    /// Fails with the first character of `text` that is not `allowed`.
    pub(super) fn check_characters(text: &str, allowed: fn(char) -> bool) -> Result<(), Self> {
        let refused = text.chars().find(|&character| !allowed(character));
        refused.map_or(Ok(()), |character| Err(Self::Character(character)))
    }
}

impl fmt::Display for BarcodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Empty => f.write_str("there is nothing to encode"),
            Self::TooLong => f.write_str("the data is too long for this barcode"),
            Self::Character(character) => {
                write!(f, "this barcode cannot hold U+{:04X}", u32::from(character))
            }
            Self::NotUpcE => f.write_str("the number has no UPC-E form"),
            Self::UnknownIdentifier { index } => {
                write!(f, "the application identifier at index {index} is unknown")
            }
            Self::Element { identifier, cause } => write!(f, "({identifier:02}) {cause}"),
            Self::CheckDigit {
                identifier,
                expected,
            } => write!(
                f,
                "the check digit of ({identifier:02}) should be {expected}"
            ),
            Self::Address => f.write_str(
                "the address must start with http:// or https:// and a host, and have no query",
            ),
        }
    }
}

impl core::error::Error for BarcodeError {}
