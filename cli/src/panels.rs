//! `shelfink panels`: a table of the panels that ship.

use anyhow::{Context, Result};
use shelfink::{Panel, Waveform, panels};

use crate::console;

type Row = [String; HEADER.len()];

const HEADER: [&str; 8] = [
    "Panel",
    "Controller",
    "Native",
    "Pitch",
    "Inks",
    "Full",
    "Fast",
    "Evidence",
];
const LEGEND: &str = "
Native: sources by gates. Full, Fast: how long a refresh takes.
window: only the changed part is driven. opt-in: used with `simulate --fast`.
No panel has been tried on glass by this project.
";

pub fn run() -> Result<()> {
    let mut rows = vec![HEADER.map(String::from)];
    rows.extend(panels::ALL.iter().copied().map(describe));
    console::print(&(table(&rows) + LEGEND)).context("cannot write to standard output")
}

fn describe(panel: &Panel) -> Row {
    let (size, controller) = (panel.native_size(), panel.controller().name());
    [
        panel.name().into(),
        match panel.chips() {
            1 => controller.into(),
            chips => format!("{chips} x {controller}"),
        },
        format!("{}x{}", size.width, size.height),
        format!("{} µm", panel.surface().pitch_um()),
        match (panel.colors().has_red(), panel.colors().has_yellow()) {
            (true, true) => "black, red, yellow",
            (true, false) => "black, red",
            (false, true) => "black, yellow",
            (false, false) => "black",
        }
        .into(),
        refresh(panel.full_refresh()),
        panel.fast_refresh().map_or("-".into(), refresh),
        panel.evidence().to_string(),
    ]
}

fn refresh(waveform: &Waveform) -> String {
    let seconds = f64::from(waveform.duration_ms()) / 1000.0;
    let window = if waveform.is_in_window() {
        ", window"
    } else {
        ""
    };
    let opt_in = if waveform.is_opt_in() { ", opt-in" } else { "" };
    format!("{seconds:.1} s{window}{opt_in}")
}

fn table(rows: &[Row]) -> String {
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count())
            .max()
            .unwrap_or(0)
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
