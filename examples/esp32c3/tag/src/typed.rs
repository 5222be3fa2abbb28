//! A product as a line of text: `name Milk; price 1.89; quantity 1 l`.

use core::fmt;

use shelfink_widgets::{Currency, Grouping, Locale, Money, Product};

use crate::refusal::Refusal;

const FIELDS: [&str; 7] = [
    "name", "brand", "quantity", "gtin", "currency", "price", "was",
];
/// The fields from here on are the ones that a line with no name may have.
const PRICE: usize = 5;
const PLAIN: Locale = Locale::EN.with_grouping(Grouping::None);

/// The value of each of `FIELDS`.
type Values<'a> = [Option<&'a str>; FIELDS.len()];

/// A new product if `line` has a name, and else `current` with the line's prices and no others.
pub fn parse<'a>(line: &'a str, current: Option<&Product<'a>>) -> Result<Product<'a>, Refusal> {
    let values = split(line)?;
    let [name, brand, quantity, gtin, currency, price, was] = values;
    let mut product = match (name, values[..PRICE].iter().position(Option::is_some)) {
        (Some(name), _) => {
            let currency = currency.map_or(Ok(Currency::EUR), str::parse);
            let currency = currency.map_err(|_| Refusal::Currency)?;
            let mut product = Product::new(name, Money::new(0, currency));
            product.set_brand(brand);
            let quantity = quantity.map(str::parse).transpose();
            product.set_quantity(quantity.map_err(Refusal::Quantity)?);
            product.set_gtin(gtin.map(str::parse).transpose().map_err(Refusal::Gtin)?);
            product
        }
        (None, Some(field)) => return Err(Refusal::NeedsName(FIELDS[field])),
        (None, None) => *current
            .filter(|it| it.has_price())
            .ok_or(Refusal::NoProduct)?,
    };

    let currency = product.price().currency();
    let amount =
        |field, text| Money::parse(text, currency).map_err(|why| Refusal::Amount(field, why));
    product.set_price(amount("price", price.ok_or(Refusal::Missing("price"))?)?);
    product.set_prior_price(was.map(|was| amount("was", was)).transpose()?);
    product.set_loyalty_price(None);
    product.set_multi_buy(None);
    if was.is_some() && product.reduced_from().is_none() {
        return Err(Refusal::NoReduction);
    }
    Ok(product)
}

/// Those fields of a product that a line can set.
pub fn describe(product: &Product<'_>) -> impl fmt::Display {
    fmt::from_fn(move |f| {
        let quantity = product.quantity().map(|quantity| quantity.text(&PLAIN));
        let (gtin, currency) = (product.gtin(), product.price().currency());
        let price = product.has_price().then(|| PLAIN.format(product.price()));
        let was = product.prior_price().map(|was| PLAIN.format(was));
        let values: Values<'_> = [
            None,
            product.brand(),
            quantity.as_ref().map(|quantity| quantity.as_str()),
            gtin.as_ref().map(|gtin| gtin.as_str()),
            (currency != Currency::EUR).then(|| currency.code()),
            price.as_ref().map(|price| price.number()),
            was.as_ref().map(|was| was.number()),
        ];
        write!(f, "name {}", OneLine(product.name()))?;
        let mut given = (FIELDS.iter().zip(values)).filter_map(|(field, it)| Some((field, it?)));
        given.try_for_each(|(field, value)| write!(f, "; {field} {}", OneLine(value)))
    })
}

/// A message's text can hold anything, and must not pass for another of the tag's answers.
struct OneLine<'a>(&'a str);

impl fmt::Display for OneLine<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, piece) in self.0.split(char::is_control).enumerate() {
            write!(f, "{}{piece}", if index == 0 { "" } else { " " })?;
        }
        Ok(())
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
