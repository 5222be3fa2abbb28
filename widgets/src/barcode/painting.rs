//! An arranged code as a few bytes, which can be painted without the widget that made them.

use embedded_graphics::primitives::Rectangle;
use shelfink::{Canvas, Part, Rotation};

use super::{
    grid::Square,
    symbol::{Fit, Symbol, Symbology},
    view::{View, turned, turned_area},
};
use crate::placing::centered;

/// All that is needed to paint a code. Each method takes the bounds that it was arranged in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Painting<'a> {
    pub placement: Placement,
    /// A bit for each module.
    pub modules: &'a [u8],
    /// The characters under the bars. Empty where none are printed.
    pub text: &'a [u8],
}

/// What arranging settled for a code. It takes 16 bytes on a 32-bit chip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement(pub(super) Shape);

#[cfg(target_pointer_width = "32")]
const _: () = assert!(size_of::<Placement>() <= 16);

#[derive(Clone, Copy, Debug)]
pub(super) enum Shape {
    Linear(Bars),
    Square(Square),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Bars {
    pub symbology: &'static Symbology,
    pub modules: u16,
    pub fit: Fit,
    pub rotation: Rotation,
}

impl Painting<'_> {
    /// Paints the white field, quiet zones included, and the code on it.
    // Inlined, so that a widget links the painter for its own shape alone.
    #[inline]
    pub fn paint(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        match self.placement.0 {
            Shape::Linear(bars @ Bars { fit, rotation, .. }) => {
                let symbol = self.symbol(bars);
                let field = centered(turned(symbol.size(fit), rotation), bounds);
                if let Some(mut view) = View::cleared(canvas, field, rotation) {
                    symbol.draw(fit, &mut view);
                }
            }
            Shape::Square(square) => {
                let field = centered(square.size(), bounds);
                if let Some(mut view) = View::cleared(canvas, field, Rotation::Deg0) {
                    square.draw(self.modules, &mut view);
                }
            }
        }
    }

    /// The box around the bars or modules, and the line of text under them.
    fn ink(&self, bounds: Rectangle) -> Rectangle {
        let (size, ink, rotation) = match self.placement.0 {
            Shape::Linear(bars @ Bars { fit, rotation, .. }) => {
                let symbol = self.symbol(bars);
                (symbol.size(fit), symbol.ink(fit), rotation)
            }
            Shape::Square(square) => (square.size(), square.ink(), Rotation::Deg0),
        };
        turned_area(ink, centered(turned(size, rotation), bounds), rotation)
    }

    /// The symbology's name in reports, such as `ean-13`.
    fn symbology(&self) -> &'static str {
        match self.placement.0 {
            Shape::Linear(bars) => bars.symbology.name,
            Shape::Square(square) => square.kind.name(),
        }
    }

    /// The code as a part of a label.
    pub(super) fn part<'t>(
        &self,
        name: &'static str,
        bounds: Rectangle,
        text: Option<&'t str>,
    ) -> Part<'t> {
        let mut part = Part::new(name, self.ink(bounds));
        (part.text, part.symbology) = (text, Some(self.symbology()));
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
    use embedded_graphics::{image::GetPixel, prelude::*};
    use shelfink::{Color, Colors, Frame, Pass, Scene, Surface};

    use super::*;
    use crate::{Barcode, DataMatrix, QrCode, Widget};

    const SURFACE: Surface = Surface::new(240, 240, Colors::BlackWhite);
    const BOUNDS: Rectangle = Rectangle::new(Point::new(3, 5), Size::new(233, 230));

    fn arranged<W: Widget>(widget: W) -> W {
        struct Alone<W>(W);
        impl<W: Widget> Scene for Alone<W> {
            fn arrange(&mut self, pass: &mut Pass<'_>) {
                self.0.arrange(BOUNDS, pass);
            }

            fn draw(&self, _: &mut Canvas<'_>) {}
        }
        let mut scene = Alone(widget);
        scene.check(SURFACE, |note| assert!(!note.is_error(), "{note}"));
        scene.0
    }

    /// Fails unless the black pixels lie in `ink`, and reach to within `slack` of each edge.
    fn assert_ink(painting: Option<Painting<'_>>, symbology: &str, slack: i32) {
        let painting = painting.unwrap();
        assert_eq!(painting.symbology(), symbology);
        let mut buffer = [0; SURFACE.frame_bytes()];
        let mut frame = Frame::new(SURFACE, &mut buffer).unwrap();
        painting.paint(BOUNDS, &mut frame.canvas());
        let black = || {
            let points = BOUNDS.offset(3).points();
            points.filter(|&point| frame.pixel(point) == Some(Color::Black))
        };
        let first = black().reduce(Point::component_min).unwrap();
        let last = black().reduce(Point::component_max).unwrap();
        let ink = painting.ink(BOUNDS);
        for gap in [first - ink.top_left, ink.bottom_right().unwrap() - last] {
            let allowed = 0..=slack;
            assert!(
                allowed.contains(&gap.x) && allowed.contains(&gap.y),
                "{symbology}: {gap}"
            );
        }
    }

    #[test]
    fn a_painting_knows_its_symbology_and_its_ink() {
        let of = |digits: &str| Barcode::new(digits.parse().unwrap());
        for rotation in [
            Rotation::Deg0,
            Rotation::Deg90,
            Rotation::Deg180,
            Rotation::Deg270,
        ] {
            for (digits, symbology) in [
                ("2001234567893", "ean-13"),
                ("20012342", "ean-8"),
                ("042100005264", "upc-a"),
                ("12001234567890", "itf-14"),
            ] {
                let code = || of(digits).rotated(rotation);
                assert_ink(arranged(code()).painting(), symbology, 1);
                assert_ink(arranged(code().strip()).painting(), symbology, 0);
            }
        }
        let bin = Barcode::code128("A-07").unwrap().digits(false);
        assert_ink(arranged(bin).painting(), "code-128", 0);
        assert_ink(arranged(QrCode::new("A-07").unwrap()).painting(), "qr", 0);
        assert_ink(
            arranged(DataMatrix::new("A-07").unwrap()).painting(),
            "data-matrix",
            0,
        );
    }

    #[test]
    fn a_painting_holds_only_the_bytes_in_use() {
        let strip = arranged(crate::Code128::of_gtin("2001234567893".parse().unwrap()).strip());
        let painting = strip.painting().unwrap();
        assert_eq!((painting.modules.len(), painting.text.len()), (12, 0));
        let qr = arranged(QrCode::new("A-07").unwrap());
        assert_eq!(
            qr.painting().unwrap().modules.len(),
            (21 * 21_usize).div_ceil(8)
        );
    }
}
