use embedded_graphics::primitives::Rectangle;
use shelfink::{Canvas, Pass, Scene};

use super::wrapper::deref_to_child;
use crate::Widget;

/// Makes a scene of a widget, by giving it the whole surface.
///
/// Keep the label and change its widgets, or build a new one for each update: either way a
/// display repaints only the parts that differ.
///
/// ```
/// use shelfink::{Color, Scene, panels::GDEH0213Z19};
/// use shelfink_fonts::latin;
/// use shelfink_widgets::{Align, Column, Label, Locale, Money, Price, Text, WidgetExt};
///
/// let name = Text::new("Espresso beans", &latin::BOLD_16).color(Color::White);
/// let price = Price::new(Locale::DE_DE.format(Money::eur(699))).align(Align::End);
/// let mut label = Label::new(Column::new((
///     name.padding(4).background(Color::Red),
///     price.padding(4).weight(1),
/// )));
/// label.check(GDEH0213Z19, |note| panic!("{note}"));
///
/// label.children_mut().1.set_text(Locale::DE_DE.format(Money::eur(649)));
/// ```
#[derive(Clone, Debug)]
pub struct Label<W> {
    child: W,
    bounds: Rectangle,
}

impl<W: Widget> Label<W> {
    /// A label that `root` fills.
    pub const fn new(root: W) -> Self {
        Self {
            child: root,
            bounds: Rectangle::zero(),
        }
    }
}

deref_to_child!(Label);

impl<W: Widget> Scene for Label<W> {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        self.bounds = pass.surface().bounds();
        self.child.arrange(self.bounds, pass);
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        self.child.draw(self.bounds, canvas);
    }
}
