//! What the last scene said it painted, kept to find where the next one differs.
//!
//! A pixel outside every differing footprint lies under the same footprints, in the same order, in both
//! scenes, so it cannot have changed.

use core::hash::Hasher;
use core::num::NonZeroU64;

use heapless::Vec;

use super::hasher::ContentHasher;
use crate::graphics::{Area, Dirty, Inks};

const CAPACITY: usize = 24;

/// One painted part. With no digest, its content is unknown and it equals nothing.
#[derive(Clone, Copy)]
struct Footprint {
    edges: [u16; 4],
    digest: Option<NonZeroU64>,
}

impl Footprint {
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

pub(crate) struct Footprints(Vec<Footprint, CAPACITY>);

impl Footprints {
    /// The footprints of a picture that covers `area` with nobody knows what.
    pub fn unknown(area: Area) -> Self {
        let mut footprints = Self(Vec::new());
        footprints.forget(area);
        footprints
    }

    pub fn forget(&mut self, area: Area) {
        self.0.clear();
        let _ = self.0.push(Footprint::new(area, None));
    }
}

/// Overwrites the old footprints with the new ones, adding each difference to `damage`.
pub(super) struct Comparison<'a> {
    footprints: &'a mut Footprints,
    damage: &'a mut Dirty,
    count: usize,
    /// Everything that has no slot of its own shares the last.
    overflow: Option<Footprint>,
}

impl<'a> Comparison<'a> {
    pub fn new(footprints: &'a mut Footprints, damage: &'a mut Dirty) -> Self {
        Self {
            footprints,
            damage,
            count: 0,
            overflow: None,
        }
    }

    pub fn push(&mut self, native: Area, digest: Option<u64>) {
        let footprint = Footprint::new(native, digest);
        if self.count + 1 < CAPACITY {
            self.store(footprint);
        } else {
            self.overflow = Some(
                self.overflow
                    .map_or(footprint, |earlier| earlier.followed_by(footprint)),
            );
        }
    }

    pub fn finish(mut self) {
        if let Some(footprint) = self.overflow {
            self.store(footprint);
        }
        for gone in self.footprints.0.iter().skip(self.count) {
            self.damage.add(gone.area(), Inks::BOTH);
        }
        self.footprints.0.truncate(self.count);
    }

    fn store(&mut self, footprint: Footprint) {
        let old = self
            .footprints
            .0
            .get_mut(self.count)
            .map(|slot| core::mem::replace(slot, footprint));
        self.count += 1;
        match old {
            Some(old) if old.digest.is_some() && old.digest == footprint.digest => return,
            Some(old) => self.damage.add(old.area(), Inks::BOTH),
            None => drop(self.footprints.0.push(footprint)),
        }
        self.damage.add(footprint.area(), Inks::BOTH);
    }
}
