use core::hash::{Hash, Hasher};

use embedded_graphics::primitives::Rectangle;

use super::{Marks, Note, Scene, marks::Comparison};
use crate::graphics::{Area, Dirty, Surface};

/// One walk over a scene before it is drawn. The scene tells it what it paints where, and
/// what is wrong.
pub struct Pass<'a> {
    surface: Surface,
    clip: Area,
    described: bool,
    comparison: Option<Comparison<'a>>,
    report: &'a mut dyn FnMut(Note),
    first_error: Option<Note>,
}

impl<'a> Pass<'a> {
    /// Arranges `scene`. Given the marks of the last scene, it replaces them and collects the
    /// areas in which the two may differ.
    pub(crate) fn run(
        scene: &mut dyn Scene,
        surface: Surface,
        history: Option<(&'a mut Marks, &'a mut Dirty)>,
        report: &'a mut dyn FnMut(Note),
    ) -> Result<(), Note> {
        let mut pass = Self {
            surface,
            clip: surface.bounds().into(),
            described: false,
            comparison: history.map(|(marks, damage)| Comparison::new(marks, damage)),
            report,
            first_error: None,
        };
        pass.within(surface.bounds(), |pass| scene.arrange(pass));
        if let Some(comparison) = pass.comparison {
            comparison.finish();
        }
        pass.first_error.map_or(Ok(()), Err)
    }

    /// The surface that the scene will be drawn on.
    pub fn surface(&self) -> Surface {
        self.surface
    }

    /// The area outside which the part being arranged will be cut off.
    pub fn visible(&self) -> Rectangle {
        self.clip.into()
    }

    /// Arranges one part, which will be drawn cut to `bounds`. If the part describes nothing,
    /// all of `bounds` counts as changed.
    #[inline]
    pub fn within(&mut self, bounds: Rectangle, arrange: impl FnOnce(&mut Self)) {
        let outer = self.enter(bounds);
        arrange(self);
        self.leave(outer);
    }

    fn enter(&mut self, bounds: Rectangle) -> Area {
        self.described = false;
        let inner = self.clip.intersection(bounds.into());
        core::mem::replace(&mut self.clip, inner)
    }

    fn leave(&mut self, outer: Area) {
        if !self.described {
            self.mark(self.clip, None);
        }
        self.clip = outer;
    }

    /// Describes a part: it paints only inside `area`, and `area` and `content` together decide
    /// every pixel that it paints. Call it in drawing order.
    ///
    /// Whatever `content` leaves out can go stale on the glass, so derive `Hash` where you can.
    pub fn paints<T: Hash + ?Sized>(&mut self, area: Rectangle, content: &T) {
        let mut hasher = ContentHasher::default();
        if self.comparison.is_some() {
            // Two kinds of widget can hold equal fields and paint different things.
            hasher.write_usize(core::any::type_name::<T>().as_ptr().addr());
            content.hash(&mut hasher);
        }
        self.mark(area.into(), Some(hasher));
    }

    /// Describes a part that leaves its bounds untouched, such as a spacer.
    pub fn paints_nothing(&mut self) {
        self.described = true;
    }

    /// Reports something cut, missing or out of specification.
    pub fn note(&mut self, note: Note) {
        if note.is_error() {
            self.first_error.get_or_insert(note);
        }
        (self.report)(note);
    }

    fn mark(&mut self, area: Area, content: Option<ContentHasher>) {
        self.described = true;
        let visible = self.clip.intersection(area);
        if let Some(comparison) = &mut self.comparison
            && !visible.is_empty()
        {
            let digest = content.map(|mut hasher| {
                [area.left, area.top, area.right, area.bottom].hash(&mut hasher);
                [visible.left, visible.top, visible.right, visible.bottom].hash(&mut hasher);
                hasher.finish()
            });
            comparison.push(self.surface.to_native(visible), digest);
        }
    }
}

/// A 64-bit hash in which every step is reversible, so no single changed word can go unseen.
#[derive(Default)]
pub(super) struct ContentHasher(pub u64);

impl Hasher for ContentHasher {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks();
        for word in words {
            self.write_u32(u32::from_le_bytes(*word));
        }
        for byte in rest {
            self.write_u8(*byte);
        }
    }

    #[inline(never)]
    fn write_u32(&mut self, word: u32) {
        let mixed = (self.0 ^ u64::from(word) ^ 1 << 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.0 = mixed ^ mixed >> 32;
    }

    fn write_u16(&mut self, half: u16) {
        self.write_u32(half.into());
    }

    fn write_u8(&mut self, byte: u8) {
        self.write_u32(byte.into());
    }
}

impl core::fmt::Debug for Pass<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Pass")
            .field("surface", &self.surface)
            .field("visible", &self.visible())
            .finish_non_exhaustive()
    }
}
