//! The shop's own fields: the columns that hold no part of a product.

use std::collections::HashMap;

use crate::{
    row::{Row, one_line},
    values::Storage,
};

pub struct OwnFields {
    /// The index and the name of each column, from left to right.
    columns: Vec<(usize, String)>,
}

impl OwnFields {
    pub fn new(header: &Row<'_>, is_own: impl Fn(usize) -> bool) -> Self {
        let mut uses = HashMap::new();
        let mut columns = Vec::new();
        for cell in header.cells.iter().filter(|cell| is_own(cell.column)) {
            let name = name(&cell.text);
            match *uses
                .entry(name.clone())
                .and_modify(|n| *n += 1)
                .or_insert(1)
            {
                _ if name.is_empty() => {}
                1 => columns.push((cell.column, name)),
                nth => columns.push((cell.column, format!("{name}_{nth}"))),
            }
        }
        Self { columns }
    }

    /// The row's values, as `Fields::from_lines` reads them.
    pub fn lines(&self, row: &Row<'_>) -> String {
        let mut lines = String::new();
        for cell in row
            .cells
            .iter()
            .filter(|cell| cell.storage != Storage::Other)
        {
            if let Ok(at) = self.columns.binary_search_by_key(&cell.column, |own| own.0) {
                lines.extend([&self.columns[at].1, "=", &one_line(&cell.text), "\n"]);
            }
        }
        lines
    }

    pub fn into_names(self) -> Vec<String> {
        self.columns.into_iter().map(|(_, name)| name).collect()
    }
}

/// `valid_until` for "Valid until", and `weight_kg` for "Weight (kg)".
fn name(header: &str) -> String {
    let words = header.split(|c: char| !c.is_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join("_").to_lowercase()
}
