//! The board: which panel it has, and on which pins.

#![no_std]

use embedded_hal_bus::spi::ExclusiveDevice;
use esp_hal::gpio::{Input, InputConfig, Level, Output, OutputConfig};
use esp_hal::spi::master::{Config, Spi};
use esp_hal::{Blocking, DriverMode, gpio::AnyPin, peripherals::SPI2, time::Rate};
use shelfink::{Bus, NoPin, Panel, panels};

/// Takes the panel's pins out of `esp_hal::init`'s peripherals. This is the one place that sets them.
///
/// Keep off the strapping pins (2, 8, 9), the flash (11 to 17), USB (18, 19) and the boot log
/// (20, 21). Reset must be one of 0 to 5, which alone keep their level in deep sleep.
#[macro_export]
macro_rules! pins {
    ($peripherals:ident) => {
        $crate::Pins {
            busy: $peripherals.GPIO1.into(),
            reset: $peripherals.GPIO3.into(),
            cs2: $peripherals.GPIO4.into(),
            cs: $peripherals.GPIO5.into(),
            sck: $peripherals.GPIO6.into(),
            mosi: $peripherals.GPIO7.into(),
            dc: $peripherals.GPIO10.into(),
            spi: $peripherals.SPI2,
        }
    };
}

/// The panel that the features pick.
pub const PANEL: &Panel = cfg_select! {
    feature = "gdeh042z96" => &panels::GDEH042Z96,
    feature = "gdew0102t4" => &panels::GDEW0102T4,
    feature = "gdew0371w7" => &panels::GDEW0371W7,
    feature = "gdem1085t41" => &panels::GDEM1085T41,
    _ => &panels::GDEH0213Z19,
};

const _: () = assert!(
    cfg!(feature = "gdeh0213z19") as u8
        + cfg!(feature = "gdeh042z96") as u8
        + cfg!(feature = "gdew0102t4") as u8
        + cfg!(feature = "gdew0371w7") as u8
        + cfg!(feature = "gdem1085t41") as u8
        <= 1,
    "enable the feature of only one panel"
);

/// The size of the buffer that labels are drawn in, a band at a time.
pub const BAND_BYTES: usize = 512;

/// Well under the panels' 10 MHz, for the sake of jumper wires.
const SPI_CLOCK: Rate = Rate::from_mhz(4);

/// What [`pins!`] gives.
pub struct Pins {
    pub busy: AnyPin<'static>,
    pub reset: AnyPin<'static>,
    /// Used only by the 10.85" panel.
    pub cs2: AnyPin<'static>,
    pub cs: AnyPin<'static>,
    pub sck: AnyPin<'static>,
    pub mosi: AnyPin<'static>,
    pub dc: AnyPin<'static>,
    pub spi: SPI2<'static>,
}

type Out = Output<'static>;

// A two-chip panel's selects belong to the bus, which must lower both at once.
cfg_select! {
    feature = "gdem1085t41" => {
        type DeviceSelect = NoPin;
        type BusSelect = Out;
    }
    _ => {
        type DeviceSelect = Out;
        type BusSelect = NoPin;
    }
}

/// The panel's bus, blocking or async.
pub type PanelBus<Mode, Delay> = Bus<
    ExclusiveDevice<Spi<'static, Mode>, DeviceSelect, Delay>,
    Out,
    Out,
    Input<'static>,
    Delay,
    (BusSelect, BusSelect),
>;

impl Pins {
    /// Sets the pins up. `mode` is `identity` for a blocking bus, or `Spi::into_async`.
    #[inline(never)]
    pub fn into_bus<Mode: DriverMode, Delay: Clone>(
        self,
        mode: impl FnOnce(Spi<'static, Blocking>) -> Spi<'static, Mode>,
        delay: Delay,
    ) -> PanelBus<Mode, Delay> {
        let high = |pin| Output::new(pin, Level::High, OutputConfig::default());
        let Ok(spi) = Spi::new(self.spi, Config::default().with_frequency(SPI_CLOCK)) else {
            panic!("the SPI clock is out of range");
        };
        let spi = mode(spi.with_sck(self.sck).with_mosi(self.mosi));
        let (dc, reset) = (high(self.dc), high(self.reset));
        let busy = Input::new(self.busy, InputConfig::default());
        cfg_select! {
            feature = "gdem1085t41" => {
                let Ok(device) = ExclusiveDevice::new(spi, NoPin, delay.clone());
                Bus::new(device, dc, reset, busy, delay)
                    .with_chip_selects(high(self.cs), high(self.cs2))
            }
            _ => {
                let Ok(device) = ExclusiveDevice::new(spi, high(self.cs), delay.clone());
                Bus::new(device, dc, reset, busy, delay)
            }
        }
    }
}
