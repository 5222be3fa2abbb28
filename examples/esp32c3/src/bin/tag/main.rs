//! A shelf label that takes its product over USB, keeps it in flash, and spends its life asleep.

#![no_std]
#![no_main]

mod console;
mod flash;
mod sleep;

use core::{convert::identity, fmt::Write, panic::PanicInfo};

use esp_hal::peripherals::{TSENS, USB_DEVICE};
use esp_hal::rtc_cntl::sleep::LowPower;
use esp_hal::tsens::TemperatureSensor;
use esp_hal::{delay::Delay, system, time::Instant};
use shelfink::{Display, Policy};
use shelfink_esp32c3::{BAND_BYTES, PANEL, pins};
use shelfink_tag::{Host, Memory, Tag};

use console::{Console, Visitor};
use flash::MappedFlash;
use sleep::LightSleep;

esp_bootloader_esp_idf::esp_app_desc!();

type RtcWords = [u32; size_of::<Memory>() / 4];

#[esp_hal::ram(unstable(rtc_fast, persistent))]
static mut MEMORY: RtcWords = [0; _];

#[esp_hal::main]
fn main() -> ! {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    // SAFETY: `main` runs once, and nothing else names `MEMORY`.
    let memory = bytemuck::must_cast_mut(unsafe { &mut *(&raw mut MEMORY).cast::<RtcWords>() });
    let mut flash = MappedFlash::new(peripherals.FLASH);
    let mut power = LowPower::new(peripherals.LPWR);
    let mut pins = pins!(peripherals);
    let visitor = Visitor::default();
    let mut chip = Chip {
        console: Console::new(peripherals.USB_DEVICE),
        visitor: &visitor,
        sensor: peripherals.TSENS,
    };

    let light_sleep = LightSleep::new(&mut power, &visitor);
    let bus = pins.bus(identity, Delay::new()).with_sleep(light_sleep);
    let mut band = [0; BAND_BYTES];
    let mut display = Display::banded(PANEL, bus, &mut band).expect("the bus suits the panel");
    if cfg!(feature = "opt-in-fast") {
        display.set_policy(Policy::new().with_fast(true));
    }
    let seconds = Tag::new(&mut display, memory, &mut flash, &mut chip, sleep::start()).run();

    display.release();
    sleep::deep(power, pins, seconds)
}

struct Chip<'a> {
    console: Console,
    visitor: &'a Visitor,
    sensor: TSENS<'static>,
}

impl Write for Chip<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        // The console would wait a while for a reader, which a battery pays for.
        if self.visitor.is_here() {
            self.console.write_str(text)?;
        }
        Ok(())
    }
}

impl Host for Chip<'_> {
    fn uptime_s(&mut self) -> u32 {
        Instant::now().duration_since_epoch().as_secs() as u32
    }

    /// The chip's own, which is near that of the shelf after a sleep.
    fn celsius(&mut self) -> Option<i8> {
        let sensor = TemperatureSensor::new(self.sensor.reborrow(), Default::default()).ok()?;
        Delay::new().delay_micros(300);
        let reading = sensor.get_temperature();
        sensor.power_down();
        // As `to_celsius` has it, which would link floating point.
        let (raw, offset) = (i32::from(reading.raw_value), i32::from(reading.offset));
        i8::try_from((4386 * raw - 278_800 * offset - 205_200) / 10_000).ok()
    }

    fn listen_for_s(&mut self, seconds: u32) {
        self.visitor.expect_until_s(seconds);
    }

    fn sees_computer(&mut self) -> bool {
        self.visitor.is_here()
    }

    fn read_byte(&mut self) -> Option<u8> {
        let byte = self.console.read_byte();
        if byte.is_none() && self.visitor.is_here_or_expected() {
            Delay::new().delay_millis(2);
        }
        byte
    }

    fn send(&mut self, bytes: &mut dyn Iterator<Item = u8>) {
        self.console.send(bytes);
    }
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    // SAFETY: the port's owner will never run again.
    let mut console = Console::new(unsafe { USB_DEVICE::steal() });
    let _ = writeln!(console, "fault: {info}");
    Delay::new().delay_millis(1000);
    system::software_reset()
}
