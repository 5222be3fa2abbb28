//! Which products strain a layout most, judged by their data alone.

use shelfink_snapshots::catalogue::Record;
use shelfink_widgets::{Locale, Product};

/// A product, and the characters that it needs.
struct Load<'a> {
    product: Product<'a>,
    name: usize,
    price: usize,
}

/// How much a product strains a layout in one way, if it does.
type Measure = fn(&Load<'_>) -> Option<usize>;

const STRAINS: &[(&str, Measure)] = &[
    ("longest name", |load| Some(load.name)),
    ("widest price", |load| Some(load.price)),
    ("reduced", |load| load.when(load.product.reduced_from())),
    ("loyalty price", |load| {
        load.when(load.product.loyalty_price())
    }),
    ("multi-buy", |load| load.when(load.product.multi_buy())),
    ("several offers", |load| {
        load.when((load.offers() > 1).then_some(()))
    }),
    ("deposit", |load| load.when(load.product.deposit())),
    ("sold by weight", |load| {
        load.when(load.product.sold_by_weight())
    }),
    ("out of stock", |load| {
        load.when(load.product.is_out_of_stock().then_some(()))
    }),
    ("bin", |load| load.when(load.product.bin())),
    ("longest word", |load| {
        load.product.name().split_whitespace().map(length).max()
    }),
];

/// For each kind of strain in the catalogue, the index of the first record that has most of it.
pub fn hardest(records: &[Record], locale: &Locale) -> Vec<(usize, &'static str)> {
    let mut best = [(None, 0); STRAINS.len()];
    for (index, product) in records.iter().map(Record::product).enumerate() {
        let load = Load {
            name: length(product.name()),
            price: length(&price_text(&product, locale)),
            product,
        };
        for (best, (_, measure)) in best.iter_mut().zip(STRAINS) {
            let amount = measure(&load);
            if amount > best.0 {
                *best = (amount, index);
            }
        }
    }
    let found = best.into_iter().zip(STRAINS);
    found
        .filter_map(|((amount, index), &(name, _))| amount.and(Some((index, name))))
        .collect()
}

impl Load<'_> {
    /// Of the products that have a feature, the hardest is the one with most else to show.
    fn when<T>(&self, feature: Option<T>) -> Option<usize> {
        // A digit of the price is about as wide as four letters of the name.
        feature.and(Some(self.name + 4 * self.price))
    }

    fn offers(&self) -> usize {
        let product = &self.product;
        usize::from(product.reduced_from().is_some())
            + usize::from(product.loyalty_price().is_some())
            + usize::from(product.multi_buy().is_some())
    }
}

/// Empty for a product that has no price.
pub fn price_text(product: &Product<'_>, locale: &Locale) -> String {
    let text = product.has_price().then(|| locale.format(product.price()));
    text.map_or_else(String::new, |text| text.as_str().into())
}

fn length(text: &str) -> usize {
    text.chars().count()
}
