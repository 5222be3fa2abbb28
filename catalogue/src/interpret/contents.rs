//! What a row's price is for: a pack of some quantity, or loose goods by weight.

use shelfink_widgets::{
    Currency, Locale, Product, Quantity, Unit, UnitBase, UnitPrice, UnitPriceError,
};

use super::{Reading, Value, stated::Verdict};
use crate::{
    Field, Rejection, Warning,
    values::{answer::yes_or_no, quantity::Reader, units},
};

impl Reading<'_> {
    pub(super) fn add_contents(&mut self, product: &mut Product<'_>) -> Result<(), Rejection> {
        let country = self.country(product);
        product.set_sold_by_weight(self.sold_by_weight(&country)?);
        if product.sold_by_weight().is_none() && self.is_weighed_at_the_till(product, &country) {
            product.set_sold_by_weight(Some(UnitBase::Kilogram));
        } else {
            let quantity = self.quantity(product, &country);
            product.set_quantity(quantity);
        }
        self.add_unit_base(product, &country);
        Ok(())
    }

    /// Whose pints and gallons the row has.
    fn country(&self, product: &Product<'_>) -> Locale {
        let is_sterling = product.price().currency() == Currency::GBP;
        let likeliest = if is_sterling {
            Locale::EN_GB
        } else {
            Locale::EN_US
        };
        self.file.options.locale.unwrap_or(likeliest)
    }

    /// This changes what the price means, so a doubt rejects the row.
    fn sold_by_weight(&self, country: &Locale) -> Result<Option<UnitBase>, Rejection> {
        let base = match self.get(Field::SoldByWeight) {
            None => self
                .unit_of(Field::Price)
                .and_then(|unit| units::base(unit, country)),
            Some(cell) => {
                let text = |field| self.get(field).map_or("", |cell| cell.text);
                let in_row = [text(Field::Quantity), text(Field::Unit)].join(" ");
                let given = self
                    .unit_of(Field::SoldByWeight)
                    .or(self.unit_of(Field::Price));
                let base = match yes_or_no(cell.text) {
                    Some(false) => return Ok(None),
                    Some(true) => {
                        units::base(&in_row, country).or_else(|| units::base(given?, country))
                    }
                    None => units::base(cell.text, country),
                };
                let cause = "does not say what the price is for; write kg, 100 g or lb, \
                             or say what yes means with --unit sold_by_weight=kg";
                Some(base.ok_or_else(|| self.reject(cell, cause))?)
            }
        };
        Ok(base.filter(|&base| base != UnitBase::Item))
    }

    fn quantity(&mut self, product: &Product<'_>, country: &Locale) -> Option<Quantity> {
        let is_loose = product.sold_by_weight().is_some();
        let drained = self.get(Field::DrainedWeight);
        let drained = drained.filter(|cell| cell.text.contains(|c| matches!(c, '1'..='9')));
        let Some(cell) = drained.or(self.get(Field::Quantity)) else {
            let is_measure =
                |unit: &Value<'_>| units::base(unit.text, country) != Some(UnitBase::Item);
            if let Some(unit) = self
                .get(Field::Unit)
                .filter(|unit| !is_loose && is_measure(unit))
            {
                self.warn("quantity-ignored", unit, "has no quantity");
            }
            return None;
        };
        let read = self.read(cell, country);

        if !is_loose {
            let quantity = read.as_ref().ok().map(|&(quantity, _)| quantity);
            match self.check_quantity(product, cell, quantity, country) {
                Verdict::Stands => {}
                Verdict::Corrected(quantity) => return Some(quantity),
                Verdict::Refuted => return None,
            }
        }

        let is_at_home = [Currency::USD, Currency::GBP].contains(&product.price().currency());
        match read {
            Ok((quantity, _))
                if matches!(quantity.unit(), Unit::Pint | Unit::Quart | Unit::Gallon)
                    && !(is_at_home || self.file.options.locale.is_some()) =>
            {
                self.warn(
                    "quantity-ignored",
                    cell,
                    "differs from country to country; give --locale",
                );
                None
            }
            Ok((quantity, remark)) => {
                if let Some((kind, remark)) = remark.filter(|_| !is_loose) {
                    self.warn(kind, cell, remark);
                }
                Some(quantity)
            }
            Err(cause) => {
                self.warn("quantity-ignored", cell, cause);
                None
            }
        }
    }

    pub(super) fn reader<'c>(&self, cell: Value<'_>, country: &'c Locale) -> Reader<'c> {
        Reader {
            notation: self.notation(cell),
            country,
        }
    }

    /// The quantity in a cell, with the kind and the words of a warning if it needs one.
    pub(super) fn read(
        &self,
        cell: Value<'_>,
        country: &Locale,
    ) -> Result<(Quantity, Option<Remark>), String> {
        let beside = self.get(Field::Unit).map(|unit| unit.text);
        let unit = cell.column.unit.as_deref().or(beside);
        let contents = self
            .reader(cell, country)
            .contents(cell.text, cell.storage, unit)?;
        // Beside `750 ml`, a unit of "each" says how the goods are sold.
        let beside = beside.and_then(|unit| units::parse(unit, country));
        if beside.is_some_and(|(unit, _)| unit != contents.quantity.unit() && unit != Unit::Item) {
            return Err("disagrees with the unit column".to_owned());
        }
        let remark = if contents.is_approximate {
            Some((
                "quantity-approximate",
                "is taken as exact, and the price as that of the pack",
            ))
        } else {
            let remark = "is taken for a net and a drained weight, and the drained one is shown";
            contents.is_drained.then_some(("quantity-drained", remark))
        };
        Ok((contents.quantity, remark))
    }

    fn add_unit_base(&mut self, product: &mut Product<'_>, country: &Locale) {
        let price = product.price();
        let loose = product.sold_by_weight().map(UnitBase::quantity);
        let Some(quantity) = loose.or(product.quantity()).filter(|_| product.has_price()) else {
            return;
        };
        if let Some(cell) = self.get(Field::UnitBase) {
            match units::base(cell.text, country) {
                Some(base)
                    if UnitPrice::new(price, quantity, base) == Err(UnitPriceError::WrongBase) =>
                {
                    self.warn("cell-ignored", cell, "does not suit the quantity's unit");
                }
                Some(base) => product.set_unit_base(Some(base)),
                None => self.warn("cell-ignored", cell, "is no base such as kg, 100 g or l"),
            }
        }
        if let Some(Err(error)) = product.unit_price_in(country, 1, price) {
            self.warnings
                .push(Warning::new("unit-price-omitted", error.to_string()));
        }
    }
}

type Remark = (&'static str, &'static str);
