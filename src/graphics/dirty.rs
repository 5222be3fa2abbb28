use heapless::Vec;

use super::{Area, Rows};

/// What it costs to address one more window, in bytes of image data.
const WINDOW_COST: i32 = 24;
/// Changes further apart than this along a row, in pixels, start out as separate windows.
const RUN_GAP: i32 = 48;
const CAPACITY: usize = 6;

/// Which planes a change touches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Inks {
    pub black: bool,
    pub red: bool,
}

impl Inks {
    pub const BOTH: Self = Self {
        black: true,
        red: true,
    };

    pub const fn of_plane(plane: usize) -> Self {
        Self {
            black: plane == 0,
            red: plane == 1,
        }
    }
}

/// A changed area: native, a whole number of bytes wide, and never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Change {
    pub area: Area,
    pub inks: Inks,
}

impl Change {
    #[inline]
    fn merged(self, other: Self) -> Self {
        let inks = Inks {
            black: self.inks.black | other.inks.black,
            red: self.inks.red | other.inks.red,
        };
        Self {
            area: self.area.spanning(other.area),
            inks,
        }
    }

    /// The extra bytes that one window round both would cost; negative if it saves some.
    #[inline]
    fn merge_cost(self, other: Self) -> i32 {
        let bytes = |area: Area| ((area.right - area.left) >> 3) * (area.bottom - area.top);
        bytes(self.area.spanning(other.area)) - bytes(self.area) - bytes(other.area) - WINDOW_COST
    }
}

/// A few windows that together cover every change. Public only so that a sealed trait can name it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dirty(Vec<Change, CAPACITY>);

impl Dirty {
    pub(crate) const fn new() -> Self {
        Self(Vec::new())
    }

    /// `whole` is whole bytes wide, and not empty.
    pub(crate) fn covering(whole: Area) -> Self {
        Self(Vec::from_array([Change {
            area: whole,
            inks: Inks::BOTH,
        }]))
    }

    /// Becomes the one window `area`, in both planes.
    pub(crate) fn cover(&mut self, area: Area) {
        self.clear();
        self.add(area, Inks::BOTH);
    }

    /// Whether it equals [`covering`](Self::covering) `whole`.
    pub(crate) fn is_all_of(&self, whole: Area) -> bool {
        matches!(self.changes(), [only] if only.area == whole && only.inks == Inks::BOTH)
    }

    pub(crate) fn changes(&self) -> &[Change] {
        &self.0
    }

    /// One window round every change, inside `whole`.
    pub(crate) fn window_in(&self, whole: Area) -> Area {
        self.0
            .iter()
            .fold(Area::EMPTY, |bounds, change| bounds.union(change.area))
            .at_least_window(whole)
    }

    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub(crate) fn add(&mut self, area: Area, inks: Inks) {
        let covers = |old: &Change| {
            old.area.holds(area) && old.inks.black >= inks.black && old.inks.red >= inks.red
        };
        if !self.0.iter().any(covers) && !area.is_empty() {
            self.insert(area, inks);
        }
    }

    fn insert(&mut self, area: Area, inks: Inks) {
        let mut change = Change {
            area: area.whole_bytes(),
            inks,
        };
        while let Some(index) = self.0.iter().rposition(|&old| old.merge_cost(change) <= 0) {
            change = change.merged(self.0.swap_remove(index));
        }
        if let Err(change) = self.0.push(change) {
            self.make_room_for(change);
        }
    }

    /// Adds the bytes in which two versions of `area` differ.
    pub(crate) fn add_differences(
        &mut self,
        plane: usize,
        area: Area,
        old: Rows<'_>,
        new: Rows<'_>,
    ) {
        for (y, (old, new)) in (area.top..)
            .zip(old.zip(new))
            .filter(|(_, (old, new))| old != new)
        {
            let mut run = Area::EMPTY;
            for (x, _) in (area.left..)
                .step_by(8)
                .zip(old.iter().zip(new))
                .filter(|(_, (old, new))| old != new)
            {
                if x - run.right > RUN_GAP {
                    self.add(core::mem::take(&mut run), Inks::of_plane(plane));
                }
                run = run.union(Area::new(x, y, x + 8, y + 1));
            }
            self.add(run, Inks::of_plane(plane));
        }
    }

    /// Squares the windows with which planes truly changed. Should they miss a plane's change
    /// altogether, all of `whole` is taken as changed.
    pub(crate) fn confirm(&mut self, changed: Inks, whole: Area) {
        self.0.retain_mut(|change| {
            change.inks.black &= changed.black;
            change.inks.red &= changed.red;
            change.inks.black || change.inks.red
        });
        let misses_black = changed.black && !self.0.iter().any(|change| change.inks.black);
        if misses_black || changed.red && !self.0.iter().any(|change| change.inks.red) {
            self.cover(whole);
        }
    }

    /// Merges the cheapest pair among the windows and `extra`.
    #[cold]
    fn make_room_for(&mut self, extra: Change) {
        let at = |index: usize| self.0.get(index).copied().unwrap_or(extra);
        let pairs = (1..=CAPACITY).flat_map(|second| (0..second).map(move |first| (first, second)));
        let (first, second) = pairs
            .min_by_key(|&(a, b)| at(a).merge_cost(at(b)))
            .unwrap_or((0, 1));
        let merged = at(first).merged(at(second));
        if let Some(freed) = self.0.get_mut(second) {
            *freed = extra;
        }
        self.0.swap_remove(first);
        self.add(merged.area, merged.inks);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BLACK: Inks = Inks::of_plane(0);
    const RED: Inks = Inks::of_plane(1);

    #[test]
    fn neighbours_merge_and_distant_changes_keep_their_inks() {
        let mut dirty = Dirty::new();
        dirty.add(Area::new(3, 0, 9, 20), BLACK);
        dirty.add(Area::new(200, 200, 208, 220), RED);
        dirty.add(Area::new(17, 0, 20, 20), BLACK);
        assert_eq!(
            dirty.changes(),
            [
                Change {
                    area: Area::new(200, 200, 208, 220),
                    inks: RED
                },
                Change {
                    area: Area::new(0, 0, 24, 20),
                    inks: BLACK
                },
            ]
        );
    }

    #[test]
    fn a_full_list_still_covers_every_change() {
        let area = |n: i32| {
            Area::new(
                n * 97 % 800,
                n * 53 % 480,
                n * 97 % 800 + 5,
                n * 53 % 480 + 9,
            )
        };
        let mut dirty = Dirty::new();
        for n in 0..40 {
            dirty.add(area(n), Inks::of_plane(n as usize % 2));
            for earlier in 0..=n {
                let covers = |change: &Change| {
                    let has_ink = if earlier % 2 == 0 {
                        change.inks.black
                    } else {
                        change.inks.red
                    };
                    has_ink && change.area.intersection(area(earlier)) == area(earlier)
                };
                assert!(dirty.changes().iter().any(covers));
            }
        }
    }
}
