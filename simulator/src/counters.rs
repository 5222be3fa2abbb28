//! What a simulated panel has seen and done.

use std::time::Duration;

use embedded_graphics::primitives::Rectangle;

/// How a waveform treats the glass, judged by what it drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RefreshKind {
    /// Every pixel is flashed both ways and ends as RAM says, whatever it showed before.
    Full,
    /// Some pixels are left alone, or pushed one way only.
    Fast,
}

/// One refresh that the panel started.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refresh {
    /// Full or fast.
    pub kind: RefreshKind,
    /// The part of the glass that was scanned, in native pixels.
    pub window: Rectangle,
    /// How long BUSY is held.
    pub duration: Duration,
    /// Whether the host supplied the waveform, rather than the OTP.
    pub uploaded_waveform: bool,
    /// The temperature in °C that stood in for the sensor's, if any.
    pub forced_temperature: Option<i8>,
    /// The VCOM register, if the host's value was in force. A waveform from the OTP loads its own.
    pub vcom: Option<u8>,
    /// Whether a pixel changed colour under the white-to-white or black-to-black table of an
    /// UltraChip part's own waveform, because the old plane did not say that it would change.
    pub leaves_ghosts: bool,
}

/// Totals since the panel was made, or since [`take_counters`](super::SimulatedPanel::take_counters).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Every refresh that started, in order.
    pub refreshes: Vec<Refresh>,
    /// How many refreshes a reset or a power cut ended early.
    pub interrupted_refreshes: u64,
    /// Bytes on the wire, written or read. A byte sent to two chips at once counts once.
    pub spi_bytes: u64,
    /// SPI transactions that reached the wire.
    pub transactions: u64,
    /// Calls that can fail: SPI transactions, pin writes and BUSY polls.
    pub operations: u64,
    /// Pulses on the reset pin.
    pub resets: u64,
    /// The most BUSY polls within one wait that had no delay between them.
    pub most_polls_without_delay: u64,
    /// Virtual time.
    pub elapsed: Duration,
}
