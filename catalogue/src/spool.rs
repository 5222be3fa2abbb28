//! Holds the rows between the reading of a file and their use.

use std::io::{self, BufRead, BufReader, BufWriter, Seek, Write};

use serde::{Deserialize, Serialize};
use tempfile::SpooledTempFile;

use super::{Rejection, slips::Suspicion, values::Storage};

const IN_MEMORY: usize = 32 << 20;

/// What is kept of a row.
#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub row: u64,
    /// Its cell in each column that is in use, or why it is rejected.
    pub cells: Result<Vec<Option<(Storage, String)>>, String>,
    pub suspicion: Option<Suspicion>,
    pub own_fields: String,
}

pub struct Spool(BufWriter<SpooledTempFile>);

impl Spool {
    pub fn new() -> Self {
        Self(BufWriter::new(SpooledTempFile::new(IN_MEMORY)))
    }

    pub fn write(&mut self, entry: &Entry) -> io::Result<()> {
        let written = serde_json::to_writer(&mut self.0, entry).map_err(io::Error::from);
        written
            .and_then(|()| self.0.write_all(b"\n"))
            .map_err(explain)
    }

    pub fn into_entries(self) -> io::Result<Entries> {
        let mut file = self
            .0
            .into_inner()
            .map_err(|error| explain(error.into_error()))?;
        file.rewind().map_err(explain)?;
        Ok(Entries {
            file: BufReader::new(file),
            line: String::new(),
            row: 0,
        })
    }
}

pub struct Entries {
    file: BufReader<SpooledTempFile>,
    line: String,
    row: u64,
}

impl Entries {
    pub fn read(&mut self) -> Result<Entry, Rejection> {
        self.line.clear();
        let read = self.file.read_line(&mut self.line);
        let entry = read.and_then(|_| Ok(serde_json::from_str::<Entry>(&self.line)?));
        self.row = entry.as_ref().map_or(self.row + 1, |entry| entry.row);
        entry.map_err(|error| Rejection::of_row(self.row, explain(error).to_string()))
    }
}

fn explain(error: io::Error) -> io::Error {
    io::Error::new(
        error.kind(),
        format!("cannot keep the rows in a temporary file: {error}"),
    )
}
