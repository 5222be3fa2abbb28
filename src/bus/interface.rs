//! The protocol is written once, as async code. A blocking bus runs it with futures that are
//! always ready.

use core::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use embedded_hal::{
    digital::{InputPin, OutputPin, PinState},
    spi::{self, SpiDevice},
};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::waiting::{AsyncWaiter, Waiter};
use super::{Bus, Wiring};
use crate::ErrorKind;

/// Any [`Bus`] of blocking parts. Write `impl Interface` instead of naming them all.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `shelfink::Bus` of blocking parts",
    note = "with an async SPI device and delay, use the `_async` calls, such as `show_async`",
    note = "`Bus::new` takes an `SpiDevice`; `embedded_hal_bus::spi::ExclusiveDevice` makes one of an `SpiBus`"
)]
pub trait Interface: BlockingTransport {}
#[diagnostic::do_not_recommend]
impl<T: BlockingTransport> Interface for T {}

/// Any [`Bus`] whose SPI device and delay are async.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `shelfink::Bus` whose SPI device and delay are async",
    note = "with blocking parts, use the calls without `_async`, such as `show`",
    note = "`Bus::new` takes an `SpiDevice`; `embedded_hal_bus::spi::ExclusiveDevice` makes one of an `SpiBus`"
)]
pub trait AsyncInterface: Transport {}
#[diagnostic::do_not_recommend]
impl<T: Transport> AsyncInterface for T {}

/// Any [`Bus`], blocking or async: all that making a display takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `shelfink::Bus` of embedded-hal 1.0 pins",
    note = "bound a generic bus by `shelfink::Interface`, or by `shelfink::AsyncInterface`",
    note = "the order is `Bus::new(spi, dc, reset, busy, delay)`; `busy` is the only input"
)]
pub trait AnyInterface: Pins {}
#[diagnostic::do_not_recommend]
impl<T: Pins> AnyInterface for T {}

/// The errors that the wires can give, kept small because every future holds one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Spi(spi::ErrorKind),
    Pin,
    BusyTimeout,
    NoResponse,
}

impl Fault {
    fn spi(error: impl spi::Error) -> Self {
        Self::Spi(error.kind())
    }
}

impl From<Fault> for ErrorKind {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Spi(kind) => Self::Spi(kind),
            Fault::Pin => Self::Pin,
            Fault::BusyTimeout => Self::BusyTimeout,
            Fault::NoResponse => Self::NoResponse,
        }
    }
}

pub trait Pins {
    fn wiring(&self) -> Wiring;
    fn set_dc(&mut self, data: bool) -> Result<(), Fault>;
    fn set_reset(&mut self, high: bool) -> Result<(), Fault>;
    fn select(&mut self, master: bool, slave: bool) -> Result<(), Fault>;
    fn busy_is_high(&mut self) -> Result<bool, Fault>;
}

pub trait BlockingTransport: Pins {
    /// Not a constant, which would rule out `dyn Interface`.
    fn watches_busy(&self) -> bool;
    fn write(&mut self, bytes: &[u8]) -> Result<(), Fault>;
    fn read(&mut self, bytes: &mut [u8]) -> Result<(), Fault>;
    fn delay_us(&mut self, microseconds: u32);
    fn watch_busy(&mut self, until: PinState, most_ms: u32) -> Result<u32, Fault>;
}

pub trait Transport: Pins {
    fn watches_busy(&self) -> bool;
    fn write(&mut self, bytes: &[u8]) -> impl Future<Output = Result<(), Fault>>;
    fn read(&mut self, bytes: &mut [u8]) -> impl Future<Output = Result<(), Fault>>;
    fn delay_us(&mut self, microseconds: u32) -> impl Future<Output = ()>;
    fn watch_busy(
        &mut self,
        until: PinState,
        most_ms: u32,
    ) -> impl Future<Output = Result<u32, Fault>>;
}

#[diagnostic::do_not_recommend]
impl<SPI, DC, RST, BUSY, DELAY, M, S> Pins for Bus<SPI, DC, RST, BUSY, DELAY, (M, S)>
where
    DC: OutputPin,
    RST: OutputPin,
    BUSY: InputPin,
    M: OutputPin,
    S: OutputPin,
{
    fn wiring(&self) -> Wiring {
        self.wiring
    }

    fn set_dc(&mut self, data: bool) -> Result<(), Fault> {
        self.dc.set_state(data.into()).map_err(|_| Fault::Pin)
    }

    fn set_reset(&mut self, high: bool) -> Result<(), Fault> {
        self.reset.set_state(high.into()).map_err(|_| Fault::Pin)
    }

    fn select(&mut self, master: bool, slave: bool) -> Result<(), Fault> {
        let master = self.selects.0.set_state((!master).into()).is_ok();
        let slave = self.selects.1.set_state((!slave).into()).is_ok();
        if master && slave {
            Ok(())
        } else {
            Err(Fault::Pin)
        }
    }

    fn busy_is_high(&mut self) -> Result<bool, Fault> {
        self.busy.is_high().map_err(|_| Fault::Pin)
    }
}

