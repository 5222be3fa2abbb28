//! A shelf label that takes its product over USB and spends its life in deep sleep.

#![no_std]
#![no_main]

mod console;

use core::{convert::identity, fmt::Write, panic::PanicInfo};

use esp_hal::peripherals::{LPWR, USB_DEVICE};
use esp_hal::rtc_cntl::SocResetReason;
use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::time::{Duration, Instant};
use esp_hal::{Blocking, delay::Delay, system};
use shelfink::{Banded, Display, Policy};
use shelfink_esp32c3::{BAND_BYTES, PANEL, PanelBus, Pins, pins};
use shelfink_tag::{Memory, Start, Tag};

use console::Console;

esp_bootloader_esp_idf::esp_app_desc!();

type PanelDisplay<'a> = Display<PanelBus<Blocking, Delay>, Banded<'a>>;
type RtcWords = [u32; size_of::<Memory>() / 4];

#[esp_hal::ram(unstable(rtc_fast, persistent))]
static mut MEMORY: RtcWords = [0; _];

#[esp_hal::main]
fn main() -> ! {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    let mut console = Console::new(peripherals.USB_DEVICE);
    let mut band = [0; BAND_BYTES];
    let mut display = display(pins!(peripherals), &mut band);

    // SAFETY: `main` runs once, and nothing else names `MEMORY`.
    let memory = bytemuck::must_cast_mut(unsafe { &mut *(&raw mut MEMORY).cast::<RtcWords>() });
    let start = match system::reset_reason() {
        Some(SocResetReason::CoreDeepSleep) => Start::Wake,
        _ => Start::Reset,
    };
    let seconds = Tag::new(&mut display, memory, &mut console, start).run();

    // If its reset pin floated, the panel could wake.
    let (_spi, _dc, mut reset, ..) = display.release().release();
    reset.set_pad_hold(true);
    sleep(peripherals.LPWR, seconds)
}

// These two are kept out of line, so that their variables are off the stack while the tag runs.

#[inline(never)]
fn display(pins: Pins, band: &mut [u8]) -> PanelDisplay<'_> {
    let bus = pins.into_bus(identity, Delay::new());
    let mut display = Display::banded(PANEL, bus, band).expect("the bus suits the panel");
    if cfg!(feature = "opt-in-fast") {
        display.set_policy(Policy::new().with_fast(true));
    }
    display
}

#[inline(never)]
fn sleep(lpwr: LPWR<'_>, seconds: u32) -> ! {
    let mut power = LowPower::new(lpwr);
    power.set_wakeup_deadline(Instant::now() + Duration::from_secs(seconds.into()));
    power.sleep_deep(RtcSleepConfig::deep())
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    // SAFETY: the port's owner will never run again.
    let mut console = Console::new(unsafe { USB_DEVICE::steal() });
    let _ = writeln!(console, "fault: {info}");
    Delay::new().delay_millis(1000);
    system::software_reset()
}
