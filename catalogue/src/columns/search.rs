//! Finds the header among a file's first rows, or says why there is none.

use super::{
    lookalikes::{is_candidate, may_be_suggested},
    meaning::{Meaning, Source, meanings},
    systems::System,
};
use crate::{
    CatalogueError, Field, Options,
    error::{listed, quoted},
    row::Row,
    spelling::nearest,
};

const NO_PRICE: u8 = 2;

pub fn stands_for(header: &str, field: Field, options: &Options) -> bool {
    let meanings = meanings(header, None, options);
    meanings.iter().any(|meaning| meaning.field == field)
}

fn meanings_in(row: &Row<'_>, options: &Options) -> Vec<Meaning> {
    let names = || row.cells.iter().filter(|cell| cell.may_be_header());
    // Few rows of products lack a number, and it takes long to try every system.
    let has_numbers = row.texts().any(|text| text.parse::<f32>().is_ok());
    let system = (!has_numbers).then(|| System::of(row)).flatten();
    names()
        .flat_map(|cell| meanings(&cell.text, system, options))
        .collect()
}

/// How surely the row names a price column, or a product where no price is needed. Lower is surer.
fn sureness(row: &Row<'_>, options: &Options) -> Option<u8> {
    let sureness = |meaning: Meaning| match meaning.field {
        Field::Price if meaning.source <= Source::Usual => Some(0),
        Field::Price | Field::DefaultPrice => Some(1),
        Field::SalePrice if options.header_of(Field::Price).is_none() => Some(1),
        Field::Name | Field::Sku | Field::Bin if !options.needs_price() => Some(NO_PRICE),
        _ => None,
    };
    meanings_in(row, options)
        .into_iter()
        .filter_map(sureness)
        .min()
}

/// Whether the row names a price column.
pub fn is_header(row: &Row<'_>, options: &Options) -> bool {
    sureness(row, options).is_some_and(|sureness| sureness < NO_PRICE)
}

/// The header among the first rows of a file. What stands above it is a title.
pub fn find_header<'r, 'a>(rows: &'r [Row<'a>], options: &Options) -> Option<&'r Row<'a>> {
    let mut best = None;
    for row in rows {
        // "Price" on its own may be a title too.
        let Some(rank) = sureness(row, options).map(|sureness| (row.cells.len() == 1, sureness))
        else {
            continue;
        };
        if rank == (false, 0) {
            return Some(row);
        }
        if best.is_none_or(|(least, _)| rank < least) {
            best = Some((rank, row));
        }
    }
    best.map(|(_, row)| row)
}

/// The error for rows with no header among them.
pub fn no_header(rows: &[Row<'_>], options: &Options) -> CatalogueError {
    let likeness = |row: &&Row<'_>| {
        let candidates = row.texts().filter(|text| is_candidate(text)).count();
        (
            meanings_in(row, options).len() + candidates,
            row.cells.len(),
        )
    };
    match rows.iter().rev().max_by_key(likeness) {
        Some(likeliest) => missing(Field::Price, options.header_of(Field::Price), likeliest),
        None => CatalogueError::Empty,
    }
}

/// The error for a field with no column, or without the one that was `chosen`.
pub fn missing(field: Field, chosen: Option<&str>, header: &Row<'_>) -> CatalogueError {
    let problem = match chosen {
        Some(name) => format!("there is no column {} for the {field}", quoted(name)),
        None => format!("there is no {field} column"),
    };
    let names = || {
        header
            .texts()
            .filter(|text| !field.is_amount() || may_be_suggested(text))
    };
    let mut candidates: Vec<_> = names().filter(|text| is_candidate(text)).collect();
    if chosen.is_some() || candidates.is_empty() {
        candidates = Vec::from_iter(nearest(chosen.unwrap_or(field.name()), names()));
    }
    let choose = format!("Name the right one with --column {field}=HEADER");
    let hint = match candidates[..] {
        [] if names().next().is_none() => choose,
        [] => format!("row {} has {}. {choose}", header.number, listed(names())),
        [only] => format!(
            "did you mean {0}? Then give --column {field}={0}",
            quoted(only)
        ),
        _ => format!("it may be one of {}. {choose}", listed(candidates)),
    };
    CatalogueError::Layout(format!("{problem}; {hint}"))
}
