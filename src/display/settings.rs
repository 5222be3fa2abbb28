use super::{Display, Storage};
use crate::controller::Tuning;
use crate::error::require;
use crate::{Border, Error, Policy, Rotation};

/// Settings. Each takes effect at the next update.
impl<I, S: Storage> Display<I, S> {
    /// Turns what is drawn from now on. A display starts in landscape.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.state.surface = self.state.surface.rotated(rotation);
        self.storage.rotate(self.state.surface);
    }

    /// Sets when the display may refresh, and when it must refresh fully.
    pub fn set_policy(&mut self, policy: Policy) {
        self.state.policy = policy;
    }

    /// Tells the policy the time, in seconds on any clock that runs through deep sleep.
    ///
    /// Once you use it, call it before each update.
    pub fn set_time(&mut self, seconds: u32) {
        self.state.now = Some(seconds);
    }

    /// The time from which the policy's minimum interval allows an update.
    pub fn next_update_allowed_at(&self) -> Option<u32> {
        let rest_s = self.state.policy.min_interval_s(self.state.panel);
        Some(self.state.history.updated_at?.saturating_add(rest_s))
    }

    /// The time from which even an unchanged picture is refreshed: when to wake at the latest.
    pub fn next_refresh_due_at(&self) -> Option<u32> {
        Some(
            self.state
                .history
                .whole_refresh_at?
                .saturating_add(self.state.policy.refresh_every_s?),
        )
    }

    /// Tells the policy the temperature. Two UltraChip controllers also pick their waveform by it,
    /// and assume 20 °C without.
    pub fn set_temperature(&mut self, celsius: Option<i8>) {
        self.state.celsius = celsius;
    }

    /// Makes the next update a full refresh of the whole glass, even if nothing changed.
    pub fn request_full_refresh(&mut self) {
        self.state.full_requested = true;
    }

    /// Has the controller pick its waveform for this temperature instead of its sensor's.
    ///
    /// Waveshare's five first four-colour panels have no known way to do that, and ignore it.
    pub fn force_temperature(&mut self, celsius: Option<i8>) {
        self.tune(|tuning| tuning.forced_celsius = celsius);
    }

    /// Sets the border that full refreshes draw. To see it at once, also
    /// [request one](Self::request_full_refresh).
    pub fn set_border(&mut self, border: Border) -> Result<(), Error> {
        require(
            border != Border::Red || self.state.panel.colors().has_red(),
            "this panel has no red",
        )?;
        require(
            border != Border::Yellow || self.state.panel.colors().has_yellow(),
            "this panel has no yellow",
        )?;
        let register = self.panel().border_register(border);
        self.tune(|tuning| tuning.border = Some(register));
        Ok(())
    }

    /// Overrides the VCOM voltage, which some panels carry on a sticker. It is negative, and is
    /// rounded to the controller's step.
    ///
    /// On an UltraChip controller it holds only for uploaded waveforms. The chip's own, such as
    /// nearly every full refresh, load the factory's VCOM as they start.
    pub fn set_vcom_mv(&mut self, millivolts: Option<i16>) -> Result<(), Error> {
        require(
            millivolts.is_none() || !self.panel().controller().has_four_colors(),
            "a four-colour controller's VCOM is set by its panel's commands alone",
        )?;
        let register = millivolts.and_then(|mv| self.panel().controller().vcom_register(mv));
        let in_range = register.is_some() == millivolts.is_some();
        require(
            in_range,
            "VCOM must lie between -3000 mV and -200 mV (UltraChip: -100 mV)",
        )?;
        self.tune(|tuning| tuning.vcom = register);
        Ok(())
    }

    /// Has an UltraChip controller power on, refresh and power off by itself, so that the
    /// booster stops even if the host does.
    pub fn set_auto_sequence(&mut self, enabled: bool) -> Result<(), Error> {
        let available = self.panel().controller().has_auto_sequence();
        require(
            available || !enabled,
            "this controller has no AUTO sequence",
        )?;
        self.state.tuning.auto_sequence = enabled;
        Ok(())
    }

    /// Only a reset takes back an override that is already in a register.
    fn tune(&mut self, change: impl FnOnce(&mut Tuning)) {
        let before = self.state.tuning;
        change(&mut self.state.tuning);
        if self.state.tuning != before && self.state.is_awake() {
            self.state.distrust_controller();
        }
    }
}
