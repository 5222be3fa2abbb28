//! Money, its formats, quantities and the product record.

mod amounts;
mod formats;
mod names;
mod products;
mod quantities;
mod unit_prices;
mod words;

use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(189),
        failure_persistence: None,
        ..Config::with_cases(1000)
    }
}
