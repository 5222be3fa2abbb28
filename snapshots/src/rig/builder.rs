use shelfink::{Panel, Policy, Rotation, Surface};

use super::model::model_of;
use super::{Host, Rig, RigError};
use crate::sim::{Counters, Model, SimulatedPanel};

/// The settings of a [`Rig`].
///
/// ```
/// use shelfink::{Rotation, panels::GDEM1085T41};
/// use shelfink_snapshots::Rig;
///
/// let tag = Rig::builder(&GDEM1085T41).rotated(Rotation::Deg180).banded(2048).deep_sleep(true);
/// let rig = tag.build()?;
/// # Ok::<(), shelfink_snapshots::RigError>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct RigBuilder {
    pub(crate) panel: &'static Panel,
    pub(crate) surface: Surface,
    pub(super) band_bytes: Option<usize>,
    pub(super) policy: Policy,
    pub(crate) deep_sleep: bool,
    model: Option<Model>,
    trace: bool,
}

impl RigBuilder {
    pub(super) const fn new(panel: &'static Panel) -> Self {
        Self {
            panel,
            surface: panel.surface(),
            band_bytes: None,
            policy: Policy::new(),
            deep_sleep: false,
            model: None,
            trace: false,
        }
    }

    /// Simulates this model.
    ///
    /// The default is the built-in model with the panel's name. For any other panel it has the
    /// descriptor's controller, size, inks and times, and none of a [`Model`]'s quirks.
    pub const fn model(mut self, model: Model) -> Self {
        self.model = Some(model);
        self
    }

    /// Turns the picture from native order, in place of landscape.
    pub const fn rotated(mut self, rotation: Rotation) -> Self {
        self.surface = self.panel.rotated(rotation);
        self
    }

    /// Draws in bands through a buffer of this size, in place of a whole frame.
    pub const fn banded(mut self, bytes: usize) -> Self {
        self.band_bytes = Some(bytes);
        self
    }

    /// Sets the display's policy.
    pub const fn policy(mut self, policy: Policy) -> Self {
        self.policy = policy;
        self
    }

    /// Sleeps the panel after each scene, and builds a new display from the saved state alone,
    /// as a tag does when it wakes.
    pub const fn deep_sleep(mut self, enabled: bool) -> Self {
        self.deep_sleep = enabled;
        self
    }

    /// Records the bus, for [`SimulatedPanel::take_trace`].
    pub const fn trace(mut self, enabled: bool) -> Self {
        self.trace = enabled;
        self
    }

    /// Wires the display to a new simulated panel.
    ///
    /// # Errors
    ///
    /// If the panel cannot be simulated, or the driver refuses the panel or the buffer.
    pub fn build(self) -> Result<Rig, RigError> {
        let known = self.model.or_else(|| Model::named(self.panel.name()));
        let mut simulated = SimulatedPanel::new(known.map_or_else(|| model_of(self.panel), Ok)?);
        if self.trace {
            simulated = simulated.with_trace();
        }
        Ok(Rig {
            host: Host::start(&self, &simulated)?,
            settings: self,
            simulated,
            counters: Counters::default(),
        })
    }
}
