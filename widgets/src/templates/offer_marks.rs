//! The badge and the prior price, which say why a price is special.

use embedded_graphics::prelude::*;

use super::composer::{Composer, Spot};
use super::metrics::percent;
use super::piece::{Form, Joiner, Piece};
use super::sheet::Figures;
use super::template::Badge;
use super::type_scale::Sizes;
use crate::layout::{Room, Side};
use crate::{Align, Numerals, Word, align::place};

impl Composer<'_, '_> {
    /// Small bold digits clog when they are struck through.
    fn prior_sizes(&self) -> Sizes {
        if self.metrics.strong.line() < 16 {
            self.metrics.plain
        } else {
            self.metrics.strong
        }
    }

    /// Whether the prior price would take half the width from the price, were they side by side.
    pub fn has_long_prior_price(&self, panel: Size) -> bool {
        self.offer.prior_price.is_some()
            && self.least_prior_size(panel).width > percent(panel.width, 42)
    }

    #[inline(never)]
    pub fn least_prior_size(&self, limit: Size) -> Size {
        self.offer.prior_price.map_or(Size::zero(), |prior| {
            let (amount, sizes) = (
                self.locale.format(prior),
                self.prior_sizes().only_smallest(),
            );
            self.try_out(&Piece::new("", amount.as_str(), sizes, Form::Whole), limit)
                .0
        })
    }

    #[inline(never)]
    pub fn prior_price(&mut self, room: &mut Room, spot: Spot) {
        if let Some(prior) = self.offer.prior_price {
            let amount = self.locale.format(prior);
            let piece = Piece::new(
                "prior price",
                amount.as_str(),
                self.prior_sizes(),
                Form::Struck,
            );
            self.put(&piece, room, spot);
        }
    }

    /// A percentage is set `height` tall if that is larger than the strong type.
    #[inline(never)]
    pub fn badge(&mut self, room: &mut Room, spot: Spot, height: u32) {
        let Some(badge) = self.offer.badge else {
            return;
        };
        let sizes = if height >= self.metrics.name.line() {
            self.metrics.name
        } else {
            self.metrics.strong
        };
        let mut joiner = Joiner::default();
        if let Badge::Origin(origin) = badge {
            let mut piece = Piece::new("origin", origin, sizes, Form::Lines(2));
            self.add_caption(&mut piece, Word::Origin, &mut joiner, room.size());
            return self.put(&piece, room, spot);
        }
        let Some(text) = self.badge_text(badge, &mut joiner) else {
            return self.refuse_long_text("badge");
        };
        if matches!(badge, Badge::PercentOff(_)) && height > self.metrics.strong.line() {
            return self.large_saving(text, room, height);
        }
        // The badge is the condition of the price, so it must be whole like one.
        let mut piece = Piece::new(
            "badge",
            longest_word(text),
            sizes.only_smallest(),
            Form::Whole,
        );
        let is_too_wide = self.try_out(&piece, room.size()).0.width > room.width();
        piece.sizes = if is_too_wide {
            self.metrics.plain
        } else {
            sizes
        };
        piece.text = text;
        self.let_wrap(&mut piece, "", *room);
        self.put(&piece, room, spot);
    }

    #[inline(never)]
    fn badge_text<'t>(&self, badge: Badge<'t>, joiner: &'t mut Joiner) -> Option<&'t str> {
        match badge {
            Badge::Word(word) => Some(self.locale.word(word)),
            Badge::MultiBuy(offer) => joiner.join(&[offer.caption(self.locale).as_str()]),
            Badge::Origin(origin) => Some(origin),
            Badge::PercentOff(saving) => {
                let digits =
                    [saving / 100, saving / 10 % 10, saving % 10].map(|digit| b'0' + digit);
                let digits = str::from_utf8(&digits).ok()?;
                joiner.join(&["−", digits.trim_start_matches('0'), "%"])
            }
        }
    }

    #[inline(never)]
    fn large_saving(&mut self, text: &str, room: &mut Room, height: u32) {
        let Ok(text) = text.try_into() else {
            return self.refuse_long_text("badge");
        };
        let mut numerals = Numerals::from_set(self.style.outlines, Figures::Saving(text))
            .narrowest(85)
            .color(self.ink)
            .named("badge");
        let limit = Size::new(room.width(), height.min(room.height()));
        let size = self.claim(self.size_of(&mut numerals, limit), limit);
        let bounds = place(size, room.cut(Side::Top, size.height).0, [Align::Start; 2]);
        self.reach = self
            .reach
            .max(bounds.top_left.x.saturating_add_unsigned(size.width));
        self.sheet.numerals = Some((numerals, bounds));
    }
}

fn longest_word(text: &str) -> &str {
    text.split(' ')
        .max_by_key(|word| word.len())
        .unwrap_or(text)
}
