//! What the simulator needs to know about a panel.

use std::time::Duration;

use embedded_graphics::prelude::Size;
use shelfink::Color;

use crate::controller::{Controller, Family};
use crate::quirk::Quirk;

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
    /// Whether there is any ink besides black and white.
    pub(super) colored: bool,
    pub(super) full_time: Duration,
    pub(super) power_on_time: Duration,
    pub(super) power_off_time: Duration,
    pub(super) fast_time: Option<Duration>,
    pub(super) fast_temperature: i8,
    pub(super) quick: Option<HiddenWaveform>,
    /// The source that the glass's first column is wired to.
    pub(super) first_source: u8,
    /// What a four-colour chip says that it is.
    pub(super) revision: [u8; 3],
    quirks: u16,
}

impl Model {
    /// Describes a panel of `size` sources by gates, whose OTP holds only a full waveform of 4 s.
    /// It is black and white, unless its controller is a four-colour one.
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
            colored: matches!(controller.family(), Family::FourColor),
            full_time: Duration::from_secs(4),
            power_on_time: Duration::from_millis(79),
            power_off_time: Duration::from_millis(39),
            fast_time: None,
            fast_temperature: 110,
            quick: None,
            first_source: 0,
            revision: [0xFF; 3],
            quirks: 0,
        }
    }

    /// Gives the glass a third ink, and the OTP a three-colour full waveform.
    #[must_use]
    pub const fn with_red(mut self) -> Self {
        self.colored = true;
        self
    }

    /// Like [`with_red`](Self::with_red), for glass whose third ink is yellow.
    #[must_use]
    pub const fn with_yellow(self) -> Self {
        match self.controller.family() {
            Family::FourColor => self,
            _ => self.with_red().with(Quirk::YellowInk),
        }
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
    pub const fn with_window_refresh(self) -> Self {
        self.with(Quirk::WindowRefresh)
    }

    /// Lets an UltraChip or four-colour part take its resolution from the OTP, so the host need
    /// not set it.
    #[must_use]
    pub const fn with_stored_resolution(self) -> Self {
        self.with(Quirk::StoredResolution)
    }

    /// Wires the glass of an SSD1680 from source 8 on, so the host must select sources 8 to 167.
    #[must_use]
    pub const fn with_narrow_sources(self) -> Self {
        self.with_first_source(8)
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

    /// Whether the glass has red ink.
    pub const fn has_red(&self) -> bool {
        self.colored && !self.has(Quirk::YellowInk)
    }

    /// Whether the glass has yellow ink.
    pub const fn has_yellow(&self) -> bool {
        matches!(self.controller.family(), Family::FourColor) || self.has(Quirk::YellowInk)
    }

    /// How many chip selects the panel has.
    pub const fn chips(&self) -> usize {
        match self.controller {
            Controller::Uc8179Pair | Controller::FourColorPair => 2,
            _ => 1,
        }
    }

    pub(super) const fn with(mut self, quirk: Quirk) -> Self {
        self.quirks |= 1 << quirk as u8;
        self
    }

    pub(super) const fn with_first_source(mut self, source: u8) -> Self {
        self.first_source = source;
        self
    }

    pub(super) const fn has(&self, quirk: Quirk) -> bool {
        self.quirks & 1 << quirk as u8 != 0
    }

    /// The ink that shows where the chip drives `color`. A chip calls any third ink red.
    pub(super) fn ink(&self, color: Color) -> Color {
        match color {
            Color::Red if self.has(Quirk::YellowInk) => Color::Yellow,
            other => other,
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
