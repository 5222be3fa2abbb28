//! Which price is charged on the day.

use shelfink_widgets::{Currency, Locale, Money};

use super::{Reading, Value};
use crate::{
    Day, Field, Rejection,
    values::{day::Spelt, number::Scale},
};

/// Regions that write the month first, and those that use both orders.
const MONTH_FIRST: [&str; 2] = ["-US", "-PH"];
const EITHER_FIRST: [&str; 3] = ["-CA", "-ZA", "-KE"];

pub(super) struct Charged<'a> {
    pub cell: Value<'a>,
    pub price: Money,
    /// The regular price, while a sale lowers it.
    pub regular: Option<Money>,
}

impl<'a> Reading<'a> {
    /// `None` if the row has no price at all.
    pub(super) fn charged(&mut self, currency: Currency) -> Result<Option<Charged<'a>>, Rejection> {
        let sale = self.optional_amount(Field::SalePrice, currency)?;
        let cell = self.get(Field::Price).or(self.get(Field::DefaultPrice));
        let cell = cell.filter(|cell| sale.is_none() || !cell.is_blank());
        let regular = cell.map(|cell| self.amount(cell, currency).map(|amount| (cell, amount)));
        let regular = regular
            .transpose()?
            .filter(|(_, amount)| sale.is_none() || amount.minor() > 0);
        let plain = |(cell, price)| Charged {
            cell,
            price,
            regular: None,
        };

