//! `report.json`, written as the run goes, with one row to a line.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use embedded_graphics::primitives::Rectangle;
use serde::Serialize;
use shelfink::Update;
use shelfink_widgets::{Locale, Money};

use super::folder::Stream;
use super::{Batch, BatchError};
use crate::Drawn;
use crate::catalogue::{Record, Rejection, Warning};

/// What holds for the whole run.
#[derive(Serialize)]
pub(super) struct Heading {
    panel: &'static str,
    width: u32,
    height: u32,
    rotation: u16,
    pitch_um: u16,
    locale: &'static str,
}

impl Heading {
    pub fn new(batch: &Batch<'_>) -> Self {
        let surface = batch.target.surface;
        Self {
            panel: batch.target.panel.name(),
            width: surface.size().width,
            height: surface.size().height,
            rotation: surface.rotation().degrees(),
            pitch_um: surface.pitch_um(),
            locale: batch.locale.tag(),
        }
    }
}

#[derive(Serialize)]
pub(super) struct Label<'a> {
    row: u64,
    file: &'a str,
    name: Option<&'a str>,
    gtin: Option<String>,
    sku: Option<&'a str>,
    price: Option<u64>,
    currency: Option<String>,
    price_text: Option<String>,
    unit_price_text: Option<String>,
    notes: Vec<Note<'a>>,
    drawn: Vec<Part<'a>>,
    update: Option<Refresh>,
}

#[derive(Serialize)]
struct Note<'a> {
    kind: &'a str,
    message: &'a str,
}

#[derive(Serialize)]
struct Part<'a> {
    part: &'a str,
    text: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    symbology: Option<&'a str>,
    bounds: (i32, i32, u32, u32),
}

impl<'a> From<&'a Drawn> for Part<'a> {
    fn from(drawn: &'a Drawn) -> Self {
        Self {
            part: &drawn.part,
            text: drawn.text.as_deref(),
            symbology: drawn.symbology,
            bounds: sides(drawn.bounds),
        }
    }
}

fn sides(Rectangle { top_left, size }: Rectangle) -> (i32, i32, u32, u32) {
    (top_left.x, top_left.y, size.width, size.height)
}

#[derive(Serialize)]
struct Refresh {
    kind: &'static str,
    reason: &'static str,
    windows: Vec<(i32, i32, u32, u32)>,
    spi_bytes: usize,
}

impl<'a> Label<'a> {
    pub fn new(
        record: &'a Record,
        file: &'a str,
        locale: &Locale,
        notes: &'a [Warning],
        update: Option<&Update>,
    ) -> Self {
        let product = record.product();
        let price = product.has_price().then(|| product.price());
        let note = |warning: &'a Warning| Note {
            kind: warning.kind(),
            message: warning.message(),
        };
        Self {
            row: record.row(),
            file,
            name: Some(product.name()).filter(|name| !name.is_empty()),
            gtin: product.gtin().map(|gtin| gtin.as_str().into()),
            sku: product.sku(),
            price: price.map(Money::minor),
            currency: price.map(|price| price.currency().code().into()),
            price_text: price.map(|price| locale.format(price).as_str().into()),
            unit_price_text: price
                .and_then(|price| product.unit_price_in(locale, 1, price)?.ok())
                .map(|unit| unit.text(locale).as_ref().into()),
            notes: notes.iter().map(note).collect(),
            drawn: Vec::new(),
            update: update.map(Refresh::from),
        }
    }

    /// The gallery does without these, which would treble its size.
    pub fn with_drawn(self, drawn: &'a [Drawn]) -> Self {
        let drawn = drawn.iter().map(Part::from).collect();
        Self { drawn, ..self }
    }
}

impl From<&Update> for Refresh {
    fn from(update: &Update) -> Self {
        Self {
            kind: update.kind().as_str(),
            reason: update.reason().as_str(),
            windows: update.windows().map(sides).collect(),
            spi_bytes: update.spi_bytes(),
        }
    }
}

#[derive(Serialize)]
pub(super) struct Rejected<'a> {
    row: u64,
    column: Option<&'a str>,
    message: String,
}

impl<'a> From<&'a Rejection> for Rejected<'a> {
    fn from(rejection: &'a Rejection) -> Self {
        Self {
            row: rejection.row(),
            column: rejection.column(),
            message: rejection.message(),
        }
    }
}

pub(super) struct Report {
    stream: Stream,
    labels: List,
    rejected: List,
    /// The rejections wait here until the labels are done.
    spool: BufWriter<File>,
}

impl Report {
    pub fn start(mut stream: Stream, spool: File, heading: &Heading) -> Result<Self, BatchError> {
        stream.append(|file| {
            let fields = serde_json::to_string(heading)?;
            write!(file, "{},\n\"labels\":[", fields.trim_end_matches('}'))
        })?;
        Ok(Self {
            stream,
            labels: List::default(),
            rejected: List::default(),
            spool: BufWriter::new(spool),
        })
    }

    pub fn add_label(&mut self, label: &Label<'_>) -> Result<(), BatchError> {
        self.stream.append(|file| self.labels.add(file, label))
    }

    pub fn add_rejected(&mut self, rejected: &Rejected<'_>) -> Result<(), BatchError> {
        self.stream
            .append(|_| self.rejected.add(&mut self.spool, rejected))
    }

    pub fn end(mut self) -> Result<Stream, BatchError> {
        self.stream.append(|file| {
            file.write_all(b"\n],\n\"rejected\":[")?;
            self.spool.rewind()?;
            io::copy(self.spool.get_mut(), file)?;
            file.write_all(b"\n]}\n")
        })?;
        Ok(self.stream)
    }
}

/// The inside of a JSON array.
#[derive(Default)]
struct List {
    is_started: bool,
}

impl List {
    fn add(&mut self, file: &mut impl Write, item: &impl Serialize) -> io::Result<()> {
        file.write_all(if self.is_started { b",\n" } else { b"\n" })?;
        self.is_started = true;
        Ok(serde_json::to_writer(file, item)?)
    }
}
