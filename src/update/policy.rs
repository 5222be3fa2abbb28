use core::ops::RangeInclusive;

use crate::{Panel, Waveform};

/// When a display may refresh, and when it must refresh fully.
///
/// The rules of time and temperature apply once the display has been told the
/// [time](crate::Display::set_time) or the [temperature](crate::Display::set_temperature).
///
/// ```
/// use shelfink::Policy;
///
/// const CHILLED_AISLE: Policy = Policy::new().with_fast(false).with_celsius(-5..=30);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Policy {
    fast: Option<bool>,
    windows: Option<bool>,
    pub(super) quick: bool,
    pub(super) cold_below: i8,
    pub(super) full_after: u16,
    pub(crate) refresh_every_s: Option<u32>,
    min_interval_s: Option<u32>,
    celsius: Option<(i8, i8)>,
}

impl Policy {
    /// What the panel makers advise: a full refresh after five fast ones and once a day, within
    /// the panel's own interval and temperatures.
    pub const fn new() -> Self {
        Self {
            fast: None,
            windows: None,
            quick: false,
            cold_below: 10,
            full_after: 5,
            refresh_every_s: Some(24 * 60 * 60),
            min_interval_s: None,
            celsius: None,
        }
    }

    /// Forbids fast refreshes, or allows even an [opt-in](Waveform::opt_in) one.
    #[must_use]
    pub const fn with_fast(mut self, allowed: bool) -> Self {
        self.fast = Some(allowed);
        self
    }

    /// Forbids full refreshes of only a window, or allows even [opt-in](Waveform::opt_in) ones,
    /// such as those of four-colour panels.
    #[must_use]
    pub const fn with_windows(mut self, allowed: bool) -> Self {
        self.windows = Some(allowed);
        self
    }

    /// Uses the panel's [quick](Panel::quick_refresh) waveform, if it has one, for full refreshes.
    #[must_use]
    pub const fn with_quick(mut self, wanted: bool) -> Self {
        self.quick = wanted;
        self
    }

    /// Sets the temperature below which no quick refresh is used, nor a fast one that the
    /// controller cannot lengthen: cold ink moves too slowly for them. The default is 10 °C.
    #[must_use]
    pub const fn with_cold_below(mut self, celsius: i8) -> Self {
        self.cold_below = celsius;
        self
    }

    /// Sets how many fast or windowed refreshes may follow one another.
    #[must_use]
    pub const fn with_full_after(mut self, refreshes: u16) -> Self {
        self.full_after = refreshes;
        self
    }

    /// Sets how long the glass may go without a full refresh, or lifts the rule.
    #[must_use]
    pub const fn with_refresh_every_s(mut self, seconds: Option<u32>) -> Self {
        self.refresh_every_s = seconds;
        self
    }

    /// Overrides the panel's rest between updates.
    #[must_use]
    pub const fn with_min_interval_s(mut self, seconds: u32) -> Self {
        self.min_interval_s = Some(seconds);
        self
    }

    /// Overrides the panel's temperature range.
    #[must_use]
    pub const fn with_celsius(mut self, range: RangeInclusive<i8>) -> Self {
        self.celsius = Some((*range.start(), *range.end()));
        self
    }

    pub(crate) fn allows(&self, fast: &Waveform) -> bool {
        self.fast.unwrap_or(!fast.is_opt_in())
    }

    pub(super) fn allows_window(&self, full: &Waveform) -> bool {
        full.is_in_window() && self.windows.unwrap_or(!full.is_opt_in())
    }

    pub(crate) fn min_interval_s(&self, panel: &Panel) -> u32 {
        self.min_interval_s.unwrap_or(panel.min_interval_s())
    }

    pub(super) fn celsius(&self, panel: &Panel) -> RangeInclusive<i8> {
        self.celsius
            .map_or(panel.celsius(), |(coldest, warmest)| coldest..=warmest)
    }
}

impl Default for Policy {
    fn default() -> Self {
        Self::new()
    }
}
