//! The least firmware that shows a label: one panel, one template and its Latin fonts.

#![no_std]
#![no_main]

use core::{convert::identity, hint::black_box};

use esp_hal::delay::Delay;
use shelfink::{Display, Error};
use shelfink_esp32c3::{BAND_BYTES, PANEL, Pins, pins};
use shelfink_tag::{LOCALE, sample_product, smallest_style};
use shelfink_widgets::ShelfLabel;

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    // There is nowhere to report an error; the `tag` binary does that.
    let _ = show(pins!(peripherals));
    loop {
        esp_hal::interrupt::wait_for_interrupt();
    }
}

fn show(pins: Pins) -> Result<(), Error> {
    // Hidden from the optimiser, so that what is measured could show any product.
    let product = black_box(sample_product());
    let mut label = ShelfLabel::styled(product, LOCALE, const { smallest_style(PANEL) });

    let mut band = [0; BAND_BYTES];
    let mut display = Display::banded(PANEL, pins.into_bus(identity, Delay::new()), &mut band)?;
    display.show(&mut label)?;
    display.sleep()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    esp_hal::system::software_reset()
}
