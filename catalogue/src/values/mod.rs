//! Reads the text of single cells. An error is the cause, worded to follow the quoted cell.

pub mod currency;
pub mod gtin;
pub mod number;
pub mod price;
pub mod quantity;
