//! Parsers for the values of options.

use shelfink::{Panel, Rotation, panels};
use shelfink_snapshots::catalogue::Field;

/// How alike a name must be to be offered, from 0 to 1.
const LIKENESS: f64 = 0.6;

pub fn panel(name: &str) -> Result<&'static Panel, String> {
    panels::named(name).ok_or_else(|| {
        let names = panels::ALL.iter().map(|panel| panel.name());
        format!(
            "no such panel; {}`shelfink panels` lists them",
            hint(name, names)
        )
    })
}

pub fn rotation(degrees: &str) -> Result<Rotation, &'static str> {
    let is_meant = |rotation: &Rotation| degrees.parse() == Ok(rotation.degrees());
    Rotation::ALL
        .into_iter()
        .find(is_meant)
        .ok_or("choose from 0, 90, 180 and 270")
}

pub fn column(mapping: &str) -> Result<(Field, String), String> {
    of_field(mapping, "write FIELD=HEADER, such as price=VK")
}

pub fn unit(mapping: &str) -> Result<(Field, String), String> {
    of_field(mapping, "write FIELD=UNIT, such as quantity=kg")
}

fn of_field(mapping: &str, usage: &str) -> Result<(Field, String), String> {
    let (field, value) = mapping.split_once('=').ok_or(usage)?;
    Ok((
        field.parse().map_err(|error| format!("{error}"))?,
        value.into(),
    ))
}

/// A question that offers the nearest of `names`, or nothing if none is near.
pub fn hint<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    let typed = typed.to_lowercase();
    let likeness =
        |name: &str| strsim::normalized_damerau_levenshtein(&typed, &name.to_lowercase());
    names
        .into_iter()
        .map(|name| (likeness(name), name))
        .filter(|&(likeness, _)| likeness >= LIKENESS)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map_or_else(String::new, |(_, name)| format!("did you mean {name}? "))
}
