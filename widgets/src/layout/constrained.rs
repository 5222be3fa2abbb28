use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Surface};

use super::{arrange_child, draw_child, wrapper::deref_to_child};
use crate::{Extent, Share, Widget};

/// A widget with a [least](crate::WidgetExt::at_least), [greatest](crate::WidgetExt::at_most) or
/// [fixed](crate::WidgetExt::width) size.
#[derive(Clone, Debug)]
pub struct Constrained<W> {
    pub(super) child: W,
    pub(super) least: Size,
    pub(super) most: Size,
}

deref_to_child!(Constrained);

impl<W> Constrained<W> {
    /// The greatest size holds even where the parent stretches its children.
    fn inside(&self, bounds: Rectangle) -> Rectangle {
        Rectangle::new(bounds.top_left, bounds.size.component_min(self.most))
    }
}

impl<W: Widget> Widget for Constrained<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        let clamp = |size: Size| size.component_max(self.least).component_min(self.most);
        let mut extent = self.child.measure(clamp(limit), surface);
        extent.size = clamp(extent.size);
        extent
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        let inside = self.inside(bounds);
        arrange_child(&mut self.child, inside, pass);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        draw_child(&self.child, self.inside(bounds), canvas);
    }

    fn share(&self) -> Share {
        self.child.share()
    }
}
