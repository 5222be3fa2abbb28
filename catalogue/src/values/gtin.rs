//! Barcode numbers, and what spreadsheets do to them.

use shelfink_widgets::Gtin;

use super::number::{Scientific, ungrouped, without_exponent};

const UPC_DIGITS: usize = 12;
pub const DESTROYED: &str = "has lost its last digits to a spreadsheet's scientific notation; \
                             format the column as text and export it again";

/// Whether the text is a long number that was cut to the likes of `4.00638E+12`.
pub fn is_destroyed(text: &str) -> bool {
    Scientific::parse(text).is_some_and(|number| !number.reaches(0))
}

pub enum Barcode {
    /// As it was written, or but for the one zero that most UPCs start with.
    Plain(Gtin),
    /// A UPC-E, or short of several zeros. The check digit agrees, but it may be some other code.
    Expanded(Gtin),
    /// All zeros, which stock systems write for none.
    None,
}

pub fn parse(text: &str) -> Result<Barcode, String> {
    let text = text.strip_prefix('\'').unwrap_or(text);
    if is_destroyed(text) {
        return Err(DESTROYED.to_owned());
    }
    let as_float = || without_exponent(text).filter(|_| text.contains(['.', ',']));
    let mut digits = ungrouped(text)
        .or_else(as_float)
        .unwrap_or_else(|| text.to_owned());
    digits.retain(|c| !c.is_whitespace() && c != '-');
    if digits.bytes().all(|digit| digit == b'0') {
        return Ok(Barcode::None);
    }

    let error = match digits.parse() {
        Ok(gtin) => return Ok(Barcode::Plain(gtin)),
        Err(error) => error,
    };
    let upc = match digits.len() {
        8 => Gtin::from_upc_e(&digits).ok(),
        9..UPC_DIGITS => format!("{digits:0>UPC_DIGITS$}").parse().ok(),
        _ => None,
    };
    match upc {
        Some(gtin) if digits.len() == UPC_DIGITS - 1 => Ok(Barcode::Plain(gtin)),
        Some(gtin) => Ok(Barcode::Expanded(gtin)),
        None => Err(format!("is not a valid barcode: {error}")),
    }
}
