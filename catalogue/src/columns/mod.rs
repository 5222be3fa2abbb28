//! Decides which column holds which field.

mod header;
mod languages;
pub mod lookalikes;
mod meaning;
pub mod search;
pub mod systems;

use header::Header;
use meaning::{Meaning, Source, meanings, own_meaning};
use systems::System;

use crate::{
    CatalogueError, Field, Options, Warning,
    error::quoted,
    row::{Cell, Row, column_letters},
    spelling::{key, place_in},
    values::{currency, day::Order, gtin::Census, number::Habits, units},
};

/// A column that is in use.
pub struct Column {
    pub index: usize,
    pub header: String,
    pub field: Field,
    /// Whether the options name it.
    pub is_chosen: bool,
    /// The currency that its header names.
    pub sign: Option<String>,
    /// The unit of a quantity, or what a price is for, by the options or the header.
    pub unit: Option<String>,
    /// What its cells show, once all are read, of how it writes numbers, dates and barcodes.
    pub habits: Habits,
    pub order: Order,
    pub census: Census,
}

pub fn find(columns: &[Column], field: Field) -> Option<&Column> {
    columns.iter().find(|column| column.field == field)
}

/// A column that may hold a field.
#[derive(Clone, Copy)]
struct Claim<'a> {
    cell: &'a Cell<'a>,
    meaning: Meaning,
}

impl Claim<'_> {
    fn describe(&self) -> String {
        format!(
            "{} ({})",
            column_letters(self.cell.column),
            quoted(&self.cell.text)
        )
    }
}

/// The column of each field that has one, from left to right.
pub fn assign(
    header: &Row<'_>,
    system: Option<&System>,
    options: &Options,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Column>, CatalogueError> {
    for (field, name) in options.columns.iter().filter(|(_, name)| !name.is_empty()) {
        if !header.texts().any(|text| key(text) == key(name)) {
            return Err(search::missing(*field, Some(name), header));
        }
    }

    let (mut claims, mut unknown) = (Vec::new(), Vec::new());
    for cell in header.cells.iter().filter(|cell| cell.may_be_header()) {
        let meanings = meanings(&cell.text, system, options);
        if meanings.is_empty() && system.is_none() {
            unknown.push(&*cell.text);
        }
        claims.extend(meanings.into_iter().map(|meaning| Claim { cell, meaning }));
    }
    claims.sort_by_key(|claim| (claim.meaning.source, claim.meaning.place));

    let has_default = claims
        .iter()
        .any(|claim| claim.meaning.field == Field::DefaultPrice);
    // A place's price overrides the default one, and a place has other columns too.
    claims.retain(|claim| {
        let Meaning { field, source, .. } = claim.meaning;
        let is_override = has_default && field == Field::Price && source == Source::System;
        let place = claim.cell.text.split_once(' ').filter(|_| is_override);
        place.is_none_or(|(_, place)| {
            header.texts().filter(|text| text.ends_with(place)).count() > 1
        })
    });
    let mut winners = Vec::new();
    for &field in Field::ALL {
        let rivals = claims.iter().filter(|claim| claim.meaning.field == field);
        let needs_one = field == Field::Price && !has_default;
        winners.extend(winner(rivals.copied(), needs_one, warnings)?);
    }
    settle_prices(&mut winners, system);
    winners.sort_by_key(|claim| claim.cell.column);

    let has = |field| winners.iter().any(|claim| claim.meaning.field == field);
    if !has(Field::Price) && options.needs_price() {
        return Err(search::missing(Field::Price, None, header));
    }
    let columns = winners
        .iter()
        .map(|claim| column(claim, has(Field::Currency), options));
    let columns: Vec<_> = columns.collect::<Result<_, _>>()?;
    check_units(&columns, options)?;
    warnings.extend(misspellings(&unknown, &columns, options));
    warnings.extend(system.and_then(|system| before_tax(system, &columns)));
    Ok(columns)
}

/// The best of the claims to one field, which are in order. Where two tie, it is an error to guess.
fn winner<'a>(
    mut rivals: impl Iterator<Item = Claim<'a>>,
    needs_one: bool,
    warnings: &mut Vec<Warning>,
) -> Result<Option<Claim<'a>>, CatalogueError> {
    let Some(best) = rivals.next() else {
        return Ok(None);
    };
    let Meaning {
        field,
        source,
        place,
    } = best.meaning;
    for other in rivals.filter(|other| other.cell.column != best.cell.column) {
        // Between "name" and "description" the choice is plain. Between two prices it is a guess.
        let is_guess = field.is_amount() && source != Source::System;
        let is_tie = other.meaning.source == source && (other.meaning.place == place || is_guess);
        let is_foreign = |source| matches!(source, Source::System | Source::Language);
        let (first, second) = (best.describe(), other.describe());
        if is_tie && is_foreign(source) && !needs_one {
            return Ok(None);
        }
        if is_tie {
            return Err(CatalogueError::Layout(format!(
                "columns {first} and {second} could both hold the {field}; \
                 rename one, or choose with --column {field}=HEADER"
            )));
        }
        if !is_foreign(other.meaning.source) && source != Source::System && !field.is_amount() {
            let message =
                format!("column {second} is ignored, as the {field} comes from column {first}");
            warnings.push(Warning::new("column-ignored", message));
        }
    }
    Ok(Some(best))
}

