//! The program runs itself under callgrind, which writes one profile for each measured closure.

use std::collections::HashMap;
use std::error::Error;
use std::process::{Command, Stdio};
use std::{env, fs};

const INSIDE: &str = "--inside-callgrind";

pub type Counts = HashMap<String, u64>;

pub struct Counter;

impl Counter {
    /// Returns the counts by name, or `None` in the process that is being counted.
    pub fn run(measure: impl FnOnce(&mut Self)) -> Result<Option<Counts>, Box<dyn Error>> {
        if env::args().any(|argument| argument == INSIDE) {
            measure(&mut Self);
            return Ok(None);
        }
        let program = env::current_exe()?;
        let profiles = program.with_file_name("profiles");
        fs::create_dir_all(&profiles)?;
        let dumps = profiles.join("dump");
        let output = Command::new("valgrind")
            .args([
                "--quiet",
                "--tool=callgrind",
                "--zero-before=*counter::counted",
                "--dump-after=*counter::counted",
            ])
            .arg(format!("--callgrind-out-file={}", dumps.display()))
            .args([program.as_os_str(), INSIDE.as_ref()])
            .stderr(Stdio::inherit())
            .output()
            .map_err(|error| format!("cannot run valgrind: {error}"))?;
        if !output.status.success() {
            return Err("the measured run failed".into());
        }
        let mut counts = Counts::new();
        for (name, number) in str::from_utf8(&output.stdout)?.lines().zip(1..) {
            let path = profiles.join(name);
            fs::rename(dumps.with_extension(number.to_string()), &path)?;
            let profile = fs::read_to_string(path)?;
            let total = profile
                .lines()
                .find_map(|line| line.strip_prefix("totals: "));
            counts.insert(
                name.to_owned(),
                total.ok_or("a profile has no total")?.parse()?,
            );
        }
        eprintln!(
            "Profiles for callgrind_annotate are in {}",
            profiles.display()
        );
        Ok(Some(counts))
    }

    pub fn count(&mut self, name: &str, mut work: impl FnMut()) {
        println!("{name}");
        counted(std::hint::black_box(&mut work));
    }
}

#[inline(never)]
fn counted(work: &mut dyn FnMut()) {
    work();
    // Keeps the call above from becoming a jump.
    std::hint::black_box(());
}
