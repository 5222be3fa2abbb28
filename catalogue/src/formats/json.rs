//! JSON: a list of objects, bare or inside an object, or one object to a line.

use std::{collections::HashMap, fmt};

use serde::{
    Deserialize, Deserializer,
    de::{MapAccess, Visitor},
};
use serde_json::value::RawValue;

use super::text::Text;
use crate::{
    CatalogueError, Field, Options,
    columns::search::{is_header, stands_for},
    error::{listed, quoted},
    limits,
    row::Row,
    spelling::key,
    table::Table,
    values::Storage,
};

/// Whether the text opens as JSON does, rather than as a title such as `[Draft]`.
pub fn starts(text: &str) -> bool {
    let mut openers = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
    matches!(
        (openers.next(), openers.next()),
        (Some(b'['), Some(b'{' | b'[' | b']') | None) | (Some(b'{'), Some(b'"' | b'}') | None)
    )
}

pub fn read<'o>(text: &mut Text<'_>, options: &'o Options) -> Result<Table<'o>, CatalogueError> {
    let text = text.ahead(limits::DOCUMENT.bytes)?;
    limits::DOCUMENT.check(text.len() as u64)?;
    let (products, currency) = products(text, options)?;
    limits::check_rows(products.len() as u64)?;

    // The keys make the header, so the first product is row 2, as in a spreadsheet.
    let mut header = Row::new(1);
    let mut columns = HashMap::new();
    for (name, _) in products
        .iter()
        .filter_map(|product| members(product))
        .flatten()
        .chain(currency.clone())
    {
        let next = columns.len();
        columns.entry(key(&name)).or_insert_with(|| {
            header.push(next, Storage::Text, name);
            next
        });
        if columns.len() > limits::COLUMNS {
            return Err(CatalogueError::TooMany {
                what: "different keys",
                limit: limits::COLUMNS as u64,
            });
        }
    }
    if products.is_empty() {
        return Err(CatalogueError::Empty);
    }
    if columns.is_empty() {
        let problem =
            "each product must be an object such as {\"name\": \"Milk\", \"price\": 1.89}";
        return Err(CatalogueError::Format(problem.to_owned()));
    }

    let mut table = Table::new(&[header], options)?;
    for (product, number) in products.into_iter().zip(2..) {
        let mut row = Row::new(number);
        let members = members(product).unwrap_or_else(|| {
            row.fault = Some(format!("{} is not an object", quoted(product.get())));
            Vec::new()
        });
        for (name, value) in members {
            let Some(&column) = columns.get(&key(&name)) else {
                continue;
            };
            if table.field_at(column).is_some() && !row.text(column).is_empty() {
                row.fault = Some(format!("the key {} is given twice", quoted(&name)));
                break;
            }
            push_value(&mut row, column, value.get());
        }
        if let Some((name, value)) = &currency
            && let Some(&column) = columns.get(&key(name))
            && row.text(column).is_empty()
        {
            push_value(&mut row, column, value.get());
        }
        if row.is_empty() {
            row.fault = Some("the price is missing".to_owned());
        }
        table.push(row, None)?;
    }
    Ok(table)
}

/// Numbers stay as they were written, so that no float comes near them.
fn push_value<'a>(row: &mut Row<'a>, column: usize, json: &'a str) {
    match json.as_bytes().first() {
        Some(b'n') => {}
        Some(b't' | b'f') => row.push(column, Storage::Text, json),
        Some(b'[') => row.push(column, Storage::Other, "a list"),
        Some(b'{') => row.push(column, Storage::Other, "an object"),
        Some(b'"') => match serde_json::from_str::<String>(json) {
            Ok(text) => row.push(column, Storage::Text, text),
            Err(_) => row.push(column, Storage::Other, "text with a broken escape"),
        },
        _ => row.push(column, Storage::Number, json),
    }
}

type Member<'a> = (String, &'a RawValue);

/// The products, and the currency if the object around them names one.
fn products<'a>(
    text: &'a str,
    options: &Options,
) -> Result<(Vec<&'a RawValue>, Option<Member<'a>>), CatalogueError> {
    let invalid = |error| CatalogueError::Format(format!("the JSON is not valid: {error}"));
    let documents = serde_json::Deserializer::from_str(text).into_iter();
    let documents: Vec<&RawValue> = documents.collect::<Result<_, _>>().map_err(invalid)?;
    let [document] = documents[..] else {
        return Ok((documents, None));
    };
    let Some(mut members) = members(document) else {
        return Ok((serde_json::from_str(document.get()).map_err(invalid)?, None));
    };

    let mut keys = Row::new(1);
    members
        .iter()
        .for_each(|(name, _)| keys.push(0, Storage::Text, name.clone()));
    if is_header(&keys, options) {
        return Ok((documents, None));
    }
    let is_currency = |(name, _): &&Member<'_>| stands_for(name, Field::Currency, options);
    let currency = members.iter().find(is_currency).cloned();
    members.retain(|(_, value)| {
        let items = value.get().strip_prefix('[');
        items.is_some_and(|items| items.trim_start().starts_with('{'))
    });
    match &members[..] {
        [] => Ok((documents, None)),
        [(_, list)] => Ok((serde_json::from_str(list.get()).map_err(invalid)?, currency)),
        _ => Err(CatalogueError::Layout(format!(
            "it is unclear which list holds the products: {}",
            listed(members.iter().map(|(name, _)| name.as_str()))
        ))),
    }
}

/// An object's members in order, repeated keys included. `None` if the value is no object.
fn members(value: &RawValue) -> Option<Vec<Member<'_>>> {
    serde_json::from_str(value.get())
        .ok()
        .map(|Members(members)| members)
}

struct Members<'a>(Vec<Member<'a>>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
