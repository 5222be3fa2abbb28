//! Gathers the rows that a format yields, and what they show about the file as a whole.

use super::{
    Catalogue, CatalogueError, Day, Encoding, Field, Options, Warning,
    columns::{self, Column, lookalikes::Lookalikes, search, systems::System},
    error::{listed, quoted},
    interpret::Interpreter,
    limits,
    own_fields::OwnFields,
    row::Row,
    slips::{Evidence, Suspicion},
    spelling::{key, narrowed},
    spool::{Entry, Spool},
    values::{
        Storage,
        answer::is_word_for_total,
        currency, gtin,
        number::{self, Habits},
        price::Written,
    },
    variants::Variants,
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
    system: Option<&'static System>,
    variants: Option<Variants>,
    own_fields: OwnFields,
    lookalikes: Lookalikes,
    amounts: Amounts,
    /// The number of the last row so far, if that sums the others up.
    total_row: Option<u64>,
    spool: Spool,
    rows: u64,
    bytes: u64,
}

/// What the amounts of all rows show.
#[derive(Default)]
struct Amounts {
    habits: Habits,
    has_price_above_zero: bool,
    /// Some row has amounts, and names no currency for them.
    has_bare_row: bool,
    names_other_currency: bool,
}

fn keys(row: &Row<'_>) -> Vec<(usize, String)> {
    row.cells
        .iter()
        .map(|cell| (cell.column, key(&cell.text)))
        .collect()
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

impl<'o> Table<'o> {
    /// Starts a table whose header is among `first_rows`. Those are still to be pushed.
    pub fn new(first_rows: &[Row<'_>], options: &'o Options) -> Result<Self, CatalogueError> {
        let header = search::find_header(first_rows, options)
            .ok_or_else(|| search::no_header(first_rows, options))?;
        let (system, mut warnings) = (System::of(header), Vec::new());
        let columns = columns::assign(header, system, options, &mut warnings)?;
        // A product has no place for these, and a layout may want them.
        let is_spare = |column: &Column| column.field.is_date() || column.field == Field::UnitPrice;
        let is_own = |index| {
            columns
                .iter()
                .all(|column| column.index != index || is_spare(column))
        };
        Ok(Self {
            options,
            header_row: header.number,
            header_keys: keys(header),
            warnings,
            failed_encoding: None,
            evidence: Evidence::default(),
            system,
            variants: system.map(|system| Variants::new(system, header, &columns)),
            own_fields: OwnFields::new(header, is_own),
            lookalikes: Lookalikes::new(header, &columns),
            columns,
            amounts: Amounts::default(),
            total_row: None,
            spool: Spool::new(),
            rows: 0,
            bytes: 0,
        })
    }

    /// The index of the price column.
    pub fn price_column(&self) -> Option<usize> {
        columns::find(&self.columns, Field::Price).map(|column| column.index)
    }

    /// The field that a column holds, if it is in use.
    pub fn field_at(&self, index: usize) -> Option<Field> {
        let column = self.columns.iter().find(|column| column.index == index);
        column.map(|column| column.field)
    }

    /// Takes in a row. A `suspicion` rejects it only if the rest of the file bears that out.
    pub fn push(
        &mut self,
        mut row: Row<'_>,
        suspicion: Option<Suspicion>,
    ) -> Result<(), CatalogueError> {
        self.bytes += row.texts().map(|text| text.len() as u64).sum::<u64>();
        limits::FILE.check(self.bytes)?;
        if row.is_empty() || !self.is_product(&row)? {
            return Ok(());
        }
        let cells = match row.fault.take() {
            Some(fault) => Err(fault),
            None if self
                .variants
                .as_mut()
                .is_some_and(|variants| !variants.complete(&mut row)) =>
            {
                return Ok(());
            }
            None => Ok(self.observe(&row)),
        };
        self.total_row = self.is_total(&row).then_some(row.number);
        self.rows += 1;
        limits::check_rows(self.rows)?;
        let own_fields = self.own_fields.lines(&row);
        Ok(self.spool.write(&Entry {
            row: row.number,
            cells,
            suspicion,
            own_fields,
        })?)
    }

    /// Learns from the row's cells, and gives the one in each column that is in use.
    fn observe(&mut self, row: &Row<'_>) -> Vec<Option<(Storage, String)>> {
        self.lookalikes.observe(row);
        let (amounts, default) = (&mut self.amounts, self.options.default_currency());
        let (mut has_amount, mut names_currency) = (false, false);
        let cells = self.columns.iter_mut().map(|column| {
            let cell = row.cells.iter().find(|cell| cell.column == column.index)?;
            if column.field == Field::Sku {
                return Some((cell.storage, gtin::undressed(&cell.text)));
            }
            if column.field.is_text() {
                return Some((cell.storage, cell.text.to_string()));
            }
            let (text, is_typed) = (narrowed(&cell.text), cell.storage == Storage::Text);
            match column.field {
                Field::Gtin => column.census.observe(&text),
                Field::Currency => names_currency = true,
                field if field.is_date() => column.order.observe(&text),
                _ if is_typed => column.habits.observe(&text),
                _ => {}
            }
            if column.field.is_amount()
                && let Ok(written) = Written::split(&text, cell.storage)
            {
                if is_typed {
                    amounts.habits.observe(&text);
                }
                let is_above_zero = text.contains(|c| matches!(c, '1'..='9'));
                amounts.has_price_above_zero |= column.field == Field::Price && is_above_zero;
                has_amount = true;
                for sign in written.under(column.sign.as_deref(), false).signs {
                    let named = currency::named_by(sign);
                    // `$` is the default currency only by assumption too.
                    names_currency |= named.is_some() || !currency::allows(sign, default);
                    amounts.names_other_currency |=
                        named.is_some_and(|named| named.code() != default.code());
                }
            }
            Some((cell.storage, text))
        });
        let cells = cells.collect();
        amounts.has_bare_row |= has_amount && !names_currency;
        cells
    }

    /// Tells products from the title and the header, which files that were joined repeat.
    fn is_product(&mut self, row: &Row<'_>) -> Result<bool, CatalogueError> {
        let (number, header_row) = (row.number, self.header_row);
        let price = self.price_column().map_or("", |price| row.text(price));
        if number <= header_row {
            if number < header_row && number::has_cents(price) {
                let message = format!("row {number} has a price, but stands above the header");
                self.warnings.push(Warning::new("row-ignored", message));
            }
            return Ok(false);
        }
        if starts_with_digit(price) || number::has_cents(price) {
            return Ok(true);
        }
        if row.cells.len() == self.header_keys.len() && keys(row) == self.header_keys {
            return Ok(false);
        }
        let has_figures =
            price.contains(|c: char| c.is_ascii_digit()) || row.texts().any(starts_with_digit);
        let may_be_header = !has_figures && row.cells.len() > 1;
        if !(may_be_header && search::is_header(row, self.options)) {
            return Ok(true);
        }
        Err(CatalogueError::Layout(format!(
            "row {number} is a header unlike the one in row {header_row}; \
             put each table in a file of its own"
        )))
    }

    fn is_total(&self, row: &Row<'_>) -> bool {
        let name =
            columns::find(&self.columns, Field::Name).map_or("", |name| row.text(name.index));
        let first = row.texts().next().unwrap_or_default();
        self.rows > 1 && (name.is_empty() || name == first) && is_word_for_total(first)
    }

    /// The price column, if it is zero throughout and the default price takes its place.
    fn dummy(&self) -> Result<Option<usize>, CatalogueError> {
        let price = columns::find(&self.columns, Field::Price);
        let Some(price) = price.filter(|_| !self.amounts.has_price_above_zero) else {
            return Ok(None);
        };
        if columns::find(&self.columns, Field::DefaultPrice).is_some() {
            return Ok(Some(price.index));
        }
        let candidates = self.lookalikes.candidates();
        if candidates.is_empty() || price.is_chosen {
            return Ok(None);
        }
        Err(CatalogueError::Layout(format!(
            "every price in column {} is zero or missing; the price may be in {}. \
             Name the right one with --column price=HEADER",
            quoted(&price.header),
            listed(candidates)
        )))
    }

    pub fn into_catalogue(mut self) -> Result<Catalogue, CatalogueError> {
        if self.rows == 0 {
            return Err(CatalogueError::Empty);
        }
        let (options, dummy) = (self.options, self.dummy()?);
        let currency = options.default_currency();
        self.warnings
            .extend(self.lookalikes.warnings(&self.columns, options));
        self.warnings
            .extend(self.variants.iter().flat_map(Variants::warnings));
        self.warnings.extend(self.evidence.warning(currency));
        if let Some(row) = self.total_row {
            self.rows -= 1;
            let message = format!("row {row} holds totals, and gets no label");
            self.warnings.push(Warning::new("row-skipped", message));
        }
        let is_assumed = self.amounts.has_bare_row && !options.gives_currency();
        Ok(Catalogue {
            entries: self.spool.into_entries()?,
            interpreter: Interpreter {
                columns: self.columns,
                dummy,
                habits: self.amounts.habits,
                names_other_currency: self.amounts.names_other_currency,
                day: options.day.unwrap_or_else(Day::today),
                evidence: self.evidence,
                options: options.clone(),
                failed_encoding: self.failed_encoding,
            },
            warnings: self.warnings,
            own_fields: self.own_fields.into_names(),
            system: self.system.map(|system| system.name),
            assumed_currency: is_assumed.then_some(currency),
            rows: self.rows,
            done: 0,
        })
    }
}
