//! An `esp-hal` program that only sleeps. Flash and instruction counts are measured over it.

#![no_std]
#![no_main]

use esp_hal::rtc_cntl::sleep::LowPower;
use shelfink_esp32c3::{DAY_S, sleep_deep};

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    sleep_deep(LowPower::new(peripherals.LPWR), DAY_S)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    esp_hal::system::software_reset()
}
