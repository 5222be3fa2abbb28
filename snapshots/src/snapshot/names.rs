//! Which file a snapshot's name stands for, and who may use it.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::panic::Location;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::Picture;

type Site = &'static Location<'static>;

/// The first assertion to use each golden in this process, and a hash of its picture.
static CLAIMS: Mutex<BTreeMap<String, (Site, u64)>> = Mutex::new(BTreeMap::new());

/// The golden's path, unless the name is bad or taken. Two owners would overwrite each other's
/// golden on every accepting run.
pub(super) fn claim(
    folder: &Path,
    name: &str,
    site: Site,
    picture: &Picture,
) -> Result<PathBuf, String> {
    check(name).map_err(|rule| format!("has a bad name: {rule}"))?;
    let path = folder.join(format!("{name}.png"));

    let mut hasher = DefaultHasher::new();
    picture.size().hash(&mut hasher);
    hasher.write(&picture.pixels().map(|ink| ink as u8).collect::<Vec<_>>());
    let hash = hasher.finish();

    // macOS and Windows take names that differ in case for one file.
    let key = path.to_string_lossy().to_lowercase();
    let mut claims = CLAIMS.lock().unwrap_or_else(PoisonError::into_inner);
    match *claims.entry(key).or_insert((site, hash)) {
        (owner, _) if owner != site => Err(format!("is already asserted at {owner}")),
        (_, first) if first != hash => {
            Err("is asserted with two different pictures; give each its own name".into())
        }
        _ => Ok(path),
    }
}

fn check(name: &str) -> Result<(), &'static str> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || "-_./".contains(c);
    let bad_part = |part: &str| part.is_empty() || part.starts_with('.') || part.ends_with('.');
    let ends_with = |ending| name.to_ascii_lowercase().ends_with(ending);
    if !name.chars().all(allowed) {
        Err("use ASCII letters, digits, '-', '_', '.' and '/'")
    } else if name.split('/').any(bad_part) {
        Err("no part of it may be empty, or start or end with a dot")
    } else if [".new", ".diff", ".png"].into_iter().any(ends_with) {
        Err("it may not end in .new, .diff or .png")
    } else {
        Ok(())
    }
}
