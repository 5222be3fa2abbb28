//! One update with Embassy and async SPI. Other tasks could run all through the refresh.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::Delay;
use esp_hal::{spi::master::Spi, timer::systimer::SystemTimer};
use shelfink::{Display, Error};
use shelfink_esp32c3::{BAND_BYTES, PANEL, Pins, pins};
use shelfink_tag::{LOCALE, STYLE, sample_product};
use shelfink_widgets::ShelfLabel;

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_rtos::main]
async fn main(_spawner: Spawner) {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    let timer = SystemTimer::new(peripherals.SYSTIMER);
    esp_rtos::start(timer.alarm0, peripherals.FROM_CPU_INTR0);

    // There is nowhere to report an error; the `tag` binary does that.
    let _ = show(pins!(peripherals)).await;
}

async fn show(pins: Pins) -> Result<(), Error> {
    let mut label = ShelfLabel::styled(sample_product(), LOCALE, STYLE);

    let mut band = [0; BAND_BYTES];
    let mut display = Display::banded(PANEL, pins.into_bus(Spi::into_async, Delay), &mut band)?;
    display.show_async(&mut label).await?;
    display.sleep_async().await
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    esp_hal::system::software_reset()
}
