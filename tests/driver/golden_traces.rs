//! Every command that each panel is sent, checked once against the vendors' sequences.
//!
//! Panels that are sent the same commands share a trace, and `others.txt` has the data in which
//! each differs. After a deliberate change, run with `SHELFINK_UPDATE=1` and read the
//! difference.

use std::collections::HashSet;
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

fn trace(panel: &'static Panel) -> String {
    let (sim, mut buffer) = (simulate(panel).with_trace(), Mode::Buffered.buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    let mut artwork = Artwork(vec![
        block(8, 0, 8, 1, Color::Black),
        block(16, 0, 8, 1, Color::Red),
    ]);
    display.set_policy(Policy::new().with_fast(true).with_windows(true));
    sim.comment("a byte each of white, black and red");
    show(&mut *display, panel, &sim, &mut artwork);
    sim.comment("a black change");
    artwork.0.push(block(32, 40, 12, 2, Color::Black));
    show(&mut *display, panel, &sim, &mut artwork);
    if panel.quick_refresh().is_some() {
        sim.comment("a quick refresh");
        display.set_policy(Policy::new().with_fast(false).with_quick(true));
        artwork.0.pop();
        show(&mut *display, panel, &sim, &mut artwork);
    }
    sim.comment("deep sleep");
    display.sleep().unwrap();
    sim.take_trace().to_string().lines().map(shorten).collect()
}

/// A line without its data.
fn command(line: &str) -> Vec<&str> {
    line.split(' ').take(2).collect()
}

#[track_caller]
fn assert_golden(name: &str, text: &str) {
    let path =
        Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/driver/traces/{name}.txt"));
    if std::env::var_os("SHELFINK_UPDATE").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    assert_eq!(text, std::fs::read_to_string(path).unwrap(), "{name}");
}

#[test]
fn each_panel_is_sent_its_golden_trace() {
    /// The panels of the first release, which keep a trace each.
    const FIRST_RELEASE: usize = 19;
    let (mut goldens, mut others) = (Vec::<(&str, String)>::new(), String::new());
    for (index, &panel) in panels::ALL.iter().enumerate() {
        let sent = trace(panel);
        let is_alike =
            |(_, golden): &&(_, String)| golden.lines().map(command).eq(sent.lines().map(command));
        let Some((name, golden)) = goldens
            .iter()
            .find(is_alike)
            .filter(|_| index >= FIRST_RELEASE)
        else {
            assert_golden(panel.name(), &sent);
            goldens.push((panel.name(), sent));
            continue;
        };
        others += &format!("# {} is as {name}, but for\n", panel.name());
        let mut listed = HashSet::new();
        for (own, shared) in sent.lines().zip(golden.lines()) {
            if own != shared && listed.insert(own) {
                others += &format!("{own}\n");
            }
        }
    }
    assert_golden("others", &others);
}
