//! Finds strokes that run into their own colour, on a ground of several.

use embedded_graphics::primitives::Rectangle;

use super::listener::{Coat, Listener, Subject, character_pixels, spoils};
use super::{Note, Part};
use crate::graphics::{Area, Color, Surface};

pub(super) struct MixedGround<'a> {
    pub outer: &'a mut dyn Listener,
    pub surface: Surface,
    pub count: &'a dyn Fn(Color, Rectangle) -> u32,
    /// The latest fill that a part has laid over this ground, and not inside another.
    pub repainted: Area,
}

impl Listener for MixedGround<'_> {
    fn note(&mut self, note: Note) {
        self.outer.note(note);
    }

    fn hidden(&mut self, subject: Subject) {
        self.outer.hidden(subject);
    }

    fn footprint(&mut self, area: Area, digest: Option<u64>) {
        self.outer.footprint(area, digest);
    }

    fn part(&mut self, area: Area, part: Part<'_>) {
        self.outer.part(area, part);
    }

    fn coat(&mut self, area: Area, coat: Coat) -> Option<Color> {
        match coat {
            _ if self.repainted.holds(area) => {}
            Coat::Solid(_) => self.repainted = area,
            Coat::Strokes(color, subject) => {
                let lost = (self.count)(color, self.surface.to_upright(area).into()) as usize;
                if spoils(lost, area) {
                    // A digit that is only grazed can still be read.
                    let is_vital = subject.is_vital && lost >= character_pixels(area) / 3;
                    self.outer.hidden(Subject {
                        is_vital,
                        ..subject
                    });
                }
            }
            Coat::Unknown => {}
        }
        self.outer.coat(area, coat)
    }
}
