//! All of [`Text`](super::Text) that does not depend on how its string is stored.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Note, Pass};
use shelfink_fonts::{Font, Lack};

use super::paint::{PlacedLine, place_lines};
use super::repeats::Repeats;
use super::{Fit, Style, breaks::trim, layout::Layout};
use crate::Extent;

/// A text reports no more missing characters than this.
const MOST_MISSING_NOTED: usize = 32;

#[derive(Clone, Debug)]
pub(super) struct Block {
    pub style: Style,
    pub what: &'static str,
    /// The last layout. Whatever changes the text or how it may be fitted must clear it.
    pub layout: Option<Layout>,
}

impl Block {
    fn fitted(&mut self, text: &str, limit: Size) -> &Layout {
        let holds = self
            .layout
            .as_ref()
            .is_some_and(|layout| layout.holds_for(limit));
        let layout = self
            .layout
            .get_or_insert_with(|| Layout::empty(self.style.font));
        if !holds {
            layout.set(text, &self.style, limit);
        }
        layout
    }

    pub fn measure(&mut self, text: &str, limit: Size) -> Extent {
        let text = trim(text);
        let layout = self.fitted(text, limit);
        if text.is_empty() {
            return Extent::default();
        }
        Extent::new(layout.size()).with_baseline(layout.ascent.into())
    }

    /// Fits the text into `room` for good, and reports what that loses.
    pub fn settle(&mut self, text: &str, room: Size, report: &mut dyn FnMut(Note)) {
        let (text, what, whole) = (trim(text), self.what, self.style.whole);
        if text.is_empty() {
            self.layout = None;
            return;
        }
        let layout = self.fitted(text, room);
        if layout.lacking {
            note_lacks(text, layout.font, what, report);
        }
        match (layout.fit, whole) {
            (Fit::Truncated, true) => report(Note::DoesNotFit {
                what,
                needs: layout.size(),
                has: room,
            }),
            (Fit::Truncated, false) => report(Note::TextTruncated { what }),
            _ => {}
        }
    }

    pub fn arrange(&mut self, text: &str, bounds: Rectangle, pass: &mut Pass<'_>) {
        pass.paints_nothing();
        self.settle(text, bounds.size, &mut |note| pass.note(note));
        if let Some(layout) = &self.layout
            && let Some(area) = self.area(layout, bounds)
        {
            let Style {
                color,
                align,
                struck,
                ..
            } = self.style;
            self.lines(text, bounds, &mut |_, line| {
                pass.strokes(line.area(), color, self.what, self.style.whole);
            });
            pass.paints(area, &(trim(text), layout, color, align, struck));
        }
    }

    pub fn draw(&self, text: &str, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        if let Some(layout) = self.layout.as_ref().filter(|_| canvas.shows(bounds)) {
            let mut repeats = Repeats::new(layout.font, self.style.color);
            self.lines(text, bounds, &mut |text, line| {
                line.paint_with(&mut repeats, text, canvas)
            });
            repeats.finish(canvas);
        }
    }

    pub fn lines(&self, text: &str, bounds: Rectangle, each: &mut dyn FnMut(&str, PlacedLine)) {
        if let Some(layout) = &self.layout
            && let Some(area) = self.area(layout, bounds)
        {
            place_lines(trim(text), layout, &self.style, area, each);
        }
    }

    /// Where the lines stand, if they can be shown at all.
    fn area(&self, layout: &Layout, bounds: Rectangle) -> Option<Rectangle> {
        let refused = self.style.whole && layout.fit == Fit::Truncated;
        let aligns = [self.style.align, self.style.vertical_align];
        (layout.fits(bounds.size) && !refused)
            .then(|| crate::align::place(layout.size(), bounds, aligns))
    }
}

/// Notes each missing character once, and the first of an unsupported script.
#[inline(never)]
fn note_lacks(text: &str, font: &Font, what: &'static str, report: &mut dyn FnMut(Note)) {
    let mut missing = heapless::Vec::<char, MOST_MISSING_NOTED>::new();
    let mut script_noted = false;
    for glyph in font.glyphs(text) {
        let character = glyph.character();
        match glyph.lack() {
            Some(Lack::Shaping) if script_noted => {}
            Some(Lack::Shaping) => {
                script_noted = true;
                report(Note::ScriptUnsupported { what, character });
            }
            Some(_) if !missing.contains(&character) && missing.push(character).is_ok() => {
                report(Note::GlyphMissing { what, character });
            }
            _ => {}
        }
    }
}
