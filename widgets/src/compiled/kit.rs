//! Which code goes with which op, and which of it a program links.

use embedded_graphics::prelude::Size;
use shelfink::{Canvas, Note};

use super::format::Op;
use super::node::Handler;
use super::reach::may_show_digits;
use super::values::{FieldReader, read_field};
use super::{Layout, boxes, codes, fills, words};
use crate::offer::{DealWriter, Offer};
use crate::text::PlacedLine;

pub(super) const NOT_LINKED: &str = "the label's style leaves out its code";

/// The ops that take room and have code, and their names in notes.
const ELEMENTS: [(Op, &str, Handler); 24] = [
    (Op::Place, "alignment", boxes::place),
    (Op::Size, "size", boxes::size),
    (Op::Padding, "padding", boxes::padding),
    (Op::Frame, "fill or border", fills::frame),
    (Op::Turn, "turn", boxes::turn),
    (Op::Row, "row", boxes::line),
    (Op::Column, "column", boxes::line),
    (Op::First, "choice", boxes::first),
    (Op::Rule, "rule", fills::rule),
    (Op::Text, "text", words::text),
    (Op::Price, "price", words::price),
    (Op::Barcode, "barcode", codes::barcode),
    (Op::Labels, "labels", boxes::labels),
    (Op::Grid, "grid", boxes::grid),
    (Op::Overlay, "overlay", boxes::overlay),
    (Op::Badge, "badge", fills::badge),
    (Op::Halftone, "halftone", fills::halftone),
    (Op::DecoratedText, "strike or halo", words::decorated_text),
    (Op::Numerals, "numerals", words::numerals),
    (Op::Image, "image", codes::image),
    (Op::Icon, "icon", codes::icon),
    (Op::DataMatrix, "Data Matrix", codes::data_matrix),
    (Op::Code128, "barcode", codes::code128),
    (Op::QrCode, "QR code", codes::qr_code),
];

/// The ops before `Place` only choose or set something.
const fn slot(op: Op) -> usize {
    (op as usize).wrapping_sub(Op::Place as usize)
}

/// The code that a style can draw with. Made in a `const`, it links that and no more.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Kit {
    handlers: [Option<Handler>; Op::ALL.len() - Op::Place as usize],
    pub(super) has_qr_codes: bool,
    pub(super) rounded_frame: Option<Handler>,
    pub(super) read_field: Option<FieldReader>,
    pub(super) write_deal: Option<DealWriter>,
    pub(super) paint_line: fn(&PlacedLine, &str, &mut Canvas<'_>),
}

/// `bool::then_some`, which is not `const`.
const fn only_if<T: Copy>(is_needed: bool, code: T) -> Option<T> {
    if is_needed { Some(code) } else { None }
}

impl Kit {
    pub const ALL: Self = Self::of_needs(u32::MAX, true, true, true);

    /// All that `layout` may come to need.
    pub const fn of(layout: Layout<'_>) -> Self {
        // A product with no GTIN needs Code 128 for its barcode.
        let code_128 = (layout.has(Op::Barcode) as u32) << Op::Code128 as u32;
        Self::of_needs(
            layout.ops | code_128,
            layout.has_radius,
            layout.has_fields(),
            layout.has_deal_words(),
        )
    }

    const fn of_needs(ops: u32, has_radius: bool, has_fields: bool, has_deals: bool) -> Self {
        let (mut handlers, mut elements) = ([None; _], ELEMENTS.as_slice());
        while let &[(op, _, handler), ref rest @ ..] = elements {
            handlers[slot(op)] = only_if(ops >> op as u32 & 1 == 1, handler);
            elements = rest;
        }
        let is_decorated = handlers[slot(Op::DecoratedText)].is_some();
        Self {
            handlers,
            has_qr_codes: handlers[slot(Op::QrCode)].is_some(),
            rounded_frame: only_if(has_radius, fills::rounded_frame),
            read_field: only_if(has_fields, read_field),
            write_deal: only_if(has_deals, Offer::DEAL_WRITER),
            paint_line: if is_decorated {
                PlacedLine::paint
            } else {
                PlacedLine::paint_plain
            },
        }
    }

    pub const fn with_qr_codes(mut self) -> Self {
        self.handlers[slot(Op::QrCode)] = Some(codes::qr_code);
        self.has_qr_codes = true;
        self
    }

    pub const fn without(mut self, op: Op) -> Self {
        self.handlers[slot(op)] = None;
        self.has_qr_codes &= !matches!(op, Op::QrCode);
        self
    }

    /// Leaves out what a label of at most `size` is unlikely to miss, and notes if it does.
    pub const fn trimmed(mut self, layout: Layout<'_>, size: Size) -> Self {
        if !layout.has(Op::Code128) {
            self = self.without(Op::Code128);
        }
        if layout.has(Op::Barcode) && !may_show_digits(layout.reader(), layout.root(), size) {
            self.handlers[slot(Op::Barcode)] = Some(codes::bare_barcode);
        }
        self
    }

    /// Gets ready for a layout that came at run time, and names any part whose code is missing.
    /// A QR code is refused only if it comes to be drawn, since a layout can ask whether there are any.
    pub(super) const fn admit(&mut self, layout: Layout<'_>) -> Option<&'static str> {
        if !self.has_qr_codes {
            self.handlers[slot(Op::QrCode)] = Some(|_, job| {
                job.note(Self::lacks("QR code"));
                crate::Extent::default()
            });
        }
        let mut elements = ELEMENTS.as_slice();
        while let &[(op, name, _), ref rest @ ..] = elements {
            if layout.has(op) && self.handlers[slot(op)].is_none() {
                return Some(name);
            }
            elements = rest;
        }
        if layout.has_radius && self.rounded_frame.is_none() {
            Some("radius")
        } else if layout.has_fields() && self.read_field.is_none() {
            Some("shop's own field")
        } else if layout.has_deal_words() && self.write_deal.is_none() {
            Some("offer")
        } else {
            None
        }
    }

    pub(super) const fn lacks(what: &'static str) -> Note {
        let cause = NOT_LINKED;
        Note::Invalid { what, cause }
    }

    pub(super) fn handler(&self, op: Op) -> Option<Handler> {
        *self.handlers.get(slot(op))?
    }
}
