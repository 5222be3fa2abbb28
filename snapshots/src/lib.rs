//! Desktop tools for Shelfink layouts.

pub mod sim;
