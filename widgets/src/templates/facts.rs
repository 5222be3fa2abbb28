//! The small prices: unit price, regular price and deposit. Each is whole, or the label is refused.

use embedded_graphics::prelude::Size;

use super::composer::{Composer, Spot};
use super::piece::{Form, Joiner, Piece};
use crate::layout::{Room, Side};
use crate::{Align, Fit, Money, UnitBase, Word};

#[derive(Clone, Copy)]
enum Kind {
    /// A bin label's price.
    Price,
    Unit,
    Regular,
    RegularUnit,
    Deposit,
}

/// From the bottom up.
const KINDS: [Kind; 5] = [
    Kind::Deposit,
    Kind::RegularUnit,
    Kind::Regular,
    Kind::Unit,
    Kind::Price,
];

impl Composer<'_, '_> {
    /// The amount, and what it is for, if the label has this kind of fact.
    #[inline(never)]
    fn fact(&self, kind: Kind) -> Option<(Money, Option<UnitBase>)> {
        let (offer, by_weight) = (&self.offer, self.product.sold_by_weight());
        let unit = match kind {
            Kind::Price => return offer.bin.map(|_| (offer.price, by_weight)),
            Kind::Regular => return Some((offer.regular_price?, None)),
            Kind::Deposit => return Some((self.product.deposit()?, None)),
            Kind::Unit => offer.unit_price?,
            Kind::RegularUnit => offer.regular_unit_price?,
        };
        // A price by weight is its own unit price.
        (by_weight != Some(unit.base())).then(|| (unit.amount(), Some(unit.base())))
    }

    pub fn count_facts(&self) -> u32 {
        KINDS.iter().filter_map(|&kind| self.fact(kind)).count() as u32
    }

    /// Stacks the facts at the bottom of `room`, in smaller type if they would take more than
    /// `height` of it.
    pub fn put_facts(&mut self, room: &mut Room, height: u32, align: Align) {
        let line = height.min(room.height()) / self.count_facts().max(1);
        let leading = line
            .saturating_sub(self.metrics.strong.line())
            .min(self.metrics.gap / 2);
        let mut below = 0;
        for &kind in &KINDS {
            if self.fact(kind).is_some() {
                room.cut(Side::Bottom, core::mem::replace(&mut below, leading));
                self.put_fact(kind, room, line, Spot(Side::Bottom, align));
            }
        }
    }

    #[inline(never)]
    fn put_fact(&mut self, kind: Kind, room: &mut Room, line: u32, spot: Spot) {
        let Some((amount, base)) = self.fact(kind) else {
            return;
        };
        let (locale, strong, plain) = (self.locale, &self.metrics.strong, &self.metrics.plain);
        let (what, sign, caption, sizes) = match kind {
            Kind::Price => ("price", "", None, strong),
            Kind::Unit => ("unit price", "", None, strong),
            Kind::Regular => ("regular price", "", Some(Word::RegularPrice), plain),
            Kind::RegularUnit => ("regular unit price", "", None, plain),
            Kind::Deposit => ("deposit", "+\u{A0}", Some(Word::Deposit), plain),
        };
        // Regular type is narrower than bold.
        let is_narrow = self.metrics.is_tight && room.width() < 8 * sizes.line();
        let sizes = if is_narrow { plain } else { sizes }.at_most(line);
        let amount = locale.format(amount);
        let caption = caption.map_or("", |word| locale.word(word));
        let space = if caption.is_empty() { "" } else { " " };
        let [slash, unit] = base.map_or(["", ""], |base| [" /\u{A0}", base.name(locale)]);
        let mut joiner = Joiner::default();
        let Some(text) = joiner.join(&[sign, caption, space, amount.as_str(), slash, unit]) else {
            return self.refuse_long_text(what);
        };
        let mut piece = Piece::new(what, text, sizes, Form::Whole);
        self.let_wrap(&mut piece, amount.as_str(), *room);
        self.put(&piece, room, spot);
    }

    /// Lets a whole piece that does not fit take two lines, if it then breaks outside `amount`.
    #[inline(never)]
    pub fn let_wrap(&self, piece: &mut Piece<'_>, amount: &str, room: Room) {
        if self.has_room_for(piece, room.size()) {
            return;
        }
        // Text breaks a word only when even its smallest font cannot keep it whole.
        let amount = Piece::new(piece.what, amount, piece.sizes.only_smallest(), Form::Whole);
        let (amount, _) = self.try_out(&amount, Size::new_equal(u32::MAX));
        piece.form = Form::Lines(2);
        if amount.width > room.width() || self.try_out(piece, room.size()).1 == Fit::Truncated {
            piece.form = Form::Whole;
        }
    }
}
