use heapless::String;

/// The text of one part: borrowed from the product, or put together from a few pieces.
#[derive(Clone, Debug)]
pub(super) enum Words<'a> {
    Borrowed(&'a str),
    Joined(String<54, u8>),
}

impl Words<'_> {
    /// `None` if the pieces are too long to hold.
    #[inline(never)]
    pub fn join(pieces: &[&str]) -> Option<Self> {
        let mut text = String::new();
        pieces
            .iter()
            .try_for_each(|piece| text.push_str(piece))
            .ok()?;
        Some(Self::Joined(text))
    }
}

impl AsRef<str> for Words<'_> {
    fn as_ref(&self) -> &str {
        match self {
            Self::Borrowed(text) => text,
            Self::Joined(text) => text,
        }
    }
}
