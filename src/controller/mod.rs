//! Controller chips and their commands, for describing a [`Panel`] of your own.

mod extras;
pub(crate) mod query;
mod script;
mod solomon;
pub mod ssd;
pub(crate) mod tuning;
pub mod uc;
mod ultrachip;

use core::fmt;

pub(crate) use query::{Answer, Query, Question};
pub use script::Command;
pub(crate) use script::{Op, Script};
pub(crate) use tuning::{Border, Tuning};

use crate::graphics::Area;
use crate::{Panel, Waveform};

/// A controller chip. Only the command set of the family that a program names is linked.
#[derive(Clone, Copy)]
pub struct Controller {
    name: &'static str,
    /// The most sources and gates that one chip drives.
    pub(crate) limit: (u16, u16),
    pub(crate) protocol: &'static dyn Protocol,
    family: extras::Family,
}

impl Controller {
    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.name
    }
}

impl PartialEq for Controller {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Controller {}

impl fmt::Debug for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// Everything that decides how one refresh is driven.
pub(crate) struct Drive {
    pub panel: &'static Panel,
    pub waveform: &'static Waveform,
    pub is_fast: bool,
    pub tuning: Tuning,
}

/// The controller's two image memories, by what a refresh takes them for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ram {
    Black,
    Red,
    Old,
    New,
}

/// A family's command set. Windows count from the chip's own corner and are whole bytes wide.
pub(crate) trait Protocol: Sync {
    fn busy_is_high(&self) -> bool;

    /// Whether a window can limit a refresh, and not only a write.
    fn has_refresh_window(&self) -> bool;

    /// Whether a fast refresh may leave the old image in the new memory.
    fn may_swap_images(&self) -> bool;

    /// What follows a hardware reset.
    fn set_up(&self, script: &mut Script, panel: &Panel);

    /// Chooses the waveform, and gets ready to refresh.
    fn prepare(&self, script: &mut Script, drive: &Drive);

    fn enter_window(&self, script: &mut Script, window: Area, is_whole_chip: bool);

    /// What comes before a window's pixels.
    fn start_image(&self, script: &mut Script, window: Area, ram: Ram);

    fn leave_window(&self, script: &mut Script, is_whole_chip: bool);

    /// Refreshes, and leaves the booster off.
    fn refresh(&self, script: &mut Script, drive: &Drive, window: Option<Area>);

    fn power_off(&self, script: &mut Script);

    fn sleep(&self, script: &mut Script);
}
