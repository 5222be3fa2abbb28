//! Barcode numbers, and what spreadsheets do to them.

use shelfink_widgets::Gtin;

use super::number::{Scientific, without_exponent};

const UPC_DIGITS: usize = 12;
pub const DESTROYED: &str = "has lost its last digits to a spreadsheet's scientific notation; \
                             format the column as text and export it again";

/// Whether the text is a long number that was cut to the likes of `4.00638E+12`.
pub fn is_destroyed(text: &str) -> bool {
    Scientific::parse(text).is_some_and(|number| {
        usize::try_from(number.exponent).is_ok_and(|places| places > number.decimals.len())
    })
}

/// The GTIN, and how many leading zeros had to be put back.
pub fn parse(text: &str) -> Result<(Gtin, usize), String> {
    let text = text.strip_prefix('\'').unwrap_or(text);
    if is_destroyed(text) {
        return Err(DESTROYED.to_owned());
    }
    let was_a_float = text.contains(['.', ',']);
    let number = without_exponent(text).filter(|_| was_a_float);
    let mut digits = number.unwrap_or_else(|| text.to_owned());
    digits.retain(|c| !c.is_whitespace() && c != '-');

    if (9..UPC_DIGITS).contains(&digits.len())
        && let Ok(gtin) = format!("{digits:0>UPC_DIGITS$}").parse()
    {
        return Ok((gtin, UPC_DIGITS - digits.len()));
    }
    match digits.parse() {
        Ok(gtin) => Ok((gtin, 0)),
        Err(error) => Err(format!("is not a valid barcode: {error}")),
    }
}
