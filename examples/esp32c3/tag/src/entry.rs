//! A product, kept as the line that describes it: `name Milk; price 1.89; quantity 1 l`.

use bytemuck::{Pod, Zeroable};
use shelfink_widgets::{Currency, Money, Product};

use crate::refusal::Refusal;

/// The longest line, and the longest that a product may grow by a change of price.
pub const LINE_BYTES: usize = 159;

const FIELDS: [&str; 7] = [
    "name", "brand", "quantity", "gtin", "currency", "price", "was",
];
const NAME: usize = 0;
/// The fields from here on are the ones that a line with no name replaces.
const PRICE: usize = 5;

/// The value of each of `FIELDS`.
type Values<'a> = [Option<&'a str>; FIELDS.len()];

/// Any bytes are an `Entry`, so it can live in RTC memory, and a product can borrow from it there.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Entry {
    text: [u8; LINE_BYTES],
    len: u8,
}

impl Entry {
    /// A new product if `line` has a name, and else this one with the line's prices.
    pub fn changed_by(&self, line: &str) -> Result<Self, Refusal> {
        let mut values = split(line)?;
        if values[NAME].is_none() {
            if let Some(field) = values[..PRICE].iter().position(Option::is_some) {
                return Err(Refusal::NeedsName(FIELDS[field]));
            }
            values[..PRICE].copy_from_slice(&split(self.as_str())?[..PRICE]);
        }
        let mut entry = Self::zeroed();
        for (field, value) in FIELDS.into_iter().zip(values) {
            if let Some(value) = value {
                let separator = if entry.len == 0 { "" } else { "; " };
                for piece in [separator, field, " ", value] {
                    entry.push(piece)?;
                }
            }
        }
        Ok(entry)
    }

    #[inline(never)]
    pub fn product(&self) -> Result<Product<'_>, Refusal> {
        let [name, brand, quantity, gtin, currency, price, was] = split(self.as_str())?;
        let currency = currency
            .map_or(Ok(Currency::EUR), str::parse)
            .map_err(|_| Refusal::Currency)?;
        let amount =
            |field, text| Money::parse(text, currency).map_err(|why| Refusal::Amount(field, why));

        let price = amount("price", price.ok_or(Refusal::Missing("price"))?)?;
        let mut product = Product::new(name.ok_or(Refusal::Missing("name"))?, price);
        product.set_brand(brand);
        if let Some(quantity) = quantity {
            product.set_quantity(Some(quantity.parse().map_err(Refusal::Quantity)?));
        }
        if let Some(gtin) = gtin {
            product.set_gtin(Some(gtin.parse().map_err(Refusal::Gtin)?));
        }
        if let Some(was) = was {
            product.set_prior_price(Some(amount("was", was)?));
            product.reduced_from().ok_or(Refusal::NoReduction)?;
        }
        Ok(product)
    }

    pub fn as_str(&self) -> &str {
        let bytes = self.text.get(..self.len.into()).unwrap_or_default();
        str::from_utf8(bytes).unwrap_or_default()
    }

    fn push(&mut self, piece: &str) -> Result<(), Refusal> {
        let start = usize::from(self.len);
        let room = self.text.get_mut(start..start + piece.len());
        room.ok_or(Refusal::TooLong)?
            .copy_from_slice(piece.as_bytes());
        self.len += piece.len() as u8;
        Ok(())
    }
}

/// A product's price and prior price, in minor units.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub struct Prices {
    price: u64,
    /// Zero for none, since a prior price is always the higher.
    was: u64,
}

impl Prices {
    pub fn of(product: &Product<'_>) -> Self {
        Self {
            price: product.price().minor(),
            was: product.prior_price().map_or(0, Money::minor),
        }
    }

    pub fn apply_to(self, product: &mut Product<'_>) {
        let currency = product.price().currency();
        product.set_price(Money::new(self.price, currency));
        product.set_prior_price((self.was != 0).then_some(Money::new(self.was, currency)));
    }
}

fn split(line: &str) -> Result<Values<'_>, Refusal> {
    let mut values = Values::default();
    for part in line.split(';').map(str::trim) {
        if part.is_empty() {
            continue;
        }
        let (word, value) = part.split_once(' ').unwrap_or((part, ""));
        let index = FIELDS
            .iter()
            .position(|field| field.eq_ignore_ascii_case(word))
            .ok_or(Refusal::UnknownWord)?;
        if value.is_empty() {
            return Err(Refusal::NoValue(FIELDS[index]));
        } else if values[index].replace(value.trim_start()).is_some() {
            return Err(Refusal::Repeated(FIELDS[index]));
        }
    }
    Ok(values)
}
