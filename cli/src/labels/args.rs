//! The options of `render` and `simulate`.

use std::path::PathBuf;

use shelfink::{Panel, Rotation};
use shelfink_snapshots::catalogue::{Encoding, Field, Options};
use shelfink_widgets::{Currency, Locale, Style, Template, TypeScale};

use crate::input::Input;
use crate::values;

const RAIL: &str = "rail";
/// A rail's places are about this wide: 65 mm on the 10.85".
const PLACE_PIXELS: u32 = 340;
pub const MOST_PLACES: u8 = 8;

/// Make one PNG per product, report.json and an index.html gallery
#[derive(Debug, clap::Args)]
pub struct Args {
    /// A CSV, TSV, xlsx or JSON file, or - for standard input
    pub(super) catalogue: Input,
    /// The folder to write to; what an earlier run wrote there is replaced
    #[arg(long, value_name = "DIR", default_value = "labels")]
    pub(super) out: PathBuf,
    /// Print every note, and exit with 1 if there is any
    #[arg(long)]
    pub(super) strict: bool,
    /// Leave out notes of this kind, such as barcode-below-gs1-size; may be repeated
    #[arg(long, value_name = "KIND")]
    pub(super) ignore: Vec<String>,
    #[command(flatten, next_help_heading = "Label")]
    pub(super) label: LabelArgs,
    #[command(flatten, next_help_heading = "Catalogue")]
    reading: ReadingArgs,
}

#[derive(Debug, clap::Args)]
pub(super) struct LabelArgs {
    /// One of those that `shelfink panels` lists, in any letter case
    #[arg(long, value_name = "NAME", default_value = "GDEH0213Z19", value_parser = values::panel)]
    pub panel: &'static Panel,
    /// 0, 90, 180 or 270, clockwise from the controller's native order [default: landscape]
    #[arg(long, value_name = "DEGREES", value_parser = values::rotation)]
    rotation: Option<Rotation>,
    #[arg(long, value_name = "NAME", default_value = "auto", value_parser = layout, help = layout_names().join(", "))]
    template: Layout,
    /// With --template rail, the products on each label, from 1 to 8 [default: by the panel's size]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=i64::from(MOST_PLACES)))]
    places: Option<u8>,
    /// Prices and wording on the label; also settles numbers such as 1.234 [default: en-US]
    #[arg(long, value_name = "TAG")]
    locale: Option<Locale>,
    /// The scripts that the fonts cover
    #[arg(long, value_enum, ignore_case = true, default_value_t = Fonts::European)]
    fonts: Fonts,
}

#[derive(Debug, clap::Args)]
struct ReadingArgs {
    /// The currency of rows that name none [default: the locale's]
    #[arg(long, value_name = "CODE")]
    currency: Option<Currency>,
    /// Take a field from another header, such as price=VK; may be repeated
    #[arg(long, value_name = "FIELD=HEADER", value_parser = values::column)]
    column: Vec<(Field, String)>,
    /// The encoding of a text file that is not Unicode, such as windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    /// The sheet of a workbook [default: the first with a price column]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

/// Show the products on a simulated panel through the real driver; also writes trace.txt
#[derive(Debug, clap::Args)]
pub struct SimulateArgs {
    #[command(flatten)]
    pub(super) common: Args,
    /// Sleep between products, keeping only the saved state and the last product
    #[arg(long, help_heading = "Tag")]
    pub(super) deep_sleep: bool,
    /// Draw in bands through a buffer of this size, in place of a frame buffer
    #[arg(long, value_name = "BYTES", help_heading = "Tag")]
    pub(super) buffer: Option<usize>,
    /// Also allow a fast refresh that the panel marks as opt-in
    #[arg(long, help_heading = "Tag")]
    pub(super) fast: bool,
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    Single(Template),
    Rail,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Fonts {
    /// Western European languages
    Latin,
    /// All Latin scripts, Greek and Cyrillic
    European,
    /// European, and Chinese, Japanese and Korean
    Cjk,
}

impl Args {
    pub(super) fn options(&self) -> Options {
        let reading = &self.reading;
        let options = Options::new();
        // The default locale is no knowledge of the file, so it must not settle a number.
        let options = self.label.locale.into_iter().fold(options, Options::locale);
        let options = reading
            .currency
            .into_iter()
            .fold(options, Options::currency);
        let options = reading
            .encoding
            .into_iter()
            .fold(options, Options::encoding);
        let options = reading.sheet.iter().fold(options, Options::sheet);
        let map =
            |options: Options, (field, header): &(Field, String)| options.column(*field, header);
        reading.column.iter().fold(options, map)
    }
}

impl LabelArgs {
    pub fn rotation(&self) -> Rotation {
        self.rotation.unwrap_or(self.panel.surface().rotation())
    }

    pub fn locale(&self) -> Locale {
        self.locale.unwrap_or(Locale::EN_US)
    }

    pub fn style(&self) -> Style {
        let template = match self.template {
            Layout::Single(template) => template,
            Layout::Rail => Template::AUTO,
        };
        let scale = match self.fonts {
            Fonts::Latin => &TypeScale::LATIN,
            Fonts::European => &TypeScale::EUROPEAN,
            Fonts::Cjk => &TypeScale::CJK,
        };
        Style::new(template, scale).with_qr_codes()
    }

    /// How many products share a label, if it is a rail.
    pub fn places(&self) -> anyhow::Result<Option<usize>> {
        let fitting = self.panel.surface().size().width / PLACE_PIXELS;
        match (self.template, self.places) {
            (Layout::Rail, Some(places)) => Ok(Some(places.into())),
            (Layout::Rail, None) => Ok(Some(fitting.clamp(1, MOST_PLACES.into()) as usize)),
            (Layout::Single(_), Some(_)) => anyhow::bail!("--places needs --template {RAIL}"),
            (Layout::Single(_), None) => Ok(None),
        }
    }
}

fn layout(name: &str) -> Result<Layout, String> {
    if name.eq_ignore_ascii_case(RAIL) {
        return Ok(Layout::Rail);
    }
    Template::named(name).map(Layout::Single).ok_or_else(|| {
        let hint = values::hint(name, layout_names());
        format!(
            "no such template; {hint}choose from {}",
            layout_names().join(", ")
        )
    })
}

fn layout_names() -> Vec<&'static str> {
    Template::ALL
        .iter()
        .map(Template::name)
        .chain([RAIL])
        .collect()
}
