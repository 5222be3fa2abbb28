//! What a pack holds.

use shelfink_widgets::{Quantity, Unit};

use super::{
    Storage,
    number::{Notation, NumberError, is_numeric},
};
use crate::error::quoted;

pub enum Problem {
    /// The label can do without the quantity.
    Unusable(String),
    /// One of two readings is right, and an option can say which.
    Ambiguous(String),
}

/// Reads `750 ml` or `6 x 71 g`; or `750` and `6 x 71`, with `unit` from a cell of its own.
pub fn parse(
    text: &str,
    storage: Storage,
    unit: Option<&str>,
    notation: &Notation,
) -> Result<Quantity, Problem> {
    let unusable = |cause: &str| Problem::Unusable(cause.to_owned());
    let (packs, rest) = match text.split_once(['x', 'X', '×', '*']) {
        Some((packs, rest)) if packs.trim_end().parse::<u16>().is_ok() => {
            (packs.trim_end(), rest.trim_start())
        }
        _ => ("1", text),
    };
    let (number, own_unit) = match storage {
        Storage::Number => (rest, ""),
        _ => rest.split_at(rest.find(|c| !is_numeric(c)).unwrap_or(rest.len())),
    };
    let number = notation
        .plain(number.trim_end(), storage)
        .map_err(|error| match error {
            NumberError::Malformed => unusable("is not a quantity such as 750 ml or 6 x 71 g"),
            NumberError::Ambiguous(cause) => Problem::Ambiguous(cause),
        })?;
    if number.bytes().all(|digit| digit == b'0') {
        return Err(unusable("is zero"));
    }

    // The estimated sign, as in `500 g ℮`, is often typed as a plain e.
    let own_unit = own_unit
        .strip_suffix('℮')
        .or(own_unit.strip_suffix(" e"))
        .unwrap_or(own_unit);
    let name = Some(own_unit).filter(|name| !name.is_empty()).or(unit);
    let name = name.ok_or_else(|| unusable("has no unit"))?;
    let Some(known) = parse_unit(name) else {
        return Err(unusable(&format!("has the unknown unit {}", quoted(name))));
    };
    // Beside `750 ml`, a unit of "each" says how the goods are sold.
    if unit
        .and_then(parse_unit)
        .is_some_and(|other| other != known && other != Unit::Item)
    {
        return Err(unusable("disagrees with the unit column"));
    }
    let quantity = format!("{packs} x {number} {}", folded(name)).parse();
    quantity.map_err(|error| unusable(&format!("cannot be used: {error}")))
}

fn parse_unit(name: &str) -> Option<Unit> {
    folded(name).parse().ok()
}

/// In lower case and without spaces of any kind, as the widgets' parsers know only ASCII ones.
pub fn folded(text: &str) -> String {
    text.to_lowercase().replace(char::is_whitespace, "")
}
