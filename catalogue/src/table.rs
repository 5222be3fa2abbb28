//! Gathers the rows that a format yields.

use super::{
    Catalogue, CatalogueError, Encoding, Field, Options, Warning,
    columns::{self, Column},
    field::key,
    interpret::Interpreter,
    limits,
    own_fields::OwnFields,
    row::Row,
    slips::{Evidence, Suspicion},
    spool::{Entry, Spool},
    values::{
        Storage,
        number::{self, Habits},
    },
};

pub struct Table<'o> {
    options: &'o Options,
    pub header_row: u64,
    header_keys: Vec<(usize, String)>,
    pub columns: Vec<Column>,
    pub warnings: Vec<Warning>,
    /// The encoding, if some of the input was not valid in it.
    pub failed_encoding: Option<Encoding>,
    pub evidence: Evidence,
    own_fields: OwnFields,
    habits: Habits,
    spool: Spool,
    rows: u64,
    bytes: u64,
}

fn keys(row: &Row<'_>) -> Vec<(usize, String)> {
    row.cells
        .iter()
        .map(|cell| (cell.column, key(&cell.text)))
        .collect()
}

/// The text with ASCII in place of the full-width forms that East Asian keyboards type.
fn narrowed(text: &str) -> String {
    let narrow = |c| match c {
        '！'..='～' => char::from(b'!' + (c as u32 - '！' as u32) as u8),
        _ => c,
    };
    text.chars().map(narrow).collect()
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

impl<'o> Table<'o> {
    /// Starts a table whose header is among `first_rows`. Those are still to be pushed.
    pub fn new(first_rows: &[Row<'_>], options: &'o Options) -> Result<Self, CatalogueError> {
        let header = columns::find_header(first_rows, options)
            .ok_or_else(|| columns::no_header(first_rows, options))?;
        let mut warnings = Vec::new();
        let columns = columns::assign(header, options, &mut warnings)?;
        let is_own = |index| columns.iter().all(|column| column.index != index);
        Ok(Self {
            own_fields: OwnFields::new(header, is_own),
            options,
            header_row: header.number,
            header_keys: keys(header),
            columns,
            warnings,
            failed_encoding: None,
            evidence: Evidence::default(),
            habits: Habits::default(),
            spool: Spool::new(),
            rows: 0,
            bytes: 0,
        })
    }

    /// The index of the price column.
    pub fn price_column(&self) -> usize {
        let price = self
            .columns
            .iter()
            .find(|column| column.field == Field::Price);
        price.map_or(0, |column| column.index)
    }

    /// The field that a column holds, if it is in use.
    pub fn field_at(&self, index: usize) -> Option<Field> {
        let column = self.columns.iter().find(|column| column.index == index);
        column.map(|column| column.field)
    }

    /// Takes in a row. A `suspicion` rejects it only if the rest of the file bears that out.
    pub fn push(
        &mut self,
        row: Row<'_>,
        suspicion: Option<Suspicion>,
    ) -> Result<(), CatalogueError> {
        self.bytes += row.texts().map(|text| text.len() as u64).sum::<u64>();
        limits::FILE.check(self.bytes)?;
        if row.is_empty() || !self.is_product(&row)? {
            return Ok(());
        }

        let mut cells = Vec::with_capacity(self.columns.len());
        for column in &self.columns {
            let cell = row.cells.iter().find(|cell| cell.column == column.index);
            cells.push(cell.map(|cell| {
                if column.field.is_text() {
                    return (cell.storage, cell.text.to_string());
                }
                let text = narrowed(&cell.text);
                if cell.storage == Storage::Text && column.field.is_amount() {
                    self.habits.observe(&text);
                }
                (cell.storage, text)
            }));
        }
        self.rows += 1;
        limits::check_rows(self.rows)?;
        Ok(self.spool.write(&Entry {
            row: row.number,
            own_fields: self.own_fields.lines(&row),
            cells: row.fault.map_or(Ok(cells), Err),
            suspicion,
        })?)
    }

    /// Tells products from the title and the header, which files that were joined repeat.
    fn is_product(&mut self, row: &Row<'_>) -> Result<bool, CatalogueError> {
        let (number, header_row) = (row.number, self.header_row);
        let price = row.text(self.price_column());
        if number <= header_row {
            if number < header_row && number::has_cents(price) {
                let message = format!("row {number} has a price, but stands above the header");
                self.warnings.push(Warning::new("row-ignored", message));
            }
            return Ok(false);
        }
        if starts_with_digit(price) || !columns::is_header(row, self.options) {
            return Ok(true);
        }
        if keys(row) == self.header_keys {
            return Ok(false);
        }
        if row.texts().any(starts_with_digit) || row.cells.len() == 1 {
            return Ok(true);
        }
        Err(CatalogueError::Layout(format!(
            "row {number} is a header unlike the one in row {header_row}; \
             put each table in a file of its own"
        )))
    }

    pub fn into_catalogue(mut self) -> Result<Catalogue, CatalogueError> {
        if self.rows == 0 {
            return Err(CatalogueError::Empty);
        }
        self.warnings
            .extend(self.evidence.warning(self.options.default_currency()));
        Ok(Catalogue {
            entries: self.spool.into_entries()?,
            interpreter: Interpreter {
                columns: self.columns,
                notation: number::Notation::new(self.options.locale, self.habits),
                evidence: self.evidence,
                options: self.options.clone(),
                failed_encoding: self.failed_encoding,
            },
            warnings: self.warnings,
            own_fields: self.own_fields.into_names(),
            rows: self.rows,
            done: 0,
        })
    }
}
