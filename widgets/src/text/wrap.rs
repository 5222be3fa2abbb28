//! Has embedded-text break a text into lines, and notes where they fall.
//!
//! Nothing is drawn here: a banded display would repeat all of this for each band.

use core::cell::RefCell;
use core::convert::Infallible;

use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::{prelude::*, primitives::Rectangle, text::Baseline};
use embedded_text::style::TextBoxStyleBuilder;
use embedded_text::{Cursor, TextBox, TextBoxProperties, Token, plugin::Plugin};
use shelfink::Color;
use shelfink_fonts::Font;

use super::breaks::{is_gap, word_length};
use super::span::Span;

/// A range of bytes that makes one line, and a width in which it would break the same way.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Line {
    pub start: usize,
    pub end: usize,
    pub width: u32,
}

/// How wrapping went.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Wrapped {
    pub lines: u32,
    /// The lines hold all of the text.
    pub complete: bool,
    pub broke_a_word: bool,
}

/// Hands `each` the first `max_lines` lines of `text`, which must be trimmed, and their indices.
#[inline(never)]
pub(super) fn wrap(
    text: &str,
    font: &Font,
    width: u16,
    max_lines: u32,
    each: &mut dyn FnMut(u32, Line),
) -> Wrapped {
    let record = RefCell::new(Record {
        text,
        font,
        space: Span::of(" ", font).width(),
        max_lines,
        each,
        line: Line::default(),
        wrapped: Wrapped::default(),
        stopped: true,
    });
    let ruler = Ruler {
        font,
        space: record.borrow().space,
    };
    let bounds = Rectangle::new(Point::zero(), Size::new(width.into(), u16::MAX.into()));
    let style = TextBoxStyleBuilder::new()
        .leading_spaces(false)
        .trailing_spaces(true)
        .build();
    let Ok(_) = TextBox::with_textbox_style("", bounds, ruler, style)
        .add_plugin(Words {
            rest: text,
            record: &record,
        })
        .draw(&mut Nowhere);

    let mut record = record.into_inner();
    record.end_line();
    record.wrapped.complete = record.line.end == text.len();
    record.wrapped
}

/// embedded-text fits a word whole, then adds up its parts between no-break spaces, and overflows
/// if their overhangs make that more. So a word gets the larger of the two widths.
#[inline(never)]
fn word_width(word: &str, font: &Font, space: u32) -> u32 {
    let whole = Span::of(word, font).width();
    let (mut rest, mut parts) = (word, 0_u32);
    // An array, because searching for a lone `char` links `memchr`.
    while let Some((part, after)) = rest.split_once(['\u{A0}']) {
        parts = parts
            .saturating_add(Span::of(part, font).width())
            .saturating_add(space);
        rest = after;
    }
    match parts {
        0 => whole,
        _ => whole.max(parts.saturating_add(Span::of(rest, font).width())),
    }
}

struct Record<'a> {
    text: &'a str,
    font: &'a Font,
    space: u32,
    max_lines: u32,
    each: &'a mut dyn FnMut(u32, Line),
    line: Line,
    wrapped: Wrapped,
    /// No words are handed out in embedded-text's first pass, which only finds the height, nor
    /// once the lines are used up.
    stopped: bool,
}

impl Record<'_> {
    fn end_line(&mut self) {
        if let Some(index) = self.wrapped.lines.checked_sub(1) {
            (self.each)(index, self.line);
        }
    }

    fn new_line(&mut self) {
        self.stopped |= self.wrapped.lines == self.max_lines;
        if !self.stopped {
            self.end_line();
            self.wrapped.lines += 1;
            (self.line.start, self.line.width) = (self.line.end, 0);
        }
    }

    fn place(&mut self, word: &str, unread: usize) {
        let start = word.as_ptr().addr() - self.text.as_ptr().addr();
        let skipped = self.text.get(self.line.end..start).unwrap_or_default();
        // Where not even one letter fits, embedded-text drops the word.
        self.stopped |= !skipped.chars().all(is_gap);
        if self.stopped {
            return;
        }
        if self.line.start == self.line.end {
            self.line.start = start;
        } else if !skipped.is_empty() {
            self.line.width += self.space;
        }
        self.line.end = start + word.len();
        self.line.width += word_width(word, self.font, self.space);
        self.wrapped.broke_a_word |= self.line.end + unread < self.text.len();
    }
}

/// Stands in for embedded-text's parser, which would break a price at U+202F and knows no break
/// after a hyphen or between Han characters.
#[derive(Clone)]
struct Words<'a, 'r> {
    rest: &'a str,
    record: &'r RefCell<Record<'a>>,
}

impl<'a> Words<'a, '_> {
    #[inline(never)]
    fn next(&mut self) -> Option<Token<'a, Color>> {
        if self.record.borrow().stopped || self.rest.is_empty() {
            return None;
        }
        let after_gap = self.rest.trim_start_matches(|c| c != '\n' && is_gap(c));
        let (token, rest) = if let Some(rest) = after_gap.strip_prefix('\n') {
            (Token::NewLine, rest)
        } else if after_gap.len() < self.rest.len() {
            (Token::Whitespace(1, " "), after_gap)
        } else {
            let (word, rest) = self.rest.split_at_checked(word_length(self.rest))?;
            (Token::Word(word), rest)
        };
        self.rest = rest;
        Some(token)
    }
}

impl<'a> Plugin<'a, Color> for Words<'a, '_> {
    fn on_start_render<S>(&mut self, _: &mut Cursor, _: &TextBoxProperties<'_, S>) {
        self.record.borrow_mut().stopped = false;
    }

    fn new_line(&mut self) {
        self.record.borrow_mut().new_line();
    }

    fn next_token(
        &mut self,
        _: impl FnMut() -> Option<Token<'a, Color>>,
    ) -> Option<Token<'a, Color>> {
        self.next()
    }

    fn render_token(&mut self, token: Token<'a, Color>) -> Option<Token<'a, Color>> {
        if let Token::Word(word) = token {
            self.record.borrow_mut().place(word, self.rest.len());
        }
        None
    }
}

/// Measures for embedded-text. A word's width takes in its overhangs, so no ink leaves the box.
#[derive(Clone)]
struct Ruler<'a> {
    font: &'a Font,
    space: u32,
}

impl CharacterStyle for Ruler<'_> {
    type Color = Color;
}

impl TextRenderer for Ruler<'_> {
    type Color = Color;

    fn measure_string(&self, text: &str, position: Point, _: Baseline) -> TextMetrics {
        let width = match text {
            " " => self.space,
            _ => word_width(text, self.font, self.space),
        };
        TextMetrics {
            bounding_box: Rectangle::new(position, Size::new(width, 1)),
            next_position: position + Size::new(width, 0),
        }
    }

    fn line_height(&self) -> u32 {
        1
    }

    fn draw_string<D: DrawTarget>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(self.measure_string(text, position, baseline).next_position)
    }

    fn draw_whitespace<D: DrawTarget>(
        &self,
        width: u32,
        position: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(position + Size::new(width, 0))
    }
}

struct Nowhere;

impl OriginDimensions for Nowhere {
    fn size(&self) -> Size {
        Size::zero()
    }
}

impl DrawTarget for Nowhere {
    type Color = Color;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), Infallible> {
        Ok(())
    }
}