/// Makes the price column that of the regular price, whatever else the file has or lacks.
fn settle_prices(claims: &mut [Claim<'_>], system: Option<&System>) {
    let place = |field| claims.iter().position(|claim| claim.meaning.field == field);
    let seems = |at: usize| own_meaning(&claims[at].cell.text, system).map(|meaning| meaning.field);
    let (sale, default) = (place(Field::SalePrice), place(Field::DefaultPrice));
    match (place(Field::Price), place(Field::PriorPrice)) {
        // `price=Sale price` with `prior_price=Regular price`.
        (Some(price), Some(prior)) if sale.is_none() => {
            let is_sale = seems(price) == Some(Field::SalePrice);
            if seems(prior).map_or(is_sale, |field| field == Field::Price) {
                claims[price].meaning.field = Field::SalePrice;
                claims[prior].meaning.field = Field::Price;
            }
        }
        (Some(_), _) => {}
        (None, _) => {
            if let Some(only) = default.or(sale) {
                claims[only].meaning.field = Field::Price;
            }
        }
    }
}

fn column(
    claim: &Claim<'_>,
    has_currency: bool,
    options: &Options,
) -> Result<Column, CatalogueError> {
    let (field, header) = (claim.meaning.field, Header::parse(&claim.cell.text));
    if let Some(sign) = header.strange_sign.filter(|_| field.is_amount()) {
        let is_word = !sign.contains(currency::is_symbol);
        if !(has_currency || options.currency.is_some() || (is_word && options.locale.is_some())) {
            return Err(CatalogueError::Layout(format!(
                "{} in the header of column {} is no known currency; say which it is with --currency",
                quoted(&sign),
                claim.describe()
            )));
        }
    }
    let own_unit = match field {
        Field::Price => header.per.filter(|per| units::is_base(per)),
        _ => header
            .measure
            .filter(|_| field.is_measure())
            .map(|(_, unit)| unit),
    };
    Ok(Column {
        index: claim.cell.column,
        header: claim.cell.text.to_string(),
        field,
        is_chosen: claim.meaning.source == Source::Chosen,
        sign: header.sign,
        unit: options.unit_of(field).map(str::to_owned).or(own_unit),
        habits: Habits::default(),
        order: Order::default(),
        census: Census::default(),
    })
}

fn check_units(columns: &[Column], options: &Options) -> Result<(), CatalogueError> {
    for (field, unit) in &options.units {
        let problem = match field {
            _ if find(columns, *field).is_none() => "there is no such column",
            _ if field.is_measure() && !units::is_unit(unit) => "it is no unit such as g or l",
            _ if field.is_measure() => continue,
            Field::Price | Field::SoldByWeight if units::is_base(unit) => continue,
            Field::Price | Field::SoldByWeight => "it is no base such as kg, 100 g or lb",
            _ => "only quantity, drained_weight, price and sold_by_weight take one",
        };
        let unit = quoted(unit);
        return Err(CatalogueError::Layout(format!(
            "{field} cannot have the unit {unit}: {problem}"
        )));
    }
    Ok(())
}

fn misspellings(unknown: &[&str], columns: &[Column], options: &Options) -> Vec<Warning> {
    let is_absent = |field: &&Field| {
        field.is_found_by_name()
            && find(columns, **field).is_none()
            && options.header_of(**field).is_none()
    };
    let warning = |field: &Field| {
        let header = quoted(unknown.iter().find(|header| field.is_misspelt_as(header))?);
        let message = format!("column {header} is ignored; did you mean \"{field}\"?");
        Some(Warning::new("column-ignored", message))
    };
    Field::ALL
        .iter()
        .filter(is_absent)
        .filter_map(warning)
        .collect()
}

fn before_tax(system: &System, columns: &[Column]) -> Option<Warning> {
    let price = find(columns, Field::Price).filter(|column| !column.is_chosen)?;
    place_in(system.before_tax, &price.header)?;
    let header = quoted(&price.header);
    let message = format!("the prices in column {header} may be without tax, and none is added");
    Some(Warning::new("price-before-tax", message))
}
