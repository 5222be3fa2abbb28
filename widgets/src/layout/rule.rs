use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Pass, Surface};

use crate::{Constrained, Extent, Share, Widget, WidgetExt};

/// A solid line across a row or a column: it spans the line, however the other children are aligned.
#[derive(Clone, Copy, Debug, Hash)]
pub struct Rule {
    thickness: u32,
    color: Color,
}

impl Rule {
    /// A black rule.
    pub const fn new(thickness: u32) -> Self {
        Self {
            thickness,
            color: Color::Black,
        }
    }

    /// Sets the colour.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.color = color;
        self
    }
}

impl Widget for Rule {
    fn measure(&mut self, _: Size, _: Surface) -> Extent {
        let mut extent = Extent::new(Size::new_equal(self.thickness));
        extent.spans = true;
        extent
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        pass.fills(bounds, self.color);
        pass.paints(bounds, self);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        canvas.fill(bounds, self.color);
    }
}

/// Empty space that pushes its neighbours in a row or column apart. It has a weight of 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spacer;

impl Spacer {
    /// A fixed gap in a row.
    pub fn width(self, pixels: u32) -> Constrained<Self> {
        WidgetExt::width(self, pixels).into_gap()
    }

    /// A fixed gap in a column.
    pub fn height(self, pixels: u32) -> Constrained<Self> {
        WidgetExt::height(self, pixels).into_gap()
    }
}

impl Widget for Spacer {
    fn measure(&mut self, _: Size, _: Surface) -> Extent {
        Extent::default()
    }

    fn arrange(&mut self, _: Rectangle, pass: &mut Pass<'_>) {
        pass.paints_nothing();
    }

    fn draw(&self, _: Rectangle, _: &mut Canvas<'_>) {}

    fn share(&self) -> Share {
        Share::Weight(1)
    }
}
