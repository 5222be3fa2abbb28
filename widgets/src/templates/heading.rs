//! The name, and the details under it. These give way when room is short.

use embedded_graphics::prelude::*;

use super::composer::{Composer, Spot};
use super::piece::{Form, Joiner, Piece};
use super::type_scale::{Sizes, line_height};
use crate::Word;
use crate::layout::{Room, Side};

impl<'a> Composer<'_, 'a> {
    /// The name, or else the brand, in at most `height` of the top of `room`.
    pub fn name(&mut self, room: &mut Room, height: u32) {
        let name = Some(self.product.name()).filter(|name| !name.is_empty());
        let Some(name) = name.or(self.product.brand()) else {
            return;
        };
        let sizes = self.metrics.name;
        // Accented capitals make a line a little taller.
        let height = height.max(line_height(sizes.smallest()) * 5 / 4);
        let mut header = { *room }.cut(Side::Top, height);
        let before = header.height();
        self.put(
            &Piece::new(
                "name",
                name,
                sizes,
                Form::Lines(self.attempt.name_lines.into()),
            ),
            &mut header,
            Spot::TOP_LEFT,
        );
        room.cut(Side::Top, before - header.height());
    }

    fn brand(&self) -> Option<&'a str> {
        self.product
            .brand()
            .filter(|_| !self.product.name().is_empty())
    }

    /// The least height that the details and the remark need.
    pub fn details_height(&self) -> u32 {
        let has_details = self.brand().is_some() || self.product.quantity().is_some();
        (u32::from(has_details) + u32::from(self.offer.remark.is_some()))
            * self.metrics.plain.line()
    }

    /// The brand and quantity, then the remark, at the top of `room`.
    pub fn details(&mut self, room: &mut Room) {
        self.brand_and_quantity(room);
        self.remark(room);
    }

    #[inline(never)]
    fn brand_and_quantity(&mut self, room: &mut Room) {
        let (mut quantity, mut joined) = (Joiner::default(), Joiner::default());
        let Some(quantity) = self.quantity(&mut quantity) else {
            return self.brand_line(room);
        };
        let sizes = self.metrics.plain;
        let spare_lines = room.height().saturating_sub(self.details_height()) / sizes.line().max(1);
        if let Some(brand) = self.brand() {
            if !self.attempt.is_frugal
                && let Some(text) = joined.join(&[brand, " · ", quantity])
            {
                // With a line to spare, two lines read better than a smaller one.
                let smaller = if spare_lines > 0 { &[] } else { sizes.smaller };
                let line = Piece::new("brand", text, Sizes { smaller, ..sizes }, Form::Whole);
                if self.has_room_for(&line, room.size()) {
                    return self.put(&line, room, Spot::TOP_LEFT);
                }
            }
            if spare_lines > 0 || room.height() < self.least_line() {
                self.brand_line(room);
            } else if let Some(tail) = joined.join(&["· ", quantity])
                && self.cut_brand_before(tail, brand, room)
            {
                return;
            } else {
                self.omit("brand");
            }
        }
        self.line("quantity", quantity, room, 1);
    }

    #[inline(never)]
    fn quantity<'j>(&mut self, joiner: &'j mut Joiner) -> Option<&'j str> {
        let text = joiner.join(&[self.product.quantity()?.text(self.locale).as_str()]);
        if text.is_none() {
            self.omit("quantity");
        }
        text
    }

    fn brand_line(&mut self, room: &mut Room) {
        if let Some(brand) = self.brand() {
            self.line("brand", brand, room, 1);
        }
    }

    /// Puts both on one line, where only the brand gives way. False if too little of it would be left.
    fn cut_brand_before(&mut self, tail: &str, brand: &str, room: &mut Room) -> bool {
        let sizes = self.metrics.plain.only_smallest();
        let tail = Piece::new("quantity", tail, sizes, Form::Lines(1));
        let tail_width = self.try_out(&tail, room.size()).0.width + sizes.line() / 4;
        if room.width() < tail_width + 3 * sizes.line() {
            return false;
        }
        let head = Piece::new("brand", brand, sizes, Form::Lines(1));
        let (size, _) = self.try_out(&head, room.size().saturating_sub(Size::new(tail_width, 0)));
        let mut line = room.cut(Side::Top, size.height.max(sizes.line()));
        self.put(
            &head,
            &mut line.cut(Side::Left, size.width),
            Spot::BOTTOM_LEFT,
        );
        line.cut(Side::Left, sizes.line() / 4);
        self.put(&tail, &mut line, Spot::BOTTOM_LEFT);
        true
    }

    #[inline(never)]
    fn remark(&mut self, room: &mut Room) {
        if let Some((word, text)) = self.offer.remark {
            let what = if word == Word::Origin {
                "origin"
            } else {
                "item number"
            };
            let mut joiner = Joiner::default();
            let mut piece = Piece::new(what, text, self.metrics.plain, Form::Lines(2));
            self.add_caption(&mut piece, word, &mut joiner, room.size());
            self.line(what, piece.text, room, 2);
        }
    }

    /// Puts `caption` before the text of `piece`, if `limit` can hold both.
    pub fn add_caption<'t>(
        &self,
        piece: &mut Piece<'t>,
        caption: Word,
        joiner: &'t mut Joiner,
        limit: Size,
    ) {
        let separator = if caption == Word::Origin { ": " } else { " " };
        if !self.attempt.is_frugal
            && let Some(text) = joiner.join(&[self.locale.word(caption), separator, piece.text])
            && self.has_room_for(&Piece { text, ..*piece }, limit)
        {
            piece.text = text;
        }
    }

    pub fn least_line(&self) -> u32 {
        line_height(self.metrics.plain.smallest())
    }

    /// Plain text that the label can do without.
    fn line(&mut self, what: &'static str, text: &str, room: &mut Room, lines: u16) {
        if room.height() < self.least_line() {
            return self.omit(what);
        }
        let piece = Piece::new(what, text, self.metrics.plain, Form::Lines(lines));
        self.put(&piece, room, Spot::TOP_LEFT);
    }
}
