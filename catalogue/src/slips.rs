//! Slips that leave a row making sense, so that only the rest of the file can give them away.
//!
//! Under `name,price,aisle`, the row `Tea,1,99` may be tea at 1.00 in aisle 99, or tea at 1.99.

use serde::{Deserialize, Serialize};
use shelfink_widgets::Currency;

use super::{
    Field, Warning,
    error::quoted,
    values::{
        currency,
        number::{has_cents, is_numeric, ungrouped},
        units,
    },
};

/// A whole price, and a cell after it that may be the price's end, or the true price.
#[derive(Serialize, Deserialize)]
pub struct Suspicion {
    price: String,
    next: String,
    slip: Slip,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
enum Slip {
    /// `1,99` or `1,5`, with this many digits after the comma.
    Decimals(u8),
    /// `1,299` or `1,299.00`.
    ThreeDigits,
    /// `Milk 1,5,1.99`.
    PushedRight,
}

/// What the rows of a file show about its prices and the column after them.
#[derive(Default)]
pub struct Evidence {
    splits_at_commas: bool,
    next_field: Option<Field>,
    prices: u64,
    with_decimals: u64,
    with_cents: u64,
    /// Whole prices with two digits next to them.
    before_two_digits: u64,
    /// Rows that were rejected outright for an amount that was split.
    splits: u64,
    /// A row such as `Gum,0,99` or `Tea,1,99 €` has been seen.
    has_telltale: bool,
    /// A row that is above suspicion has a number after its price.
    next_holds_numbers: bool,
    next_holds_cents: bool,
}

pub fn split_cause(amount: &str) -> String {
    format!(
        "{} may be one amount that its comma has split over two columns; put it in quotes",
        quoted(amount)
    )
}

impl Evidence {
    pub fn new(delimiter: u8, next_field: Option<Field>) -> Self {
        Self {
            splits_at_commas: delimiter == b',',
            next_field,
            ..Self::default()
        }
    }

    pub fn count_split(&mut self) {
        self.splits += 1;
    }

    /// Takes in a row's price and the cell after it.
    pub fn observe(&mut self, price: &str, next: &str) -> Option<Suspicion> {
        let is_digit = |c: char| c.is_ascii_digit();
        if !price.contains(is_digit) {
            return None;
        }
        self.prices += 1;
        self.with_cents += u64::from(has_cents(price));
        let number = price.trim_matches(|c| !is_numeric(c)).trim();
        let is_whole = ungrouped(number).is_some();
        self.with_decimals += u64::from(!is_whole);

        let may_go_on = is_whole && price.ends_with(is_digit);
        let Some(slip) = may_go_on.then(|| self.slip(next)).flatten() else {
            self.next_holds_numbers |= next.starts_with(is_digit);
            self.next_holds_cents |= has_cents(next);
            return None;
        };
        if slip == Slip::Decimals(2) {
            self.before_two_digits += 1;
            self.has_telltale |= number == "0" || !(next.len() == 2 || self.next_is_amount());
        }
        Some(Suspicion {
            price: price.to_owned(),
            next: next.to_owned(),
            slip,
        })
    }

    fn slip(&self, next: &str) -> Option<Slip> {
        let after = next.trim_start_matches(|c: char| c.is_ascii_digit());
        let word = after.trim_start();
        let is_end = after.is_empty() || (currency::is_sure_sign(word) && !units::is_unit(word));
        let is_pushed = has_cents(next) && !self.next_is_amount();
        match next.len() - after.len() {
            digits @ 1..=2 if self.splits_at_commas && is_end => Some(Slip::Decimals(digits as u8)),
            3 if self.splits_at_commas && is_end => Some(Slip::ThreeDigits),
            _ => is_pushed.then_some(Slip::PushedRight),
        }
    }

    fn next_is_amount(&self) -> bool {
        let takes_amounts = |field: Field| field.is_amount() || field == Field::MultiBuy;
        self.next_field.is_some_and(takes_amounts)
    }

    /// Why the suspicion rejects its row, if the file bears it out.
    pub fn cause(&self, suspicion: &Suspicion, currency: Currency) -> Option<String> {
        let Suspicion { price, next, slip } = suspicion;
        let fits = match *slip {
            Slip::Decimals(digits) => digits == currency.decimals(),
            // `399,499` is an ordinary price and prior price, and `2,500` a price and quantity.
            Slip::ThreeDigits => currency.decimals() == 3 || self.next_field.is_none(),
            Slip::PushedRight => {
                let stands_out = self.with_decimals > 0 && !self.next_holds_cents;
                return stands_out.then(|| {
                    format!(
                        "the price {} is followed by {}, unlike the others, so cells may have \
                         slipped; quote any cell that holds the delimiter, or give the price its \
                         decimals",
                        quoted(price),
                        quoted(next)
                    )
                });
            }
        };
        let is_habit = self.splits > self.with_decimals;
        let is_odd = self.with_decimals > 0 || self.splits > 0 || self.has_telltale;
        (is_habit || (fits && is_odd && !self.next_holds_numbers)).then(|| {
            let cause = split_cause(&format!("{price},{next}"));
            format!("{cause}, or write a whole price with a point and decimals")
        })
    }

    /// Whether enough prices have been seen, all with cents, for one without to stand out.
    pub fn always_has_cents(&self) -> bool {
        const ENOUGH: u64 = 10;
        self.prices >= ENOUGH && self.with_cents == self.prices
    }

    /// For a file in which every price may have been split, and nothing says so or otherwise.
    pub fn warning(&self, currency: Currency) -> Option<Warning> {
        let is_open = self.splits == 0 && !self.has_telltale && currency.decimals() == 2;
        let message = "every price is whole and has two digits in the next column; \
                       if those are its decimals, put the prices in quotes";
        (is_open && self.prices > 0 && self.before_two_digits == self.prices)
            .then(|| Warning::new("prices-whole", message.to_owned()))
    }
}
