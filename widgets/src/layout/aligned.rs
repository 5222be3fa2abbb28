use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Surface};

use super::wrapper::{deref_to_child, note_if_squeezed};
use super::{arrange_child, draw_child};
use crate::{Align, Extent, Share, Widget, align::place};

/// A widget at its own size, [placed](crate::WidgetExt::aligned) in larger bounds.
#[derive(Clone, Debug)]
pub struct Aligned<W> {
    pub(super) child: W,
    pub(super) aligns: [Align; 2],
    pub(super) place: Rectangle,
}

deref_to_child!(Aligned);

impl<W: Widget> Widget for Aligned<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        self.child.measure(limit, surface).boxed().painted()
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        let wanted = self.child.measure(bounds.size, pass.surface()).size;
        note_if_squeezed(wanted, bounds.size, pass);
        let aligns = [self.aligns[0].mirrored(pass.is_mirrored()), self.aligns[1]];
        self.place = place(wanted.component_min(bounds.size), bounds, aligns);
        arrange_child(&mut self.child, self.place, pass);
    }

    fn draw(&self, _: Rectangle, canvas: &mut Canvas<'_>) {
        draw_child(&self.child, self.place, canvas);
    }

    fn share(&self) -> Share {
        self.child.share()
    }
}
