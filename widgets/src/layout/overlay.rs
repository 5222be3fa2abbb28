use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Surface};

use super::children::{Children, children_accessors};
use super::{arrange_child, draw_child};
use crate::{Extent, Widget};

/// Widgets on top of one another, the last uppermost. Each gets all of the bounds, so
/// [place](crate::WidgetExt::aligned) the small ones.
///
/// Nothing stops one from covering a price or a barcode.
#[derive(Clone, Debug)]
pub struct Overlay<C> {
    children: C,
}

impl<C: Children> Overlay<C> {
    /// An overlay of `children`.
    pub const fn new(children: C) -> Self {
        Self { children }
    }

    children_accessors!();
}

impl<C: Children> Widget for Overlay<C> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        let sizes = (0..)
            .map_while(|index| Some(self.children.child_mut(index)?.measure(limit, surface).size));
        Extent::new(sizes.fold(Size::zero(), Size::component_max))
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        pass.paints_nothing();
        for index in 0.. {
            let Some(child) = self.children.child_mut(index) else {
                break;
            };
            arrange_child(child, bounds, pass);
        }
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        for child in (0..).map_while(|index| self.children.child(index)) {
            draw_child(child, bounds, canvas);
        }
    }
}
