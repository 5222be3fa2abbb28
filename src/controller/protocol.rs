//! What every family of controllers does, and what it is told about the panel.

use super::script::{Command, Script};
use super::tuning::Tuning;
use super::waveform::Waveform;
use crate::graphics::Area;

/// How a controller is joined to its glass: all that a command set knows of a panel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mount {
    pub setup: &'static [Command],
    pub chips: u8,
}

/// Everything that decides how one refresh is driven.
pub(crate) struct Drive {
    pub mount: &'static Mount,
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

    /// Whether a black and white full refresh picks each pixel's table by its old value too.
    fn full_reads_old_image(&self) -> bool {
        false
    }

    /// Whether the chip lengthens this fast waveform in the cold. It cannot if the waveform is
    /// uploaded, or chosen by a false temperature.
    fn follows_temperature(&self, _mount: &Mount, _fast: &Waveform) -> bool {
        false
    }

    /// What follows a hardware reset.
    fn set_up(&self, script: &mut Script, mount: &Mount);

    /// Chooses the waveform, and gets ready to refresh.
    fn prepare(&self, script: &mut Script, drive: &Drive);

    fn enter_window(&self, script: &mut Script, mount: &Mount, window: Area, is_whole_chip: bool);

    /// What comes before a window's pixels.
    fn start_image(&self, script: &mut Script, mount: &Mount, window: Area, ram: Ram);

    fn leave_window(&self, script: &mut Script, is_whole_chip: bool);

    /// Refreshes, and leaves the booster off.
    fn refresh(&self, script: &mut Script, drive: &Drive, window: Option<Area>);

    fn power_off(&self, script: &mut Script);

    fn sleep(&self, script: &mut Script);
}
