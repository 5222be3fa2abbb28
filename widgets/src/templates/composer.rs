//! The state of a layout in progress, and how text is placed.

use embedded_graphics::prelude::*;
use heapless::Vec;
use shelfink::{Color, Note, Surface};

use super::metrics::Metrics;
use super::sheet::Sheet;
use super::template::Offer;
use super::type_scale::Sizes;
use super::words::Words;
use crate::layout::{Room, Side};
use crate::{Align, Locale, Product, Style, Text, Widget, align::place};

/// One attempt at laying out a label.
pub(super) struct Composer<'c, 'a> {
    pub sheet: &'c mut Sheet<'a>,
    pub surface: Surface,
    pub product: &'c Product<'a>,
    pub locale: &'c Locale,
    pub style: &'c Style,
    pub offer: Offer<'a>,
    pub metrics: Metrics,
    /// The colour of what is placed next.
    pub ink: Color,
    /// How far right the text placed so far reaches. Reset it to measure a group.
    pub reach: i32,
    pub outcome: Outcome,
}

#[derive(Default)]
pub(super) struct Outcome {
    /// Something got less room than it needs.
    pub is_cramped: bool,
    /// At most brand, quantity, remark, regular unit price, QR code and another offer.
    pub omitted: Vec<&'static str, 6>,
    pub error: Option<Note>,
}

/// Where in a room a piece of text goes.
#[derive(Clone, Copy)]
pub(super) struct Spot(pub Side, pub Align);

impl Spot {
    pub const TOP_LEFT: Self = Self(Side::Top, Align::Start);
    pub const BOTTOM_LEFT: Self = Self(Side::Bottom, Align::Start);
    pub const BOTTOM_RIGHT: Self = Self(Side::Bottom, Align::End);
}

pub(super) fn fits(size: Size, room: Size) -> bool {
    size.width <= room.width && size.height <= room.height
}

impl<'a> Composer<'_, 'a> {
    pub fn omit(&mut self, what: &'static str) {
        let _ = self.outcome.omitted.push(what);
    }

    pub fn refuse_long_text(&mut self, what: &'static str) {
        self.outcome.error = Some(Note::Invalid {
            what,
            cause: "its text is too long",
        });
    }

    /// As much of `limit` as `widget` needs. If that is not enough, the attempt is cramped.
    pub fn claim(&mut self, widget: &mut dyn Widget, limit: Size) -> Size {
        let size = self.size_of(widget, limit);
        self.outcome.is_cramped |= !fits(size, limit);
        size.component_min(limit)
    }

    #[inline(never)]
    pub fn text(&self, what: &'static str, words: Words<'a>, sizes: Sizes) -> Text<Words<'a>> {
        Text::new(words, sizes.font)
            .shrink_through(sizes.smaller)
            .color(self.ink)
            .named(what)
    }

    pub fn size_of(&self, widget: &mut dyn Widget, limit: Size) -> Size {
        widget.measure(limit, self.surface).size
    }

    /// Cuts as much off `room` as `text` needs, and puts it there.
    #[inline(never)]
    pub fn put(&mut self, text: Text<Words<'a>>, room: &mut Room, Spot(side, align): Spot) {
        let is_stacked = matches!(side, Side::Top | Side::Bottom);
        let mut text = if is_stacked { text.align(align) } else { text };
        let size = self.claim(&mut text, room.size());
        let cell = room.cut(side, if is_stacked { size.height } else { size.width });
        let bounds = place(size, cell.0, [align; 2]);

        self.reach = self
            .reach
            .max(bounds.top_left.x.saturating_add_unsigned(size.width));
        if self.sheet.texts.push((text, bounds)).is_err() {
            self.outcome.error = Some(Note::Invalid {
                what: "label",
                cause: "it has too many parts",
            });
        }
    }
}
