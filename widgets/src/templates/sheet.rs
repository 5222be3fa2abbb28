use embedded_graphics::primitives::Rectangle;
use heapless::Vec;
use shelfink::{Canvas, Pass};

use super::words::Words;
use crate::layout::{arrange_child, draw_child};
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

/// Visits each part in drawing order, through `&` or `&mut`.
macro_rules! each_part {
    ($sheet:ident, $visit:ident, $($borrow:tt)+) => {
        if let Some((fill, place)) = $($borrow)+ $sheet.fill {
            $visit(fill, *place);
        }
        if let Some((price, place)) = $($borrow)+ $sheet.price {
            $visit(price, *place);
        }
        if let Some((numerals, place)) = $($borrow)+ $sheet.numerals {
            $visit(numerals, *place);
        }
        match $($borrow)+ $sheet.barcode {
            Some((Code::Gtin(barcode), place)) => $visit(barcode, *place),
            Some((Code::Text(barcode), place)) => $visit(barcode, *place),
            None => {}
        }
        if let Some((qr_code, place)) = $($borrow)+ $sheet.qr_code {
            $visit(qr_code, *place);
        }
        for (text, place) in $($borrow)+ $sheet.texts {
            $visit(text, *place);
        }
    };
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
        each_part!(self, visit, &);
    }

    pub fn arrange(&mut self, pass: &mut Pass<'_>) {
        let mut visit = |widget: &mut dyn Widget, place| arrange_child(widget, place, pass);
        each_part!(self, visit, &mut);
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        self.for_each(&mut |widget, place| draw_child(widget, place, canvas));
    }
}
