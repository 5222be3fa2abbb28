use embedded_graphics::primitives::Rectangle;

/// One thing that a shopper or a scanner reads on a label, as a widget [lists](super::Pass::lists) it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part<'a> {
    /// What it is, as notes name it: `"name"`, `"unit price"`.
    pub name: &'static str,
    /// The least rectangle that holds its ink.
    pub bounds: Rectangle,
    /// What it says, in reading order. A picture says nothing.
    pub text: Option<&'a str>,
    /// Whether an ellipsis follows the text.
    pub is_cut: bool,
    /// For a barcode, its kind, such as `ean-13`.
    pub symbology: Option<&'static str>,
}

impl<'a> Part<'a> {
    /// A picture, or with [`with_text`](Self::with_text) some words.
    pub const fn new(name: &'static str, bounds: Rectangle) -> Self {
        Self {
            name,
            bounds,
            text: None,
            is_cut: false,
            symbology: None,
        }
    }

    /// Sets what it says.
    #[must_use]
    pub const fn with_text(mut self, text: &'a str) -> Self {
        self.text = Some(text);
        self
    }
}
