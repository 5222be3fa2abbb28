//! Widgets made of `embedded-graphics` code.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Pass, Surface};

use crate::layout::note_if_squeezed;
use crate::{Extent, Widget};

/// Any `embedded-graphics` drawable as a widget, as large as its bounding box.
///
/// Its colour may be anything that converts to a [`Color`], such as `BinaryColor`.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use shelfink_widgets::{Graphic, Row};
///
/// let dot = Circle::new(Point::zero(), 9).into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
/// let rating = Row::new([Graphic::new(dot); 3]).gap(2);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Graphic<D> {
    drawable: D,
}

impl<D: Drawable<Color: Into<Color>> + Dimensions> Graphic<D> {
    /// Wherever `drawable` thinks it is, it is drawn at the top left of the widget's bounds.
    pub const fn new(drawable: D) -> Self {
        Self { drawable }
    }
}

impl<D: Drawable<Color: Into<Color>> + Dimensions> Widget for Graphic<D> {
    fn measure(&mut self, _: Size, _: Surface) -> Extent {
        Extent::new(self.drawable.bounding_box().size)
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        note_if_squeezed(self.drawable.bounding_box().size, bounds.size, pass);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        let own = self.drawable.bounding_box().top_left;
        let Point { x, y } = bounds.top_left;
        let offset = Point::new(x.saturating_sub(own.x), y.saturating_sub(own.y));
        let Ok(_) = self
            .drawable
            .draw(&mut canvas.translated(offset).color_converted());
    }
}

/// A closure as a widget. It draws into whatever bounds it is given.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::*};
/// use shelfink::Color;
/// use shelfink_widgets::Sketch;
///
/// let slash = Sketch::new(Size::new(20, 10), |bounds, canvas| {
///     let line = Line::new(bounds.top_left, bounds.top_left + bounds.size);
///     canvas.paint(&line.into_styled(PrimitiveStyle::with_stroke(Color::Red, 1)));
/// });
/// ```
#[derive(Clone, Copy)]
pub struct Sketch<F> {
    size: Size,
    draw: F,
}

impl<F: Fn(Rectangle, &mut Canvas<'_>)> Sketch<F> {
    /// A widget that asks for `size`.
    pub const fn new(size: Size, draw: F) -> Self {
        Self { size, draw }
    }
}

impl<F: Fn(Rectangle, &mut Canvas<'_>)> Widget for Sketch<F> {
    fn measure(&mut self, _: Size, _: Surface) -> Extent {
        Extent::new(self.size)
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        (self.draw)(bounds, canvas);
    }
}

impl<F> core::fmt::Debug for Sketch<F> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Sketch")
            .field("size", &self.size)
            .finish_non_exhaustive()
    }
}
