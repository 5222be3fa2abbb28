//! Tries a panel on a Raspberry Pi's e-paper HAT: `cargo run -- GDEM029T94_V2`.
//!
//! **Not run:** this project builds the program, but has no Raspberry Pi and no panel.

use std::error::Error;
use std::time::{Duration, Instant};

use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use shelfink::{Bus, Display, Policy, Scene, panels};
use shelfink_widgets::{Locale, Money, Product, ShelfLabel, TestCard};

// Waveshare's HATs, by GPIO number. Chip select is CE0, which the kernel works.
const RESET: u32 = 17;
const POWER: u32 = 18;
const BUSY: u32 = 24;
const DC: u32 = 25;
const TIME_TO_LOOK: Duration = Duration::from_secs(15);

fn main() {
    if let Err(error) = try_panel() {
        eprintln!("error: {error}");
        std::process::exit(1);
    }
}

fn try_panel() -> Result<(), Box<dyn Error>> {
    let name = std::env::args().nth(1).unwrap_or_default();
    let panel = panels::named(&name).ok_or("name a panel that `shelfink panels` lists")?;

    let mut spi = SpidevDevice::open("/dev/spidev0.0")
        .map_err(|error| format!("cannot open /dev/spidev0.0; is SPI enabled? {error}"))?;
    let mut options = SpidevOptions::new();
    spi.configure(
        options
            .max_speed_hz(4_000_000)
            .mode(SpiModeFlags::SPI_MODE_0),
    )?;

    let mut gpio = Chip::new("/dev/gpiochip0")?;
    let mut pin = |line, flags| CdevPin::new(gpio.get_line(line)?.request(flags, 1, "shelfink")?);
    // Later HATs stay unpowered unless this is high.
    let power = pin(POWER, LineRequestFlags::OUTPUT)?;
    let dc = pin(DC, LineRequestFlags::OUTPUT)?;
    let reset = pin(RESET, LineRequestFlags::OUTPUT)?;
    let busy = pin(BUSY, LineRequestFlags::INPUT)?;

    let mut frame = vec![0; panel.frame_bytes()];
    let mut display = Display::buffered(panel, Bus::new(spi, dc, reset, busy, Delay), &mut frame)?;
    let label = |cents| ShelfLabel::new(Product::new("Oats", Money::eur(cents)), Locale::EN_GB);
    let usual = Policy::new();
    let steps: [(&str, &mut dyn Scene, Policy); 4] = [
        ("test card", &mut TestCard::new(), usual),
        ("label", &mut label(189), usual.with_fast(false)),
        (
            "new price, fast if it can be",
            &mut label(179),
            usual.with_fast(true),
        ),
        (
            "old price, quick if it can be",
            &mut label(189),
            usual.with_fast(false).with_quick(true),
        ),
    ];
    for (what, scene, policy) in steps {
        display.set_policy(policy);
        let start = Instant::now();
        let update = display.show(scene)?;
        println!("{what}: {update}, {:.1?}", start.elapsed());
        std::thread::sleep(TIME_TO_LOOK.max(Duration::from_secs(panel.min_interval_s().into())));
    }
    display.sleep()?;
    Ok(power.set_value(0)?)
}
