//! CSV, TSV and their kin.

use super::{
    lines::{Line, first_line},
    shape::Shape,
    text::Text,
    unsupported,
};
use crate::{CatalogueError, Options, columns::search, limits, row::Row, table::Table};

/// The comma is last, so that a file of one column keeps its decimal commas.
const DELIMITERS: [u8; 4] = *b"\t;|,";

const XML: &str = "XML or HTML, which is not read";

pub fn read<'o>(text: &mut Text<'_>, options: &'o Options) -> Result<Table<'o>, CatalogueError> {
    let declared = declared_delimiter(text.ahead(limits::ROW.bytes)?);
    text.advance(declared.map_or(0, |(_, length)| length));

    let start = text.ahead(limits::ROW.bytes)?;
    let delimiter = declared.map_or_else(|| likeliest_delimiter(start, options), |(byte, _)| byte);
    if start.trim_start().starts_with("<?xml") {
        return Err(unsupported(XML));
    }
    let mut table = Table::new(&first_rows(start, delimiter), options).map_err(|error| {
        let is_binary = start.bytes().take(1024).any(|byte| byte == 0);
        if is_binary {
            unsupported("not a text file")
        } else if start.trim_start().starts_with('<') && start.contains("</") {
            unsupported(XML)
        } else {
            error
        }
    })?;

    let mut shape = Shape::new(delimiter);
    for number in 1.. {
        let ahead = text.ahead(limits::ROW.bytes)?;
        if ahead.is_empty() {
            break;
        }
        let mut line = first_line(ahead, delimiter, number);
        let length = line.length;
        limits::ROW.check(length as u64)?;
        let mut suspicion = None;
        if number == table.header_row {
            shape.set_header(&line, &mut table);
        } else if number > table.header_row && !line.row.is_empty() && line.row.fault.is_none() {
            suspicion = shape.inspect(&mut line, &ahead[..length], &mut table);
        }
        table.push(line.row, suspicion)?;
        text.advance(length);
    }
    Ok(table)
}

/// The delimiter that a first line such as `sep=;` names, and the length of that line, to which
/// a spreadsheet gives no row.
fn declared_delimiter(text: &str) -> Option<(u8, usize)> {
    let (name, rest) = text
        .strip_prefix('"')
        .unwrap_or(text)
        .split_at_checked("sep=".len())?;
    let delimiter = rest.bytes().next()?;
    let is_usable = delimiter.is_ascii() && !b"\"\r\n".contains(&delimiter);
    let is_declared = name.eq_ignore_ascii_case("sep=") && is_usable;
    is_declared.then(|| (delimiter, first_line(text, delimiter, 0).length))
}

/// The delimiter that gives the widest header, or failing any, the widest row.
fn likeliest_delimiter(text: &str, options: &Options) -> u8 {
    let merit = |&delimiter: &u8| {
        let rows = first_rows(text, delimiter);
        match search::find_header(&rows, options) {
            Some(header) => (
                true,
                header.cells.len() + header.cells.last().map_or(0, |cell| cell.column),
            ),
            None => (false, rows.iter().map(|row| row.cells.len()).sum()),
        }
    };
    // One that the text lacks leaves each row whole, as the first such does.
    let whole = DELIMITERS
        .into_iter()
        .find(|&byte| !text.as_bytes().contains(&byte));
    DELIMITERS
        .into_iter()
        .rev()
        .filter(|&byte| Some(byte) == whole || text.as_bytes().contains(&byte))
        .max_by_key(merit)
        .unwrap_or(b',')
}

fn first_rows(mut text: &str, delimiter: u8) -> Vec<Row<'_>> {
    let rows = (1..).map_while(|number| {
        let Line { row, length, .. } = first_line(text, delimiter, number);
        text = &text[length..];
        (length > 0).then_some(row)
    });
    rows.filter(|row| !row.is_empty())
        .take(limits::HEADER_SEARCH)
        .collect()
}
