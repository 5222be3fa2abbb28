//! Measuring one line.

use shelfink_fonts::{Font, Glyph};

pub(super) const ELLIPSIS: &str = "…";

/// The room that a line takes, overhanging ink included, around the start of its baseline.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    pub left: i32,
    pub right: i32,
    pub top: i32,
    pub bottom: i32,
    /// Whether a hollow box stands in for any character.
    pub lacking: bool,
}

impl Span {
    pub fn of(text: &str, font: &Font) -> Self {
        let mut span = Self::default();
        let mut glyphs = font.glyphs(text);
        for glyph in &mut glyphs {
            span.include(&glyph);
        }
        span.right = span.right.max(glyphs.advance() as i32);
        span
    }

    pub fn width(self) -> u32 {
        self.right.abs_diff(self.left)
    }

    #[inline]
    fn include(&mut self, glyph: &Glyph) {
        let ink = glyph.bounds();
        self.left = self.left.min(ink.top_left.x);
        self.top = self.top.min(ink.top_left.y);
        self.right = self.right.max(ink.top_left.x + ink.size.width as i32);
        self.bottom = self.bottom.max(ink.top_left.y + ink.size.height as i32);
        self.lacking |= glyph.lack().is_some();
    }
}

/// The longest start of `text` that is at most `width` wide, and ends in no blank or dash.
/// It never ends inside a number, which would read as another.
pub(super) fn prefix<'a>(text: &'a str, font: &Font, width: u32) -> &'a str {
    let (mut span, mut length) = (Span::default(), 0);
    let mut glyphs = font.glyphs(text);
    while let Some(glyph) = glyphs.next() {
        span.include(&glyph);
        span.right = span.right.max(glyphs.advance() as i32);
        if span.width() > width {
            break;
        }
        let inside_number = matches!(
            (glyph.character(), glyphs.rest().as_bytes()),
            ('0'..='9' | '.', [b'0'..=b'9', ..]) | ('0'..='9', [b'.' | b',', b'0'..=b'9', ..])
        );
        let dangles = glyph.bounds().size.height == 0
            || matches!(glyph.character(), ',' | '-' | '·' | '/' | '(');
        if !inside_number && !dangles {
            length = text.len() - glyphs.rest().len();
        }
    }
    text.get(..length).unwrap_or_default()
}
