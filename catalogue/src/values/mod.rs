//! Reads the text of single cells. An error is the cause, worded to follow the quoted cell.

pub mod answer;
pub mod currency;
pub mod day;
pub mod gtin;
pub mod number;
pub mod price;
pub mod quantity;
pub mod units;

use serde::{Deserialize, Serialize};

/// How a file holds a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Storage {
    /// As a person typed it.
    Text,
    /// As a number, so that a point in it is a decimal point.
    Number,
    /// As a date or a time. The text is that of ISO 8601.
    Date,
    /// As something else. The cell's text says what, such as "a list".
    Other,
}
