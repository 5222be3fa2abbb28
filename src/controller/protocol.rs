//! What every family of controllers does, and what it is told about the panel.

use super::script::{Command, Script};
use super::tuning::Tuning;
use super::waveform::Waveform;
use crate::graphics::{Area, Rows};

/// How a controller is joined to its glass: all that a command set knows of a panel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mount {
    pub setup: &'static [Command],
    pub chips: u8,
    /// The source that the glass's left edge hangs on.
    pub first_source: u8,
    /// The gate of the top row, if rows count down from it.
    pub top_gate: Option<u16>,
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

/// The picture that is being sent.
pub(crate) trait Planes {
    /// How many rows of `area`, from 1 to all of them, one band may have.
    fn rows_at_once(&self, area: Area) -> i32;

    fn rows(&mut self, band: Area, plane: usize) -> Rows<'_>;
}

/// How far the sending of an image in 2-bit pixels has come.
pub(crate) struct Stream {
    pub(super) glass: Area,
    pub(super) window: Option<Area>,
    pub(super) parts_begun: u8,
    /// What the chip in hand is sent, and the place in it of the next pixel.
    pub(super) area: Area,
    pub(super) x: i32,
    pub(super) y: i32,
    /// The chip select that the chunk is for.
    pub chip: u8,
    pub chunk: [u8; 64],
}

impl Stream {
    pub fn new(glass: Area, window: Option<Area>) -> Self {
        Self {
            glass,
            window,
            parts_begun: 0,
            area: Area::EMPTY,
            x: 0,
            y: 0,
            chip: 0,
            chunk: [0; _],
        }
    }
}

/// A family's command set. Windows count from the chip's own corner and are whole bytes wide.
pub(crate) trait Protocol: Sync {
    fn busy_is_high(&self) -> bool;

    /// Whether a window can limit a refresh, and not only a write.
    fn has_refresh_window(&self) -> bool;

    /// Whether a fast refresh may leave the old image in the new memory.
    fn may_swap_images(&self) -> bool {
        false
    }

    /// Says why a refresh must not be driven so, on this `glass`.
    fn check(&self, _drive: &Drive, _glass: Area) -> Result<(), &'static str> {
        Ok(())
    }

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

    /// This and the next two are for the families that take a plane at a time.
    fn enter_window(&self, _: &mut Script, _: &Mount, _window: Area, _is_whole_chip: bool) {}

    /// What comes before a window's pixels.
    fn start_image(&self, _: &mut Script, _: &Mount, _window: Area, _: Ram) {}

    fn leave_window(&self, _: &mut Script, _is_whole_chip: bool) {}

    /// For the family that takes both planes at once: queues what comes before the stream's next
    /// chunk, fills that, and says with how many bytes. Zero means that all are sent.
    fn pack(&self, _: &mut Script, _: &Drive, _: &mut Stream, _: &mut dyn Planes) -> usize {
        0
    }

    /// Refreshes, and leaves the booster off.
    fn refresh(&self, script: &mut Script, drive: &Drive, window: Option<Area>);

    fn power_off(&self, script: &mut Script);

    fn sleep(&self, script: &mut Script);
}
