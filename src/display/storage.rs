//! The two places where a display can keep pixels.

use crate::graphics::{Area, Band, Dirty, Inks, Surface, tiles};
use crate::update::Pictures;
use crate::{Canvas, Scene};

/// Enough for two rows of the widest chip, in two planes.
const SCRATCH_BYTES: usize = 512;

/// [`Buffered`] or [`Banded`]. Write `impl Storage` for code that serves both.
pub trait Storage: Sealed {}
impl Storage for Buffered<'_> {}
impl Storage for Banded<'_> {}

pub trait Sealed {
    /// Takes in a scene that may differ from the last one inside `damage`, and adds to `dirty`
    /// wherever the picture may now differ from the glass.
    fn absorb(&mut self, scene: &dyn Scene, damage: &Dirty, dirty: &mut Dirty);

    fn pictures(&mut self, surface: Surface) -> Pictures<'_>;

    fn rotate(&mut self, _surface: Surface) {}
}

/// The storage of a [`Display::buffered`](super::Display::buffered): a whole frame.
pub struct Buffered<'a> {
    frame: Band<'a>,
    scratch: [u8; SCRATCH_BYTES],
    /// The frame has been drawn on since it last took in a scene.
    drawn_on: bool,
}

impl<'a> Buffered<'a> {
    pub(super) fn new(surface: Surface, buffer: &'a mut [u8]) -> Self {
        let frame = Band::blank(surface, surface.native_area(), buffer);
        Self {
            frame,
            scratch: [0; SCRATCH_BYTES],
            drawn_on: false,
        }
    }

    #[inline]
    pub(super) fn canvas<'c>(&'c mut self, dirty: &'c mut Dirty) -> Canvas<'c> {
        self.drawn_on = true;
        self.frame.tracked_canvas(dirty)
    }

    pub(super) fn frame(&self) -> &Band<'a> {
        &self.frame
    }

    /// Draws `area` aside and copies it in, so that only true changes become dirty.
    fn repaint(&mut self, scene: &dyn Scene, area: Area, dirty: &mut Dirty) {
        let surface = self.frame.surface();
        for tile in tiles(area, SCRATCH_BYTES / surface.colors().planes()) {
            let mut band = Band::blank(surface, tile, &mut self.scratch);
            scene.draw(&mut band.canvas());
            for plane in 0..surface.colors().planes() {
                dirty.add_differences(
                    plane,
                    tile,
                    self.frame.rows(plane, tile),
                    band.rows(plane, tile),
                );
            }
            self.frame.copy_from(&band);
        }
    }
}

impl Sealed for Buffered<'_> {
    fn absorb(&mut self, scene: &dyn Scene, damage: &Dirty, dirty: &mut Dirty) {
        let whole = self.frame.surface().native_area().whole_bytes();
        let was_drawn_on = core::mem::take(&mut self.drawn_on);
        if dirty
            .changes()
            .iter()
            .any(|change| change.area == whole && change.inks == Inks::BOTH)
        {
            self.frame.erase();
            scene.draw(&mut self.frame.canvas());
        } else if was_drawn_on {
            self.repaint(scene, whole, dirty);
        } else {
            for change in damage.changes() {
                self.repaint(scene, change.area, dirty);
            }
        }
    }

    fn pictures(&mut self, surface: Surface) -> Pictures<'_> {
        Pictures::new(surface, Some(self.frame.planes()), &mut self.scratch)
    }

    fn rotate(&mut self, surface: Surface) {
        self.frame.rotate(surface);
    }
}

/// The storage of a [`Display::banded`](super::Display::banded): a row or more.
pub struct Banded<'a>(pub(super) &'a mut [u8]);

impl Sealed for Banded<'_> {
    fn absorb(&mut self, _: &dyn Scene, damage: &Dirty, dirty: &mut Dirty) {
        for change in damage.changes() {
            dirty.add(change.area, change.inks);
        }
    }

    fn pictures(&mut self, surface: Surface) -> Pictures<'_> {
        Pictures::new(surface, None, self.0)
    }
}

impl core::fmt::Debug for Buffered<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Buffered").finish_non_exhaustive()
    }
}

impl core::fmt::Debug for Banded<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Banded").finish_non_exhaustive()
    }
}
