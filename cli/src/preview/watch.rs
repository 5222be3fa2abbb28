//! Noticing that a file was saved. Asking a few paths for their time works on every system and
//! file server, and whether an editor rewrites a file or puts another in its place.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// A file's time and length, if it is there.
type Stamp = Option<(SystemTime, u64)>;

pub struct Watch {
    paths: Vec<PathBuf>,
    /// As they were when they were last read.
    read: Vec<Stamp>,
    /// As they were at the last look.
    seen: Vec<Stamp>,
}

impl Watch {
    pub fn new(paths: Vec<PathBuf>) -> Self {
        let seen = stamps(&paths);
        Self {
            read: seen.clone(),
            seen,
            paths,
        }
    }

    /// Watches one more file. It may have changed since it was read, so it counts as saved once.
    pub fn add(&mut self, path: &Path) {
        if self.paths.iter().all(|known| known != path) {
            self.paths.push(path.into());
        }
    }

    /// Whether a file has changed, and has then stayed the same since the last call. One that is
    /// still being written is left for later.
    pub fn was_saved(&mut self) -> bool {
        let now = stamps(&self.paths);
        let is_saved = now == self.seen && now != self.read;
        if is_saved {
            self.read.clone_from(&now);
        }
        self.seen = now;
        is_saved
    }
}

fn stamps(paths: &[PathBuf]) -> Vec<Stamp> {
    let stamp = |path: &PathBuf| {
        let metadata = path.metadata().ok()?;
        Some((metadata.modified().ok()?, metadata.len()))
    };
    paths.iter().map(stamp).collect()
}
