use shelfink::RefreshKind;

use crate::wire::{Reader, Result, Writer, kind};
use crate::{LayoutId, MessageError};

/// What a tag sends back. A sender that hears nothing sends its message again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reply {
    /// The answer to a piece: the tag has so much of the layout, and wants what follows.
    Received {
        /// The layout.
        layout: LayoutId,
        /// The bytes, from its start.
        bytes: usize,
    },
    /// A product or price is kept. More replies follow, until it is [shown](Progress::Shown).
    Taken {
        /// The message's number.
        sequence: u64,
        /// How far it has come.
        progress: Progress,
    },
    /// The message changed nothing.
    Refused {
        /// Its number, if it was readable and had one.
        sequence: Option<u64>,
        /// Why.
        cause: MessageError,
    },
}

/// How far a product or price has come on its way to the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// It will outlive a loss of power, but is not on the glass yet.
    Stored,
    /// It is on the glass, after this kind of refresh.
    Shown(RefreshKind),
    /// The panel must rest for so many seconds first.
    Waiting(u32),
    /// The update failed. The tag tries again in so many seconds.
    Failed(u32),
}

impl Reply {
    /// The longest reply. A buffer of this size takes any.
    pub const MAX_BYTES: usize = 32;

    /// Reads one whole reply.
    ///
    /// # Errors
    ///
    /// [`MessageError::Damaged`] or [`MessageError::NewerVersion`].
    pub fn decode(bytes: &[u8]) -> Result<Self> {
        let (kind, mut reader) = Reader::open(bytes)?;
        let reply = match kind {
            kind::RECEIVED => Self::Received {
                layout: LayoutId::read(&mut reader)?,
                bytes: reader.take()?,
            },
            kind::TAKEN => Self::Taken {
                sequence: reader.take()?,
                progress: Progress::read(&mut reader)?,
            },
            kind::REFUSED => Self::Refused {
                sequence: reader.take()?,
                cause: MessageError::read(&mut reader)?,
            },
            _ => return Err(MessageError::NewerVersion),
        };
        reader.finish().map(|()| reply)
    }

    /// Writes it at the start of `buffer`, and gives that part.
    pub fn encode<'b>(&self, buffer: &'b mut [u8; Self::MAX_BYTES]) -> &'b [u8] {
        let mut writer = Writer::new(buffer);
        match self {
            Self::Received { layout, bytes } => {
                writer.begin(kind::RECEIVED);
                layout.write(&mut writer);
                writer.put(bytes);
            }
            Self::Taken { sequence, progress } => {
                writer.begin(kind::TAKEN);
                writer.put(sequence);
                progress.write(&mut writer);
            }
            Self::Refused { sequence, cause } => {
                writer.begin(kind::REFUSED);
                writer.put(sequence);
                cause.write(&mut writer);
            }
        }
        writer.finish().unwrap_or_default()
    }
}

impl Progress {
    fn write(self, writer: &mut Writer<'_>) {
        writer.put::<(u8, u32)>(&match self {
            Self::Stored => (0, 0),
            Self::Shown(RefreshKind::None) => (1, 0),
            Self::Shown(RefreshKind::Fast) => (1, 1),
            Self::Shown(_) => (1, 2),
            Self::Waiting(seconds) => (2, seconds),
            Self::Failed(seconds) => (3, seconds),
        });
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Ok(match reader.take::<(u8, u32)>()? {
            (0, 0) => Self::Stored,
            (1, 0) => Self::Shown(RefreshKind::None),
            (1, 1) => Self::Shown(RefreshKind::Fast),
            (1, 2) => Self::Shown(RefreshKind::Full),
            (2, seconds) => Self::Waiting(seconds),
            (3, seconds) => Self::Failed(seconds),
            _ => return Err(MessageError::NewerVersion),
        })
    }
}
