//! Times `shelfink render` on generated catalogues, in a temporary folder.
//!
//! `cargo bench -p shelfink-cli --bench catalogue -- 50000 500000`
//!
//! 500,000 labels take about 2.5 GB of disk. Peak memory is read from Linux's `/proc`.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Result, ensure};
use shelfink_widgets::Gtin;

const KINDS: [&str; 7] = [
    "Organic",
    "Smoked",
    "Crème de",
    "Extra virgin",
    "Wholegrain",
    "Süßer",
    "Hand-picked mountain",
];
const GOODS: [&str; 5] = [
    "milk",
    "salmon fillets with dill",
    "olive oil",
    "rye crackers",
    "tea",
];

fn main() -> Result<()> {
    let mut sizes: Vec<u64> = env::args().filter_map(|word| word.parse().ok()).collect();
    if sizes.is_empty() {
        // `cargo test --all-targets` runs this too, without `--bench`.
        let is_bench = env::args().any(|word| word == "--bench");
        sizes.push(if is_bench { 50_000 } else { 100 });
    }
    sizes.into_iter().try_for_each(measure)
}

fn measure(products: u64) -> Result<()> {
    let folder = tempfile::tempdir()?;
    generate(&folder.path().join("products.csv"), products)?;

    let start = Instant::now();
    let mut child = Command::new(env!("CARGO_BIN_EXE_shelfink"))
        .current_dir(&folder)
        .args(["render", "products.csv", "--locale", "de-DE"])
        .spawn()?;
    let mut peak_kib = None;
    while child.try_wait()?.is_none() {
        peak_kib = peak_memory_kib(child.id()).or(peak_kib);
        thread::sleep(Duration::from_millis(10));
    }
    let seconds = start.elapsed().as_secs_f64();
    ensure!(child.wait()?.success(), "the command failed");

    let cores = thread::available_parallelism()?;
    let memory = peak_kib.map_or("unknown".into(), |kib| {
        format!("{} MiB", kib.div_ceil(1024))
    });
    println!("{products} products on {cores} cores: {seconds:.1} s, peak memory {memory}");
    Ok(())
}

/// Every product has its own name and barcode, and every fifth is reduced.
fn generate(path: &Path, products: u64) -> Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "name,brand,price,prior_price,quantity,gtin")?;
    let decimal = |cents: u64| format!("{}.{:02}", cents / 100, cents % 100);
    for index in 0..products {
        let (kind, good) = (
            KINDS[index as usize % KINDS.len()],
            GOODS[index as usize / 3 % GOODS.len()],
        );
        let cents = 49 + index * 7919 % 4950;
        let prior = (index % 5 == 0).then(|| decimal(cents * 5 / 4));
        let (price, prior) = (decimal(cents), prior.unwrap_or_default());
        let grams = 50 + index % 39 * 25;
        let gtin = Gtin::with_check_digit(&format!("2{:011}", index * 104_729))?;
        writeln!(
            file,
            "{kind} {good} {index},Meadowbrook,{price},{prior},{grams} g,{gtin}"
        )?;
    }
    Ok(file.flush()?)
}

fn peak_memory_kib(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    line.split_whitespace().next()?.parse().ok()
}
