use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Surface};

use super::wrapper::deref_to_child;
use crate::{Extent, Share, Widget};

/// A widget that takes a [weighted](crate::WidgetExt::weight) or
/// [leftover](crate::WidgetExt::leftover) share of its row or column.
#[derive(Clone, Debug)]
pub struct Shared<W> {
    pub(super) child: W,
    pub(super) share: Share,
}

deref_to_child!(Shared);

impl<W: Widget> Widget for Shared<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        self.child.measure(limit, surface)
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        self.child.arrange(bounds, pass);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        self.child.draw(bounds, canvas);
    }

    fn share(&self) -> Share {
        match self.child.share() {
            share if share.takes_room() => self.share,
            none => none,
        }
    }
}
