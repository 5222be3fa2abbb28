//! How the host spends a refresh: polling BUSY, asleep until it changes, or awaiting it.

use core::{future::poll_fn, pin::pin, task::Poll};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, PinState};
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, digital::Wait};

use super::{Bus, Fault};

/// A way for a blocking host to sleep while the panel works. See [`Bus::with_sleep`].
pub trait Sleep<BUSY> {
    /// Sleeps until `busy` is at the level `until`, for at most `most_ms`, and says how many
    /// milliseconds have passed. If it returns sooner, it is called again.
    fn sleep(&mut self, busy: &mut BUSY, until: PinState, most_ms: u32) -> u32;
}

/// A bus's delay, and its way to [`Sleep`].
#[derive(Debug)]
pub struct Sleeping<DELAY, SLEEP>(DELAY, SLEEP);

impl<DELAY, SLEEP> Sleeping<DELAY, SLEEP> {
    /// Gives both back.
    pub fn release(self) -> (DELAY, SLEEP) {
        (self.0, self.1)
    }
}

/// The delay of a bus that [awaits BUSY](Bus::awaiting_busy).
#[derive(Debug)]
pub struct Awaiting<DELAY>(DELAY);

impl<DELAY> Awaiting<DELAY> {
    /// Gives it back.
    pub fn release(self) -> DELAY {
        self.0
    }
}

impl<SPI, DC, RST, BUSY, DELAY, SELECTS> Bus<SPI, DC, RST, BUSY, DELAY, SELECTS> {
    /// Has a blocking bus sleep until BUSY changes, where it would poll. The timeouts are the same.
    ///
    /// A host that stays awake through a refresh can use several times the panel's own charge.
    #[must_use]
    pub fn with_sleep<SLEEP: Sleep<BUSY>>(
        self,
        sleep: SLEEP,
    ) -> Bus<SPI, DC, RST, BUSY, Sleeping<DELAY, SLEEP>, SELECTS> {
        self.map_delay(|delay| Sleeping(delay, sleep))
    }

    /// Has an async bus await BUSY, where it would poll. The timeouts are the same.
    #[must_use]
    pub fn awaiting_busy(self) -> Bus<SPI, DC, RST, BUSY, Awaiting<DELAY>, SELECTS>
    where
        BUSY: Wait,
    {
        self.map_delay(Awaiting)
    }

    fn map_delay<T>(self, map: impl FnOnce(DELAY) -> T) -> Bus<SPI, DC, RST, BUSY, T, SELECTS> {
        Bus {
            spi: self.spi,
            dc: self.dc,
            reset: self.reset,
            busy: self.busy,
            delay: map(self.delay),
            selects: self.selects,
            wiring: self.wiring,
        }
    }
}

/// A blocking delay, which may be able to watch BUSY.
pub trait Waiter<BUSY> {
    const WATCHES: bool = false;

    fn pause_us(&mut self, microseconds: u32);

    /// Returns once BUSY is at `until` or `most_ms` are over, with the time known to have passed.
    fn watch(&mut self, _: &mut BUSY, _until: PinState, _most_ms: u32) -> Result<u32, Fault> {
        Ok(0)
    }
}

/// The same, async.
pub trait AsyncWaiter<BUSY> {
    const WATCHES: bool = false;

    fn pause_us(&mut self, microseconds: u32) -> impl Future<Output = ()>;

    fn watch(
        &mut self,
        _: &mut BUSY,
        _until: PinState,
        _most_ms: u32,
    ) -> impl Future<Output = Result<u32, Fault>> {
        async { Ok(0) }
    }
}

impl<BUSY, DELAY: DelayNs> Waiter<BUSY> for DELAY {
    fn pause_us(&mut self, microseconds: u32) {
        self.delay_us(microseconds);
    }
}

impl<BUSY, DELAY: AsyncDelayNs> AsyncWaiter<BUSY> for DELAY {
    fn pause_us(&mut self, microseconds: u32) -> impl Future<Output = ()> {
        self.delay_us(microseconds)
    }
}

impl<BUSY: InputPin, DELAY: DelayNs, SLEEP: Sleep<BUSY>> Waiter<BUSY> for Sleeping<DELAY, SLEEP> {
    const WATCHES: bool = true;

    fn pause_us(&mut self, microseconds: u32) {
        self.0.delay_us(microseconds);
    }

    fn watch(&mut self, busy: &mut BUSY, until: PinState, most_ms: u32) -> Result<u32, Fault> {
        let mut slept_ms = 0;
        while slept_ms < most_ms && busy.is_high().map_err(|_| Fault::Pin)? != bool::from(until) {
            let passed_ms = self.1.sleep(busy, until, most_ms - slept_ms);
            // A chip that refuses to sleep must still time out, and not early.
            if passed_ms == 0 {
                self.0.delay_ms(1);
            }
            slept_ms = slept_ms.saturating_add(passed_ms.max(1));
        }
        Ok(slept_ms)
    }
}

impl<BUSY: Wait, DELAY: AsyncDelayNs> AsyncWaiter<BUSY> for Awaiting<DELAY> {
    const WATCHES: bool = true;

    fn pause_us(&mut self, microseconds: u32) -> impl Future<Output = ()> {
        self.0.delay_us(microseconds)
    }

    async fn watch(
        &mut self,
        busy: &mut BUSY,
        until: PinState,
        most_ms: u32,
    ) -> Result<u32, Fault> {
        let mut change = pin!(async {
            match until {
                PinState::Low => busy.wait_for_low().await,
                PinState::High => busy.wait_for_high().await,
            }
        });
        let mut timeout = pin!(self.0.delay_ms(most_ms));
        poll_fn(|context| match change.as_mut().poll(context) {
            Poll::Ready(changed) => Poll::Ready(changed.map(|()| 0).map_err(|_| Fault::Pin)),
            Poll::Pending => timeout.as_mut().poll(context).map(|()| Ok(most_ms)),
        })
        .await
    }
}
