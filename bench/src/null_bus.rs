//! A bus that costs next to nothing, with a panel that finishes everything at once.

use std::convert::Infallible;

use embedded_hal::{delay, digital, spi};
use shelfink::{Bus, NoPin};

#[derive(Default)]
pub struct Null {
    busy_level: bool,
}

pub fn bus() -> Bus<Null, NoPin, NoPin, Null, Null> {
    Bus::new(
        Null::default(),
        NoPin,
        NoPin,
        Null::default(),
        Null::default(),
    )
}

impl spi::ErrorType for Null {
    type Error = Infallible;
}

impl spi::SpiDevice for Null {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        std::hint::black_box(operations);
        Ok(())
    }
}

impl digital::ErrorType for Null {
    type Error = Infallible;
}

impl digital::InputPin for Null {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.busy_level = !self.busy_level;
        Ok(self.busy_level)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

impl delay::DelayNs for Null {
    fn delay_ns(&mut self, _: u32) {}
}
