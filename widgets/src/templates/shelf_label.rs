use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Note, Pass, Scene, Surface};

use super::composer::{Attempt, Composer};
use super::{Style, metrics::Metrics, sheet::Sheet};
use crate::layout::Room;
use crate::{Extent, Locale, Money, Product, Widget};

/// A complete label for one product, which composes itself for whatever panel it is shown on.
///
/// It is a scene, and also a widget that takes all the room it is offered.
///
/// ```
/// use shelfink::{Scene, panels::GDEH042Z96};
/// use shelfink_widgets::{Locale, Money, Product, Quantity, ShelfLabel};
///
/// let product = Product::new("Organic whole milk", Money::eur(189))
///     .with_quantity(Quantity::ml(750))
///     .with_gtin("2001234567893".parse()?);
/// let mut label = ShelfLabel::new(product, Locale::DE_DE);
///
/// label.set_price(Money::eur(179));
/// label.check(GDEH042Z96, |note| panic!("{note}"));
/// # Ok::<(), shelfink_widgets::GtinError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ShelfLabel<'a> {
    product: Product<'a>,
    locale: Locale,
    style: Style,
    pub(super) sheet: Sheet<'a>,
}

impl<'a> ShelfLabel<'a> {
    /// A label in the [default style](Style::DEFAULT), which links every template and European font.
    pub fn new(product: Product<'a>, locale: Locale) -> Self {
        Self::styled(product, locale, Style::DEFAULT)
    }

    /// A label in a style of your choice.
    #[inline]
    pub fn styled(product: Product<'a>, locale: Locale, style: Style) -> Self {
        Self {
            product,
            locale,
            style,
            sheet: Sheet::default(),
        }
    }

    /// The product.
    pub const fn product(&self) -> &Product<'a> {
        &self.product
    }

    /// The product, to change any of its fields.
    pub const fn product_mut(&mut self) -> &mut Product<'a> {
        &mut self.product
    }

    /// Replaces the product.
    pub const fn set_product(&mut self, product: Product<'a>) {
        self.product = product;
    }

    /// Changes the selling price, and with it the unit price and the saving.
    pub const fn set_price(&mut self, price: Money) {
        self.product.set_price(price);
    }

    fn compose(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        pass.paints_nothing();
        let (surface, mut attempt) = (pass.surface(), Attempt::FIRST);
        let mut has_notes = false;
        while let Some(next) = self.attempt(bounds, surface, attempt, &mut |_| has_notes = true) {
            (attempt, has_notes) = (next, false);
        }
        // Only the last attempt's notes count, and there is no room to have kept them.
        if has_notes {
            self.attempt(bounds, surface, attempt, &mut |note| pass.note(note));
        }
        self.sheet.arrange(&self.product, pass);
    }

    /// Fills the sheet, and returns what to try instead if that went badly.
    #[inline(never)]
    fn attempt(
        &mut self,
        bounds: Rectangle,
        surface: Surface,
        attempt: Attempt,
        report: &mut dyn FnMut(Note),
    ) -> Option<Attempt> {
        self.sheet.clear();
        let no_fonts = Note::Invalid {
            what: "label",
            cause: "its type scale has no fonts",
        };
        let metrics = self
            .product
            .check()
            .and_then(|()| Metrics::new(bounds.size, self.style.scale).ok_or(no_fonts));
        let metrics = metrics.map_err(&mut *report).ok()?;
        let mut composer = Composer {
            sheet: &mut self.sheet,
            surface,
            product: &self.product,
            locale: &self.locale,
            style: &self.style,
            offer: (self.style.template.offer)(&self.product),
            metrics,
            ink: Color::Black,
            reach: 0,
            attempt,
            is_cramped: false,
            is_overfull: false,
            report,
        };
        if attempt.is_tight {
            composer.metrics.tighten();
        }
        if let Some(what) = composer.offer.displaces {
            composer.omit(what);
        }
        (self.style.composition)(&mut composer, Room(bounds));
        composer.next_attempt()
    }
}

impl Scene for ShelfLabel<'_> {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        self.compose(pass.surface().bounds(), pass);
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        self.sheet.draw(&self.product, canvas);
    }
}

impl Widget for ShelfLabel<'_> {
    fn measure(&mut self, limit: Size, _: Surface) -> Extent {
        Extent::new(limit)
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        self.compose(bounds, pass);
    }

    fn draw(&self, _: Rectangle, canvas: &mut Canvas<'_>) {
        self.sheet.draw(&self.product, canvas);
    }
}
