//! What the last scene said it painted, kept to find where the next one differs.
//!
//! A pixel outside every differing mark lies under the same marks, in the same order, in both
//! scenes, so it cannot have changed.

use core::hash::Hasher;
use core::num::NonZeroU64;

use heapless::Vec;

use super::pass::ContentHasher;
use crate::graphics::{Area, Dirty, Inks};

const CAPACITY: usize = 24;

/// One painted part. With no digest, its content is unknown and it equals nothing.
#[derive(Clone, Copy)]
struct Mark {
    edges: [u16; 4],
    digest: Option<NonZeroU64>,
}

impl Mark {
    fn new(area: Area, digest: Option<u64>) -> Self {
        let edges = [
            area.left as u16,
            area.top as u16,
            area.right as u16,
            area.bottom as u16,
        ];
        Self {
            edges,
            digest: digest.and_then(NonZeroU64::new),
        }
    }

    fn area(self) -> Area {
        let [left, top, right, bottom] = self.edges;
        Area::new(left.into(), top.into(), right.into(), bottom.into())
    }

    fn followed_by(self, next: Self) -> Self {
        let digest = self.digest.zip(next.digest).map(|(first, second)| {
            let mut hasher = ContentHasher(first.get());
            hasher.write_u64(second.get());
            hasher.finish()
        });
        Self::new(self.area().union(next.area()), digest)
    }
}

pub(crate) struct Marks(Vec<Mark, CAPACITY>);

impl Marks {
    /// The marks of a picture that covers `area` with nobody knows what.
    pub fn unknown(area: Area) -> Self {
        let mut marks = Self(Vec::new());
        marks.forget(area);
        marks
    }

    pub fn forget(&mut self, area: Area) {
        self.0.clear();
        let _ = self.0.push(Mark::new(area, None));
    }
}

/// Overwrites the old marks with the new ones, adding each difference to `damage`.
pub(super) struct Comparison<'a> {
    marks: &'a mut Marks,
    damage: &'a mut Dirty,
    count: usize,
    /// Everything that has no slot of its own shares the last.
    overflow: Option<Mark>,
}

impl<'a> Comparison<'a> {
    pub fn new(marks: &'a mut Marks, damage: &'a mut Dirty) -> Self {
        Self {
            marks,
            damage,
            count: 0,
            overflow: None,
        }
    }

    pub fn push(&mut self, native: Area, digest: Option<u64>) {
        let mark = Mark::new(native, digest);
        if self.count + 1 < CAPACITY {
            self.store(mark);
        } else {
            self.overflow = Some(
                self.overflow
                    .map_or(mark, |earlier| earlier.followed_by(mark)),
            );
        }
    }

    pub fn finish(mut self) {
        if let Some(mark) = self.overflow {
            self.store(mark);
        }
        for gone in self.marks.0.iter().skip(self.count) {
            self.damage.add(gone.area(), Inks::BOTH);
        }
        self.marks.0.truncate(self.count);
    }

    fn store(&mut self, mark: Mark) {
        let old = self
            .marks
            .0
            .get_mut(self.count)
            .map(|slot| core::mem::replace(slot, mark));
        self.count += 1;
        match old {
            Some(old) if old.digest.is_some() && old.digest == mark.digest => return,
            Some(old) => self.damage.add(old.area(), Inks::BOTH),
            None => drop(self.marks.0.push(mark)),
        }
        self.damage.add(mark.area(), Inks::BOTH);
    }
}
