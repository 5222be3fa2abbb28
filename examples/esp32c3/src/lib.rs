//! The board: which panel it has, and on which pins.

#![no_std]

mod panel;
mod pins;

use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::time::{Duration, Instant};

pub use panel::{BAND_BYTES, PANEL};
pub use pins::{PanelBus, Pins};

/// How often panel makers ask for a refresh.
pub const DAY_S: u32 = 24 * 60 * 60;

/// Turns the chip off. It starts afresh after `seconds`, or sooner if a pin is set to wake it.
pub fn sleep_deep(mut power: LowPower<'_>, seconds: u32) -> ! {
    power.set_wakeup_deadline(Instant::now() + Duration::from_secs(seconds.into()));
    power.sleep_deep(RtcSleepConfig::deep())
}
