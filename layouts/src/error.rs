//! Mistakes, and where they are.

use std::fmt;
use std::path::{Path, PathBuf};

/// Why a layout could not be compiled. It displays as the line at fault, with the mistake marked.
#[derive(Clone, Debug)]
pub struct Error(pub(crate) Box<Details>);

#[derive(Clone, Debug)]
pub(crate) struct Details {
    pub message: String,
    pub file: Option<PathBuf>,
    pub line: Option<usize>,
    pub files: Vec<PathBuf>,
    pub report: String,
}

impl Error {
    /// What is wrong, and what to do about it, on one line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The file that has the mistake.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }

    /// Its line, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// Every file that was read or looked for, any of which could mend it.
    pub fn files(&self) -> &[PathBuf] {
        &self.0.files
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.report)
    }
}

impl std::error::Error for Error {}

/// A stretch of one of the sources.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub source: usize,
    pub span: miette::SourceSpan,
}

impl Place {
    pub fn fault(self, message: impl Into<String>) -> Fault {
        Fault {
            place: Some(self),
            ..message.into().into()
        }
    }

    /// A name that is none of `known`, with the nearest of them, or else all.
    pub fn unknown<'k>(
        self,
        kind: &str,
        name: &str,
        known: impl IntoIterator<Item = &'k str>,
    ) -> Fault {
        let known: Vec<&str> = known.into_iter().collect();
        let likeness = |other: &str| strsim::jaro_winkler(&name.to_lowercase(), other);
        let nearest = known
            .iter()
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let fault = self.fault(format!("there is no {kind} `{name}`"));
        match nearest {
            Some(nearest)
                if likeness(nearest) > 0.78 || strsim::osa_distance(name, nearest) == 1 =>
            {
                fault.help(format!("did you mean `{nearest}`?"))
            }
            Some(_) => fault.help(format!("choose from {}", known.join(", "))),
            None => fault,
        }
    }
}

/// An [`Error`] before its source is looked up.
#[derive(Debug)]
pub(crate) struct Fault {
    pub place: Option<Place>,
    pub message: String,
    pub help: Option<String>,
}

pub(crate) type Result<T> = std::result::Result<T, Fault>;

impl Fault {
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        Self {
            place: None,
            message,
            help: None,
        }
    }
}
