//! Faults that a test schedules, and the errors that the host then sees.

use embedded_hal::digital::{self, PinState};
use embedded_hal::spi;

use super::violation::Violation;

/// How much of a failed operation still reaches the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Effect {
    /// Nothing.
    Lost,
    /// The first half of an SPI write, rounded down. A pin does change.
    Partial,
    /// All of it: only the result is an error.
    Complete,
}

/// A fault for [`SimulatedPanel::inject`](super::SimulatedPanel::inject).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// One operation fails.
    FailOnce(Effect),
    /// This operation and every later one fail.
    FailFromThenOn(Effect),
    /// BUSY reads at this level from then on. The chip itself carries on.
    StickBusy(PinState),
    /// The supply fails just before the operation. Every operation fails until it is back.
    CutPower,
}

/// Why a simulated bus or pin operation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BusError {
    /// The test asked for it.
    #[error("injected fault")]
    Injected,
    /// The supply is cut.
    #[error("the power is cut")]
    PowerCut,
    /// The panel refused the traffic.
    #[error(transparent)]
    Violation(#[from] Violation),
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// The faults that are waiting, and those that last.
#[derive(Debug, Default)]
pub(super) struct Faults {
    /// Each with the operations that still pass before it.
    waiting: Vec<(u64, Fault)>,
    failing: Option<Effect>,
    pub stuck_busy: Option<PinState>,
}

/// What the faults do to one operation.
pub(super) struct Verdict {
    pub cut_power: bool,
    pub failure: Option<Effect>,
}

impl Faults {
    pub fn schedule(&mut self, after: u64, fault: Fault) {
        self.waiting.push((after, fault));
    }

    pub fn any_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    pub fn next_operation(&mut self) -> Verdict {
        let (mut cut_power, mut once) = (false, None);
        self.waiting.retain_mut(|(after, fault)| {
            if *after > 0 {
                *after -= 1;
                return true;
            }
            match *fault {
                Fault::FailOnce(effect) => once = Some(effect),
                Fault::FailFromThenOn(effect) => self.failing = Some(effect),
                Fault::StickBusy(level) => self.stuck_busy = Some(level),
                Fault::CutPower => cut_power = true,
            }
            false
        });
        Verdict {
            cut_power,
            failure: once.or(self.failing),
        }
    }
}
