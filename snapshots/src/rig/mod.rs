//! A real display driver on a simulated panel, checked at every update.

mod builder;
mod host;
mod model;

use std::fmt;

use shelfink::{Panel, RefreshKind, RestoreError, Scene, Surface, Update};

pub use builder::RigBuilder;
use host::Host;

use crate::sim::{self, Counters, SimulatedPanel, Violation};
use crate::{Difference, Picture, PictureError};

/// A [`Display`](shelfink::Display) wired to a [`SimulatedPanel`].
///
/// After each scene it checks that the glass equals the scene's snapshot, that the panel refused
/// nothing, that there was at most one refresh, and that the booster is off.
///
/// ```
/// use embedded_graphics::prelude::*;
/// use shelfink::{Canvas, Color, RefreshKind, panels::GDEY029T94};
/// use shelfink_snapshots::Rig;
///
/// let dot = |x| move |canvas: &mut Canvas| canvas.paint(&Pixel(Point::new(x, 9), Color::Black));
/// let mut rig = Rig::new(&GDEY029T94)?;
///
/// let first = rig.assert_update(&mut dot(1), RefreshKind::Full);
/// let moved = rig.assert_update(&mut dot(2), RefreshKind::Fast);
/// assert!(moved.spi_bytes() < first.spi_bytes() / 10);
/// rig.assert_update(&mut dot(2), RefreshKind::None);
/// # Ok::<(), shelfink_snapshots::RigError>(())
/// ```
pub struct Rig {
    settings: RigBuilder,
    simulated: SimulatedPanel,
    host: Host,
    counters: Counters,
}

/// Why a [`Rig`] could not be built, or what it found wrong with an update.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RigError {
    /// The named panel's controller, or its number of chips, is not simulated.
    #[error("the controller of {0} is not simulated")]
    NoModel(&'static str),
    /// The panel's controller cannot drive its size.
    #[error(transparent)]
    Geometry(#[from] sim::GeometryError),
    /// The scene cannot be drawn. Nothing was sent, and the rig can go on.
    #[error(transparent)]
    Picture(#[from] PictureError),
    /// The driver failed.
    #[error(transparent)]
    Display(#[from] shelfink::Error),
    /// The driver did not take back the state that it saved before deep sleep.
    #[error(transparent)]
    Restore(#[from] RestoreError),
    /// The driver broke the protocol.
    #[error("the simulated panel refused the driver: {0}")]
    Violation(Violation),
    /// The glass does not show the scene.
    #[error("the glass differs from the snapshot: {0}")]
    Glass(Difference),
    /// The panel refreshed more or less often than the update says.
    #[error("the panel refreshed {count} times in an update of kind {kind}")]
    #[non_exhaustive]
    Refreshes {
        /// What the update says.
        kind: RefreshKind,
        /// How often the panel refreshed.
        count: usize,
    },
    /// The update says that it was fast, but the panel flashed as in a full refresh.
    #[error("the fast refresh ran a full waveform; check the commands that choose it")]
    NotFast,
    /// The high voltages were left on.
    #[error("the booster is still on after the update")]
    BoosterOn,
}

impl Rig {
    /// A buffered, landscape display on any panel, shipped or your own, kept awake.
    ///
    /// # Errors
    ///
    /// As for [`RigBuilder::build`].
    pub fn new(panel: &'static Panel) -> Result<Self, RigError> {
        Self::builder(panel).build()
    }

    /// The start of a rig with other settings.
    pub const fn builder(panel: &'static Panel) -> RigBuilder {
        RigBuilder::new(panel)
    }

    /// Shows a scene, as [`Display::show`](shelfink::Display::show) does, and checks the result.
    ///
    /// # Errors
    ///
    /// If the scene is refused, the driver fails, or a check does.
    pub fn show(&mut self, scene: &mut dyn Scene) -> Result<Update, RigError> {
        self.update(None, scene)
    }

    /// Like [`show`](Self::show), given the scene that is on the glass. After deep sleep, this
    /// is what allows a fast refresh.
    ///
    /// # Errors
    ///
    /// If the scene is refused, the driver fails, or a check does.
    pub fn show_after(
        &mut self,
        previous: &mut dyn Scene,
        scene: &mut dyn Scene,
    ) -> Result<Update, RigError> {
        self.update(Some(previous), scene)
    }

    /// Shows a scene, and asserts that every check holds and that the refresh is of this `kind`.
    ///
    /// # Panics
    ///
    /// With the failed check, or with the planner's reason for another kind.
    #[track_caller]
    pub fn assert_update(&mut self, scene: &mut dyn Scene, kind: RefreshKind) -> Update {
        match self.show(scene) {
            Ok(update) if update.kind() == kind => update,
            Ok(update) => panic!(
                "the refresh was {}, not {kind}: {}",
                update.kind(),
                update.reason()
            ),
            Err(error) => panic!("the update failed on {}: {error}", self.panel().name()),
        }
    }

    /// What the glass shows, upright.
    pub fn picture(&self) -> Picture {
        Picture::from_glass(&self.simulated.glass(), self.surface().rotation())
    }

    /// What the simulated panel counted during the last update.
    pub fn counters(&self) -> &Counters {
        &self.counters
    }

    /// The simulated panel, for its trace or to inject a fault.
    pub fn simulated(&self) -> &SimulatedPanel {
        &self.simulated
    }

    /// The panel that the driver was given.
    pub fn panel(&self) -> &'static Panel {
        self.settings.panel
    }

    /// What scenes are laid out for.
    pub fn surface(&self) -> Surface {
        self.settings.surface
    }

    fn update(
        &mut self,
        previous: Option<&mut dyn Scene>,
        scene: &mut dyn Scene,
    ) -> Result<Update, RigError> {
        let snapshot = Picture::render(scene, self.surface())?;
        let shown = self.drive(previous, scene);
        self.counters = self.simulated.take_counters();
        // A violation is the cause of whatever error the driver then saw.
        if let Some(&violation) = self.simulated.take_violations().first() {
            return Err(RigError::Violation(violation));
        }
        let update = shown?;
        let refreshes = self.counters.refreshes.len();
        let flashed =
            (self.counters.refreshes.iter()).any(|refresh| refresh.kind == sim::RefreshKind::Full);
        if let Some(difference) = self.picture().difference(&snapshot) {
            Err(RigError::Glass(difference))
        } else if refreshes != usize::from(update.kind() != RefreshKind::None) {
            Err(RigError::Refreshes {
                kind: update.kind(),
                count: refreshes,
            })
        } else if update.kind() == RefreshKind::Fast && flashed {
            Err(RigError::NotFast)
        } else if self.simulated.booster_on() {
            Err(RigError::BoosterOn)
        } else {
            Ok(update)
        }
    }

    fn drive(
        &mut self,
        previous: Option<&mut dyn Scene>,
        scene: &mut dyn Scene,
    ) -> Result<Update, RigError> {
        let update = self.host.with(|display| display.show(previous, scene))?;
        if self.settings.deep_sleep {
            // A panel that was sent nothing is still asleep.
            let is_awake = !self.simulated.asleep();
            let mut saved = self.host.with(|display| display.shut_down(is_awake))?;
            self.host = Host::start(&self.settings, &self.simulated)?;
            self.host.with(|display| display.restore(&mut saved))?;
        }
        Ok(update)
    }
}

impl fmt::Debug for Rig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rig")
            .field("simulated", &self.simulated)
            .field("surface", &self.surface())
            .finish_non_exhaustive()
    }
}
