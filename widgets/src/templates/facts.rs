//! The small prices: unit price, regular price and deposit. Each is whole, or the label is refused.

use embedded_graphics::prelude::Size;

use super::composer::{Composer, Spot, fits};
use super::type_scale::Sizes;
use super::words::Words;
use crate::layout::{Room, Side};
use crate::{Align, Fit, Money, Text, UnitPrice, Word};

#[derive(Clone, Copy)]
enum Fact {
    /// A bin label's price.
    Price(Money),
    Unit(UnitPrice),
    Regular(Money),
    RegularUnit(UnitPrice),
    Deposit(Money),
}

impl<'a> Composer<'_, 'a> {
    /// From the top down.
    fn facts(&self) -> impl DoubleEndedIterator<Item = Fact> + use<> {
        let (offer, product) = (&self.offer, self.product);
        // A price by weight is its own unit price.
        let differs = |unit: &UnitPrice| product.get_sold_by_weight() != Some(unit.base());
        [
            offer.bin.map(|_| Fact::Price(offer.price)),
            offer.unit_price.filter(differs).map(Fact::Unit),
            offer.regular_price.map(Fact::Regular),
            offer
                .regular_unit_price
                .filter(differs)
                .map(Fact::RegularUnit),
            product.get_deposit().map(Fact::Deposit),
        ]
        .into_iter()
        .flatten()
    }

    pub fn count_facts(&self) -> u32 {
        self.facts().count() as u32
    }

    /// Stacks the facts at the bottom of `room`, in smaller type if they would take more than
    /// `height` of it.
    pub fn put_facts(&mut self, room: &mut Room, height: u32, align: Align) {
        let line = height.min(room.height()) / self.count_facts().max(1);
        let leading = line
            .saturating_sub(self.metrics.strong.line())
            .min(self.metrics.gap / 2);
        for (index, fact) in self.facts().rev().enumerate() {
            room.cut(Side::Bottom, if index == 0 { 0 } else { leading });
            self.put_fact(fact, room, line, Spot(Side::Bottom, align));
        }
    }

    #[inline(never)]
    fn put_fact(&mut self, fact: Fact, room: &mut Room, line: u32, spot: Spot) {
        let (locale, metrics) = (self.locale, self.metrics);
        let (what, before, amount, base, sizes) = match fact {
            Fact::Price(price) => (
                "price",
                ["", ""],
                price,
                self.product.get_sold_by_weight(),
                metrics.strong,
            ),
            Fact::Unit(unit) => (
                "unit price",
                ["", ""],
                unit.amount(),
                Some(unit.base()),
                metrics.strong,
            ),
            Fact::Regular(price) => (
                "regular price",
                ["", locale.word(Word::RegularPrice)],
                price,
                None,
                metrics.plain,
            ),
            Fact::RegularUnit(unit) => (
                "regular unit price",
                ["", ""],
                unit.amount(),
                Some(unit.base()),
                metrics.plain,
            ),
            Fact::Deposit(deposit) => (
                "deposit",
                ["+\u{A0}", locale.word(Word::Deposit)],
                deposit,
                None,
                metrics.plain,
            ),
        };
        let amount = locale.format(amount);
        let space = if before[1].is_empty() { "" } else { " " };
        let [slash, unit] = base.map_or(["", ""], |base| [" /\u{A0}", base.name(locale)]);
        let Some(words) = Words::join(&[before[0], before[1], space, amount.as_str(), slash, unit])
        else {
            return self.refuse_long_text(what);
        };
        // Regular type is narrower than bold.
        let sizes = if metrics.is_tight && room.width() < 8 * sizes.line() {
            metrics.plain
        } else {
            sizes
        }
        .at_most(line);
        self.put_with_amount(
            self.text(what, words, sizes),
            amount.as_str(),
            sizes,
            room,
            spot,
        );
    }

    /// Puts `text` on one line if it can. It may wrap instead, but not inside `amount`.
    pub fn put_with_amount(
        &mut self,
        text: Text<Words<'a>>,
        amount: &str,
        sizes: Sizes,
        room: &mut Room,
        spot: Spot,
    ) {
        let mut whole = text.clone().whole();
        if !fits(self.size_of(&mut whole, room.size()), room.size()) {
            let mut wrapped = text.max_lines(2);
            self.size_of(&mut wrapped, room.size());
            // Text breaks a word only when even its smallest font cannot keep it whole.
            let amount = self.size_of(
                &mut Text::new(amount, sizes.smallest()).whole(),
                Size::new_equal(u32::MAX),
            );
            if wrapped.fit() != Fit::Truncated && amount.width <= room.width() {
                return self.put(wrapped, room, spot);
            }
        }
        self.put(whole, room, spot);
    }
}
