//! An arranged code as a few bytes, which can be painted without the widget that made them.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Part};

use super::{
    grid::Square,
    symbol::{Fit, Symbol, Symbology},
    view::{View, area_of},
};

/// All that is needed to paint a code upright.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Painting<'a> {
    pub placement: Placement,
    /// Of its white field, which includes the quiet zones.
    pub corner: Point,
    /// A bit for each module.
    pub modules: &'a [u8],
    /// The characters under the bars. Empty where none are printed.
    pub text: &'a [u8],
}

/// What arranging settled for a code. It takes 12 bytes on a 32-bit chip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement(pub(super) Shape);

#[cfg(target_pointer_width = "32")]
const _: () = assert!(size_of::<Placement>() <= 12);

#[derive(Clone, Copy, Debug)]
pub(super) enum Shape {
    Linear(Bars),
    /// With its painter, so that a program with no such code links none.
    Square(Square, fn(Square, &[u8], &mut View<'_, '_>)),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Bars {
    pub symbology: &'static Symbology,
    pub modules: u16,
    pub fit: Fit,
}

impl Painting<'_> {
    /// Paints the white field, and the code on it.
    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        let size = match self.placement.0 {
            Shape::Linear(bars) => self.symbol(bars).size(bars.fit),
            Shape::Square(square, _) => square.size(),
        };
        let Some(view) = &mut View::cleared(canvas, Rectangle::new(self.corner, size)) else {
            return;
        };
        match self.placement.0 {
            Shape::Linear(bars) => self.symbol(bars).draw(bars.fit, view),
            Shape::Square(square, draw) => draw(square, self.modules, view),
        }
    }

    /// The code as a part of a label: the box around its bars or modules, and its line of text.
    pub(super) fn part<'t>(&self, name: &'static str, text: Option<&'t str>) -> Part<'t> {
        let (ink, symbology) = match self.placement.0 {
            Shape::Linear(bars) => (self.symbol(bars).ink(bars.fit), bars.symbology.name),
            Shape::Square(square, _) => (square.ink(), square.kind.name()),
        };
        let mut part = Part::new(name, area_of(ink, self.corner));
        (part.text, part.symbology) = (text, Some(symbology));
        part
    }

    fn symbol(&self, bars: Bars) -> Symbol<'_> {
        Symbol {
            symbology: bars.symbology,
            bits: self.modules,
            modules: bars.modules.into(),
            text: self.text,
        }
    }
}

#[cfg(test)]
mod tests {
    use shelfink::{Colors, Pass, Scene, Surface};

    use super::*;
    use crate::{Barcode, QrCode, Widget};

    const BOUNDS: Rectangle = Rectangle::new(Point::new(3, 5), Size::new(233, 230));

    fn arranged<W: Widget>(widget: W) -> W {
        struct Alone<W>(W);
        impl<W: Widget> Scene for Alone<W> {
            fn arrange(&mut self, pass: &mut Pass<'_>) {
                self.0.arrange(BOUNDS, pass);
            }

            fn draw(&self, _: &mut Canvas<'_>) {}
        }
        let (mut scene, surface) = (Alone(widget), Surface::new(240, 240, Colors::BlackWhite));
        scene.check(surface, |note| assert!(!note.is_error(), "{note}"));
        scene.0
    }

    #[test]
    fn a_painting_holds_only_the_bytes_in_use() {
        let strip = arranged(Barcode::new("2001234567893".parse().unwrap()).strip());
        let painting = strip.painting(BOUNDS).unwrap();
        assert_eq!((painting.modules.len(), painting.text.len()), (12, 0));
        let qr = arranged(QrCode::new("A-07").unwrap());
        let modules = qr.painting(BOUNDS).unwrap().modules;
        assert_eq!(modules.len(), (21 * 21_usize).div_ceil(8));
    }
}
