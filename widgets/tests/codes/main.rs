//! Barcodes and images.

mod any_input;
mod bmp;
mod bmp_file;
mod data;
mod dither;
mod geometry;
mod picture;
mod repaint;
mod round_trip;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
