//! Every command that each panel is sent, checked once against the vendors' sequences.
//!
//! After a deliberate change, run with `SHELFINK_UPDATE=1` and read the difference.

use std::path::Path;

use shelfink::*;

use crate::artwork::{Artwork, block};
use crate::rig::*;

/// Runs of one byte are written as `ff*13`, which keeps the whole image in a line.
fn shorten(line: &str) -> String {
    let [chips, code, data] = line.split(' ').collect::<Vec<_>>()[..] else {
        return format!("{line}\n");
    };
    if data.len() <= 18 {
        return format!("{line}\n");
    }
    let bytes: Vec<_> = (0..data.len())
        .step_by(2)
        .map(|at| &data[at..at + 2])
        .collect();
    let runs = bytes.chunk_by(|a, b| a == b).map(|run| match run.len() {
        1 => run[0].to_owned(),
        count => format!("{}*{count}", run[0]),
    });
    format!("{chips} {code} {}\n", runs.collect::<Vec<_>>().join(" "))
}

#[test]
fn each_panel_is_sent_its_golden_trace() {
    for &panel in panels::ALL {
        let (sim, mut buffer) = (simulate(panel).with_trace(), Mode::Buffered.buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        let mut artwork = Artwork(vec![
            block(8, 0, 8, 1, Color::Black),
            block(16, 0, 8, 1, Color::Red),
        ]);
        sim.comment("a byte each of white, black and red");
        show(&mut *display, panel, &sim, &mut artwork);
        sim.comment("a black change");
        artwork.0.push(block(32, 40, 12, 2, Color::Black));
        show(&mut *display, panel, &sim, &mut artwork);
        sim.comment("deep sleep");
        display.sleep().unwrap();

        let sent: String = sim.take_trace().to_string().lines().map(shorten).collect();
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("tests/driver/traces/{}.txt", panel.name()));
        if std::env::var_os("SHELFINK_UPDATE").is_some() {
            std::fs::write(&path, &sent).unwrap();
        }
        assert_eq!(
            sent,
            std::fs::read_to_string(path).unwrap(),
            "{}",
            panel.name()
        );
    }
}
