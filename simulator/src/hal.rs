//! The `embedded-hal` faces of a simulated panel.

use std::task::Poll;
use std::time::Duration;

use embedded_hal::digital::{self, InputPin, OutputPin, PinState};
use embedded_hal::spi::{self, Operation};

use super::bus::{Line, SharedBus};
use super::fault::BusError;

/// The panel's SPI device, blocking and async.
///
/// An async transaction is pending once before it happens and once after, so that a test can
/// drop a future at every await.
#[derive(Clone, Debug)]
pub struct Spi(pub(super) SharedBus);

/// The D/C pin, the reset pin or a chip select.
#[derive(Clone, Debug)]
pub struct ControlPin(pub(super) SharedBus, pub(super) Line);

/// The BUSY pin: low while an UltraChip part works, high while a Solomon one does.
#[derive(Clone, Debug)]
pub struct BusyPin(pub(super) SharedBus);

/// A delay, blocking and async, that advances the panel's virtual time and takes no real time.
///
/// An async delay is pending once before the time passes and once after.
#[derive(Clone, Debug)]
pub struct Delay(pub(super) SharedBus);

impl spi::ErrorType for Spi {
    type Error = BusError;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.0.locked().transaction(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        between_yields(|| self.0.locked().transaction(operations)).await
    }
}

impl digital::ErrorType for ControlPin {
    type Error = BusError;
}

impl OutputPin for ControlPin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.locked().set(self.1, PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.locked().set(self.1, PinState::High)
    }
}

impl digital::ErrorType for BusyPin {
    type Error = BusError;
}

impl InputPin for BusyPin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        Ok(self.0.locked().poll_busy()? == PinState::High)
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        Ok(!self.is_high()?)
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.locked().delay(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        between_yields(|| self.0.locked().delay(Duration::from_nanos(ns.into()))).await;
    }
}

async fn between_yields<T>(operation: impl FnOnce() -> T) -> T {
    yield_once().await;
    let result = operation();
    yield_once().await;
    result
}

async fn yield_once() {
    let mut yielded = false;
    std::future::poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
