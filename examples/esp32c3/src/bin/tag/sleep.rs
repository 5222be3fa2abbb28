//! Light sleep while the panel works, deep sleep in between, and what ends each.

use embedded_hal::digital::PinState;
use esp_hal::gpio::{Event, Input, InputConfig, Pull, WakeupConfig};
use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::rtc_cntl::{SocResetReason, WakeupSource, wakeup_cause};
use esp_hal::time::{Duration, Instant};
use esp_hal::{delay::Delay, peripherals::RTC_TIMER, system};
use shelfink::Sleep;
use shelfink_esp32c3::{Pins, sleep_deep};
use shelfink_tag::Start;

use crate::console::Visitor;

/// About; it is an RC oscillator.
const RTC_HZ: u64 = 136_000;

#[esp_hal::ram(unstable(rtc_fast, persistent))]
static mut ASLEEP_AT_TICKS: u64 = 0;

/// Sleeps until BUSY changes, unless that would cut a computer off.
pub struct LightSleep<'a> {
    power: &'a mut LowPower<'static>,
    visitor: &'a Visitor,
}

impl<'a> LightSleep<'a> {
    pub fn new(power: &'a mut LowPower<'static>, visitor: &'a Visitor) -> Self {
        Self { power, visitor }
    }
}

impl Sleep<Input<'_>> for LightSleep<'_> {
    fn sleep(&mut self, busy: &mut Input<'_>, until: PinState, most_ms: u32) -> u32 {
        let start = Instant::now();
        if self.visitor.is_here_or_expected() {
            Delay::new().delay_millis(most_ms.min(10));
        } else {
            busy.listen(match until {
                PinState::Low => Event::LowLevel,
                PinState::High => Event::HighLevel,
            });
            let deadline = start + Duration::from_millis(most_ms.into());
            self.power.set_wakeup_deadline(deadline);
            self.power.sleep_light(RtcSleepConfig::default());
            busy.unlisten();
        }
        start.elapsed().as_millis() as u32
    }
}

/// Turns the panel and the chip off, for `seconds` or until the button is pressed.
pub fn deep(power: LowPower<'_>, mut pins: Pins, seconds: u32) -> ! {
    pins.hold();
    let mut button = Input::new(pins.button, InputConfig::default().with_pull(Pull::Up));
    Delay::new().delay_micros(100);
    // A button that is stuck would wake the tag for ever, and drain its battery.
    if button.is_high() {
        button.listen(Event::LowLevel);
        let config = WakeupConfig::default().with_low_power_path(true);
        let armed = button.apply_wakeup_config(&config);
        armed.expect("the button is on one of GPIO 0 to 5");
    }
    // SAFETY: only the main thread names it.
    unsafe { ASLEEP_AT_TICKS = rtc_ticks() };
    sleep_deep(power, seconds)
}

/// Why the chip started. Call it before the first light sleep, which has a cause of its own.
pub fn start() -> Start {
    if system::reset_reason() != Some(SocResetReason::CoreDeepSleep) {
        Start::Reset
    } else if wakeup_cause().contains(WakeupSource::Gpio) {
        // SAFETY: only the main thread names it.
        let ticks = rtc_ticks().saturating_sub(unsafe { ASLEEP_AT_TICKS });
        let slept_s = (ticks / RTC_HZ) as u32;
        Start::Button { slept_s }
    } else {
        Start::Timer
    }
}

/// `esp-hal` gives this count only as a time, by a calibration that changes at each start.
fn rtc_ticks() -> u64 {
    let rtc = RTC_TIMER::regs();
    // The request must stand for a whole tick.
    for _ in 0..10 {
        rtc.time_update().write(|bits| bits.time_update().set_bit());
        esp_hal::rom::ets_delay_us(1);
    }
    u64::from(rtc.time_high0().read().bits()) << 32 | u64::from(rtc.time_low0().read().bits())
}
