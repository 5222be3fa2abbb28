//! Comparing with one golden file, and what is written as a result.

use std::env;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::comparison::side_by_side;
use crate::{Picture, PictureError, files};

const UPDATE: &str = "SHELFINK_UPDATE";

/// Which goldens may be written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    None,
    Missing,
    Any,
}

impl Mode {
    pub fn from_environment() -> Result<Self, String> {
        let read = |name| {
            let value = env::var_os(name).unwrap_or_default();
            value.to_string_lossy().to_lowercase()
        };
        let is_off = |value: &str| matches!(value, "" | "0" | "no" | "false");
        // Azure Pipelines and Jenkins do not set `CI`.
        let services = ["CI", "TF_BUILD", "JENKINS_URL"];
        let under_ci = services.into_iter().any(|name| !is_off(&read(name)));
        match read(UPDATE).as_str() {
            "1" | "yes" | "true" | "always" => Ok(Self::Any),
            other if !is_off(other) => Err(format!(
                "was not checked: {UPDATE} is 1 or 0, not {other:?}"
            )),
            _ if under_ci => Ok(Self::None),
            _ => Ok(Self::Missing),
        }
    }
}

pub(super) struct Golden {
    path: PathBuf,
    new: PathBuf,
    diff: PathBuf,
}

impl Golden {
    pub fn new(path: PathBuf) -> Self {
        Self {
            new: path.with_extension("new.png"),
            diff: path.with_extension("diff.png"),
            path,
        }
    }

    /// An error completes the sentence that starts with the snapshot's name.
    pub fn verify(&self, picture: &Picture, mode: Mode) -> Result<(), String> {
        let expected = Picture::open(&self.path);
        let is_missing = matches!(&expected, Err(PictureError::Io(error)) if error.kind() == ErrorKind::NotFound);
        let complaint = match &expected {
            Ok(expected) => match picture.difference(expected) {
                Some(difference) => format!("does not match its golden: {difference}"),
                None => return self.tidy(),
            },
            Err(_) if is_missing => "has no golden, and none is written under CI".into(),
            Err(error) => format!("has a golden that cannot be read: {error}"),
        };
        if mode == Mode::Any || mode == Mode::Missing && is_missing {
            return self.accept(picture);
        }
        Err(complaint + &self.leave_evidence(picture, expected.ok()))
    }

    fn accept(&self, picture: &Picture) -> Result<(), String> {
        picture
            .save(&self.path)
            .map_err(cannot("write", &self.path))?;
        // Not `eprintln!`, which the test harness hides when the test passes.
        let notice = format!("wrote the golden {}\n", self.path.display());
        let _ = io::stderr().write_all(notice.as_bytes());
        self.tidy()
    }

    /// Removes what an earlier failure left.
    fn tidy(&self) -> Result<(), String> {
        [&self.new, &self.diff]
            .into_iter()
            .try_for_each(|path| files::remove(path).map_err(cannot("remove", path)))
    }

    /// Writes the pictures that explain a failure, and lists them.
    fn leave_evidence(&self, picture: &Picture, expected: Option<Picture>) -> String {
        let line = |role: &str, path: &Path, written: Result<(), PictureError>| match written {
            Ok(()) => format!("\n  {role:<7} {}", path.display()),
            Err(error) => format!(
                "\n  {role:<7} {} could not be written: {error}",
                path.display()
            ),
        };
        let mut lines = line("golden", &self.path, Ok(()));
        lines += &line("new", &self.new, picture.save(&self.new));
        if let Some(expected) = expected {
            let written = side_by_side(&expected, picture)
                .and_then(|png| Ok(files::replace(&self.diff, &png)?));
            lines += &line("compare", &self.diff, written);
        }
        lines
            + &format!(
                "\nTo accept the new picture, run `shelfink review`, or run again with {UPDATE}=1."
            )
    }
}

fn cannot<E: Display>(verb: &str, path: &Path) -> impl FnOnce(E) -> String {
    move |error| format!("cannot {verb} {}: {error}", path.display())
}
