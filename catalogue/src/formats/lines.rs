//! Splits delimited text into rows and cells.
//!
//! The `csv` crate lets a stray quote swallow the rows after it, which can give one product
//! another's price, and it does not count empty rows. Hence this splitter.

use std::borrow::Cow;

use crate::{limits, row::Row, values::Storage};

/// One row as it stands in the text.
pub struct Line<'a> {
    pub row: Row<'a>,
    /// The number of cells, blank ones included.
    pub width: usize,
    /// The bytes that it takes, with its line break.
    pub length: usize,
    pub has_line_break: bool,
}

/// Splits off the first row of `text`. `delimiter` is ASCII.
pub fn first_line(text: &str, delimiter: u8, number: u64) -> Line<'_> {
    let mut row = Row::new(number);
    let (mut rest, mut width) = (text, 0);
    loop {
        let (cell, after) = match quoted_cell(rest, delimiter) {
            Quoting::Closed(cell, after) => (cell, after),
            quoting => {
                if matches!(quoting, Quoting::Unclosed) {
                    row.fault = Some("a cell opens a quote and does not close it".to_owned());
                }
                let end = rest.bytes().position(|byte| ends_cell(byte, delimiter));
                let (cell, after) = rest.split_at(end.unwrap_or(rest.len()));
                (Cow::Borrowed(cell), after)
            }
        };
        if width < limits::COLUMNS {
            row.push(width, Storage::Text, cell);
        }
        width += 1;
        match after.strip_prefix(char::from(delimiter)) {
            Some(next) => rest = next,
            None => {
                let line_break = if after.starts_with("\r\n") {
                    2
                } else {
                    after.len().min(1)
                };
                return Line {
                    row,
                    width,
                    length: text.len() - after.len() + line_break,
                    has_line_break: line_break > 0,
                };
            }
        }
    }
}

fn ends_cell(byte: u8, delimiter: u8) -> bool {
    byte == delimiter || byte == b'\n' || byte == b'\r'
}

enum Quoting<'a> {
    /// Any quotes are part of the text, as in `"Best" milk`.
    None,
    /// The cell, and the text from its delimiter on.
    Closed(Cow<'a, str>, &'a str),
    Unclosed,
}

fn quoted_cell(text: &str, delimiter: u8) -> Quoting<'_> {
    let is_padding =
        |c| matches!(c, ' ' | '\t' | '\u{a0}' | '\u{feff}') && c != char::from(delimiter);
    let Some(inside) = text.trim_start_matches(is_padding).strip_prefix('"') else {
        return Quoting::None;
    };
    let mut end = 0;
    loop {
        let Some(distance) = inside[end..].find('"') else {
            return Quoting::Unclosed;
        };
        end += distance;
        if !inside[end..].starts_with("\"\"") {
            break;
        }
        end += 2;
    }

    let (cell, after) = (
        &inside[..end],
        inside[end + 1..].trim_start_matches(is_padding),
    );
    if after
        .bytes()
        .next()
        .is_some_and(|byte| !ends_cell(byte, delimiter))
    {
        let spans_cells = cell.bytes().any(|byte| ends_cell(byte, delimiter));
        return if spans_cells {
            Quoting::Unclosed
        } else {
            Quoting::None
        };
    }
    if cell.contains('"') {
        Quoting::Closed(cell.replace("\"\"", "\"").into(), after)
    } else {
        Quoting::Closed(cell.into(), after)
    }
}
