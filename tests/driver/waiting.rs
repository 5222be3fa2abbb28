//! Sleeping until BUSY changes, and awaiting it.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_hal::digital::{ErrorType, InputPin, PinState};
use embedded_hal_async::{delay::DelayNs, digital::Wait};
use shelfink::panels::{GDEH042Z96, GDEH0213Z19};
use shelfink::{Bus, Canvas, Display, Error, ErrorKind, Panel, Sleep};
use shelfink_snapshots::sim::SimulatedPanel;

use crate::rig::simulate;

const TICK: Duration = Duration::from_millis(1);
/// One of each family, with the level at which it is busy.
const PANELS: [(&Panel, PinState); 2] =
    [(&GDEH0213Z19, PinState::Low), (&GDEH042Z96, PinState::High)];

/// A host's pin, timer and sleep. It counts how often the driver looks at the pin.
#[derive(Clone, Copy)]
struct Host<'a> {
    sim: &'a SimulatedPanel,
    looks: &'a Cell<u32>,
    /// Something else ends each sleep after so long.
    longest_sleep_ms: u32,
}

impl Host<'_> {
    fn is_at(&self, level: PinState) -> bool {
        self.sim.busy().is_high().unwrap() == bool::from(level)
    }

    async fn until(&self, is_over: impl Fn() -> bool) {
        std::future::poll_fn(|_| {
            if is_over() {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
    }
}

impl ErrorType for Host<'_> {
    type Error = core::convert::Infallible;
}

impl InputPin for Host<'_> {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        self.looks.update(|looks| looks + 1);
        Ok(self.is_at(PinState::High))
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        Ok(!self.is_high()?)
    }
}

impl<BUSY> Sleep<BUSY> for Host<'_> {
    fn sleep(&mut self, _: &mut BUSY, until: PinState, most_ms: u32) -> u32 {
        let ticks = (0..most_ms.min(self.longest_sleep_ms)).take_while(|_| !self.is_at(until));
        ticks.map(|_| self.sim.advance(TICK)).count() as u32
    }
}

impl DelayNs for Host<'_> {
    async fn delay_ns(&mut self, ns: u32) {
        let end = self.sim.counters().elapsed + Duration::from_nanos(ns.into());
        self.until(|| self.sim.counters().elapsed >= end).await;
    }
}

impl Wait for Host<'_> {
    async fn wait_for_high(&mut self) -> Result<(), Self::Error> {
        self.until(|| self.is_at(PinState::High)).await;
        Ok(())
    }

    async fn wait_for_low(&mut self) -> Result<(), Self::Error> {
        self.until(|| self.is_at(PinState::Low)).await;
        Ok(())
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Self::Error> {
        panic!("an edge can be missed")
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Self::Error> {
        panic!("an edge can be missed")
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Self::Error> {
        panic!("an edge can be missed")
    }
}

#[derive(Clone, Copy, Debug)]
enum Way {
    Polling,
    /// Each sleep lasts at most so many milliseconds.
    Sleeping(u32),
    Awaiting,
}

struct Outcome {
    shown: Result<(), ErrorKind>,
    trace: String,
    elapsed_ms: u128,
    looks: u32,
}

fn show(panel: &'static Panel, stuck_at: Option<PinState>, way: Way) -> Outcome {
    let (sim, looks) = (simulate(panel).with_trace(), Cell::new(0));
    if let Some(level) = stuck_at {
        sim.stick_busy(level);
    }
    let host = |longest_sleep_ms| Host {
        sim: &sim,
        looks: &looks,
        longest_sleep_ms,
    };
    let bus = Bus::new(sim.spi(), sim.dc(), sim.reset(), host(0), sim.delay());
    let (band, white) = (&mut [0; 1024], &mut |_: &mut Canvas<'_>| ());
    let shown: Result<_, Error> = match way {
        Way::Polling => Display::banded(panel, bus, band).unwrap().show(white),
        Way::Sleeping(ms) => Display::banded(panel, bus.with_sleep(host(ms)), band)
            .unwrap()
            .show(white),
        Way::Awaiting => {
            let bus = Bus::new(sim.spi(), sim.dc(), sim.reset(), host(0), host(0));
            let mut display = Display::banded(panel, bus.awaiting_busy(), band).unwrap();
            let mut update = pin!(display.show_async(white));
            loop {
                match update
                    .as_mut()
                    .poll(&mut Context::from_waker(Waker::noop()))
                {
                    Poll::Ready(shown) => break shown,
                    Poll::Pending => sim.advance(TICK),
                }
            }
        }
    };
    assert!(stuck_at.is_some() || sim.violations().is_empty());
    Outcome {
        shown: shown.map(drop).map_err(|error| error.kind()),
        trace: sim.take_trace().to_string(),
        elapsed_ms: sim.counters().elapsed.as_millis(),
        looks: looks.get(),
    }
}

#[test]
fn the_same_bytes_are_sent_with_a_few_looks_at_the_pin() {
    for (panel, _) in PANELS {
        let polled = show(panel, None, Way::Polling);
        assert!(polled.shown.is_ok() && polled.looks > 200);
        for way in [Way::Sleeping(u32::MAX), Way::Awaiting] {
            let watched = show(panel, None, way);
            assert_eq!(watched.shown, Ok(()), "{way:?}");
            let lines = watched.trace.lines().zip(polled.trace.lines());
            assert_eq!(
                lines.into_iter().find(|(own, its)| own != its),
                None,
                "{way:?}"
            );
            assert_eq!(watched.trace.len(), polled.trace.len(), "{way:?}");
            assert!(watched.looks < 25, "{way:?}: {}", watched.looks);
            assert!(watched.elapsed_ms < polled.elapsed_ms * 11 / 10, "{way:?}");
        }
    }
}

#[test]
fn a_sleep_that_ends_early_or_is_refused_does_not_end_the_wait() {
    for (panel, _) in PANELS {
        for longest_ms in [0, 700] {
            assert_eq!(show(panel, None, Way::Sleeping(longest_ms)).shown, Ok(()));
        }
    }
}

#[test]
fn a_stuck_panel_times_out_when_it_would_if_polled() {
    for (panel, busy) in PANELS {
        let polled = show(panel, Some(busy), Way::Polling);
        let sleeps = [u32::MAX, 700, 0].map(Way::Sleeping);
        for way in sleeps.into_iter().chain([Way::Awaiting]) {
            let watched = show(panel, Some(busy), way);
            assert_eq!(watched.shown, Err(ErrorKind::BusyTimeout));
            // Each of this host's own looks at the simulated pin takes 1% of its tick.
            let apart_ms = watched.elapsed_ms.abs_diff(polled.elapsed_ms);
            assert!(apart_ms < polled.elapsed_ms / 30, "{way:?}: {apart_ms} ms");
        }
    }
}
