//! Where a text is cut for an ellipsis.

use shelfink_fonts::{Font, Ruler, Span};

use super::breaks::is_space;

pub(super) const ELLIPSIS: &str = "…";

/// The longest start of `text` that is at most `width` wide, and ends in no blank or dash.
/// It never ends inside a cluster, nor inside a number, which would read as another.
pub(super) fn prefix<'a>(text: &'a str, ruler: Ruler<'_>, width: u32) -> (&'a str, Span) {
    let mut room = width;
    loop {
        let fitting = fitting_length(text, ruler.font(), room);
        let length = ruler.split_before(text, fitting);
        let kept = text.get(..length).unwrap_or_default();
        let kept = if length < fitting {
            kept.trim_end_matches(is_space)
        } else {
            kept
        };
        // An Arabic letter can be wider at the end than it was inside its word.
        let span = ruler.span(kept);
        if span.width() <= width || room == 0 {
            return (kept, span);
        }
        room -= 1;
    }
}

fn fitting_length(text: &str, font: &Font, width: u32) -> usize {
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
        let is_blank = glyph.bounds().size.height == 0 && is_space(glyph.character());
        let dangles = is_blank || matches!(glyph.character(), ',' | '-' | '·' | '/' | '(' | '،');
        if !inside_number && !dangles {
            length = text.len() - glyphs.rest().len();
        }
    }
    length
}
