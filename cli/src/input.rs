//! A file to read, or standard input.

use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use same_file::Handle;

#[derive(Clone, Debug)]
pub enum Input {
    Stdin,
    File(PathBuf),
}

impl Input {
    /// All of it, unless that is more than `limit` bytes.
    pub fn read(&self, limit: u64) -> Result<Vec<u8>> {
        let check = |length| {
            ensure!(
                length <= limit,
                "it is larger than the limit of {} MiB",
                limit >> 20
            );
            Ok(())
        };
        let reader: Box<dyn Read> = match self {
            Self::Stdin => Box::new(io::stdin().lock()),
            Self::File(path) => {
                let file = File::open(path)?;
                check(file.metadata()?.len())?;
                Box::new(file)
            }
        };
        let mut bytes = Vec::new();
        check(reader.take(limit + 1).read_to_end(&mut bytes)? as u64)?;
        Ok(bytes)
    }

    /// Fails if `output` is this input, by any link or redirection.
    pub fn protect_from(&self, output: &Path) -> Result<()> {
        // Opening a pipe would drain it or wait on it.
        let open = |path: &Path| {
            path.is_file()
                .then(|| Handle::from_path(path).ok())
                .flatten()
        };
        let own = match self {
            Self::Stdin => Handle::stdin().ok(),
            Self::File(path) => open(path),
        };
        ensure!(
            own.is_none() || own != open(output),
            "{} is the input, which is never overwritten; choose another --out",
            output.display()
        );
        Ok(())
    }
}

impl From<OsString> for Input {
    fn from(argument: OsString) -> Self {
        if argument == "-" {
            Self::Stdin
        } else {
            Self::File(argument.into())
        }
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stdin => f.write_str("standard input"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}
