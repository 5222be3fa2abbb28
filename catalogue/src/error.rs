use std::io;

/// Why no row of a catalogue can be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CatalogueError {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The input has more bytes than a limit.
    #[error("too large: the limit for {what} is {} MiB", limit >> 20)]
    #[non_exhaustive]
    TooLarge {
        /// What the limit is for.
        what: &'static str,
        /// The limit, in bytes.
        limit: u64,
    },
    /// The input has more of something than the limit.
    #[error("too large: the limit is {limit} {what}")]
    #[non_exhaustive]
    TooMany {
        /// What is counted.
        what: &'static str,
        /// The most that there may be.
        limit: u64,
    },
    /// The input is damaged, or in a format that is not read.
    #[error("{0}")]
    Format(String),
    /// A column or sheet is missing, or it is unclear which one is meant.
    #[error("{0}")]
    Layout(String),
    /// There are no rows, or none but the header.
    #[error("the catalogue has no products")]
    Empty,
}

/// The text names no [`Field`](super::Field), [`Encoding`](super::Encoding) or [`Day`](super::Day).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct UnknownName(pub(super) String);

/// Someone else's text in quotes, made short and safe for a terminal.
pub(super) fn quoted(text: &str) -> String {
    const MAX_CHARS: usize = 40;
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let start: String = text.chars().take(MAX_CHARS).map(printable).collect();
    let ellipsis = text.chars().nth(MAX_CHARS).map_or("", |_| "…");
    format!("\"{start}{ellipsis}\"")
}

/// The first few of `names`, quoted.
pub(super) fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    const MAX_NAMES: usize = 20;
    let mut names = names.into_iter();
    let mut list: Vec<_> = names.by_ref().take(MAX_NAMES).map(quoted).collect();
    list.extend(names.next().map(|_| "…".to_owned()));
    list.join(", ")
}
