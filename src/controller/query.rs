/// The longest answer is the user ID.
const ANSWER_BYTES: usize = 10;

/// Something to ask the controller through [`Display::read`](crate::Display::read), whose
/// answer is a `T`. On a cascaded panel the master answers.
#[derive(Clone, Copy)]
pub struct Query<T> {
    pub(crate) question: Question,
    decode: fn(&Answer) -> T,
}

impl Query<i8> {
    /// The controller's temperature, in whole degrees Celsius.
    pub const TEMPERATURE: Self = Self {
        question: Question::Temperature,
        decode: |answer| answer.bytes[0] as i8,
    };
}

impl Query<bool> {
    /// Whether the supply is below 2.5 V (UltraChip) or 2.3 V (Solomon).
    pub const LOW_BATTERY: Self = Self {
        question: Question::LowBattery,
        decode: Answer::flag,
    };
    /// Whether the glass fails its continuity check. UltraChip only.
    pub const BROKEN_GLASS: Self = Self {
        question: Question::BrokenGlass,
        decode: Answer::flag,
    };
}

impl Query<u8> {
    /// The status register, as the datasheet lays it out.
    pub const STATUS: Self = Self {
        question: Question::Status,
        decode: |answer| answer.bytes[0],
    };
}

impl Query<u16> {
    /// The CRC-16 (polynomial `0x1021`, from `0xFFFF`) of the image bytes sent since it was last
    /// read. A full refresh sends the picture twice. UC8175 only.
    pub const IMAGE_CRC: Self = Self {
        question: Question::ImageCrc,
        decode: |answer| u16::from_be_bytes([answer.bytes[0], answer.bytes[1]]),
    };
}

impl Query<Revision> {
    /// The revision register. Not on Solomon's SSD16xx.
    pub const REVISION: Self = Self {
        question: Question::Revision,
        decode: |answer| Revision {
            bytes: answer.bytes,
            len: answer.len,
        },
    };
}

impl Query<[u8; 10]> {
    /// The ID that the factory programmed. Solomon only.
    pub const USER_ID: Self = Self {
        question: Question::UserId,
        decode: |answer| answer.bytes,
    };
}

impl<T> Query<T> {
    pub(crate) fn decode(&self, answer: &Answer) -> T {
        (self.decode)(answer)
    }
}

/// The revision of a controller and of the waveforms in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Revision {
    bytes: [u8; ANSWER_BYTES],
    len: u8,
}

impl Revision {
    /// The register as it was read. The last byte is the chip's own revision.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..self.len.into()).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Question {
    Temperature,
    LowBattery,
    BrokenGlass,
    Revision,
    Status,
    ImageCrc,
    UserId,
}

/// How to take an answer, and room for it.
pub(crate) struct Answer {
    bytes: [u8; ANSWER_BYTES],
    len: u8,
    /// For a yes-or-no answer: the bit, and what it reads as for yes.
    flag: (u8, bool),
    pub leaves_booster_on: bool,
}

impl Answer {
    pub(super) const fn of(len: u8) -> Self {
        Self {
            bytes: [0; ANSWER_BYTES],
            len,
            flag: (0, true),
            leaves_booster_on: false,
        }
    }

    pub(super) const fn yes_if(mask: u8, is_set: bool) -> Self {
        Self {
            flag: (mask, is_set),
            ..Self::of(1)
        }
    }

    pub(super) const fn with_booster_on(self) -> Self {
        Self {
            leaves_booster_on: true,
            ..self
        }
    }

    pub fn buffer(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.len.into()).unwrap_or_default()
    }

    fn flag(&self) -> bool {
        let (mask, is_set) = self.flag;
        (self.bytes[0] & mask != 0) == is_set
    }
}

impl<T> core::fmt::Debug for Query<T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Query")
            .field("question", &self.question)
            .finish_non_exhaustive()
    }
}
