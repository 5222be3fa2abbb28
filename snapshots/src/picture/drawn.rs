//! What is on a label, in words.

use embedded_graphics::primitives::Rectangle;
use shelfink::{Note, Part, Pass, Scene, Surface};

/// One thing that a shopper or a scanner reads on a [`Picture`](crate::Picture).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drawn {
    /// What it is, such as `name`, `price`, `condition`, `basis`, `unit-price` or `barcode`.
    pub part: String,
    /// What was drawn, in reading order, with its ellipsis if it is cut. A picture has none.
    pub text: Option<String>,
    /// For a barcode, its kind, such as `ean-13`.
    pub symbology: Option<&'static str>,
    /// The least upright rectangle that holds its ink.
    pub bounds: Rectangle,
}

impl From<Part<'_>> for Drawn {
    fn from(part: Part<'_>) -> Self {
        let ellipsis = if part.is_cut { "…" } else { "" };
        Self {
            part: part_name(part.name),
            text: part.text.map(|text| format!("{text}{ellipsis}")),
            symbology: part.symbology,
            bounds: part.bounds,
        }
    }
}

/// From a name as notes give it.
pub(super) fn part_name(name: &str) -> String {
    name.to_lowercase().replace(' ', "-")
}

/// Arranges a scene, and collects all that it reports and lists.
pub(crate) fn inspect(scene: &mut dyn Scene, surface: Surface) -> (Vec<Note>, Vec<Drawn>) {
    let (mut notes, mut drawn) = (Vec::new(), Vec::new());
    // An error is among the notes.
    let _ = Pass::inspect(
        scene,
        surface,
        |note| notes.push(note),
        |part| drawn.push(part.into()),
    );
    (notes, drawn)
}
