//! Reads product catalogues as shops save them: CSV, TSV, xlsx, ods and JSON.
//!
//! The reader never guesses and never rounds a price. A row in doubt becomes a [`Rejection`], and
//! the other rows are still read.
//!
//! ```
//! use shelfink_catalogue::{Catalogue, Options};
//! use shelfink_widgets::Money;
//!
//! let file = "Product;Price\nMilk;1,89 €\nSofa;12,349 €\n";
//! let mut rows = Catalogue::from_bytes(file.as_bytes(), &Options::new())?;
//!
//! let milk = rows.next().unwrap()?;
//! assert_eq!(milk.product().price(), Money::eur(189));
//!
//! let sofa = rows.next().unwrap().unwrap_err();
//! assert_eq!((sofa.row(), sofa.column()), (3, Some("Price")));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod columns;
mod error;
mod field;
mod formats;
mod interpret;
mod limits;
mod options;
mod own_fields;
mod record;
mod row;
mod slips;
mod spelling;
mod spool;
mod table;
mod values;
mod variants;

use std::{fmt, fs::File, io::Read, path::Path};

pub use error::{CatalogueError, UnknownName};
pub use field::Field;
use interpret::Interpreter;
pub use options::{Encoding, Options};
pub use record::{Record, Rejection, Warning};
use shelfink_widgets::Currency;
use spool::Entries;
pub use values::day::Day;

/// The rows of a catalogue, in order. Empty rows are skipped.
///
/// Opening reads the input through once, so a fault in the file as a whole shows before the first
/// row does. The rows of a large catalogue wait in a temporary file rather than in memory.
pub struct Catalogue {
    entries: Entries,
    interpreter: Interpreter,
    warnings: Vec<Warning>,
    own_fields: Vec<String>,
    system: Option<&'static str>,
    assumed_currency: Option<Currency>,
    rows: u64,
    done: u64,
}

impl Catalogue {
    /// Opens a file. Its content tells its format, whatever its name.
    ///
    /// # Errors
    ///
    /// If no row can be read at all. The message leaves naming the file to the caller.
    pub fn open(path: impl AsRef<Path>, options: &Options) -> Result<Self, CatalogueError> {
        let file = File::open(path)?;
        limits::FILE.check(file.metadata()?.len())?;
        Self::from_reader(file, options)
    }

    /// Reads a catalogue that is in memory.
    ///
    /// # Errors
    ///
    /// If no row can be read at all.
    pub fn from_bytes(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Self, CatalogueError> {
        Self::from_reader(bytes.as_ref(), options)
    }

    /// Reads a stream, such as standard input, to its end.
    ///
    /// # Errors
    ///
    /// If no row can be read at all.
    pub fn from_reader(mut reader: impl Read, options: &Options) -> Result<Self, CatalogueError> {
        formats::read(&mut reader, options)?.into_catalogue()
    }

    /// Remarks on the file as a whole, such as a column that seems misspelt.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Each field that is read and the header of its column, from left to right.
    pub fn columns(&self) -> impl Iterator<Item = (Field, &str)> {
        let columns = self.interpreter.columns.iter();
        let read = columns.filter(|column| self.interpreter.dummy != Some(column.index));
        read.map(|column| (column.field, column.header.as_str()))
    }

    /// The shop system whose export this is, such as `Shopify`.
    pub fn system(&self) -> Option<&'static str> {
        self.system
    }

    /// The currency that some prices are taken to be in, though neither they nor the options say so.
    pub fn assumed_currency(&self) -> Option<Currency> {
        self.assumed_currency
    }

    /// The day whose prices are read, if the file has dates for its sales.
    pub fn day(&self) -> Option<Day> {
        self.columns()
            .any(|(field, _)| field.is_date())
            .then_some(self.interpreter.day)
    }

    /// The names of the shop's own fields, which each product has in its `fields`.
    ///
    /// Every column that holds no part of a product is one. Its name is the words and numbers of
    /// its header, in lower case and joined by `_`: "Valid until" is `valid_until`. A second column
    /// of that name is `valid_until_2`.
    pub fn own_fields(&self) -> &[String] {
        &self.own_fields
    }

    /// How many rows have been yielded, and how many there are in all, rejections included.
    pub fn progress(&self) -> (u64, u64) {
        (self.done, self.rows)
    }
}

impl Iterator for Catalogue {
    type Item = Result<Record, Rejection>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.done == self.rows {
            return None;
        }
        self.done += 1;
        Some(
            self.entries
                .read()
                .and_then(|entry| self.interpreter.record(entry)),
        )
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::try_from(self.rows - self.done).unwrap_or(usize::MAX);
        (left, Some(left))
    }
}

impl ExactSizeIterator for Catalogue {}

impl fmt::Debug for Catalogue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Catalogue")
            .field("progress", &self.progress())
            .finish_non_exhaustive()
    }
}
