//! The wires, awake and asleep.

use embedded_hal_bus::spi::ExclusiveDevice;
use esp_hal::gpio::{AnyPin, Input, InputConfig, Level, Output, OutputConfig};
use esp_hal::spi::master::{Config, Spi};
use esp_hal::{Blocking, DriverMode, peripherals::SPI2, time::Rate};
use shelfink::{Bus, NoPin};

use crate::PANEL;

/// Well under the panels' 10 MHz, for the sake of jumper wires.
const SPI_CLOCK: Rate = Rate::from_mhz(4);

/// Takes the pins out of `esp_hal::init`'s peripherals. This is the one place that sets them.
///
/// Keep off the boot pins (8, 9), the flash (11 to 17) and USB (18, 19). Only GPIO 0 to 5 keep
/// their level in deep sleep or can end it, so power, reset, the selects and the button want those.
#[macro_export]
macro_rules! pins {
    ($peripherals:ident) => {
        cfg_select! {
            // Seeed's XIAO ESP32C3 has no GPIO 0 or 1.
            feature = "xiao" => $crate::pins!($peripherals, GPIO4, GPIO20, GPIO21),
            _ => $crate::pins!($peripherals, GPIO0, GPIO1, GPIO4),
        }
    };
    ($peripherals:ident, $power:ident, $busy:ident, $cs2:ident) => {
        $crate::Pins {
            power: $peripherals.$power.into(),
            busy: $peripherals.$busy.into(),
            button: $peripherals.GPIO2.into(),
            reset: $peripherals.GPIO3.into(),
            cs2: $peripherals.$cs2.into(),
            cs: $peripherals.GPIO5.into(),
            sck: $peripherals.GPIO6.into(),
            mosi: $peripherals.GPIO7.into(),
            dc: $peripherals.GPIO10.into(),
            spi: $peripherals.SPI2,
        }
    };
}

/// What [`pins!`] gives.
pub struct Pins {
    /// PWR, on the driver boards that have it.
    pub power: AnyPin<'static>,
    pub busy: AnyPin<'static>,
    /// To ground. Only the `tag` binary uses it.
    pub button: AnyPin<'static>,
    pub reset: AnyPin<'static>,
    /// Used only by panels with two chips.
    pub cs2: AnyPin<'static>,
    pub cs: AnyPin<'static>,
    pub sck: AnyPin<'static>,
    pub mosi: AnyPin<'static>,
    pub dc: AnyPin<'static>,
    pub spi: SPI2<'static>,
}

/// The panel's bus, blocking or async.
pub type PanelBus<'d, Mode, Delay> = Bus<
    ExclusiveDevice<Spi<'d, Mode>, NoPin, Delay>,
    Output<'d>,
    Output<'d>,
    Input<'d>,
    Delay,
    (Output<'d>, <PanelChips as ChipSelects>::Second<'d>),
>;

impl Pins {
    /// Powers the panel. `mode` is `identity` for a blocking bus, or `Spi::into_async`.
    pub fn bus<'d, Mode: DriverMode, Delay: Clone>(
        &'d mut self,
        mode: impl FnOnce(Spi<'d, Blocking>) -> Spi<'d, Mode>,
        delay: Delay,
    ) -> PanelBus<'d, Mode, Delay> {
        // The supply has the 10 ms before the driver's first reset pulse in which to settle.
        output(&mut self.power, Level::High);
        let config = Config::default().with_frequency(SPI_CLOCK);
        let Ok(spi) = Spi::new(self.spi.reborrow(), config) else {
            panic!("the SPI clock is out of range");
        };
        let spi = spi.with_sck(self.sck.reborrow());
        let spi = mode(spi.with_mosi(self.mosi.reborrow()));
        let Ok(device) = ExclusiveDevice::new(spi, NoPin, delay.clone());
        let bus = Bus::new(
            device,
            output(&mut self.dc, Level::High),
            output(&mut self.reset, Level::High),
            Input::new(self.busy.reborrow(), InputConfig::default()),
            delay,
        );
        PanelChips::select(bus, output(&mut self.cs, Level::High), &mut self.cs2)
    }

    /// Turns the panel's power off, and holds the pins through deep sleep. A panel with no power
    /// switch would wake if they floated.
    pub fn hold(&mut self) {
        output(&mut self.reset, Level::High).set_pad_hold(true);
        output(&mut self.cs, Level::High).set_pad_hold(true);
        if PANEL.chips() > 1 {
            output(&mut self.cs2, Level::High).set_pad_hold(true);
        }
        output(&mut self.power, Level::Low).set_pad_hold(true);
    }
}

/// The pin keeps its level once this is dropped.
fn output<'d>(pin: &'d mut AnyPin<'static>, level: Level) -> Output<'d> {
    Output::new(pin.reborrow(), level, OutputConfig::default())
}

/// Lets the number of the panel's chips choose the type of its bus.
pub struct Chips<const N: u8>;
type PanelChips = Chips<{ PANEL.chips() }>;

pub trait ChipSelects {
    type Second<'d>;

    fn select<'d, S, D, R, B, T>(
        bus: Bus<S, D, R, B, T>,
        first: Output<'d>,
        second: &'d mut AnyPin<'static>,
    ) -> Bus<S, D, R, B, T, (Output<'d>, Self::Second<'d>)>;
}

impl ChipSelects for Chips<1> {
    type Second<'d> = NoPin;

    fn select<'d, S, D, R, B, T>(
        bus: Bus<S, D, R, B, T>,
        first: Output<'d>,
        _: &'d mut AnyPin<'static>,
    ) -> Bus<S, D, R, B, T, (Output<'d>, NoPin)> {
        bus.with_chip_select(first)
    }
}

impl ChipSelects for Chips<2> {
    type Second<'d> = Output<'d>;

    fn select<'d, S, D, R, B, T>(
        bus: Bus<S, D, R, B, T>,
        first: Output<'d>,
        second: &'d mut AnyPin<'static>,
    ) -> Bus<S, D, R, B, T, (Output<'d>, Output<'d>)> {
        bus.with_chip_selects(first, output(second, Level::High))
    }
}
