//! The catalogue that a command reads, and the options that say how.

use std::io;
use std::path::PathBuf;

use anyhow::{Context, Result};
use shelfink_snapshots::catalogue::{Catalogue, Encoding, Field, Options};
use shelfink_widgets::{Currency, Locale};

use crate::input::Input;
use crate::values;

/// To be flattened into the options of each command that takes a catalogue.
#[derive(Clone, Debug, clap::Args)]
pub struct CatalogueArgs {
    /// A CSV, TSV, xlsx or JSON file, or - for standard input
    #[arg(value_name = "CATALOGUE", help_heading = None)]
    pub input: Input,
    #[command(flatten, next_help_heading = "Catalogue")]
    reading: ReadingArgs,
}

#[derive(Clone, Debug, clap::Args)]
struct ReadingArgs {
    /// Prices and wording on the label; also settles numbers such as 1.234 [default: en-US]
    #[arg(long, value_name = "TAG")]
    locale: Option<Locale>,
    /// The currency of rows that name none [default: the locale's]
    #[arg(long, value_name = "CODE")]
    currency: Option<Currency>,
    /// Take a field from another header, such as price=VK; may be repeated
    #[arg(long, value_name = "FIELD=HEADER", value_parser = values::column)]
    column: Vec<(Field, String)>,
    /// The encoding of a text file that is not Unicode, such as windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    /// The sheet of a workbook [default: the first with a price column]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

/// A catalogue whose rows are ready to be read.
pub struct Opened {
    pub catalogue: Catalogue,
    /// The locale of its labels.
    pub locale: Locale,
    /// Lines for the user, such as the warnings about the whole file.
    pub remarks: Vec<String>,
}

impl CatalogueArgs {
    /// The files that [`open`](Self::open) reads.
    pub fn files(&self) -> Vec<PathBuf> {
        match &self.input {
            Input::Stdin => Vec::new(),
            Input::File(path) => vec![path.clone()],
        }
    }

    /// Opens the catalogue as it now is. An error names it.
    pub fn open(&self) -> Result<Opened> {
        let (input, options) = (&self.input, self.reading.options());
        let catalogue = match input {
            Input::Stdin => Catalogue::from_reader(io::stdin().lock(), &options),
            Input::File(path) => Catalogue::open(path, &options),
        };
        let catalogue = catalogue.with_context(|| input.to_string())?;
        let warnings = catalogue.warnings().iter();
        Ok(Opened {
            remarks: warnings
                .map(|warning| format!("warning: {input}: {warning}"))
                .collect(),
            locale: self.reading.locale.unwrap_or(Locale::EN_US),
            catalogue,
        })
    }
}

impl ReadingArgs {
    fn options(&self) -> Options {
        let options = Options::new();
        // The default locale is no knowledge of the file, so it must not settle a number.
        let options = self.locale.into_iter().fold(options, Options::locale);
        let options = self.currency.into_iter().fold(options, Options::currency);
        let options = self.encoding.into_iter().fold(options, Options::encoding);
        let options = self.sheet.iter().fold(options, Options::sheet);
        let map =
            |options: Options, (field, header): &(Field, String)| options.column(*field, header);
        self.column.iter().fold(options, map)
    }
}
