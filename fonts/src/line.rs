//! Measuring and setting one line, with or without a shaper.

use core::ops::Range;

use crate::face::Face;
use crate::shaping::Flow;
use crate::{Font, Glyph};

/// The room that a line takes, overhanging ink included, around the start of its baseline.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    /// Zero, or less where ink overhangs.
    pub left: i32,
    /// The end of the pen's travel, or of the ink.
    pub right: i32,
    /// Zero or less, since y points down.
    pub top: i32,
    /// Zero or more.
    pub bottom: i32,
    /// Whether a hollow box stands in for any character.
    pub lacking: bool,
}

impl Span {
    /// Of glyphs that stand in the order of `text`.
    pub fn of(text: &str, font: &Font) -> Self {
        Self::of_plain(text, font.primary()).unwrap_or_else(|| {
            let mut span = Self::default();
            let mut glyphs = font.glyphs(text);
            for glyph in &mut glyphs {
                span.include(&glyph);
            }
            span.right = span.right.max(glyphs.advance() as i32);
            span
        })
    }

    /// Most words are plain ASCII, whose widths only need adding up.
    fn of_plain(text: &str, face: &Face) -> Option<Self> {
        let (mut pen, mut left, mut right, mut last) = (0, 0, 0, 0);
        // A longer text could overflow the pen.
        u16::try_from(text.len()).ok()?;
        for byte in text.bytes() {
            if let Some(glyph) = face.plain(byte) {
                left = left.min(pen + i32::from(glyph.left));
                right = right.max(pen + i32::from(glyph.right));
                pen += i32::from(glyph.advance);
            } else if byte == b' ' && last != b' ' {
                pen += i32::from(face.space);
            } else {
                return None;
            }
            last = byte;
        }
        Some(Self {
            left,
            right: right.max(pen),
            top: (-face.ascent).into(),
            bottom: face.descent.into(),
            lacking: false,
        })
    }

    /// From left to right.
    pub const fn width(self) -> u32 {
        self.right.abs_diff(self.left)
    }

    /// Grows to hold `glyph`.
    #[inline]
    pub fn include(&mut self, glyph: &Glyph) {
        let ink = glyph.bounds();
        self.left = self.left.min(ink.top_left.x);
        self.top = self.top.min(ink.top_left.y);
        self.right = self.right.max(ink.top_left.x + ink.size.width as i32);
        self.bottom = self.bottom.max(ink.top_left.y + ink.size.height as i32);
        self.lacking |= glyph.lack().is_some();
    }
}

/// Measures the words and lines of one text.
#[derive(Clone, Copy, Debug)]
pub struct Ruler<'a> {
    font: &'a Font,
    /// Whether any of the text runs from right to left.
    is_bidirectional: bool,
}

impl<'a> Ruler<'a> {
    /// For `text`, and any part of it.
    pub fn new(font: &'a Font, text: &str) -> Self {
        let is_bidirectional = (font.shaper()).is_some_and(|shaper| shaper.is_bidirectional(text));
        Self {
            font,
            is_bidirectional,
        }
    }

    /// The font that it measures in.
    pub const fn font(self) -> &'a Font {
        self.font
    }

    /// Whether the text's glyphs stand in another order than its characters.
    pub const fn is_bidirectional(self) -> bool {
        self.is_bidirectional
    }

    /// The room for `part` on a line of its own.
    pub fn span(self, part: &str) -> Span {
        match self.font.shaper().filter(|_| self.is_bidirectional) {
            Some(shaper) => shaper.span_in_any_order(self.font, part),
            None => Span::of(part, self.font),
        }
    }

    /// The last place up to `at` where `word` may be split, if it must be.
    pub fn split_before(self, word: &str, at: usize) -> usize {
        (self.font.shaper()).map_or(at, |shaper| shaper.split_before(word, at))
    }

    /// What the `line` of `text` needs to know of the lines around it. In a label that
    /// `is_mirrored`, words without letters, such as "12.90 ₪", run from the right.
    pub fn flow(self, text: &str, line: Range<usize>, is_mirrored: bool) -> Flow {
        let shaper = self
            .font
            .shaper()
            .filter(|_| self.is_bidirectional || is_mirrored);
        shaper.map_or(Flow::PLAIN, |shaper| shaper.flow(text, line, is_mirrored))
    }
}

impl Font {
    /// Hands `each` the glyphs of a line where they stand. It may skip those from `end` on.
    #[doc(hidden)]
    pub fn set(&self, line: &str, flow: Flow, end: i32, each: &mut dyn FnMut(&Glyph)) {
        if let Some(shaper) = self.shaper().filter(|_| flow != Flow::PLAIN) {
            return shaper.set(self, line, flow, each);
        }
        // No glyph reaches back further than the ascent.
        let end = end.saturating_add_unsigned(self.ascent());
        for glyph in self.glyphs(line) {
            if glyph.bounds().top_left.x >= end {
                break;
            }
            each(&glyph);
        }
    }
}
