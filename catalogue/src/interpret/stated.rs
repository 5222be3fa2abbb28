//! The unit price that a file states, as a check on what its other cells seem to say.

use shelfink_widgets::{Currency, Locale, Money, Product, Quantity, UnitBase, UnitPrice};

use super::{Reading, Value};
use crate::{
    Field,
    values::{gtin, quantity::without_about, units},
};

/// Amounts are compared in this, as a chain's unit price may have more decimals than its prices.
const FINE: Currency = Currency::new("XXX", 4).unwrap();

/// What the stated unit price makes of a row's quantity.
pub(super) enum Verdict {
    /// It agrees, or says nothing.
    Stands,
    /// Another quantity in the row agrees with it.
    Corrected(Quantity),
    Refuted,
}

impl<'a> Reading<'a> {
    /// A chain's list gives a tray of "ca. 500 g" its price per kilogram, and shows that only by a
    /// unit price that is the same, or by a scale's code for 1 kg.
    pub(super) fn is_weighed_at_the_till(&self, product: &Product<'_>, country: &Locale) -> bool {
        if self.column(Field::UnitPrice).is_none() {
            return false;
        }
        let sizes = || {
            [Field::Quantity, Field::Unit]
                .into_iter()
                .filter_map(|field| self.get(field))
        };
        let is_about = sizes().any(|cell| without_about(cell.text) != cell.text);
        let is_for_scale = self
            .get(Field::Gtin)
            .is_some_and(|cell| gtin::is_scale_code(cell.text));
        let is_weight = sizes().any(|cell| cell.text.ends_with(['g', 'G']));
        match self.stated_unit_price(product) {
            Some((_, stated)) => {
                (is_about || is_for_scale) && is_weight && Some(stated) == fine(product.price())
            }
            None => {
                is_for_scale
                    && self.get(Field::Quantity).is_some_and(|cell| {
                        self.read(cell, country)
                            .is_ok_and(|(quantity, _)| quantity == Quantity::kg(1))
                    })
            }
        }
    }

    /// Lists round their quantities, or give the weight of what is sold by volume or by the piece.
    pub(super) fn check_quantity(
        &mut self,
        product: &Product<'_>,
        cell: Value<'_>,
        read: Option<Quantity>,
        country: &Locale,
    ) -> Verdict {
        let Some((stated_cell, stated)) = self.stated_unit_price(product) else {
            return Verdict::Stands;
        };
        let agrees = |quantity: &Quantity| self.agrees(product, *quantity, stated, country);
        if read.as_ref().is_some_and(agrees) {
            return Verdict::Stands;
        }
        let reader = self.reader(cell, country);
        let cells = [Field::Unit, Field::Quantity, Field::Name].map(|field| self.get(field));
        let measures = cells
            .iter()
            .flatten()
            .flat_map(|cell| reader.all_in(cell.text));
        // Croatian names count pieces as `52/1`.
        let name = self.get(Field::Name).map_or("", |name| name.text);
        let counts = name.match_indices("/1").filter_map(|(at, _)| {
            name[..at]
                .rsplit(|c: char| !c.is_ascii_digit())
                .next()?
                .parse()
                .ok()
                .map(Quantity::items)
        });
        if let Some(other) = measures.chain(counts).find(agrees) {
            return Verdict::Corrected(other);
        }
        let is_per_pack =
            Some(stated) == fine(product.price()) && self.get(Field::UnitBase).is_none();
        if read.is_none() || is_per_pack {
            return Verdict::Stands;
        }
        let cause = "does not follow from the price and the quantity, so neither the quantity nor a \
                     unit price is shown";
        self.warn("unit-price-differs", stated_cell, cause);
        Verdict::Refuted
    }

    /// The unit price that the file gives.
    fn stated_unit_price(&self, product: &Product<'_>) -> Option<(Value<'a>, Money)> {
        let cell = self.get(Field::UnitPrice).filter(|_| product.has_price())?;
        let currency = product.price().currency();
        let stated = self.amount(cell, currency).ok().or_else(|| {
            self.amount(cell, Currency::new(currency.code(), FINE.decimals())?)
                .ok()
        });
        Some((cell, fine(stated.filter(|stated| stated.minor() > 0)?)?))
    }

    /// Whether `stated` is within a minor unit of the unit price, before or after a reduction.
    fn agrees(
        &self,
        product: &Product<'_>,
        quantity: Quantity,
        stated: Money,
        country: &Locale,
    ) -> bool {
        let given = self
            .get(Field::UnitBase)
            .and_then(|cell| units::base(cell.text, country));
        let usual = [
            quantity.unit().usual_base(),
            UnitBase::HundredGrams,
            UnitBase::HundredMillilitres,
        ];
        let bases = if given.is_some() {
            given.as_slice()
        } else {
            &usual
        };
        let slack = fine(Money::new(1, product.price().currency())).map_or(0, Money::minor);
        let prices = [Some(product.price()), product.prior_price()];
        prices.into_iter().flatten().filter_map(fine).any(|price| {
            let mut ours = bases
                .iter()
                .filter_map(|&base| UnitPrice::new(price, quantity, base).ok());
            ours.any(|ours| ours.amount().minor().abs_diff(stated.minor()) <= slack)
        })
    }
}

fn fine(amount: Money) -> Option<Money> {
    let decimals = FINE.decimals() - amount.currency().decimals();
    let minor = amount.minor().checked_mul(10_u64.pow(decimals.into()))?;
    Some(Money::new(minor, FINE))
}
