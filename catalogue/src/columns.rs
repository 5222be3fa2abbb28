//! Finds the header, and which column holds which field.

use super::{
    CatalogueError, Field, Options, Warning,
    error::{listed, quoted},
    field::{key, nearest},
    row::{Row, column_letters},
    values::currency::split_header,
};

/// A column that is in use.
pub struct Column {
    pub index: usize,
    pub header: String,
    pub field: Field,
    /// The currency sign or code in a header such as `Price (EUR)`.
    pub sign: Option<String>,
}

impl Column {
    fn describe(&self) -> String {
        format!("{} ({})", column_letters(self.index), quoted(&self.header))
    }
}

/// The fields that a header stands for, each with a rank: the lowest is the most telling.
fn meanings(header: &str, options: &Options) -> Vec<(Field, usize)> {
    let chosen = options
        .columns
        .iter()
        .filter(|(_, name)| key(name) == key(header));
    let chosen: Vec<_> = chosen.map(|&(field, _)| (field, 0)).collect();
    if !chosen.is_empty() {
        return chosen;
    }
    let with_sign = || Field::named(split_header(header)?.0).filter(|(field, _)| field.is_amount());
    let is_free =
        |(field, _): &(Field, usize)| options.columns.iter().all(|(other, _)| other != field);
    Field::named(header)
        .or_else(with_sign)
        .filter(is_free)
        .into_iter()
        .collect()
}

pub fn stands_for(header: &str, field: Field, options: &Options) -> bool {
    meanings(header, options)
        .iter()
        .any(|&(meant, _)| meant == field)
}

/// Whether the row names a price column.
pub fn is_header(row: &Row<'_>, options: &Options) -> bool {
    row.texts()
        .any(|text| stands_for(text, Field::Price, options))
}

/// The header among the first rows of a file. What stands above it is a title.
pub fn find_header<'r, 'a>(rows: &'r [Row<'a>], options: &Options) -> Option<&'r Row<'a>> {
    let mut headers = rows.iter().filter(|row| is_header(row, options));
    let first = headers.clone().next();
    // "Price" on its own may be a title too.
    headers.find(|row| row.cells.len() > 1).or(first)
}

/// The error for rows with no header among them.
pub fn no_header(rows: &[Row<'_>], options: &Options) -> CatalogueError {
    let likeness = |row: &&Row<'_>| {
        let known = row
            .texts()
            .filter(|text| !meanings(text, options).is_empty());
        (known.count(), row.cells.len())
    };
    let Some(likeliest) = rows.iter().rev().max_by_key(likeness) else {
        return CatalogueError::Empty;
    };
    let chosen = options
        .columns
        .iter()
        .find(|(field, _)| *field == Field::Price);
    missing(
        Field::Price,
        chosen.map(|(_, name)| name.as_str()),
        likeliest,
    )
}

fn missing(field: Field, chosen: Option<&str>, header: &Row<'_>) -> CatalogueError {
    let problem = match chosen {
        Some(name) => format!("there is no column {} for the {field}", quoted(name)),
        None => format!("there is no {field} column"),
    };
    let hint = match nearest(chosen.unwrap_or(field.name()), header.texts()) {
        Some(near) => format!(
            "did you mean {0}? Then give --column {field}={0}",
            quoted(near)
        ),
        None => format!(
            "row {} has {}. Name the right one with --column {field}=HEADER",
            header.number,
            listed(header.texts())
        ),
    };
    CatalogueError::Layout(format!("{problem}; {hint}"))
}

/// The column of each field that has one.
pub fn assign(
    header: &Row<'_>,
    options: &Options,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Column>, CatalogueError> {
    for (field, name) in &options.columns {
        if !header.texts().any(|text| key(text) == key(name)) {
            return Err(missing(*field, Some(name), header));
        }
    }

    let mut candidates = Vec::new();
    let mut unknown = Vec::new();
    for cell in &header.cells {
        let meanings = meanings(&cell.text, options);
        if meanings.is_empty() {
            unknown.push(&*cell.text);
        }
        candidates.extend(meanings.into_iter().map(|(field, rank)| {
            let column = Column {
                index: cell.column,
                header: cell.text.to_string(),
                field,
                sign: split_header(&cell.text).map(|(_, sign)| sign.to_owned()),
            };
            (rank, column)
        }));
    }
    candidates.sort_by_key(|(rank, column)| (*rank, column.index));

    let mut chosen: Vec<(usize, Column)> = Vec::new();
    for (rank, column) in candidates {
        let field = column.field;
        let Some((best_rank, best)) = chosen.iter().find(|(_, other)| other.field == field) else {
            chosen.push((rank, column));
            continue;
        };
        if (best.index, *best_rank) == (column.index, rank) {
            continue;
        }
        let (best, other) = (best.describe(), column.describe());
        // Between "name" and "description" the choice is plain. Between two prices it is a guess.
        if rank == *best_rank || field.is_amount() {
            return Err(CatalogueError::Layout(format!(
                "columns {best} and {other} could both hold the {field}; \
                 rename one, or choose with --column {field}=HEADER"
            )));
        }
        let message = format!("column {other} is ignored, as the {field} comes from column {best}");
        warnings.push(Warning::new("column-ignored", message));
    }

    let columns: Vec<_> = chosen.into_iter().map(|(_, column)| column).collect();
    warnings.extend(misspellings(&unknown, &columns));
    Ok(columns)
}

fn misspellings(unknown: &[&str], columns: &[Column]) -> impl Iterator<Item = Warning> {
    let is_absent = |field: &&Field| columns.iter().all(|column| column.field != **field);
    Field::ALL.iter().filter(is_absent).filter_map(|field| {
        let header = quoted(unknown.iter().find(|header| field.is_misspelt_as(header))?);
        let message = format!("column {header} is ignored; did you mean \"{field}\"?");
        Some(Warning::new("column-ignored", message))
    })
}
