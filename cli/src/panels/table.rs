//! Panels and products as rows of text, the first of which is the heading.

use shelfink::{Panel, Waveform};

use super::products::{Basis, Product, why_left_out};

pub type Row = Vec<String>;

pub fn panels(panels: &[&Panel]) -> Vec<Row> {
    let heading = [
        "Panel",
        "Controller",
        "Native",
        "Pitch",
        "Inks",
        "Full",
        "Fast",
        "Quick",
        "Evidence",
    ];
    let row = |panel: &&Panel| {
        let (size, controller) = (panel.native_size(), panel.controller().name());
        vec![
            panel.name().into(),
            match panel.chips() {
                1 => controller.into(),
                chips => format!("{chips} x {controller}"),
            },
            format!("{}x{}", size.width, size.height),
            format!("{} µm", panel.surface().pitch_um()),
            inks(panel).join(", "),
            refresh(Some(panel.full_refresh())),
            refresh(panel.fast_refresh()),
            refresh(panel.quick_refresh()),
            panel.evidence().to_string(),
        ]
    };
    headed(&heading, panels.iter().map(row))
}

pub fn products<'a>(products: impl Iterator<Item = &'a Product>) -> Vec<Row> {
    let glass = |name: &&str| match why_left_out(name) {
        Some(_) => format!("{name} (not supported)"),
        None => name.to_string(),
    };
    let row = |Product(name, basis, panels): &Product| {
        let basis = match basis {
            Basis::Named => "a source names the glass",
            Basis::Driven => "a source drives it so",
            Basis::Alike => "same size and controller",
        };
        let panels: Vec<_> = panels.iter().map(glass).collect();
        vec![name.to_string(), panels.join(" or "), basis.into()]
    };
    headed(&["Product", "Panel", "Basis"], products.map(row))
}

fn headed(heading: &[&str], rows: impl Iterator<Item = Row>) -> Vec<Row> {
    let heading = heading.iter().map(|cell| cell.to_string()).collect();
    std::iter::once(heading).chain(rows).collect()
}

pub fn inks(panel: &Panel) -> Vec<&'static str> {
    let colors = panel.colors();
    let inks = [
        ("black", true),
        ("red", colors.has_red()),
        ("yellow", colors.has_yellow()),
    ];
    inks.into_iter()
        .filter_map(|(ink, has)| has.then_some(ink))
        .collect()
}

pub fn diagonal_inches(panel: &Panel) -> f64 {
    const MICROMETRES_PER_INCH: f64 = 25_400.0;
    let size = panel.native_size();
    let pixels = f64::from(size.width).hypot(size.height.into());
    pixels * f64::from(panel.surface().pitch_um()) / MICROMETRES_PER_INCH
}

fn refresh(waveform: Option<&Waveform>) -> String {
    let Some(waveform) = waveform else {
        return "-".into();
    };
    let seconds = f64::from(waveform.duration_ms()) / 1000.0;
    let window = if waveform.is_in_window() {
        ", window"
    } else {
        ""
    };
    let opt_in = if waveform.is_opt_in() { ", opt-in" } else { "" };
    format!("{seconds:.1} s{window}{opt_in}")
}

pub fn aligned(rows: &[Row]) -> String {
    let width = |column: usize| {
        let lengths = rows.iter().map(|row| row[column].chars().count());
        lengths.max().unwrap_or(0)
    };
    let line = |row: &Row| {
        let cells = row
            .iter()
            .enumerate()
            .map(|(column, cell)| format!("{cell:0$}  ", width(column)));
        format!("{}\n", cells.collect::<String>().trim_end())
    };
    rows.iter().map(line).collect()
}
