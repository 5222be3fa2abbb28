//! `render`, `simulate`, `replay` and `panels`, run as a user runs them.

mod catalogue;
mod folder;
mod layout;
mod panels;
mod preview;
mod push;
mod render;
mod review;
mod simulate;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use shelfink_snapshots::Picture;
use tempfile::TempDir;

const GOOD: &str = "\
name,price,currency,quantity,gtin,was
Milk,1.89,EUR,750 ml,2001234567893,
Milk,1.79,EUR,750 ml,2001234567893,
Olive oil,7.99,EUR,500 ml,2002640776237,10.49
";

/// A working directory that holds `in.csv`.
struct Desk(TempDir);

/// What a run printed on standard error.
struct Said(String);

impl Desk {
    fn with(catalogue: &str) -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("in.csv", catalogue);
        desk
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_shelfink"));
        command.current_dir(&self.0).args(arguments.split(' '));
        command
    }

    #[track_caller]
    fn run(&self, arguments: &str, status: i32) -> Said {
        finish(&mut self.command(arguments), status)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn picture(&self, name: &str) -> Picture {
        Picture::open(self.path(name)).unwrap()
    }

    /// One field of each entry of a list in `labels/report.json`.
    fn reported(&self, list: &str, field: &str) -> Value {
        let report: Value = serde_json::from_str(&self.read("labels/report.json")).unwrap();
        let entries = report[list].as_array().unwrap().iter();
        entries
            .map(|entry| entry.pointer(field).unwrap().clone())
            .collect()
    }

    /// The names in `labels`, sorted and joined by spaces.
    fn listing(&self) -> String {
        let entries = fs::read_dir(self.path("labels")).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name()).collect();
        names.sort();
        names.join(" ".as_ref()).into_string().unwrap()
    }
}

#[track_caller]
fn finish(command: &mut Command, status: i32) -> Said {
    let output = command.output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(status), "{said}");
    assert_eq!(output.stdout, b"", "messages belong on standard error");
    Said(said)
}

impl Said {
    #[track_caller]
    fn says(self, part: &str) -> Self {
        assert!(self.0.contains(part), "{part:?} is not in:\n{}", self.0);
        self
    }
}
