//! The large price, with its badge and its prior price.

use embedded_graphics::prelude::*;
use shelfink::{Color, Note};

use super::composer::{Composer, Spot, fits};
use super::metrics::percent;
use super::template::{Badge, Look};
use super::type_scale::Sizes;
use super::words::Words;
use crate::layout::{Room, Side, arrange_child};
use crate::{Align, Numerals, Price, Rule, Text, Word, align::place};

/// What a wide panel takes in beside its price, because it found no room elsewhere.
#[derive(Clone, Copy, Default)]
pub(super) struct Guests {
    pub facts: bool,
    pub details: bool,
}

pub(super) fn is_wide(size: Size) -> bool {
    size.width / 2 >= size.height
}

impl<'a> Composer<'_, '_, 'a> {
    pub fn price_panel(&mut self, panel: Room, guests: Guests) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let mut room = self.paint_panel(panel).inset([margin, gap, margin, gap]);
        if self.offer.look != Look::Plain && room.height() > 4 * margin {
            room = room.inset([0, gap / 2, 0, gap / 2]);
        }
        if is_wide(panel.size()) || guests.facts || guests.details {
            self.aside(&mut room, guests);
        } else {
            self.headline(&mut room);
        }
        match self.offer.bin {
            Some(bin) => self.bin(bin, room),
            None => self.price(room),
        }
        self.ink = Color::Black;
    }

    /// Paints the panel's fill or banner, chooses the ink, and returns what is left for the price.
    fn paint_panel(&mut self, mut panel: Room) -> Room {
        let color = match self.offer.look {
            Look::Plain => return panel,
            Look::Accent => Color::Red,
            Look::Inverse => Color::Black,
            Look::Banner(color) => color,
        };
        let (gap, strong) = (self.metrics.gap, self.metrics.strong);
        let is_banner = matches!(self.offer.look, Look::Banner(_));
        let filled = if is_banner {
            panel.cut(Side::Top, strong.line() + 2 * gap)
        } else {
            panel
        };
        let (fill, bounds) = self
            .sheet
            .fill
            .insert((Rule::new(0).color(color), filled.0));
        arrange_child(fill, *bounds, self.pass);
        self.ink = Color::White;
        if is_banner {
            self.badge(
                &mut filled.inset([gap, gap, gap, 0]),
                Spot(Side::Top, Align::Center),
                0,
            );
            (self.offer.badge, self.ink) = (None, Color::Black);
        }
        panel
    }

    /// A column at the left of a wide panel.
    fn aside(&mut self, room: &mut Room, guests: Guests) {
        let left = room.0.top_left.x;
        let mut column = { *room }.cut(Side::Left, percent(room.width(), 48));
        self.reach = left;
        if guests.facts {
            let height = percent(
                column.height(),
                if self.offer.badge.is_some() { 35 } else { 100 },
            );
            self.put_facts(&mut column, height, Align::Start);
        }
        let badge_height = percent(room.height(), 30);
        if self.offer.prior_price.is_some() {
            let mut below = column;
            below.cut(Side::Top, badge_height.max(self.metrics.strong.line()));
            let before = below.height();
            self.prior_price(&mut below, Spot::BOTTOM_LEFT);
            let caption = Words::Borrowed(self.locale.word(Word::PriorPrice));
            let mut caption = self.text("caption", caption, self.metrics.plain).whole();
            if fits(self.size_of(&mut caption, below.size()), below.size()) {
                self.put(caption, &mut below, Spot::BOTTOM_LEFT);
            }
            column.cut(Side::Bottom, before - below.height());
        }
        self.badge(&mut column, Spot::TOP_LEFT, badge_height);
        if guests.details {
            self.details(&mut column);
        }
        if self.reach > left {
            room.cut(Side::Left, self.reach.abs_diff(left) + self.metrics.margin);
        }
    }

    /// A line or two above the price: the badge at the left and the prior price at the right.
    fn headline(&mut self, room: &mut Room) {
        if self.offer.badge.is_none() {
            return;
        }
        let (strong, gap) = (self.metrics.strong, self.metrics.gap);
        let badge_height = percent(room.height(), 18).min(room.width() / 7);
        let mut below = *room;
        self.reach = room.0.top_left.x;
        self.badge(&mut below, Spot::TOP_LEFT, badge_height);
        if let Some(prior) = self.offer.prior_price {
            let mut beside = { *room }.cut(
                Side::Top,
                (room.height() - below.height()).max(strong.line()),
            );
            beside.cut(
                Side::Left,
                self.reach.abs_diff(room.0.top_left.x) + self.metrics.margin,
            );
            let amount = self.locale.format(prior);
            let least = self.size_of(
                &mut Text::new(amount.as_str(), self.prior_sizes().smallest()).whole(),
                beside.size(),
            );
            if fits(least, beside.size()) {
                below = *room;
                below.cut(Side::Top, beside.height());
                self.prior_price(&mut beside, Spot(Side::Right, Align::Center));
            } else {
                below.cut(Side::Top, gap / 2);
                self.prior_price(&mut below, Spot::TOP_LEFT);
            }
        }
        below.cut(Side::Top, gap);
        *room = below;
    }

    /// Small bold digits clog when they are struck through.
    fn prior_sizes(&self) -> Sizes {
        if self.metrics.strong.line() < 16 {
            self.metrics.plain
        } else {
            self.metrics.strong
        }
    }

    fn prior_price(&mut self, room: &mut Room, spot: Spot) {
        let what = "prior price";
        let words = self
            .offer
            .prior_price
            .and_then(|prior| Words::join(&[self.locale.format(prior).as_str()]));
        match words {
            Some(words) => self.put(
                self.text(what, words, self.prior_sizes())
                    .whole()
                    .strikethrough(),
                room,
                spot,
            ),
            None => self.pass.note(Note::Invalid {
                what,
                cause: "its text is too long",
            }),
        }
    }

    /// A percentage is set `height` tall if that is larger than the strong type.
    #[inline(never)]
    fn badge(&mut self, room: &mut Room, spot: Spot, height: u32) {
        let what = "badge";
        let words = match self.offer.badge {
            None => return,
            Some(Badge::Word(word)) => Some(Words::Borrowed(self.locale.word(word))),
            Some(Badge::MultiBuy(offer)) => Words::join(&[offer.caption(self.locale).as_str()]),
            Some(Badge::Origin(origin)) => {
                let words = self.captioned(Word::Origin, origin);
                return self.put(
                    self.text("origin", words, self.metrics.strong).max_lines(1),
                    room,
                    spot,
                );
            }
            Some(Badge::PercentOff(saving)) => {
                let digits =
                    [saving / 100, saving / 10 % 10, saving % 10].map(|digit| b'0' + digit);
                let digits = str::from_utf8(&digits)
                    .unwrap_or_default()
                    .trim_start_matches('0');
                Words::join(&["−", digits, "%"])
            }
        };
        let Some(words) = words else {
            return self.pass.note(Note::Invalid {
                what,
                cause: "its text is too long",
            });
        };
        if matches!(self.offer.badge, Some(Badge::PercentOff(_)))
            && height > self.metrics.strong.line()
        {
            let (mut numerals, limit) = (
                Numerals::new(words)
                    .narrowest(85)
                    .color(self.ink)
                    .named(what),
                room.size(),
            );
            let size = self.size_of(
                &mut numerals,
                Size::new(limit.width, height.min(limit.height)),
            );
            let bounds = place(
                size.component_min(limit),
                room.cut(Side::Top, size.height).0,
                [Align::Start; 2],
            );
            arrange_child(&mut numerals, bounds, self.pass);
            self.reach = self
                .reach
                .max(bounds.top_left.x.saturating_add_unsigned(size.width));
            self.sheet.numerals = Some((numerals, bounds));
        } else {
            // The badge is the condition of the price, so it must be whole like one.
            let sizes = if height >= self.metrics.name.line() {
                self.metrics.name
            } else {
                self.metrics.strong
            };
            self.put_with_amount(self.text(what, words, sizes), "", sizes, room, spot);
        }
    }

    #[inline(never)]
    fn price(&mut self, mut room: Room) {
        let mut price = Price::new(self.locale.format(self.offer.price))
            .narrowest(65)
            .color(self.ink);
        let basis = self
            .product
            .get_sold_by_weight()
            .and_then(|base| Words::join(&[base.text(self.locale).as_str()]));
        let basis_height = if basis.is_some() {
            self.metrics.strong.line() + self.metrics.gap
        } else {
            0
        };
        let limit = room.size().saturating_sub(Size::new(0, basis_height));
        let size = self.size_of(&mut price, limit).component_min(limit);
        room.cut(Side::Top, (limit.height - size.height) / 2);
        let bounds = place(size, room.cut(Side::Top, size.height).0, [Align::End; 2]);
        arrange_child(&mut price, bounds, self.pass);
        self.sheet.price = Some((price, bounds));
        if let Some(basis) = basis {
            let mut line = room.cut(Side::Top, basis_height);
            self.put(
                self.text("price's unit", basis, self.metrics.strong)
                    .whole(),
                &mut line,
                Spot::BOTTOM_RIGHT,
            );
        }
    }

    fn bin(&mut self, bin: &'a str, mut room: Room) {
        let numerals = Numerals::new(Words::Borrowed(bin))
            .narrowest(55)
            .color(self.ink)
            .named("bin");
        if numerals.is_drawable() {
            let numerals = numerals.align(Align::Center).vertical_align(Align::Center);
            let (numerals, bounds) = self.sheet.numerals.insert((numerals, room.0));
            arrange_child(numerals, *bounds, self.pass);
        } else {
            self.put(
                self.text("bin", Words::Borrowed(bin), self.metrics.name),
                &mut room,
                Spot(Side::Left, Align::Center),
            );
        }
    }
}
