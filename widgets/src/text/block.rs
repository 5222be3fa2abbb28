//! All of [`Text`](super::Text) that does not depend on how its string is stored.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Note, Pass};
use shelfink_fonts::{Font, Lack};

use super::{Fit, Style, breaks::trim, layout::Layout, paint::paint};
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
        self.layout.take_if(|layout| !layout.holds_for(limit));
        self.layout
            .get_or_insert_with(|| Layout::new(text, &self.style, limit))
    }

    pub fn measure(&mut self, text: &str, limit: Size) -> Extent {
        let text = trim(text);
        let layout = self.fitted(text, limit);
        if text.is_empty() {
            return Extent::default();
        }
        Extent::new(layout.size()).with_baseline(layout.ascent.into())
    }

    pub fn arrange(&mut self, text: &str, bounds: Rectangle, pass: &mut Pass<'_>) {
        let (text, what) = (trim(text), self.what);
        pass.paints_nothing();
        if text.is_empty() {
            self.layout = None;
            return;
        }
        let layout = *self.fitted(text, bounds.size);
        if layout.lacking {
            note_lacks(text, layout.font, what, pass);
        }
        match (layout.fit, self.style.whole) {
            (Fit::Truncated, true) => pass.note(Note::DoesNotFit {
                what,
                needs: layout.size(),
                has: bounds.size,
            }),
            (Fit::Truncated, false) => pass.note(Note::TextTruncated { what }),
            _ => {}
        }
        if let Some(area) = self.area(&layout, bounds) {
            let Style {
                color,
                align,
                struck,
                ..
            } = self.style;
            pass.paints(area, &(text, &layout, color, align, struck));
        }
    }

    pub fn draw(&self, text: &str, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        if let Some(layout) = &self.layout
            && let Some(area) = self.area(layout, bounds)
        {
            paint(trim(text), layout, &self.style, area, canvas);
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
fn note_lacks(text: &str, font: &Font, what: &'static str, pass: &mut Pass<'_>) {
    let mut missing = heapless::Vec::<char, MOST_MISSING_NOTED>::new();
    let mut script_noted = false;
    for glyph in font.glyphs(text) {
        let character = glyph.character();
        match glyph.lack() {
            Some(Lack::Shaping) if script_noted => {}
            Some(Lack::Shaping) => {
                script_noted = true;
                pass.note(Note::ScriptUnsupported { what, character });
            }
            Some(_) if !missing.contains(&character) && missing.push(character).is_ok() => {
                pass.note(Note::GlyphMissing { what, character });
            }
            _ => {}
        }
    }
}
