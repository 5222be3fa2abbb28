//! `index.html`: one offline page that holds its style, its script and the report's rows.

use std::io::{self, Write};

use serde::Serialize;

use super::BatchError;
use super::folder::Stream;
use super::report::Heading;

const BODY: &str = include_str!("body.html");
const STYLE: &str = include_str!("style.css");
const SCRIPT: &str = include_str!("script.js");
const DATA: &str = "/*data*/";

/// A whole page, with the style, script and controls that the gallery and the live preview share.
pub fn page(body: &str, style: &str, script: &str) -> String {
    include_str!("shared/page.html")
        .replace(
            "/*style*/",
            &[include_str!("shared/style.css"), style].join("\n"),
        )
        .replace(
            "/*script*/",
            &[include_str!("shared/script.js"), script].join("\n"),
        )
        .replace("<!--body-->", body)
        .replace("<!--look-->", include_str!("shared/look.html"))
}

/// The page's data is one JSON array: the heading, then the rows.
pub(super) struct Gallery {
    stream: Stream,
    tail: String,
}

impl Gallery {
    pub fn start(mut stream: Stream, heading: &Heading) -> Result<Self, BatchError> {
        let page = page(BODY, STYLE, SCRIPT);
        let (head, tail) = page.split_once(DATA).unwrap_or_default();
        stream.append(|file| write!(file, "{head}[{}", inert_json(heading)?))?;
        let tail = tail.into();
        Ok(Self { stream, tail })
    }

    pub fn add(&mut self, row: &impl Serialize) -> Result<(), BatchError> {
        self.stream
            .append(|file| write!(file, ",\n{}", inert_json(row)?))
    }

    pub fn end(mut self) -> Result<Stream, BatchError> {
        self.stream.append(|file| write!(file, "]{}", self.tail))?;
        Ok(self.stream)
    }
}

/// With no `<`, a product's text can neither end the script element nor open a comment in it.
fn inert_json(value: &impl Serialize) -> io::Result<String> {
    Ok(serde_json::to_string(value)?.replace('<', "\\u003c"))
}
