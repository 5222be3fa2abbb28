//! What the simulator needs to know about a panel.

use std::time::Duration;

use embedded_graphics::prelude::Size;

/// The controller chip on a simulated panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Controller {
    /// UltraChip UC8151 and UC8151D.
    Uc8151,
    /// UltraChip UC8171.
    Uc8171,
    /// UltraChip UC8175.
    Uc8175,
    /// UltraChip UC8179.
    Uc8179,
    /// Two cascaded UC8179s: the master drives the left half and the slave the right.
    Uc8179Pair,
    /// UltraChip UC8276.
    Uc8276,
    /// Solomon SSD1619A.
    Ssd1619,
    /// Solomon SSD1680.
    Ssd1680,
    /// Solomon SSD1681.
    Ssd1681,
    /// Solomon SSD1683.
    Ssd1683,
}

impl Controller {
    /// The most sources and gates that it can drive.
    pub(super) const fn capacity(self) -> Size {
        match self {
            Self::Uc8151 => Size::new(160, 296),
            Self::Uc8171 => Size::new(240, 512),
            Self::Uc8175 => Size::new(80, 160),
            Self::Uc8179 => Size::new(800, 600),
            Self::Uc8179Pair => Size::new(1600, 600),
            Self::Uc8276 | Self::Ssd1619 | Self::Ssd1683 => Size::new(400, 300),
            Self::Ssd1680 => Size::new(176, 296),
            Self::Ssd1681 => Size::new(200, 200),
        }
    }

    pub(super) const fn is_solomon(self) -> bool {
        matches!(
            self,
            Self::Ssd1619 | Self::Ssd1680 | Self::Ssd1681 | Self::Ssd1683
        )
    }
}

/// A size that the controller cannot drive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "a {controller:?} cannot drive {size} pixels: it takes from 1 x 1 to {}, and cascaded chips meet on a whole byte",
    controller.capacity()
)]
pub struct GeometryError {
    controller: Controller,
    size: Size,
}

/// A waveform in the chip's OTP that a false temperature selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct HiddenWaveform {
    pub temperature: i8,
    pub time: Duration,
}

/// A panel as the simulator sees it: controller, geometry, inks and the waveforms in its OTP.
///
/// ```
/// use embedded_graphics::prelude::Size;
/// use shelfink_simulator::{Controller, Model};
/// use std::time::Duration;
///
/// assert_eq!(Model::named("gdeh042z96").unwrap().size(), Size::new(400, 300));
///
/// let mine = Model::new("GDEQ0583Z31", Controller::Uc8179, Size::new(648, 480))?
///     .with_red()
///     .with_stored_resolution()
///     .with_full_refresh(Duration::from_millis(28_700));
/// assert!(mine.has_red());
/// # Ok::<(), shelfink_simulator::GeometryError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Model {
    name: &'static str,
    pub(super) controller: Controller,
    pub(super) size: Size,
    pub(super) red: bool,
    pub(super) full_time: Duration,
    pub(super) power_on_time: Duration,
    pub(super) power_off_time: Duration,
    pub(super) fast_time: Option<Duration>,
    pub(super) fast_temperature: i8,
    pub(super) quick: Option<HiddenWaveform>,
    pub(super) window_refresh: bool,
    pub(super) stored_resolution: bool,
    pub(super) narrow_sources: bool,
}

impl Model {
    /// Describes a black and white panel of `size` sources by gates, whose OTP holds only a full
    /// waveform of 4 s.
    ///
    /// # Errors
    ///
    /// If the controller cannot drive that size.
    pub const fn new(
        name: &'static str,
        controller: Controller,
        size: Size,
    ) -> Result<Self, GeometryError> {
        let model = Self::unchecked(name, controller, size.width, size.height);
        let most = controller.capacity();
        let fits = size.width <= most.width && size.height <= most.height;
        let splits = model.chips() == 1 || size.width.is_multiple_of(16);
        if fits && splits && size.width > 0 && size.height > 0 {
            Ok(model)
        } else {
            Err(GeometryError { controller, size })
        }
    }

