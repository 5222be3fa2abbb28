//! What users wrote against the release, and stored with it, still works.
//!
//! `fixtures/README.md` says how the release made the files that these tests open.

mod paths;
mod scenes;
mod stored;

use std::path::{Path, PathBuf};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/released/fixtures")
        .join(name)
}
