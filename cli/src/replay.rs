//! `shelfink replay`: a bus trace in, the glass out.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use shelfink::{Panel, Rotation};
use shelfink_snapshots::Picture;
use shelfink_snapshots::sim::{Liberty, Model, SimulatedPanel, Trace, replay_leniently};

use crate::console::say;
use crate::input::Input;
use crate::values;

/// Feed a bus trace to a simulated panel, and save what its glass shows
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The trace, of up to 1 GiB, or - for standard input
    trace: Input,
    /// The panel that the trace was meant for
    #[arg(long, value_name = "NAME", value_parser = values::panel)]
    panel: &'static Panel,
    /// The PNG to write
    #[arg(long, value_name = "FILE.png")]
    out: PathBuf,
    /// How the picture lies on the glass: 0, 90, 180 or 270 [default: landscape]
    #[arg(long, value_name = "DEGREES", value_parser = values::rotation)]
    rotation: Option<Rotation>,
    /// Refuse the liberties that vendors' drivers take, rather than warn of them
    #[arg(long)]
    strict: bool,
}

pub fn run(args: Args) -> Result<()> {
    let (trace, out) = (&args.trace, args.out.display());
    trace.protect_from(&args.out)?;
    let is_png = args
        .out
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("png"));
    ensure!(is_png, "{out}: --out must end in .png");

    let (panel, liberties) = play(&args).with_context(|| trace.to_string())?;
    let rotation = args.rotation.unwrap_or(args.panel.surface().rotation());
    let picture = Picture::from_glass(&panel.glass(), rotation);
    picture
        .save(&args.out)
        .with_context(|| format!("cannot write {out}"))?;

    warn_of(liberties, trace);
    let counters = panel.counters();
    if counters.refreshes.is_empty() {
        say(format_args!(
            "warning: {trace}: there is no refresh, so the glass shows noise"
        ));
    }
    if panel.booster_on() {
        say(format_args!(
            "warning: {trace}: the booster is still on at the end"
        ));
    }
    say(format_args!(
        "{out}: no violations; refreshes: {}, SPI bytes: {}",
        counters.refreshes.len(),
        counters.spi_bytes
    ));
    Ok(())
}

/// One warning for each kind, since a long trace repeats its driver's habits.
fn warn_of(mut liberties: Vec<Liberty>, trace: &Input) {
    while let Some(&first) = liberties.first() {
        let before = liberties.len();
        liberties.retain(|liberty| liberty.description() != first.description());
        match before - liberties.len() {
            1 => say(format_args!("warning: {trace}: {first}")),
            times => say(format_args!("warning: {trace}: {first} ({times} times)")),
        }
    }
}

fn play(args: &Args) -> Result<(SimulatedPanel, Vec<Liberty>)> {
    let model = Model::named(args.panel.name()).context("the panel has no simulated model")?;
    let text = String::from_utf8(args.trace.read(Trace::MAX_BYTES as u64)?);
    let trace = text.context("a trace is UTF-8 text")?.parse()?;
    let (panel, liberties) = replay_leniently(model, &trace).context("protocol violation")?;
    match liberties.first() {
        Some(liberty) if args.strict => bail!("--strict refuses a liberty: {liberty}"),
        _ => Ok((panel, liberties)),
    }
}
