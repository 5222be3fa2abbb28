//! The messages, from outside the crate.

mod channel;
mod contents;
mod version_1;

use proptest::test_runner::{Config, RngSeed};
use shelfink_messages::Message;
use shelfink_widgets::{Fields, Money, MultiBuy, Product, Quantity, Unit, UnitBase};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

fn encode(message: Message<'_>) -> Vec<u8> {
    message.encode(&mut [0; 1000]).unwrap().to_vec()
}

fn milk(cents: u64) -> Product<'static> {
    Product::new("Organic whole milk", Money::eur(cents))
        .with_quantity(Quantity::ml(750))
        .with_gtin("2001234567893".parse().unwrap())
}

/// A product with every field.
fn everything() -> Product<'static> {
    Product::new("Käse", Money::eur(1299))
        .with_gtin("00012345600012".parse().unwrap())
        .with_quantity(Quantity::thousandths(1250, Unit::Kilogram).times(2))
        .with_sold_by_weight(UnitBase::HundredGrams)
        .with_unit_base(UnitBase::Kilogram)
        .with_deposit(Money::eur(25))
        .with_brand("B")
        .with_sku("S")
        .with_url("U")
        .with_origin("O")
        .with_bin("N")
        .with_shop_code("C")
        .with_fields(Fields::new(&[("score", "a=b"), ("n", "3")]))
        .with_prior_price(Money::eur(1499))
        .with_loyalty_price(Money::eur(1199))
        .with_multi_buy(MultiBuy::new(3, Money::eur(3000)))
        .with_out_of_stock(true)
}
