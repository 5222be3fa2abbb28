use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Surface};

use super::{Room, arrange_child, draw_child, wrapper::deref_to_child};
use crate::{Extent, Share, Widget};

/// A widget with [empty space](crate::WidgetExt::padding) round it.
#[derive(Clone, Debug)]
pub struct Padding<W> {
    pub(super) child: W,
    /// Left, top, right, bottom.
    pub(super) sides: [u32; 4],
    pub(super) is_mirrored: bool,
}

impl<W> Padding<W> {
    fn inside(&self, bounds: Rectangle) -> Rectangle {
        let mut sides = self.sides;
        if self.is_mirrored {
            sides.swap(0, 2);
        }
        Room(bounds).inset(sides).0
    }
}

deref_to_child!(Padding);

/// Measures `child` as it would be with `sides` round it.
pub(super) fn measure_inset(
    child: &mut dyn Widget,
    sides: [u32; 4],
    limit: Size,
    surface: Surface,
) -> Extent {
    let [left, top, right, bottom] = sides;
    let both = Size::new(left.saturating_add(right), top.saturating_add(bottom));
    let mut extent = child.measure(limit.saturating_sub(both), surface);
    extent.size = extent.size.saturating_add(both);
    extent.baseline = extent.baseline.map(|baseline| baseline.saturating_add(top));
    extent
}

impl<W: Widget> Widget for Padding<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        measure_inset(&mut self.child, self.sides, limit, surface)
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        self.is_mirrored = pass.is_mirrored();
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
