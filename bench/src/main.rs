//! Counts instructions under `valgrind --tool=callgrind`, and prints them as Markdown tables.
//!
//! `cargo run --release --manifest-path bench/Cargo.toml`

mod bands;
mod counter;
mod image;
mod null_bus;
mod peer;
mod traffic;
mod waking;

use std::process::ExitCode;

use counter::Counter;

fn main() -> ExitCode {
    let result = Counter::run(|counter| {
        peer::measure(counter);
        bands::measure(counter);
        waking::measure(counter);
        image::measure(counter);
    });
    match result {
        Ok(Some(counts)) => {
            peer::report(&counts);
            bands::report(&counts);
            waking::report(&counts);
            image::report(&counts);
            traffic::report();
            ExitCode::SUCCESS
        }
        Ok(None) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
