//! A row's currency and amounts.

use shelfink_widgets::{Currency, Money, MultiBuy, Product};

use super::{Reading, Value, sale::Charged};
use crate::{
    Field, Rejection, Warning,
    values::{
        currency,
        price::{Written, split_multi_buy},
    },
};

impl<'a> Reading<'a> {
    /// A product with the row's amounts and nothing else.
    pub(super) fn prices(&mut self) -> Result<Product<'static>, Rejection> {
        let currency = self.currency()?;
        let Some(Charged {
            cell,
            price,
            regular,
        }) = self.charged(currency)?
        else {
            if !self.file.options.needs_price() {
                return Ok(Product::unpriced(""));
            }
            return Err(Rejection {
                row: self.row,
                column: self
                    .column(Field::Price)
                    .map(|column| column.header.clone()),
                cause: "the price is missing".to_owned(),
            });
        };
        if price.minor() == 0 {
            self.warn("price-zero", cell, "makes the goods free");
        }

        let mut product = Product::new("", price);
        match self.optional_amount(Field::PriorPrice, currency)? {
            Some((cell, prior)) if !price.is_below(prior) => {
                self.warn(
                    "offer-ignored",
                    cell,
                    "is not above the price, so there is no promotion",
                );
            }
            prior => product.set_prior_price(prior.map(|(_, amount)| amount).or(regular)),
        }
        match self.optional_amount(Field::LoyaltyPrice, currency)? {
            Some((cell, loyalty)) if !loyalty.is_below(price) => {
                self.warn("offer-ignored", cell, "is not below the price");
            }
            loyalty => product.set_loyalty_price(loyalty.map(|(_, amount)| amount)),
        }
        let deposit = self.optional_amount(Field::Deposit, currency)?;
        product.set_deposit(deposit.map(|(_, amount)| amount));
        product.set_multi_buy(self.multi_buy(price)?);
        Ok(product)
    }

    /// What the currency column says, or else the amounts' signs, or else the options.
    fn currency(&mut self) -> Result<Currency, Rejection> {
        let options = &self.file.options;
        let default = options.default_currency();

        let mut signs = Vec::from_iter(self.get(Field::Currency).map(|cell| (cell, cell.text)));
        let amounts = [
            Field::Price,
            Field::DefaultPrice,
            Field::SalePrice,
            Field::PriorPrice,
            Field::LoyaltyPrice,
        ];
        let amounts = amounts.into_iter().filter_map(|field| self.get(field));
        let amounts: Vec<_> = amounts.filter(|cell| !cell.is_blank()).collect();
        for &cell in &amounts {
            let written = self.written(cell)?.signs.into_iter();
            let known =
                written.filter(|sign| currency::is_sure_sign(sign) || currency::is_minor(sign));
            signs.extend(known.map(|sign| (cell, sign)));
        }

        let Some(&(cell, first)) = signs.first() else {
            let others_name_one =
                self.column(Field::Currency).is_some() || self.file.names_other_currency;
            if !options.gives_currency() && others_name_one && !amounts.is_empty() {
                let message = format!("the row names no currency, so {default} is assumed");
                self.warnings
                    .push(Warning::new("currency-assumed", message));
            }
            return Ok(default);
        };
        // Under another currency, `85p` is more likely a slip of the pen than pence.
        let yields = |sign| {
            (currency::is_minor(sign) && options.gives_currency())
                || options
                    .locale
                    .is_some_and(|locale| locale.sign() == sign && locale.currency() == default)
        };
        let named = signs
            .iter()
            .filter(|&&(_, sign)| !yields(sign))
            .filter_map(|(_, sign)| currency::named_by(sign));
        let found = named
            .chain([default])
            .find(|&found| currency::allows(first, found));
        match found {
            // The options may give the currency other decimals than ISO 4217 does.
            Some(found) if found.code() == default.code() => Ok(default),
            Some(found) => Ok(found),
            None => Err(self.reject(cell, currency::why_unsettled(first))),
        }
    }

    fn written(&self, cell: Value<'a>) -> Result<Written<'a>, Rejection> {
        let written =
            Written::split(cell.text, cell.storage).map_err(|cause| self.reject(cell, cause))?;
        Ok(written.under(
            cell.column.sign.as_deref(),
            self.file.options.has_minor_units,
        ))
    }

    pub(super) fn amount(&self, cell: Value<'a>, currency: Currency) -> Result<Money, Rejection> {
        let amount = self.written(cell)?.money(currency, &self.notation(cell));
        amount.map_err(|cause| self.reject(cell, cause))
    }

    /// Stock systems write zero where there is no such amount.
    pub(super) fn optional_amount(
        &self,
        field: Field,
        currency: Currency,
    ) -> Result<Option<(Value<'a>, Money)>, Rejection> {
        let Some(cell) = self.get(field) else {
            return Ok(None);
        };
        let amount = self.amount(cell, currency)?;
        Ok((amount.minor() > 0).then_some((cell, amount)))
    }

    fn multi_buy(&mut self, price: Money) -> Result<Option<MultiBuy>, Rejection> {
        let Some(cell) = self.get(Field::MultiBuy).filter(|cell| cell.text != "0") else {
            return Ok(None);
        };
        let offer = split_multi_buy(cell.text).and_then(|(count, total)| {
            let total = total.under(None, self.file.options.has_minor_units);
            match total.money(price.currency(), &self.notation(cell))? {
                total if total.minor() == 0 => Err("makes the goods free".to_owned()),
                total => Ok(MultiBuy::new(count, total)),
            }
        });
        let offer = offer.map_err(|cause| self.reject(cell, cause))?;
        if !offer.saves_on(price) {
            self.warn("offer-ignored", cell, "saves nothing on the price");
            return Ok(None);
        }
        Ok(Some(offer))
    }
}
