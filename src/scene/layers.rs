//! Finds what overlapping parts hide of each other.

use heapless::Vec;

use super::listener::{Coat, Listener, Subject, spoils};
use crate::graphics::{Area, Color};

/// Past this many, the oldest coat that is not vital is no longer watched.
const CAPACITY: usize = 24;
/// A fill this thin is a line, such as a strike-through, and hides nothing.
const THICKEST_LINE: usize = 4;

#[derive(Default)]
pub(super) struct Layers {
    coats: Vec<(Area, Coat), CAPACITY>,
}

impl Layers {
    pub fn start_on(&mut self, area: Area, ground: Color) {
        self.remember(area, Coat::Solid(Some(ground)));
    }

    fn remember(&mut self, area: Area, coat: Coat) {
        if self.coats.is_full() {
            let is_vital = |coat| matches!(coat, Coat::Strokes(_, subject) if subject.is_vital);
            let spare = self.coats.iter().position(|&(_, coat)| !is_vital(coat));
            self.coats.remove(spare.unwrap_or(0));
        }
        let _ = self.coats.push((area, coat));
    }

    pub fn coat(&mut self, area: Area, coat: Coat, outer: &mut dyn Listener) -> Option<Color> {
        if matches!(coat, Coat::Solid(_)) && area.width().min(area.height()) <= THICKEST_LINE {
            return None;
        }
        let mut ground = outer.coat(area, coat);
        for (earlier, under) in &mut self.coats {
            match (*under, coat) {
                (Coat::Solid(_), Coat::Unknown) if area.overlaps(*earlier) => {
                    *under = Coat::Unknown
                }
                (Coat::Solid(color), _) if covers(*earlier, area) => ground = color,
                (Coat::Unknown, _) if area.overlaps(*earlier) => ground = None,
                (Coat::Strokes(_, subject), Coat::Solid(_)) if covers(area, *earlier) => {
                    outer.hidden(subject);
                }
                // The same part in another colour is a shadow, which is meant.
                (Coat::Strokes(first, subject), Coat::Strokes(second, other))
                    if (first == second || subject != other) && covers(area, *earlier) =>
                {
                    let is_vital = subject.is_vital && subject != other;
                    outer.hidden(Subject {
                        is_vital,
                        ..subject
                    });
                }
                _ => {}
            }
        }
        if !matches!(coat, Coat::Unknown) {
            self.remember(area, coat);
        }
        ground
    }
}

fn covers(over: Area, under: Area) -> bool {
    let both = over.intersection(under);
    spoils(both.width() * both.height(), under)
}
