//! The pixels of an update, from a frame or drawn band by band.

use super::Fingerprint;
use crate::graphics::{Area, Band, Dirty, Rows, Surface, tiles};
use crate::{Panel, Scene};

/// Which of an update's two pictures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Version {
    Old,
    New,
}

/// Public only so that a sealed trait can name it.
pub struct Pictures<'a> {
    surface: Surface,
    /// The new picture, if it is held whole.
    frame: Option<[&'a [u8]; 2]>,
    scratch: &'a mut [u8],
    /// What `scratch` holds.
    drawn: Option<(Version, Area)>,
    pub(crate) new: Option<&'a dyn Scene>,
    pub(crate) old: Option<&'a dyn Scene>,
}

impl<'a> Pictures<'a> {
    /// `scratch` holds at least one row of a chip.
    pub(crate) fn new(
        surface: Surface,
        frame: Option<[&'a [u8]; 2]>,
        scratch: &'a mut [u8],
    ) -> Self {
        Self {
            surface,
            frame,
            scratch,
            drawn: None,
            new: None,
            old: None,
        }
    }

    pub(crate) fn blank(&self, plane: usize) -> u8 {
        self.surface.blank()[plane % 2]
    }

    /// The most bytes of one plane that `rows` can give at once.
    pub(crate) fn capacity(&self, version: Version) -> usize {
        match (version, self.frame) {
            (Version::New, Some(_)) => usize::MAX,
            _ => self.scratch.len() / self.surface.colors().planes(),
        }
    }

    pub(crate) fn rows(&mut self, version: Version, area: Area, plane: usize) -> Rows<'_> {
        if let (Version::New, Some(planes)) = (version, self.frame) {
            return Rows::new(
                planes[plane % 2],
                self.surface.native_area().whole_bytes(),
                area,
            );
        }
        if self.drawn.replace((version, area)) != Some((version, area)) {
            let scene = if version == Version::Old {
                self.old
            } else {
                self.new
            };
            draw(self.surface, scene, area, self.scratch);
        }
        Band::over(self.surface, area, self.scratch).into_rows(plane)
    }

    /// Goes over the whole of the new picture.
    pub(crate) fn fingerprint(&mut self, panel: &Panel) -> Fingerprint {
        let mut fingerprint = Fingerprint::default();
        for chip in 0..panel.chips() {
            for tile in tiles(panel.chip_area(chip), self.capacity(Version::New)) {
                for plane in 0..self.surface.colors().planes() {
                    let blank = self.blank(plane);
                    fingerprint.add(plane, tile, self.rows(Version::New, tile, plane), blank);
                }
            }
        }
        fingerprint
    }

    /// Draws both scenes side by side, and finds their fingerprints, old first, and exactly
    /// where they differ.
    pub(crate) fn compare(&mut self, panel: &Panel, changes: &mut Dirty) -> [Fingerprint; 2] {
        let surface = self.surface;
        let capacity = self.capacity(Version::Old) / 2;
        let (first, second) = self.scratch.split_at_mut(self.scratch.len() / 2);
        let mut fingerprints = [Fingerprint::default(); 2];
        self.drawn = None;
        for chip in 0..panel.chips() {
            for tile in tiles(panel.chip_area(chip), capacity) {
                let bands = [
                    draw(surface, self.old, tile, first),
                    draw(surface, self.new, tile, second),
                ];
                for plane in 0..surface.colors().planes() {
                    for (fingerprint, band) in fingerprints.iter_mut().zip(&bands) {
                        fingerprint.add(
                            plane,
                            tile,
                            band.rows(plane, tile),
                            surface.blank()[plane],
                        );
                    }
                    changes.add_differences(
                        plane,
                        tile,
                        bands[0].rows(plane, tile),
                        bands[1].rows(plane, tile),
                    );
                }
            }
        }
        fingerprints
    }

    pub(crate) fn has_red_in(&mut self, area: Area) -> bool {
        let blank = self.blank(1);
        tiles(area, self.capacity(Version::New)).any(|tile| {
            self.rows(Version::New, tile, 1)
                .flatten()
                .any(|&byte| byte != blank)
        })
    }
}

fn draw<'b>(
    surface: Surface,
    scene: Option<&dyn Scene>,
    area: Area,
    buffer: &'b mut [u8],
) -> Band<'b> {
    let mut band = Band::blank(surface, area, buffer);
    if let Some(scene) = scene {
        scene.draw(&mut band.canvas());
    }
    band
}

impl core::fmt::Debug for Pictures<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Pictures").finish_non_exhaustive()
    }
}
