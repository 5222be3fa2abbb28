//! The `shelfink` command.

mod font;
mod image;

use std::process::ExitCode;

use clap::Parser;

/// Shelf labels for e-paper
#[derive(Debug, Parser)]
#[command(name = "shelfink", version)]
enum Command {
    Font(font::Args),
    Image(image::Args),
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Font(args) => font::run(args),
        Command::Image(args) => image::run(args),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}
