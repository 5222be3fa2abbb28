use std::{fmt, str::FromStr};

use shelfink_widgets::{Currency, Locale};

use super::{Day, Field, UnknownName, error::quoted};

/// What a catalogue does not say about itself.
///
/// ```
/// use shelfink_catalogue::{Field, Options};
/// use shelfink_widgets::Locale;
///
/// let options = Options::new()
///     .locale(Locale::DE_DE)
///     .encoding("windows-1252".parse()?)
///     .column(Field::Price, "VK");
/// # Ok::<(), shelfink_catalogue::UnknownName>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(super) locale: Option<Locale>,
    pub(super) currency: Option<Currency>,
    pub(super) encoding: Option<Encoding>,
    pub(super) columns: Vec<(Field, String)>,
    pub(super) units: Vec<(Field, String)>,
    pub(super) sheet: Option<String>,
    pub(super) day: Option<Day>,
    pub(super) has_minor_units: bool,
    pub(super) drops_bad_barcodes: bool,
    is_price_optional: bool,
}

impl Options {
    /// No options: the usual headers, today's prices, and US dollars where a row names no currency.
    pub fn new() -> Self {
        Self::default()
    }

    /// Settles numbers such as `1.234`, and the currency where nothing else does.
    ///
    /// Give it only when it is known to be right. Numbers with one reading, such as `8.48` and
    /// `8,48`, are read alike under every locale.
    #[must_use]
    pub fn locale(mut self, locale: Locale) -> Self {
        self.locale = Some(locale);
        self
    }

    /// Sets the currency of rows that name none.
    #[must_use]
    pub fn currency(mut self, currency: Currency) -> Self {
        self.currency = Some(currency);
        self
    }

    /// Sets the encoding of a text file that has no byte-order mark.
    #[must_use]
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.encoding = Some(encoding);
        self
    }

    /// Takes `field` from the column with this header, and from no other. An empty header turns
    /// the field off.
    #[must_use]
    pub fn column(mut self, field: Field, header: impl Into<String>) -> Self {
        self.columns.push((field, header.into()));
        self
    }

    /// Picks a workbook's sheet, in place of the first visible one that has a price column.
    #[must_use]
    pub fn sheet(mut self, name: impl Into<String>) -> Self {
        self.sheet = Some(name.into());
        self
    }

    /// Gives a column a unit, such as `kg`: that of a [`Quantity`](Field::Quantity) that has none,
    /// what every [`Price`](Field::Price) is for, or what yes means under
    /// [`SoldByWeight`](Field::SoldByWeight).
    #[must_use]
    pub fn unit(mut self, field: Field, unit: impl Into<String>) -> Self {
        self.units.push((field, unit.into()));
        self
    }

    /// Sets the day whose prices are wanted, in place of today.
    #[must_use]
    pub fn day(mut self, day: Day) -> Self {
        self.day = Some(day);
        self
    }

    /// Sets whether amounts are in minor units, so that `189` is 1.89.
    #[must_use]
    pub fn minor_units(mut self, has_minor_units: bool) -> Self {
        self.has_minor_units = has_minor_units;
        self
    }

    /// Sets whether a GTIN that is mistyped or damaged costs only the barcode, and not the row.
    #[must_use]
    pub fn drop_bad_barcodes(mut self, drops: bool) -> Self {
        self.drops_bad_barcodes = drops;
        self
    }

    /// Sets whether a row with no price gives a product that has none, as for a warehouse's bins.
    #[must_use]
    pub fn optional_price(mut self, is_optional: bool) -> Self {
        self.is_price_optional = is_optional;
        self
    }

    /// The currency of a row that names none.
    pub(super) fn default_currency(&self) -> Currency {
        self.currency
            .unwrap_or(self.locale.unwrap_or_default().currency())
    }

    pub(super) fn gives_currency(&self) -> bool {
        self.currency.is_some() || self.locale.is_some()
    }

    /// The header that is chosen for a field; empty if the field is turned off.
    pub(super) fn header_of(&self, field: Field) -> Option<&str> {
        last_for(field, &self.columns)
    }

    pub(super) fn unit_of(&self, field: Field) -> Option<&str> {
        last_for(field, &self.units)
    }

    pub(super) fn needs_price(&self) -> bool {
        !self.is_price_optional && self.header_of(Field::Price) != Some("")
    }
}

fn last_for(field: Field, choices: &[(Field, String)]) -> Option<&str> {
    let choice = choices.iter().rfind(|(own, _)| *own == field);
    choice.map(|(_, text)| text.as_str())
}

/// A text encoding, parsed from any name that web browsers know, such as `windows-1252`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(super) &'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let find = |name: &str| encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        // Spellings such as `latin-1` and `utf-16-le` have a hyphen too many.
        let joined = || {
            name.rsplit_once(['-', '_'])
                .and_then(|(a, b)| find(&[a, b].concat()))
        };
        find(name).or_else(joined).map(Self).ok_or_else(|| {
            UnknownName(format!(
                "{} is not an encoding such as utf-8, windows-1252 or shift_jis",
                quoted(name)
            ))
        })
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.name())
    }
}
