use embedded_graphics::primitives::Rectangle;
use heapless::Vec;
use shelfink::Canvas;

use super::words::Words;
use crate::layout::draw_child;
use crate::{Barcode, Code128, Numerals, Price, QrCode, Rule, Text, Widget};

/// Name, brand, quantity, badge, basis, remark, and four lines of further prices.
const MOST_TEXTS: usize = 10;

/// The widgets of a label, each with its place. Only the fill lies under any other.
#[derive(Clone, Debug, Default)]
pub(super) struct Sheet<'a> {
    pub fill: Option<(Rule, Rectangle)>,
    pub texts: Vec<(Text<Words<'a>>, Rectangle), MOST_TEXTS>,
    pub price: Option<(Price, Rectangle)>,
    pub numerals: Option<(Numerals<Words<'a>>, Rectangle)>,
    pub barcode: Option<(Code, Rectangle)>,
    pub qr_code: Option<(QrCode, Rectangle)>,
}

#[derive(Clone, Debug)]
pub(super) enum Code {
    Gtin(Barcode),
    Text(Code128),
}

impl Sheet<'_> {
    /// In place, since a sheet is too large to build on a small stack.
    pub fn clear(&mut self) {
        self.texts.clear();
        (
            self.fill,
            self.price,
            self.numerals,
            self.barcode,
            self.qr_code,
        ) = (None, None, None, None, None);
    }

    pub fn for_each(&self, visit: &mut dyn FnMut(&dyn Widget, Rectangle)) {
        fn part(placed: &(impl Widget, Rectangle)) -> (&dyn Widget, Rectangle) {
            (&placed.0, placed.1)
        }
        let barcode = self.barcode.as_ref().map(|(code, place)| match code {
            Code::Gtin(barcode) => (barcode as &dyn Widget, *place),
            Code::Text(barcode) => (barcode as &dyn Widget, *place),
        });
        let singles = [
            self.fill.as_ref().map(part),
            self.price.as_ref().map(part),
            self.numerals.as_ref().map(part),
            barcode,
            self.qr_code.as_ref().map(part),
        ];
        for &(widget, place) in singles.iter().flatten() {
            visit(widget, place);
        }
        for (text, place) in &self.texts {
            visit(text, *place);
        }
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        self.for_each(&mut |widget, place| draw_child(widget, place, canvas));
    }
}
