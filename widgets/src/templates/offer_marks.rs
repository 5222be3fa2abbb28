//! The badge and the prior price, which say why a price is special.

use embedded_graphics::prelude::*;

use super::composer::{Composer, Spot};
use super::metrics::percent;
use super::template::Badge;
use super::type_scale::Sizes;
use super::words::Words;
use crate::layout::{Room, Side};
use crate::{Align, Numerals, Text, Word, align::place};

impl<'a> Composer<'_, 'a> {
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

    pub fn least_prior_size(&self, limit: Size) -> Size {
        self.offer.prior_price.map_or(Size::zero(), |prior| {
            let amount = self.locale.format(prior);
            self.size_of(
                &mut Text::new(amount.as_str(), self.prior_sizes().smallest()).whole(),
                limit,
            )
        })
    }

    pub fn prior_price(&mut self, room: &mut Room, spot: Spot) {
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
            None => self.refuse_long_text(what),
        }
    }

    /// A percentage is set `height` tall if that is larger than the strong type.
    #[inline(never)]
    pub fn badge(&mut self, room: &mut Room, spot: Spot, height: u32) {
        let what = "badge";
        let sizes = if height >= self.metrics.name.line() {
            self.metrics.name
        } else {
            self.metrics.strong
        };
        let words = match self.offer.badge {
            None => return,
            Some(Badge::Word(word)) => Some(Words::Borrowed(self.locale.word(word))),
            Some(Badge::MultiBuy(offer)) => Words::join(&[offer.caption(self.locale).as_str()]),
            Some(Badge::Origin(origin)) => {
                let words = self.captioned(Word::Origin, origin, sizes, room.size());
                return self.put(self.text("origin", words, sizes).max_lines(2), room, spot);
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
            return self.refuse_long_text(what);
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
            let size = self.claim(
                &mut numerals,
                Size::new(limit.width, height.min(limit.height)),
            );
            let bounds = place(size, room.cut(Side::Top, size.height).0, [Align::Start; 2]);

            self.reach = self
                .reach
                .max(bounds.top_left.x.saturating_add_unsigned(size.width));
            self.sheet.numerals = Some((numerals, bounds));
        } else {
            // The badge is the condition of the price, so it must be whole like one.
            let narrowest = self.size_of(
                &mut Text::new(longest_word(words.as_ref()), sizes.smallest()).whole(),
                room.size(),
            );
            let sizes = if narrowest.width > room.width() {
                self.metrics.plain
            } else {
                sizes
            };
            self.put_with_amount(self.text(what, words, sizes), "", sizes, room, spot);
        }
    }
}

fn longest_word(text: &str) -> &str {
    text.split(' ')
        .max_by_key(|word| word.len())
        .unwrap_or(text)
}
