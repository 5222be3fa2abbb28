//! Spots rows whose cells have slipped into the wrong columns.
//!
//! Rows that leave out their last cells, or add empty ones, are common and harmless. So such a row
//! is rejected only when its cells also look the way that a slip would leave them.

use super::lines::Line;
use crate::catalogue::{Field, error::quoted, table::Table, values::number::has_cents};

pub struct Shape {
    delimiter: u8,
    /// For each cell of the header, whether it has text.
    named: Vec<bool>,
    /// The width of the first row under the header.
    usual_width: Option<usize>,
}

impl Shape {
    pub fn new(delimiter: u8) -> Self {
        Self {
            delimiter,
            named: Vec::new(),
            usual_width: None,
        }
    }

    pub fn set_header(&mut self, header: &Line<'_>) {
        self.named = vec![false; header.width];
        for cell in &header.row.cells {
            self.named[cell.column] = true;
        }
    }

    /// Why the row's cells cannot be trusted to stand under their headers.
    pub fn fault(&mut self, line: &Line<'_>, table: &Table<'_>) -> Option<String> {
        let (row, width, header_width) = (&line.row, line.width, self.named.len());
        let usual_width = *self.usual_width.get_or_insert(width);
        let miscount = |cause: &str| {
            Some(format!(
                "the row has {width} cells and the header {header_width}: {cause}"
            ))
        };

        if self.delimiter == b','
            && let Some(amount) = self.split_amount(line, table)
        {
            return Some(format!(
                "{} may be one amount that its comma has split over two columns; put it in quotes",
                quoted(&amount)
            ));
        }
        let price = table.price_column();
        let overflows = row
            .cells
            .last()
            .is_some_and(|cell| cell.column >= header_width);
        let is_pushed_right = width > header_width
            && (width != usual_width || !has_cents(row.text(price)))
            && has_cents(row.text(price + 1));
        if overflows || is_pushed_right {
            let delimiter = char::from(self.delimiter);
            return miscount(&format!(
                "a cell that holds {delimiter:?} must be in quotes"
            ));
        }
        if width < header_width && price > 0 && has_cents(row.text(price - 1)) {
            return miscount("one seems to be missing before the price");
        }
        if width < header_width.min(usual_width) && !line.has_line_break {
            return miscount("the file seems to be cut off");
        }
        None
    }

    /// A whole number under an amount's header, with what looks like the rest of it next door.
    fn split_amount(&self, line: &Line<'_>, table: &Table<'_>) -> Option<String> {
        let field_at = |index| {
            let column = table.columns.iter().find(|column| column.index == index);
            column.map(|column| column.field)
        };
        let mut amounts = table
            .columns
            .iter()
            .filter(|column| column.field.is_amount() || column.field == Field::MultiBuy);
        amounts.find_map(|column| {
            let next = column.index + 1;
            let (whole, rest) = (line.row.text(column.index), line.row.text(next));
            let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
            let is_whole = whole.ends_with(|c: char| c.is_ascii_digit()) && !has_cents(whole);
            if !is_whole || !(1..=3).contains(&digits) {
                return None;
            }
            let wants_words = matches!(
                field_at(next),
                Some(Field::Name | Field::Brand | Field::Origin | Field::Url)
            );
            let is_out_of_place = line.width != self.named.len()
                || self.named.get(next) != Some(&true)
                || (wants_words && rest.len() == 2 && digits == 2);
            is_out_of_place.then(|| format!("{whole},{rest}"))
        })
    }
}
