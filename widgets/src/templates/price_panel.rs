//! The large price and its surroundings.

use embedded_graphics::prelude::*;
use shelfink::Color;

use super::composer::{Composer, Spot, fits};
use super::metrics::percent;
use super::piece::{Form, Piece};
use super::sheet::Figures;
use super::template::Look;
use crate::layout::{Room, Side};
use crate::{Align, Numerals, Price, Word, align::place};

/// What a wide panel takes in beside its price, because it found no room elsewhere.
#[derive(Clone, Copy, Default)]
pub(super) struct Guests {
    pub facts: bool,
    pub details: bool,
}

pub(super) fn is_wide(size: Size) -> bool {
    size.width / 2 >= size.height
}

impl<'a> Composer<'_, 'a> {
    pub fn price_panel(&mut self, panel: Room, guests: Guests) {
        (self.style.template.price_panel)(self, panel, guests);
    }

    /// Without `MARKED` the offer must be a plain one: no fill, badge, prior price or bin.
    pub fn fill_price_panel<const MARKED: bool>(&mut self, mut panel: Room, guests: Guests) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let is_wide = is_wide(panel.size()) && !(MARKED && self.has_long_prior_price(panel.size()))
            || guests.facts
            || guests.details;
        if MARKED {
            panel = self.paint_panel(panel, is_wide, guests);
        }
        let above = if self.ink == Color::White || margin > 12 {
            gap + gap / 2
        } else {
            gap
        };
        let mut room = panel.inset([margin, above, margin, above]);
        if MARKED && !is_wide {
            self.headline(&mut room);
        } else if is_wide && !matches!(self.offer.look, Look::Banner(_)) {
            self.aside::<MARKED>(&mut room, guests);
        }
        match self.offer.bin.filter(|_| MARKED) {
            Some(bin) => self.bin(bin, room),
            None => self.price(room),
        }
        self.ink = Color::Black;
    }

    /// Paints the panel's fill or banner, chooses the ink, and returns what is left for the price.
    fn paint_panel(&mut self, mut panel: Room, is_wide: bool, guests: Guests) -> Room {
        let color = match self.offer.look {
            Look::Plain => return panel,
            Look::Accent => Color::Red,
            Look::Inverse => Color::Black,
            Look::Banner(color) => color,
        };
        self.ink = Color::White;
        let filled = match self.offer.look {
            Look::Banner(_) => self.banner(&mut panel, is_wide, guests),
            _ => panel,
        };
        self.sheet.fill = Some((color, filled.0));
        panel
    }

    /// Cuts a strip for the badge off the top of `panel`, or a column off the left of a wide one.
    /// Returns the part to paint.
    #[inline(never)]
    fn banner(&mut self, panel: &mut Room, is_wide: bool, guests: Guests) -> Room {
        let (margin, gap, left) = (self.metrics.margin, self.metrics.gap, panel.0.top_left.x);
        let mut column = *panel;
        let (mut spot, mut type_height) = (Spot(Side::Top, Align::Center), 0);
        if is_wide {
            column = column
                .cut(Side::Left, percent(panel.width(), 55))
                .inset([0, gap, 0, 0]);
            (spot, type_height) = (Spot::TOP_LEFT, percent(column.height(), 22));
        }
        let mut inside = column.inset([margin, gap, margin, gap]);
        self.reach = left;
        self.badge(&mut inside, spot, type_height);
        let mut strip = column.cut(Side::Top, column.height() - inside.height());
        (self.offer.badge, self.ink) = (None, Color::Black);
        if is_wide {
            strip = strip.cut(Side::Left, self.reach.abs_diff(left) + margin);
            self.host(&mut column.inset([margin, gap / 2, 0, gap]), guests);
            panel.cut(Side::Left, self.reach.abs_diff(left) + margin);
        } else {
            *panel = column;
        }
        strip
    }

    fn host(&mut self, column: &mut Room, guests: Guests) {
        if guests.facts {
            self.put_facts(column, column.height(), Align::Start);
        }
        if guests.details {
            self.details(column);
        }
    }

    /// A column at the left of a wide panel.
    fn aside<const MARKED: bool>(&mut self, room: &mut Room, guests: Guests) {
        let left = room.0.top_left.x;
        let mut column = { *room }.cut(
            Side::Left,
            percent(
                room.width(),
                if guests.facts || self.metrics.is_tight {
                    53
                } else {
                    45
                },
            ),
        );
        self.reach = left;
        if MARKED {
            self.marks_aside(&mut column, guests);
        }
        self.host(&mut column, guests);
        if self.reach > left {
            room.cut(
                Side::Left,
                self.reach.abs_diff(left) + self.metrics.margin + self.metrics.gap,
            );
        }
    }

    /// The badge at the top of `column`, and the prior price under it or at the bottom.
    #[inline(never)]
    fn marks_aside(&mut self, column: &mut Room, guests: Guests) {
        let height = percent(column.height(), if guests.facts { 24 } else { 27 });
        self.badge(column, Spot::TOP_LEFT, height);
        if self.offer.prior_price.is_none() {
            return;
        }
        let gap = self.metrics.gap;
        let caption = self.locale.word(Word::PriorPrice);
        let caption = Piece::new("caption", caption, self.metrics.plain, Form::Whole);
        column.cut(Side::Top, gap / 2);
        if guests.facts || guests.details {
            let lines_below = 1 + self.count_facts() + u32::from(guests.details);
            let spare = column.inset([0, 0, 0, lines_below * self.metrics.strong.line() + gap]);
            if self.has_room_for(&caption, spare.size()) {
                self.put(&caption, column, Spot::TOP_LEFT);
            }
            return self.prior_price(column, Spot::TOP_LEFT);
        }
        self.prior_price(column, Spot::BOTTOM_LEFT);
        if self.has_room_for(&caption, column.size()) {
            self.put(&caption, column, Spot::BOTTOM_LEFT);
        }
    }

    /// A line or two above the price: the badge at the left and the prior price at the right.
    #[inline(never)]
    fn headline(&mut self, room: &mut Room) {
        if self.offer.badge.is_none() {
            return;
        }
        let (strong, gap) = (self.metrics.strong, self.metrics.gap);
        let badge_height = percent(room.height(), 16).min(room.width() / 7);
        let mut below = *room;
        self.reach = room.0.top_left.x;
        self.badge(&mut below, Spot::TOP_LEFT, badge_height);
        if self.offer.prior_price.is_some() {
            let mut beside = { *room }.cut(
                Side::Top,
                (room.height() - below.height()).max(strong.line()),
            );
            beside.cut(
                Side::Left,
                self.reach.abs_diff(room.0.top_left.x) + self.metrics.margin,
            );
            if fits(self.least_prior_size(beside.size()), beside.size()) {
                below = *room;
                below.cut(Side::Top, beside.height());
                self.prior_price(&mut beside, Spot(Side::Right, Align::Center));
            } else {
                below.cut(Side::Top, gap / 2);
                self.prior_price(&mut below, Spot::TOP_LEFT);
            }
        }
        below.cut(Side::Top, gap + gap * below.height() / room.width().max(1));
        *room = below;
    }

    #[inline(never)]
    fn price(&mut self, room: Room) {
        let Some(base) = self.product.sold_by_weight() else {
            self.large_price(room, Size::zero());
            return;
        };
        let (text, gap) = (base.text(self.locale), self.metrics.gap);
        let basis = Piece::new(
            "price's unit",
            text.as_str(),
            self.metrics.strong,
            Form::Whole,
        );
        let size = self.claim(self.try_out(&basis, room.size()).0, room.size());
        let mut beside = self.large_price(room, size + Size::new(2 * gap + 1, gap));
        self.put(&basis, &mut beside, Spot::BOTTOM_RIGHT);
    }

    /// Places the price, and returns room for what a price by weight is for. That stands after
    /// it or under it, whichever leaves it taller.
    #[inline(never)]
    fn large_price(&mut self, mut room: Room, basis: Size) -> Room {
        let mut price = Price::from_set(self.style.outlines, self.locale.format(self.offer.price))
            .narrowest(if self.metrics.is_tight { 60 } else { 65 })
            .color(self.ink);
        let before = room.size().saturating_sub(basis.x_axis());
        let above = room.size().saturating_sub(basis.y_axis());
        let is_after = basis != Size::zero()
            && self.size_of(&mut price, before).height > self.size_of(&mut price, above).height;
        let (side, length, limit) = if is_after {
            (Side::Right, basis.width, before)
        } else {
            (Side::Bottom, basis.height, above)
        };
        let size = self.claim(self.size_of(&mut price, limit), limit);
        // A price that does not stand out from the small print is worth another attempt.
        self.is_cramped |= size.height < 2 * self.metrics.strong.line();
        let spare = limit.height - size.height;
        room = room.inset([0, spare / 2, 0, spare - spare / 2]);
        let mut for_basis = room.cut(side, length);
        self.sheet.price = Some((price, place(size, room.0, [Align::End; 2])));
        for_basis.cut(Side::Bottom, if is_after { size.height / 10 } else { 0 });
        for_basis
    }

    #[inline(never)]
    fn bin(&mut self, bin: &'a str, mut room: Room) {
        let mut numerals = Numerals::from_set(self.style.outlines, Figures::Bin(bin))
            .narrowest(65)
            .color(self.ink)
            .named("bin");
        let size = self.size_of(&mut numerals, room.size());
        if numerals.is_drawable() && fits(size, room.size()) {
            self.sheet.numerals = Some((numerals, place(size, room.0, [Align::Center; 2])));
        } else {
            let piece = Piece::new("bin", bin, self.metrics.name, Form::Lines(3));
            self.put(&piece, &mut room, Spot(Side::Left, Align::Center));
        }
    }
}
