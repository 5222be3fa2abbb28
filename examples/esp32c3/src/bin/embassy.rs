//! An update a day, with Embassy and async SPI. Other tasks could run all through the refresh.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::Delay;
use esp_hal::{rtc_cntl::sleep::LowPower, spi::master::Spi, timer::systimer::SystemTimer};
use shelfink::{Display, Error};
use shelfink_esp32c3::{BAND_BYTES, DAY_S, PANEL, Pins, pins, sleep_deep};
use shelfink_tag::{LOCALE, STYLE, sample_product};
use shelfink_widgets::ShelfLabel;

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_rtos::main]
async fn main(_spawner: Spawner) {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    let timer = SystemTimer::new(peripherals.SYSTIMER);
    esp_rtos::start(timer.alarm0, peripherals.FROM_CPU_INTR0);

    let mut pins = pins!(peripherals);
    // There is nowhere to report an error; the `tag` binary does that.
    let _ = show(&mut pins).await;
    pins.hold();
    sleep_deep(LowPower::new(peripherals.LPWR), DAY_S)
}

async fn show(pins: &mut Pins) -> Result<(), Error> {
    let mut label = ShelfLabel::styled(sample_product(), LOCALE, STYLE);

    let mut band = [0; BAND_BYTES];
    let bus = pins.bus(Spi::into_async, Delay).awaiting_busy();
    let mut display = Display::banded(PANEL, bus, &mut band)?;
    display.show_async(&mut label).await?;
    display.sleep_async().await
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    esp_hal::system::software_reset()
}
