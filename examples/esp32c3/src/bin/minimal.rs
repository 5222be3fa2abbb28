//! The least firmware that shows a label, once a day: one panel, one template and its Latin fonts.

#![no_std]
#![no_main]

use core::{convert::identity, hint::black_box};

use esp_hal::{delay::Delay, rtc_cntl::sleep::LowPower};
use shelfink::{Display, Error};
use shelfink_esp32c3::{BAND_BYTES, DAY_S, PANEL, Pins, pins, sleep_deep};
use shelfink_tag::{LOCALE, sample_product, smallest_style};
use shelfink_widgets::ShelfLabel;

esp_bootloader_esp_idf::esp_app_desc!();

/// A label with no offer and no QR code has fewer parts than the default allows for.
const PARTS: usize = 28;

#[esp_hal::main]
fn main() -> ! {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    let mut pins = pins!(peripherals);
    // There is nowhere to report an error; the `tag` binary does that.
    let _ = show(&mut pins);
    pins.hold();
    sleep_deep(LowPower::new(peripherals.LPWR), DAY_S)
}

fn show(pins: &mut Pins) -> Result<(), Error> {
    let style = const { smallest_style(PANEL) };
    let mut label = ShelfLabel::<PARTS>::with_capacity(sample_product(), LOCALE, style);
    // Hidden from the optimiser, so that what is measured could show any product.
    black_box(label.product_mut());

    let mut band = [0; BAND_BYTES];
    let mut display = Display::banded(PANEL, pins.bus(identity, Delay::new()), &mut band)?;
    display.show(&mut label)?;
    display.sleep()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    esp_hal::system::software_reset()
}
