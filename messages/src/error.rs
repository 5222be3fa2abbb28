use core::fmt;

use crate::Message;
use crate::wire::{Reader, Result, Writer};

/// Why a message could not be written, read or taken. The tag keeps what it had.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MessageError {
    /// Its checksum or its contents are wrong.
    Damaged,
    /// It is whole, but has something that only a later version knows.
    NewerVersion,
    /// It needs more than [`Message::MAX_BYTES`], or than the buffer.
    TooLong,
    /// It would not arrive as it is: the product's amounts are in several currencies, or one of
    /// its own fields has a line break, or `=` in its name.
    Inexpressible,
    /// The tag has taken a later one.
    Outdated {
        /// The sequence number of that.
        held: u64,
    },
    /// The price is for a product that the tag does not hold.
    OtherProduct,
    /// The tag's firmware lacks the locale.
    UnknownLocale,
    /// The layout that the product names has not arrived whole.
    UnknownLayout,
    /// The layout is more than the tag has room for.
    LayoutTooLarge {
        /// The room.
        most_bytes: u16,
    },
    /// The layout arrived whole, but the tag's firmware cannot read it.
    BadLayout,
    /// The product cannot be shown truthfully with the tag's layout and panel.
    DoesNotFit,
    /// The tag could not write its flash.
    Storage,
}

impl MessageError {
    pub(crate) fn write(self, writer: &mut Writer<'_>) {
        writer.put::<(u8, u64)>(&match self {
            Self::Damaged => (0, 0),
            Self::NewerVersion => (1, 0),
            Self::TooLong => (2, 0),
            Self::Inexpressible => (3, 0),
            Self::Outdated { held } => (4, held),
            Self::OtherProduct => (5, 0),
            Self::UnknownLocale => (6, 0),
            Self::UnknownLayout => (7, 0),
            Self::LayoutTooLarge { most_bytes } => (8, most_bytes.into()),
            Self::BadLayout => (9, 0),
            Self::DoesNotFit => (10, 0),
            Self::Storage => (11, 0),
        });
    }

    pub(crate) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Ok(match reader.take::<u8>()? {
            4 => Self::Outdated {
                held: reader.take()?,
            },
            8 => Self::LayoutTooLarge {
                most_bytes: reader.take()?,
            },
            code => {
                reader.take::<u64>()?;
                match code {
                    0 => Self::Damaged,
                    1 => Self::NewerVersion,
                    2 => Self::TooLong,
                    3 => Self::Inexpressible,
                    5 => Self::OtherProduct,
                    6 => Self::UnknownLocale,
                    7 => Self::UnknownLayout,
                    9 => Self::BadLayout,
                    10 => Self::DoesNotFit,
                    11 => Self::Storage,
                    _ => return Err(Self::NewerVersion),
                }
            }
        })
    }
}

impl fmt::Display for MessageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Damaged => "the message is damaged",
            Self::NewerVersion => "the message needs a later version of Shelfink",
            Self::TooLong => {
                return write!(f, "a message may take at most {} bytes", Message::MAX_BYTES);
            }
            Self::Inexpressible => {
                "the product has amounts in several currencies, or an own field with a line \
                 break or with `=` in its name"
            }
            Self::Outdated { held } => {
                return write!(f, "the tag has taken a later message, number {held}");
            }
            Self::OtherProduct => "the price is for a product that the tag does not hold",
            Self::UnknownLocale => "the tag's firmware lacks the locale",
            Self::UnknownLayout => "the layout has not arrived whole",
            Self::LayoutTooLarge { most_bytes } => {
                return write!(f, "the tag takes layouts of at most {most_bytes} bytes");
            }
            Self::BadLayout => "the tag's firmware cannot read the layout",
            Self::DoesNotFit => "the product cannot be shown with this layout on this panel",
            Self::Storage => "the tag could not write its flash",
        })
    }
}

impl core::error::Error for MessageError {}
