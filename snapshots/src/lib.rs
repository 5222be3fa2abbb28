//! Desktop tools for Shelfink layouts.

pub mod catalogue;
pub mod sim;
