//! The `shelfink` command.

fn main() {}
