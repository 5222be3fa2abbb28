//! The wires between the host and the panel.

mod interface;
mod link;
mod nine_bit;
mod waiting;

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

pub use interface::{AnyInterface, AsyncInterface, Interface};
pub(crate) use interface::{Blocking, Fault, Pins, Transport, finish};
pub(crate) use link::{Chips, Link};
pub use waiting::{Awaiting, Sleep, Sleeping};

/// A panel's SPI device, pins and delay.
///
/// Use SPI mode 0, most significant bit first, at up to 10 MHz (2.5 MHz to read). With blocking
/// parts the bus is an [`Interface`], and with async ones an [`AsyncInterface`].
pub struct Bus<SPI, DC, RST, BUSY, DELAY, SELECTS = (NoPin, NoPin)> {
    spi: SPI,
    dc: DC,
    reset: RST,
    busy: BUSY,
    delay: DELAY,
    selects: SELECTS,
    wiring: Wiring,
}

/// What the driver needs to know about a bus. Public only so that sealed traits can name it.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    /// Set on three wires. A pointer, so that a four-wire program links no packing.
    pub(crate) packer: Option<nine_bit::Packer>,
    pub(crate) readable: bool,
    pub(crate) chips: u8,
    pub(crate) transfer_limit: usize,
    pub(crate) reset_pulse_us: u32,
}

impl<SPI, DC, RST, BUSY, DELAY> Bus<SPI, DC, RST, BUSY, DELAY> {
    /// Four-wire SPI, with the panel's BS pin low.
    ///
    /// `dc` and `reset` are both outputs, so the compiler cannot tell if they are swapped.
    pub const fn new(spi: SPI, dc: DC, reset: RST, busy: BUSY, delay: DELAY) -> Self {
        let wiring = Wiring {
            packer: None,
            readable: false,
            chips: 1,
            transfer_limit: 4092,
            reset_pulse_us: 2000,
        };
        Self {
            spi,
            dc,
            reset,
            busy,
            delay,
            selects: (NoPin, NoPin),
            wiring,
        }
    }

    /// Has the driver work the chip select of a one-chip panel. Give the SPI device a [`NoPin`] as
    /// its own.
    ///
    /// The datasheets keep chip select low from a read command to the end of its reply, while D/C
    /// changes. An `SpiDevice` cannot, so use this on a [readable](Self::readable) bus.
    #[must_use]
    pub fn with_chip_select<CS>(self, select: CS) -> Bus<SPI, DC, RST, BUSY, DELAY, (CS, NoPin)> {
        let mut bus = self.with_chip_selects(select, NoPin);
        bus.wiring.chips = 1;
        bus
    }

    /// Adds the two chip selects of a cascaded panel.
    ///
    /// Most commands go to both chips at once, which an `SpiDevice` cannot do, so the driver
    /// works these pins itself. Give the SPI device a [`NoPin`] as its own chip select.
    #[must_use]
    pub fn with_chip_selects<M, S>(
        self,
        master: M,
        slave: S,
    ) -> Bus<SPI, DC, RST, BUSY, DELAY, (M, S)> {
        let Self {
            spi,
            dc,
            reset,
            busy,
            delay,
            wiring,
            ..
        } = self;
        Bus {
            spi,
            dc,
            reset,
            busy,
            delay,
            selects: (master, slave),
            wiring: Wiring { chips: 2, ..wiring },
        }
    }
}

impl<SPI, RST, BUSY, DELAY> Bus<SPI, NoPin, RST, BUSY, DELAY> {
    /// Three-wire SPI, with the panel's BS pin high and D/C low. It cannot read.
    ///
    /// The driver packs the 9-bit words into bytes, so an ordinary 8-bit SPI device will do.
    pub const fn three_wire(spi: SPI, reset: RST, busy: BUSY, delay: DELAY) -> Self {
        let mut bus = Self::new(spi, NoPin, reset, busy, delay);
        bus.wiring.packer = Some(nine_bit::pack);
        bus
    }
}

impl<SPI, DC, RST, BUSY, DELAY, SELECTS> Bus<SPI, DC, RST, BUSY, DELAY, SELECTS> {
    /// Declares that the SPI device reads from the panel's one data pin (half duplex).
    #[must_use]
    pub const fn readable(mut self) -> Self {
        self.wiring.readable = true;
        self
    }

    /// Sets the most bytes in one transfer: at least 1, or 2 on three wires.
    ///
    /// The default, 4,092, suits both Linux's `spidev` and the ESP32's DMA.
    #[must_use]
    pub const fn with_transfer_limit(mut self, bytes: usize) -> Self {
        self.wiring.transfer_limit = bytes;
        self
    }

    /// Sets how long reset is held low.
    ///
    /// The default, 2 ms, is short enough for Waveshare boards that switch their power with it.
    #[must_use]
    pub const fn with_reset_pulse_us(mut self, microseconds: u32) -> Self {
        self.wiring.reset_pulse_us = microseconds;
        self
    }

    /// Gives the parts back, the chip selects last.
    pub fn release(self) -> (SPI, DC, RST, BUSY, DELAY, SELECTS) {
        (
            self.spi,
            self.dc,
            self.reset,
            self.busy,
            self.delay,
            self.selects,
        )
    }
}

/// An output that is not connected.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl<SPI, DC, RST, BUSY, DELAY, SELECTS> core::fmt::Debug
    for Bus<SPI, DC, RST, BUSY, DELAY, SELECTS>
{
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Bus")
            .field("wiring", &self.wiring)
            .finish_non_exhaustive()
    }
}
