//! The name, and the details under it. These give way when room is short.

use embedded_graphics::prelude::*;

use super::composer::{Composer, Spot, fits};
use super::type_scale::{Sizes, line_height};
use super::words::Words;
use crate::layout::{Room, Side};
use crate::{Fit, Word};

impl<'a> Composer<'_, 'a> {
    /// The name, or else the brand, in at most `height` of the top of `room`.
    pub fn name(&mut self, room: &mut Room, height: u32) {
        let name = Some(self.product.get_name()).filter(|name| !name.is_empty());
        let Some(name) = name.or(self.product.get_brand()) else {
            return;
        };
        let sizes = self.metrics.name;
        // Accented capitals make a line a little taller.
        let height = height.max(line_height(sizes.smallest()) * 5 / 4);
        let mut header = { *room }.cut(Side::Top, height);
        let before = header.height();
        self.put(
            self.text("name", Words::Borrowed(name), sizes),
            &mut header,
            Spot::TOP_LEFT,
        );
        room.cut(Side::Top, before - header.height());
    }

    fn brand(&self) -> Option<&'a str> {
        self.product
            .get_brand()
            .filter(|_| !self.product.get_name().is_empty())
    }

    /// The least height that the details and the remark need.
    pub fn details_height(&self) -> u32 {
        let has_details = self.brand().is_some() || self.product.get_quantity().is_some();
        (u32::from(has_details) + u32::from(self.offer.remark.is_some()))
            * self.metrics.plain.line()
    }

    /// The brand and quantity, then the remark, at the top of `room`.
    pub fn details(&mut self, room: &mut Room) {
        let sizes = self.metrics.plain;
        let quantity = self
            .product
            .get_quantity()
            .map(|quantity| quantity.text(self.locale));
        let quantity = quantity.as_ref().map(|quantity| quantity.as_str());
        let remark = self.offer.remark;
        let spare_lines = room.height().saturating_sub(self.details_height()) / sizes.line().max(1);

        let together = self
            .brand()
            .zip(quantity)
            .and_then(|(brand, quantity)| Words::join(&[brand, " · ", quantity]));
        if let Some(words) = together {
            // With a line to spare, two lines read better than a smaller one.
            let smaller = if spare_lines > 0 { &[] } else { sizes.smaller };
            let mut line = self
                .text("brand", words, Sizes { smaller, ..sizes })
                .whole();
            if fits(self.size_of(&mut line, room.size()), room.size()) {
                self.put(line, room, Spot::TOP_LEFT);
                return self.remark(room, remark);
            }
        }
        match (self.brand(), quantity) {
            (Some(brand), Some(quantity))
                if spare_lines == 0 && room.height() >= self.least_line() =>
            {
                self.cut_brand_and_quantity(room, brand, quantity);
            }
            (brand, quantity) => {
                if let Some(brand) = brand {
                    self.line("brand", Some(Words::Borrowed(brand)), room, 1);
                }
                if let Some(quantity) = quantity {
                    self.line("quantity", Words::join(&[quantity]), room, 1);
                }
            }
        }
        self.remark(room, remark);
    }

    /// On one line, where only the brand gives way.
    fn cut_brand_and_quantity(&mut self, room: &mut Room, brand: &'a str, quantity: &str) {
        let sizes = Sizes {
            font: self.metrics.plain.smallest(),
            smaller: &[],
        };
        let Some(words) = Words::join(&["· ", quantity]) else {
            return self.omit("quantity");
        };
        let mut tail = self.text("quantity", words, sizes).max_lines(1);
        let tail_width = self.size_of(&mut tail, room.size()).width + sizes.line() / 4;
        if room.width() < tail_width + 3 * sizes.line() {
            self.omit("brand");
            return self.line("quantity", Words::join(&[quantity]), room, 1);
        }
        let mut head = self
            .text("brand", Words::Borrowed(brand), sizes)
            .max_lines(1);
        let size = self.size_of(
            &mut head,
            room.size().saturating_sub(Size::new(tail_width, 0)),
        );
        let mut line = room.cut(Side::Top, size.height.max(sizes.line()));
        self.put(
            head,
            &mut line.cut(Side::Left, size.width),
            Spot::BOTTOM_LEFT,
        );
        line.cut(Side::Left, sizes.line() / 4);
        self.put(tail, &mut line, Spot::BOTTOM_LEFT);
    }

    fn remark(&mut self, room: &mut Room, remark: Option<(Word, &'a str)>) {
        if let Some((word, text)) = remark {
            let what = if word == Word::Origin {
                "origin"
            } else {
                "item number"
            };
            let words = self.captioned(word, text, self.metrics.plain, room.size());
            self.line(what, Some(words), room, 2);
        }
    }

    /// `text` after its caption, or alone if two lines of `limit` cannot hold both.
    pub fn captioned(&self, caption: Word, text: &'a str, sizes: Sizes, limit: Size) -> Words<'a> {
        let separator = if caption == Word::Origin { ": " } else { " " };
        let both = Words::join(&[self.locale.word(caption), separator, text]).filter(|both| {
            let mut trial = self.text("", both.clone(), sizes).max_lines(2);
            fits(self.size_of(&mut trial, limit), limit) && trial.fit() != Fit::Truncated
        });
        both.unwrap_or(Words::Borrowed(text))
    }

    pub fn least_line(&self) -> u32 {
        line_height(self.metrics.plain.smallest())
    }

    /// Plain text that the label can do without.
    fn line(&mut self, what: &'static str, words: Option<Words<'a>>, room: &mut Room, lines: u16) {
        match words.filter(|_| room.height() >= self.least_line()) {
            Some(words) => self.put(
                self.text(what, words, self.metrics.plain).max_lines(lines),
                room,
                Spot::TOP_LEFT,
            ),
            None => self.omit(what),
        }
    }
}
