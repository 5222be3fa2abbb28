//! A row of any format, before its cells have a meaning.

use std::borrow::Cow;

use super::{limits, values::Storage};

#[derive(Clone)]
pub struct Cell<'a> {
    pub column: usize,
    pub storage: Storage,
    pub text: Cow<'a, str>,
}

impl Cell<'_> {
    pub fn may_be_header(&self) -> bool {
        self.text.len() <= limits::HEADER_BYTES
    }
}

#[derive(Clone, Default)]
pub struct Row<'a> {
    pub number: u64,
    /// The cells that are not blank, trimmed.
    pub cells: Vec<Cell<'a>>,
    /// Why the row cannot be trusted, whatever its cells hold.
    pub fault: Option<String>,
}

impl<'a> Row<'a> {
    pub fn new(number: u64) -> Self {
        Self {
            number,
            ..Self::default()
        }
    }

    pub fn push(&mut self, column: usize, storage: Storage, text: impl Into<Cow<'a, str>>) {
        let text = match text.into() {
            Cow::Borrowed(text) => Cow::Borrowed(bare(text)),
            Cow::Owned(text) => Cow::Owned(bare(&text).to_owned()),
        };
        if !text.is_empty() {
            self.cells.push(Cell {
                column,
                storage,
                text,
            });
        }
    }

    /// Replaces a cell, or with empty text removes it.
    pub fn set(&mut self, column: usize, text: String) {
        self.cells.retain(|cell| cell.column != column);
        self.push(column, Storage::Text, text);
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty() && self.fault.is_none()
    }

    pub fn text(&self, column: usize) -> &str {
        let cell = self.cells.iter().find(|cell| cell.column == column);
        cell.map_or("", |cell| &cell.text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &*cell.text)
    }
}

/// A cell without its padding, or the `="…"` that keeps a spreadsheet from changing it.
fn bare(text: &str) -> &str {
    const ZERO_WIDTH: [char; 5] = ['\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{feff}'];
    let is_padding = |c: char| c.is_whitespace() || c.is_control() || ZERO_WIDTH.contains(&c);
    let text = text.trim_matches(is_padding);
    let guarded = text
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'));
    guarded.map_or(text, |text| text.trim_matches(is_padding))
}

/// The text with a space for each run of line breaks and tabs.
pub fn one_line(text: &str) -> Cow<'_, str> {
    const BREAKS: [char; 3] = ['\r', '\n', '\t'];
    if !text.contains(BREAKS) {
        return text.into();
    }
    let lines = text.split(BREAKS).map(str::trim);
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    lines.join(" ").into()
}

/// The letters that a spreadsheet shows above a column.
pub fn column_letters(column: usize) -> String {
    let mut letters = column
        .checked_sub(26)
        .map_or_else(String::new, |rest| column_letters(rest / 26));
    letters.push(char::from(b'A' + (column % 26) as u8));
    letters
}
