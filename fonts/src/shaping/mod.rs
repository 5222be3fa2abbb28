//! Hebrew, Arabic and Thai.
//!
//! Glyphs are chosen and measured in the order of the text, which is all that wrapping needs.
//! Only drawing puts them in the order of the page.

mod arabic;
mod bidi;
mod marks;
mod splits;

use core::ops::Range;
use core::panic::RefUnwindSafe;

use crate::glyphs::Anchor;
use crate::{Font, Glyph, Glyphs, Lack, Span};
pub use bidi::Flow;

/// A font holds this as a pointer, so that firmware with no such font links none of it.
pub(crate) trait Shaper: Sync + RefUnwindSafe {
    /// The glyph for the `character` that `glyphs` has just read, of a script that needs shaping.
    fn glyph(&self, glyphs: &mut Glyphs<'_>, character: char, anchor: Option<Anchor>) -> Glyph;
    fn is_bidirectional(&self, text: &str) -> bool;
    fn span_in_any_order(&self, font: &Font, text: &str) -> Span;
    fn split_before(&self, word: &str, at: usize) -> usize;
    fn flow(&self, text: &str, line: Range<usize>, is_mirrored: bool) -> Flow;
    fn set(&self, font: &Font, line: &str, flow: Flow, each: &mut dyn FnMut(&Glyph));
}

pub(crate) struct Scripts;

const ARABIC_LETTER_MARK: char = '\u{61C}';

impl Shaper for Scripts {
    fn glyph(&self, glyphs: &mut Glyphs<'_>, character: char, anchor: Option<Anchor>) -> Glyph {
        match character {
            ARABIC_LETTER_MARK => glyphs.blank(character, 0),
            '\u{590}'..='\u{6FF}' | '\u{E00}'..='\u{E7F}' if marks::is_mark(character) => {
                marks::place(glyphs, character, anchor)
            }
            '\u{600}'..='\u{6FF}' | '\u{FB50}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}' => {
                arabic::place(glyphs, character, anchor)
            }
            '\u{590}'..='\u{5FF}' | '\u{FB1D}'..='\u{FB4F}' | '\u{E00}'..='\u{E7F}' => {
                glyphs.letter(character)
            }
            _ => glyphs.hollow_box(character, Lack::Shaping),
        }
    }

    fn is_bidirectional(&self, text: &str) -> bool {
        text.chars().any(bidi::runs_leftwards)
    }

    /// Any letter may come to stand at either end, so the greatest overhangs count.
    fn span_in_any_order(&self, font: &Font, text: &str) -> Span {
        let (mut span, mut glyphs) = (Span::default(), font.glyphs(text));
        let (mut before, mut after) = (0, 0);
        glyphs.each_with_cell(text.len(), &mut |glyph, cell| {
            let ink = glyph.bounds();
            span.include(&glyph);
            before = before.max(cell.start - ink.top_left.x);
            after = after.max(ink.top_left.x + ink.size.width as i32 - cell.end);
        });
        Span {
            left: -before,
            right: glyphs.advance() as i32 + after,
            ..span
        }
    }

    fn split_before(&self, word: &str, at: usize) -> usize {
        splits::split_before(word, at)
    }

    fn flow(&self, text: &str, line: Range<usize>, is_mirrored: bool) -> Flow {
        Flow::of(text, line, is_mirrored)
    }

    fn set(&self, font: &Font, line: &str, flow: Flow, each: &mut dyn FnMut(&Glyph)) {
        bidi::set(font, line, flow, each);
    }
}

impl Glyphs<'_> {
    /// Hands `each` the glyphs up to the byte `end`, with the stretch of the baseline that each
    /// takes. For a mark that is its letter's, and the two move together.
    fn each_with_cell(&mut self, end: usize, each: &mut dyn FnMut(Glyph, Range<i32>)) {
        let mut cell = 0..0;
        let mut ahead = self.clone();
        while let Some(glyph) = ahead.next().filter(|_| ahead.read().len() <= end) {
            if ahead.advance() > self.advance() {
                cell = self.advance() as i32..ahead.advance() as i32;
            }
            each(glyph, cell.clone());
            self.clone_from(&ahead);
        }
    }

    /// What comes before the character that was read last, nearest first.
    fn earlier(&self) -> impl Iterator<Item = char> + Clone + use<'_> {
        self.read().chars().rev().skip(1)
    }
}