        let has_discount = regular.is_some() && self.discounts().next().is_some();
        if sale.is_none() && !has_discount {
            self.check_lone_dates();
            return Ok(regular.map(plain));
        }
        if !self.is_sale_on()? {
            return match (regular, sale) {
                (None, Some((cell, _))) => {
                    let cause = format!(
                        "does not hold on {}, and there is no regular price",
                        self.file.day
                    );
                    Err(self.reject(cell, cause))
                }
                _ => Ok(regular.map(plain)),
            };
        }
        let Some((regular_cell, regular)) = regular else {
            return Ok(sale.map(plain));
        };
        let (cell, price) = match sale {
            Some(sale) => sale,
            None => self.discounted(regular_cell, regular)?,
        };
        if regular.is_below(price) {
            if !cell.column.is_chosen {
                self.warn(
                    "offer-ignored",
                    cell,
                    "is above the regular price, which is shown",
                );
                return Ok(Some(plain((regular_cell, regular))));
            }
            self.warn(
                "offer-ignored",
                regular_cell,
                "is below the sale price, which is shown",
            );
        }
        Ok(Some(Charged {
            cell,
            price,
            regular: price.is_below(regular).then_some(regular),
        }))
    }

    /// Where a file has dates and no column for a sale price, the price itself may be one.
    fn check_lone_dates(&mut self) {
        let is_known =
            |field| self.column(field).is_some() || self.file.options.header_of(field).is_some();
        let has_sales = [Field::SalePrice, Field::Discount, Field::DiscountPercent]
            .into_iter()
            .any(is_known);
        if let Some(price) = self.get(Field::Price).filter(|_| !has_sales)
            && self.is_sale_on() == Ok(false)
        {
            let cause = format!("may belong to a sale that is not on, on {}", self.file.day);
            self.warn("sale-not-on", price, cause);
        }
    }

    fn discounts(&self) -> impl Iterator<Item = Value<'a>> {
        let cells = [Field::Discount, Field::DiscountPercent].map(|field| self.get(field));
        let is_zero = |cell: &Value<'_>| cell.text.chars().all(|c| "0.,% ".contains(c));
        cells
            .into_iter()
            .flatten()
            .filter(move |cell| !is_zero(cell))
    }

    /// The regular price less the row's discount.
    fn discounted(
        &mut self,
        regular_cell: Value<'a>,
        regular: Money,
    ) -> Result<(Value<'a>, Money), Rejection> {
        let discounts: Vec<_> = self.discounts().collect();
        let [cell] = discounts[..] else {
            return Err(self.reject(
                regular_cell,
                "has a discount both as an amount and in percent",
            ));
        };
        let (whole, currency) = (u128::from(regular.minor()), regular.currency());
        let minor = if cell.column.field == Field::Discount {
            whole.checked_sub(self.amount(cell, currency)?.minor().into())
        } else {
            const ALL: u128 = 100 * 10_000;
            let kept = ALL.checked_sub(self.ten_thousandths(cell)?.into());
            if kept.is_some_and(|kept| whole * kept % ALL != 0) {
                self.warn(
                    "price-rounded",
                    cell,
                    "leaves part of a minor unit; a half rounds up",
                );
            }
            kept.map(|kept| (whole * kept + ALL / 2) / ALL)
        };
        let minor = minor.and_then(|minor| u64::try_from(minor).ok());
        let minor = minor.ok_or_else(|| self.reject(cell, "is more than the price"))?;
        Ok((cell, Money::new(minor, currency)))
    }

    fn ten_thousandths(&self, cell: Value<'_>) -> Result<u64, Rejection> {
        let number = cell.text.trim_end_matches(['%', ' ', '\u{a0}']);
        let plain = self
            .notation(cell)
            .plain(number, cell.storage, Scale::LargeUnit)
            .ok();
        // `0.2` may be a fifth.
        let plain = plain.filter(|plain| number != cell.text || !plain.starts_with("0."));
        let scaled = plain.and_then(|plain| {
            let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));
            (decimals.len() <= 4).then(|| format!("{whole}{decimals:0<4}").parse().ok())?
        });
        scaled.ok_or_else(|| self.reject(cell, "is not a percentage such as 20 or 12.5%"))
    }

    /// Whether the day is within the row's dates, both of which count.
    fn is_sale_on(&mut self) -> Result<bool, Rejection> {
        let mut starts = Vec::from_iter(self.get(Field::SaleStart));
        let mut ends = Vec::from_iter(self.get(Field::SaleEnd));
        if let Some(cell) = self.get(Field::SalePeriod) {
            let halves = cell
                .text
                .split_once('/')
                .filter(|(_, end)| !end.contains('/'));
            let cause = "is not a period such as 2026-12-01/2026-12-31";
            let (start, end) = halves.ok_or_else(|| self.reject(cell, cause))?;
            starts.push(Value {
                text: start.trim(),
                ..cell
            });
            ends.push(Value {
                text: end.trim(),
                ..cell
            });
        }
        let today = self.file.day;
        let mut is_on = true;
        for cell in starts {
            is_on = is_on && self.passes(cell, |start| start <= today)?;
        }
        for cell in ends {
            is_on = is_on && self.passes(cell, |end| today <= end)?;
        }
        Ok(is_on)
    }

    /// Whether a date passes a test. The order of its day and month matters only if the answer
    /// hangs on it.
    fn passes(&mut self, cell: Value<'_>, test: impl Fn(Day) -> bool) -> Result<bool, Rejection> {
        if cell.text.chars().all(|c| "0-: ".contains(c)) {
            return Ok(true);
        }
        let (day_first, month_first) = match Spelt::parse_any(cell.text) {
            Some(Spelt::Slashed(Some(day_first), Some(month_first))) => (day_first, month_first),
            Some(
                Spelt::Plain(day) | Spelt::Slashed(Some(day), _) | Spelt::Slashed(_, Some(day)),
            ) => (day, day),
            _ => return Err(self.reject(cell, "is not a date such as 2026-12-31")),
        };
        if test(day_first) == test(month_first) {
            return Ok(test(day_first));
        }
        let pick = |is_day_first| if is_day_first { day_first } else { month_first };
        let orders = self.file.columns.iter().map(|column| column.order);
        if let Some(is_day_first) = [cell.column.order]
            .into_iter()
            .chain(orders)
            .find_map(|order| order.is_day_first())
        {
            return Ok(test(pick(is_day_first)));
        }
        let Some(is_day_first) = self.file.options.locale.and_then(is_day_first) else {
            let cause = format!(
                "is ambiguous: it may be {day_first} or {month_first}; write it so, or give --locale"
            );
            return Err(self.reject(cell, cause));
        };
        let day = pick(is_day_first);
        self.warn(
            "date-assumed",
            cell,
            format!("is taken for {day}, as the locale has it"),
        );
        Ok(test(day))
    }
}

fn is_day_first(locale: Locale) -> Option<bool> {
    let is_in = |regions: &[&str]| regions.iter().any(|region| locale.tag().ends_with(region));
    (locale.tag().contains('-') && !is_in(&EITHER_FIRST)).then(|| !is_in(&MONTH_FIRST))
}