    pub(super) const fn unchecked(
        name: &'static str,
        controller: Controller,
        width: u32,
        height: u32,
    ) -> Self {
        Self {
            name,
            controller,
            size: Size::new(width, height),
            red: false,
            full_time: Duration::from_secs(4),
            power_on_time: Duration::from_millis(79),
            power_off_time: Duration::from_millis(39),
            fast_time: None,
            fast_temperature: 110,
            quick: None,
            window_refresh: false,
            stored_resolution: false,
            narrow_sources: false,
        }
    }

    /// The built-in model of that name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        let mut all = Self::ALL.iter().copied();
        all.find(|model| model.name.eq_ignore_ascii_case(name))
    }

    /// Every built-in model.
    pub const ALL: &[Self] = super::models::ALL;

    /// Gives the glass a third ink, and the OTP a three-colour full waveform.
    #[must_use]
    pub const fn with_red(mut self) -> Self {
        self.red = true;
        self
    }

    /// Sets how long the OTP's full waveform takes.
    #[must_use]
    pub const fn with_full_refresh(mut self, time: Duration) -> Self {
        self.full_time = time;
        self
    }

    /// Puts a differential waveform in the OTP. A Solomon chip loads it as display mode 2; an
    /// UltraChip one when its temperature is forced to 110 °C.
    #[must_use]
    pub const fn with_fast_refresh(mut self, time: Duration) -> Self {
        self.fast_time = Some(time);
        self
    }

    /// Sets another forced temperature at which an UltraChip part picks its differential waveform.
    #[must_use]
    pub const fn with_fast_temperature(mut self, celsius: i8) -> Self {
        self.fast_temperature = celsius;
        self
    }

    /// Puts a shorter full waveform in the OTP, picked by forcing the temperature to `celsius`.
    #[must_use]
    pub const fn with_quick_refresh(mut self, celsius: i8, time: Duration) -> Self {
        self.quick = Some(HiddenWaveform {
            temperature: celsius,
            time,
        });
        self
    }

    /// Sets how long the booster takes to start and to stop.
    #[must_use]
    pub const fn with_power_times(mut self, on: Duration, off: Duration) -> Self {
        self.power_on_time = on;
        self.power_off_time = off;
        self
    }

    /// Lets an UltraChip part refresh just a window with an OTP waveform.
    #[must_use]
    pub const fn with_window_refresh(mut self) -> Self {
        self.window_refresh = true;
        self
    }

    /// Lets an UltraChip part take its resolution from the OTP, so the host need not set it.
    #[must_use]
    pub const fn with_stored_resolution(mut self) -> Self {
        self.stored_resolution = true;
        self
    }

    /// Wires the glass of an SSD1680 from source 8 on, so the host must select sources 8 to 167.
    #[must_use]
    pub const fn with_narrow_sources(mut self) -> Self {
        self.narrow_sources = true;
        self
    }

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The controller.
    pub const fn controller(&self) -> Controller {
        self.controller
    }

    /// Sources by gates.
    pub const fn size(&self) -> Size {
        self.size
    }

    /// Whether the glass has a third ink.
    pub const fn has_red(&self) -> bool {
        self.red
    }

    /// How many chip selects the panel has.
    pub const fn chips(&self) -> usize {
        match self.controller {
            Controller::Uc8179Pair => 2,
            _ => 1,
        }
    }

    /// The bytes in one chip's share of a row.
    pub(super) const fn columns_per_chip(&self) -> usize {
        (self.size.width as usize).div_ceil(8) / self.chips()
    }

    /// How long the OTP's full waveform takes at a forced temperature.
    pub(super) fn full_time_at(&self, forced: Option<i8>) -> Duration {
        let quick = self.quick.filter(|quick| Some(quick.temperature) == forced);
        quick.map_or(self.full_time, |quick| quick.time)
    }
}
