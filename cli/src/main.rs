//! The `shelfink` command.

mod font;

use std::process::ExitCode;

use clap::Parser;

/// Shelf labels for e-paper
#[derive(Debug, Parser)]
#[command(name = "shelfink", version)]
enum Command {
    Font(font::Args),
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Font(args) => font::run(args),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}
