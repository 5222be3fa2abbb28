//! Telling `shelfink review --unused` which goldens the tests use.

use std::env;
use std::fs::File;
use std::io::Write;
use std::path::Path;

/// The variable that names a file, to which each assertion adds a line: folder, tab, name.
pub const USAGE_LOG: &str = "SHELFINK_USAGE_LOG";

pub(super) fn record(folder: &Path, name: &str) -> Result<(), String> {
    let Some(log) = env::var_os(USAGE_LOG) else {
        return Ok(());
    };
    // One write to a file in append mode, so that tests in other processes cannot split the line.
    let line = format!("{}\t{name}\n", folder.display());
    (File::options().append(true).open(&log))
        .and_then(|mut file| file.write_all(line.as_bytes()))
        .map_err(|error| format!("cannot be entered in {}: {error}", log.display()))
}
