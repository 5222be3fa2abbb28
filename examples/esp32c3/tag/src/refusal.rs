use core::fmt;

use shelfink::Note;
use shelfink_messages::MessageError;
use shelfink_widgets::{GtinError, MoneyError, QuantityError};

use crate::LINE_BYTES;

/// Why a line or a message changed nothing.
#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    TooLong,
    NotText,
    UnknownWord,
    BadSeconds,
    NoValue(&'static str),
    Repeated(&'static str),
    Missing(&'static str),
    NeedsName(&'static str),
    Amount(&'static str, MoneyError),
    NoReduction,
    Currency,
    Gtin(GtinError),
    Quantity(QuantityError),
    NoProduct,
    Label(Note),
    Message(MessageError),
}

impl Refusal {
    /// What the sender of a message is told.
    pub fn cause(self) -> MessageError {
        match self {
            Self::Message(cause) => cause,
            _ => MessageError::DoesNotFit,
        }
    }
}

impl From<MessageError> for Refusal {
    fn from(cause: MessageError) -> Self {
        Self::Message(cause)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLong => write!(f, "a line may take at most {LINE_BYTES} bytes"),
            Self::NotText => f.write_str("the line is not UTF-8, or has a control character"),
            Self::UnknownWord => f.write_str("unknown command or field; try `help`"),
            Self::BadSeconds => f.write_str("sleep: not a number of seconds from 1 up"),
            Self::NoValue(field) => write!(f, "{field}: no value"),
            Self::Repeated(field) => write!(f, "{field}: given twice"),
            Self::Missing(field) => write!(f, "{field}: missing"),
            Self::NeedsName(field) => write!(f, "{field}: only a line with a name can set it"),
            Self::Amount(field, cause) => write!(f, "{field}: {cause}"),
            Self::NoReduction => f.write_str("was: not above the price"),
            Self::Currency => f.write_str("currency: not a known code such as EUR"),
            Self::Gtin(cause) => write!(f, "gtin: {cause}"),
            Self::Quantity(cause) => write!(f, "quantity: {cause}"),
            Self::NoProduct => f.write_str("there is no price to change; give a name too"),
            Self::Label(note) => note.fmt(f),
            Self::Message(cause) => cause.fmt(f),
        }
    }
}
