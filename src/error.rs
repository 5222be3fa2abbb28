use core::fmt;

use embedded_hal::spi;

use crate::{BufferTooSmall, Note};

/// What went wrong, and at which step. The display stays usable: the next update starts afresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Error {
    step: Step,
    kind: ErrorKind,
}

impl Error {
    pub(crate) const fn new(step: Step, kind: ErrorKind) -> Self {
        Self { step, kind }
    }

    /// The step that failed.
    pub const fn step(&self) -> Step {
        self.step
    }

    /// The cause.
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }
}

/// A stage of talking to a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Step {
    /// Checking the panel, bus, buffer or a setting. Nothing was sent.
    Configure,
    /// Laying out the scene. Nothing was sent.
    Arrange,
    /// Applying the policy. Nothing was sent.
    Plan,
    /// Pulsing the reset pin.
    Reset,
    /// Sending the panel's set-up and waveform.
    SetUp,
    /// Starting the booster.
    PowerOn,
    /// Sending pixels.
    WriteImage,
    /// Driving the glass.
    Refresh,
    /// Stopping the booster.
    PowerOff,
    /// Entering deep sleep.
    Sleep,
    /// Reading from the controller.
    Read,
}

/// Why a step failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ErrorKind {
    /// An SPI transfer failed.
    Spi(spi::ErrorKind),
    /// A pin could not be set or read.
    Pin,
    /// BUSY did not clear within the panel's timeout.
    BusyTimeout,
    /// BUSY never showed that the refresh began: the panel is missing, unpowered or miswired.
    NoResponse,
    /// The scene has a part that cannot be shown whole.
    Scene(Note),
    /// The policy's minimum interval has not passed.
    #[non_exhaustive]
    TooSoon {
        /// Seconds until it has.
        wait_s: u32,
    },
    /// The temperature is outside the policy's range.
    #[non_exhaustive]
    Temperature {
        /// The temperature last set.
        celsius: i8,
    },
    /// The buffer is too small.
    Buffer(BufferTooSmall),
    /// The panel, the bus or the two together cannot do this, for the reason given.
    Unsupported(&'static str),
}

impl From<BufferTooSmall> for Error {
    fn from(cause: BufferTooSmall) -> Self {
        Self::new(Step::Configure, ErrorKind::Buffer(cause))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Configure => "configuration",
            Self::Arrange => "layout",
            Self::Plan => "planning",
            Self::Reset => "reset",
            Self::SetUp => "set-up",
            Self::PowerOn => "power-on",
            Self::WriteImage => "image transfer",
            Self::Refresh => "refresh",
            Self::PowerOff => "power-off",
            Self::Sleep => "deep sleep",
            Self::Read => "read",
        })
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(spi::ErrorKind::Other) => f.write_str("the SPI device reported an error"),
            Self::Spi(cause) => write!(f, "SPI error: {cause}"),
            Self::Pin => f.write_str("a pin could not be set or read"),
            Self::BusyTimeout => f.write_str("BUSY did not clear in time"),
            Self::NoResponse => f.write_str("BUSY never went active; check power and wiring"),
            Self::Scene(note) => note.fmt(f),
            Self::TooSoon { wait_s } => write!(f, "the panel must rest for {wait_s} s more"),
            Self::Temperature { celsius } => write!(f, "{celsius} °C is outside the allowed range"),
            Self::Buffer(cause) => cause.fmt(f),
            Self::Unsupported(reason) => f.write_str(reason),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} failed: {}", self.step, self.kind)
    }
}

impl core::error::Error for Error {}

/// Fails configuration with `reason` unless `holds`.
pub(crate) const fn require(holds: bool, reason: &'static str) -> Result<(), Error> {
    if holds {
        Ok(())
    } else {
        Err(Error::new(Step::Configure, ErrorKind::Unsupported(reason)))
    }
}
