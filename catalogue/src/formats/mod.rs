//! Turns the bytes of each file format into rows.

mod code_page;
mod delimited;
mod json;
mod lines;
mod shape;
mod text;
mod workbook;

use std::io::Read;

use super::{CatalogueError, Options, limits, table::Table};

/// Files that are sometimes given by mistake, by their first bytes.
const FOREIGN: [(&[u8], &str); 7] = [
    (
        b"\xd0\xcf\x11\xe0",
        "an old xls workbook, or one with a password",
    ),
    (b"\xff\xfe\0\0", "UTF-32 text"),
    (b"\0\0\xfe\xff", "UTF-32 text"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"%PDF", "a PDF document"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
];
const ZIP: &[u8] = b"PK\x03\x04";
const SAMPLE_BYTES: u64 = 512;

pub fn read<'o>(input: &mut dyn Read, options: &'o Options) -> Result<Table<'o>, CatalogueError> {
    let mut start = Vec::new();
    input.take(SAMPLE_BYTES).read_to_end(&mut start)?;
    let mut input = start.as_slice().chain(input);

    if let Some((_, what)) = FOREIGN.iter().find(|(magic, _)| start.starts_with(magic)) {
        return Err(unsupported(what));
    }
    if start.starts_with(ZIP) {
        let mut bytes = Vec::new();
        input
            .take(limits::DOCUMENT.bytes as u64 + 1)
            .read_to_end(&mut bytes)?;
        limits::DOCUMENT.check(bytes.len() as u64)?;
        return workbook::read(&bytes, options);
    }
    if options.sheet.is_some() {
        let problem = "a sheet was asked for, but this is not a workbook";
        return Err(CatalogueError::Layout(problem.to_owned()));
    }

    let mut text = text::Text::new(&mut input, &start, options);
    let mut table = if json::starts(text.ahead(limits::ROW.bytes)?) {
        json::read(&mut text, options)?
    } else {
        delimited::read(&mut text, options)?
    };
    table.failed_encoding = text.failed_encoding();
    table.warnings.extend(text.warning());
    Ok(table)
}

fn unsupported(what: &str) -> CatalogueError {
    CatalogueError::Format(format!(
        "this is {what}; save the catalogue as xlsx, or as CSV in UTF-8"
    ))
}
