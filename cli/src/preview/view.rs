//! The messages that the page draws from.

use base64::prelude::*;
use serde_json::{Value, json};
use shelfink::Panel;
use shelfink_snapshots::catalogue::Record;
use shelfink_widgets::Locale;

use super::proof::Proofer;
use super::stock::Stock;
use super::strain::price_text;
use super::survey::Survey;

/// After the products that strain the layout come the first few, to show the usual case.
const ORDINARY: usize = 6;

/// The pictures travel with their captions, so a page never shows a mix of two layouts.
pub fn labels(proofer: &Proofer<'_>, stock: &Stock, survey: &Survey) -> Value {
    let panels = &proofer.args.panels;
    let reasons = [&stock.straining, survey.examples()].concat();
    let mut shown = Vec::new();
    for index in
        (reasons.iter().map(|&(index, _)| index)).chain(0..stock.records.len().min(ORDINARY))
    {
        if !shown.contains(&index) {
            shown.push(index);
        }
    }
    let product = |index: usize| {
        let record = &stock.records[index];
        let own = reasons.iter().filter(|&&(other, _)| other == index);
        json!({
            "row": record.row(),
            "name": record.product().name(),
            "price_text": price_text(&record.product(), &stock.locale),
            "reasons": Value::from_iter(own.map(|&(_, reason)| reason)),
            "labels": Value::from_iter(panels.iter().map(|panel| label(proofer, record, stock.locale, panel))),
        })
    };
    let panel = |panel: &&Panel| {
        let surface = proofer.surface(panel);
        json!({
            "name": panel.name(),
            "width": surface.size().width,
            "height": surface.size().height,
            "pitch_um": surface.pitch_um(),
        })
    };
    json!({
        "catalogue": proofer.args.catalogue.input.to_string(),
        "layout": proofer.args.label.layout.as_ref().map(|path| path.display().to_string()),
        "files": proofer.source.files(),
        "remarks": ([&proofer.design.missing_fields(&stock.own_fields)[..], &stock.remarks].concat()),
        "panels": Value::from_iter(panels.iter().map(panel)),
        "products": Value::from_iter(shown.into_iter().map(product)),
    })
}

/// A label that a display would refuse has no picture, and one note that says why.
fn label(proofer: &Proofer<'_>, record: &Record, locale: Locale, panel: &Panel) -> Value {
    let png = proofer
        .picture(record, locale, panel)
        .and_then(|picture| picture.to_png());
    let notes = proofer.notes(record, locale, panel);
    let notes = notes
        .iter()
        .map(|note| json!({ "kind": note.kind(), "message": note.message() }));
    json!({
        "png": png.ok().map(|png| BASE64_STANDARD.encode(png)),
        "notes": Value::from_iter(notes),
        "parts": proofer.source.parts(&proofer.placings(record, locale, panel)),
    })
}

pub fn counts(stock: &Stock, survey: &Survey) -> Value {
    json!({
        "done": survey.done,
        "products": stock.records.len(),
        "rejected": stock.rejected,
        "notes": survey.counts,
    })
}

pub fn mistake(error: Option<&anyhow::Error>) -> Value {
    let Some(error) = error else {
        return Value::Null;
    };
    let in_layout = error.downcast_ref::<shelfink_layouts::Error>();
    match in_layout.and_then(|error| Some((error, error.file()?, error.line()?))) {
        Some((error, file, line)) => json!({
            "message": format!("{}, line {line}: {}", file.display(), error.message()),
            "report": error.to_string(),
        }),
        None => json!({ "message": format!("{error:#}") }),
    }
}
