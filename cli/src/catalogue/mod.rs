//! The catalogue that a command reads.

mod options;

use std::io;
use std::path::PathBuf;

use anyhow::{Context, Result};
use shelfink_snapshots::catalogue::{Catalogue, Field, Warning};
use shelfink_widgets::Locale;

use crate::input::Input;
use options::ReadingArgs;

const NO_NAMES: &str = "name-column-missing";

/// To be flattened, last, into the options of each command that takes a catalogue.
#[derive(Clone, Debug, clap::Args)]
pub struct CatalogueArgs {
    /// A CSV, TSV, xlsx, ods or JSON file, or - for standard input
    #[arg(value_name = "CATALOGUE", help_heading = None)]
    pub input: Input,
    /// A file with more of these options, one to a line [default: CATALOGUE.options, if there is one]
    #[arg(long, value_name = "FILE", help_heading = "Catalogue")]
    options: Option<PathBuf>,
    #[command(flatten, next_help_heading = "Catalogue")]
    reading: ReadingArgs,
}

/// A catalogue whose rows are ready to be read.
pub struct Opened {
    pub catalogue: Catalogue,
    /// The locale of its labels.
    pub locale: Locale,
    /// Lines for the user: the warnings about the whole file, and how it is read.
    pub remarks: Vec<String>,
    /// The kinds of those warnings that put every label in doubt.
    pub serious: Vec<&'static str>,
}

impl CatalogueArgs {
    /// The files that [`open`](Self::open) reads, or would if they were there.
    pub fn files(&self) -> Vec<PathBuf> {
        let catalogue = match &self.input {
            Input::Stdin => None,
            Input::File(path) => Some(path.clone()),
        };
        catalogue.into_iter().chain(self.options_file()).collect()
    }

    fn options_file(&self) -> Option<PathBuf> {
        self.options.clone().or_else(|| match &self.input {
            Input::Stdin => None,
            Input::File(path) => Some(path.with_added_extension("options")),
        })
    }

    /// Opens the catalogue as it now is. An error names it.
    pub fn open(&self) -> Result<Opened> {
        self.open_for(true)
    }

    /// The same for labels that may do without a price.
    pub fn open_for(&self, needs_price: bool) -> Result<Opened> {
        let (input, mut remarks) = (&self.input, Vec::new());
        let mut reading = self.reading.clone();
        if let Some(file) = self
            .options_file()
            .filter(|file| self.options.is_some() || file.is_file())
        {
            let name = file.display().to_string();
            reading = reading.or(ReadingArgs::read(file).with_context(|| name.clone())?);
            remarks.push(format!("options: {name}"));
        }
        let options = reading.options().optional_price(!needs_price);
        let catalogue = match input {
            Input::Stdin => Catalogue::from_reader(io::stdin().lock(), &options),
            Input::File(path) => Catalogue::open(path, &options),
        };
        let catalogue = catalogue.with_context(|| input.to_string())?;

        let mut warnings = catalogue.warnings().to_vec();
        let mut serious: Vec<_> = warnings
            .iter()
            .filter(|warning| warning.is_serious())
            .map(Warning::kind)
            .collect();
        let has_names = catalogue.columns().any(|(field, _)| field == Field::Name);
        if !has_names && !reading.chooses(Field::Name) {
            let message = "there is no name column; name one with --column name=HEADER";
            warnings.push(Warning::new(NO_NAMES, message.to_owned()));
            serious.push(NO_NAMES);
        }
        remarks.extend(
            warnings
                .iter()
                .map(|warning| format!("warning: {input}: {warning} [{}]", warning.kind())),
        );
        remarks.extend(how_it_is_read(&catalogue));
        Ok(Opened {
            catalogue,
            locale: reading.locale(),
            remarks,
            serious,
        })
    }
}

fn how_it_is_read(catalogue: &Catalogue) -> impl Iterator<Item = String> {
    let columns = catalogue
        .columns()
        .map(|(field, header)| format!("{field}=\"{}\"", header.replace(char::is_control, " ")));
    let system = catalogue.system().map(|name| format!(" of {name}"));
    let columns = format!(
        "columns{}: {}",
        system.unwrap_or_default(),
        Vec::from_iter(columns).join(", ")
    );
    let currency = catalogue.assumed_currency().map(|currency| {
        format!("currency: {currency} is assumed; give --locale or --currency if that is wrong")
    });
    let day = catalogue
        .day()
        .map(|day| format!("prices: those of {day}; --date picks another day"));
    [Some(columns), currency, day].into_iter().flatten()
}
