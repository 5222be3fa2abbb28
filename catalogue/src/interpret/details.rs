//! What a row says besides its amounts.

use shelfink_widgets::{Product, Quantity, QuantityError, UnitBase, UnitPrice, UnitPriceError};

use super::{Reading, Value};
use crate::{
    Field, Rejection, Warning,
    field::key,
    values::{
        gtin::{self, Barcode},
        number::is_numeric,
        quantity::{self, Problem, folded},
    },
};

impl Reading<'_> {
    pub(super) fn add_details(&mut self, product: &mut Product<'_>) -> Result<(), Rejection> {
        if self.get(Field::Name).is_none() && self.column(Field::Name).is_some() {
            let message = "the product has no name".to_owned();
            self.warnings.push(Warning::new("name-missing", message));
        }
        // A warehouse label has the item number as its barcode.
        if let Some(sku) = self.get(Field::Sku).filter(|sku| sku.text.contains("E+"))
            && gtin::is_destroyed(sku.text)
        {
            return Err(self.reject(sku, gtin::DESTROYED));
        }
        if let Some(cell) = self.get(Field::Gtin) {
            match gtin::parse(cell.text).map_err(|cause| self.reject(cell, cause))? {
                Barcode::Plain(gtin) => product.set_gtin(Some(gtin)),
                Barcode::Expanded(gtin) => {
                    self.warn(
                        "gtin-expanded",
                        cell,
                        format!("is taken for the UPC {gtin}"),
                    );
                    product.set_gtin(Some(gtin));
                }
                Barcode::None => {}
            }
        }
        product.set_sold_by_weight(self.sold_by_weight()?);
        product.set_quantity(self.quantity(product.sold_by_weight().is_some())?);
        self.add_unit_base(product);
        product.set_out_of_stock(self.is_out_of_stock());
        Ok(())
    }

    fn quantity(&mut self, is_loose: bool) -> Result<Option<Quantity>, Rejection> {
        let unit = self.get(Field::Unit);
        let Some(cell) = self.get(Field::Quantity) else {
            if let Some(unit) = unit.filter(|unit| !is_loose && base(unit) != Ok(UnitBase::Item)) {
                self.warn("quantity-ignored", unit, "has no quantity");
            }
            return Ok(None);
        };
        match quantity::parse(
            cell.text,
            cell.storage,
            unit.map(|unit| unit.text),
            &self.file.notation,
        ) {
            Ok(quantity) => Ok(Some(quantity)),
            Err(Problem::Ambiguous(cause)) => Err(self.reject(cell, cause)),
            Err(Problem::Unusable(cause)) => {
                self.warn("quantity-ignored", cell, cause);
                Ok(None)
            }
        }
    }

    /// This changes what the price means, so a doubt rejects the row.
    fn sold_by_weight(&self) -> Result<Option<UnitBase>, Rejection> {
        let Some(cell) = self.get(Field::SoldByWeight) else {
            return Ok(None);
        };
        let base = match yes_or_no(cell.text) {
            Some(false) => return Ok(None),
            Some(true) => {
                let text = |field| self.get(field).map_or("", |cell| cell.text);
                folded(&[text(Field::Quantity), text(Field::Unit)].concat()).parse()
            }
            None => base(&cell),
        };
        let base = base.map_err(|_| {
            self.reject(
                cell,
                "does not say what the price is for; write kg, 100 g or lb",
            )
        })?;
        Ok(Some(base).filter(|&base| base != UnitBase::Item))
    }

    fn add_unit_base(&mut self, product: &mut Product<'_>) {
        let price = product.price();
        let loose = product.sold_by_weight().map(UnitBase::quantity);
        let Some(quantity) = loose.or(product.quantity()) else {
            return;
        };
        if let Some(cell) = self.get(Field::UnitBase) {
            match base(&cell) {
                Ok(base)
                    if UnitPrice::new(price, quantity, base) == Err(UnitPriceError::WrongBase) =>
                {
                    self.warn("cell-ignored", cell, "does not suit the quantity's unit");
                }
                Ok(base) => product.set_unit_base(Some(base)),
                Err(error) => self.warn("cell-ignored", cell, format!("is unknown: {error}")),
            }
        }
        let base = product.unit_base().unwrap_or(quantity.unit().usual_base());
        if let Err(error) = UnitPrice::new(price, quantity, base) {
            self.warnings
                .push(Warning::new("unit-price-omitted", error.to_string()));
        }
    }

    fn is_out_of_stock(&mut self) -> bool {
        let mut is_out = false;
        if let Some(cell) = self.get(Field::Stock) {
            match in_stock(cell.text) {
                Some(in_stock) => is_out = !in_stock,
                None => self.warn("cell-ignored", cell, "is not a count, yes or no"),
            }
        }
        if let Some(cell) = self.get(Field::OutOfStock) {
            match yes_or_no(cell.text) {
                Some(answer) => is_out |= answer,
                None => self.warn("cell-ignored", cell, "is not yes or no"),
            }
        }
        is_out
    }
}

/// Reads `kg`, `per kg` or `/kg`.
fn base(cell: &Value<'_>) -> Result<UnitBase, QuantityError> {
    folded(cell.text)
        .trim_start_matches("per")
        .trim_start_matches('/')
        .parse()
}

fn yes_or_no(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "x" | "ja" | "wahr" | "oui" | "vrai" => Some(true),
        "no" | "n" | "false" | "0" | "nein" | "falsch" | "non" | "faux" => Some(false),
        _ => None,
    }
}

fn in_stock(text: &str) -> Option<bool> {
    let count = text.trim_start_matches(['-', '−']);
    if !count.is_empty() && count.chars().all(is_numeric) {
        return Some(count == text && count.contains(|c| matches!(c, '1'..='9')));
    }
    match key(text).as_str() {
        "instock" => Some(true),
        "outofstock" | "soldout" => Some(false),
        _ => yes_or_no(text),
    }
}