impl<SPI: SpiDevice, DC, RST, BUSY, DELAY: Waiter<BUSY>, SELECTS> BlockingTransport
    for Bus<SPI, DC, RST, BUSY, DELAY, SELECTS>
where
    Self: Pins,
{
    fn watches_busy(&self) -> bool {
        DELAY::WATCHES
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        self.spi.write(bytes).map_err(Fault::spi)
    }

    fn read(&mut self, bytes: &mut [u8]) -> Result<(), Fault> {
        self.spi.read(bytes).map_err(Fault::spi)
    }

    fn delay_us(&mut self, microseconds: u32) {
        self.delay.pause_us(microseconds);
    }

    fn watch_busy(&mut self, until: PinState, most_ms: u32) -> Result<u32, Fault> {
        self.delay.watch(&mut self.busy, until, most_ms)
    }
}

impl<SPI: AsyncSpiDevice, DC, RST, BUSY, DELAY: AsyncWaiter<BUSY>, SELECTS> Transport
    for Bus<SPI, DC, RST, BUSY, DELAY, SELECTS>
where
    Self: Pins,
{
    fn watches_busy(&self) -> bool {
        DELAY::WATCHES
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        self.spi.write(bytes).await.map_err(Fault::spi)
    }

    async fn read(&mut self, bytes: &mut [u8]) -> Result<(), Fault> {
        self.spi.read(bytes).await.map_err(Fault::spi)
    }

    fn delay_us(&mut self, microseconds: u32) -> impl Future<Output = ()> {
        self.delay.pause_us(microseconds)
    }

    async fn watch_busy(&mut self, until: PinState, most_ms: u32) -> Result<u32, Fault> {
        self.delay.watch(&mut self.busy, until, most_ms).await
    }
}

/// A blocking bus, dressed as an async one.
pub(crate) struct Blocking<'a, I>(pub &'a mut I);

impl<I: Pins> Pins for Blocking<'_, I> {
    fn wiring(&self) -> Wiring {
        self.0.wiring()
    }

    fn set_dc(&mut self, data: bool) -> Result<(), Fault> {
        self.0.set_dc(data)
    }

    fn set_reset(&mut self, high: bool) -> Result<(), Fault> {
        self.0.set_reset(high)
    }

    fn select(&mut self, master: bool, slave: bool) -> Result<(), Fault> {
        self.0.select(master, slave)
    }

    fn busy_is_high(&mut self) -> Result<bool, Fault> {
        self.0.busy_is_high()
    }
}

impl<I: BlockingTransport> Transport for Blocking<'_, I> {
    fn watches_busy(&self) -> bool {
        self.0.watches_busy()
    }

    fn write(&mut self, bytes: &[u8]) -> impl Future<Output = Result<(), Fault>> {
        Done(self.0.write(bytes))
    }

    fn read(&mut self, bytes: &mut [u8]) -> impl Future<Output = Result<(), Fault>> {
        Done(self.0.read(bytes))
    }

    fn delay_us(&mut self, microseconds: u32) -> impl Future<Output = ()> {
        self.0.delay_us(microseconds);
        Done(())
    }

    fn watch_busy(
        &mut self,
        until: PinState,
        most_ms: u32,
    ) -> impl Future<Output = Result<u32, Fault>> {
        Done(self.0.watch_busy(until, most_ms))
    }
}

/// Like `core::future::Ready`, without the panic for being polled twice.
struct Done<T>(T);

impl<T: Copy> Future for Done<T> {
    type Output = T;

    fn poll(self: core::pin::Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> {
        Poll::Ready(self.0)
    }
}

/// Runs a future over a [`Blocking`] bus, which takes one poll.
///
/// It takes a closure so that the future is built where it is pinned, not copied there.
#[inline(always)]
pub(crate) fn finish<F: Future>(start: impl FnOnce() -> F) -> F::Output {
    let mut future = pin!(start());
    loop {
        if let Poll::Ready(output) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return output;
        }
    }
}
