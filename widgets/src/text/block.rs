//! All of [`Text`](super::Text) that does not depend on how its string is stored.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Note, Part, Pass};
use shelfink_fonts::{Font, Lack};

use super::decoration::Strike;
use super::paint::{SetLine, place_lines};
use super::stencil::Ink;
use super::{Fit, Form, Style, breaks::trim, layout::Layout};
use crate::{Align, Extent, extent::Strain};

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
        let (text, is_at_top) = (trim(text), self.style.vertical_align == Align::Start);
        let layout = self.fitted(text, limit);
        if text.is_empty() {
            return Extent::default();
        }
        let strain = if layout.fit == Fit::Truncated {
            Strain::CUT
        } else {
            Strain::NONE
        };
        let mut extent = Extent::new(layout.size()).strained(strain);
        extent.overshoot = layout.overshoot()[0].try_into().ok().filter(|_| is_at_top);
        extent.with_baseline(layout.ascent.into())
    }

    /// Fits the text into `room` for good, and reports what that loses.
    pub fn settle(&mut self, text: &str, room: Size, report: &mut dyn FnMut(Note)) {
        let (text, what, form) = (trim(text), self.what, self.style.form);
        if text.is_empty() {
            self.layout = None;
            return;
        }
        let layout = self.fitted(text, room);
        if layout.lacking {
            note_lacks(text, layout.font(), what, report);
        }
        match (layout.fit, form) {
            (Fit::Truncated, Form::Uncut | Form::Whole) => report(Note::DoesNotFit {
                what,
                needs: layout.size(),
                has: room,
            }),
            (Fit::Truncated, Form::Cuttable) => report(Note::TextTruncated { what }),
            _ => {}
        }
    }

    pub fn arrange(&mut self, text: &str, bounds: Rectangle, pass: &mut Pass<'_>) {
        self.style.is_mirrored = pass.is_mirrored();
        let (colors, ground) = (
            pass.surface().colors(),
            pass.ground().unwrap_or(Color::White),
        );
        self.style.is_strike_lost = matches!(self.style.decoration.strike(), Strike::Slanted(color) if colors.shown(color) == ground);
        pass.paints_nothing();
        self.settle(text, bounds.size, &mut |note| pass.note(note));
        let Some(layout) = &self.layout else { return };
        let Some(area) = self.area(layout, bounds) else {
            return;
        };
        let (text, style) = (trim(text), &self.style);
        if style.decoration.halo().is_none() {
            self.lines(text, bounds, &mut |_, line, corner| {
                let is_vital = style.form != Form::Cuttable;
                pass.strokes(line.area(corner), style.color, self.what, is_vital);
            });
        }
        pass.lists(|| self.part(text, layout, bounds));
        let look = (
            style.color,
            style.align,
            style.is_mirrored,
            style.shown_decoration(),
        );
        pass.paints(area, &(text, layout, look));
    }

    /// What a shopper reads of the trimmed `text`, and where.
    fn part<'t>(&self, text: &'t str, layout: &Layout, bounds: Rectangle) -> Part<'t> {
        let mut ink = Ink::default();
        self.lines(text, bounds, &mut |text, line, corner| {
            line.add_ink(text, corner, &mut ink);
        });
        let ink = ink.rectangle();
        let ink = ink.unwrap_or(Rectangle::new(bounds.top_left, Size::zero()));
        let mut part = Part::new(self.what, ink).with_text(layout.shown(text));
        part.is_cut = layout.fit == Fit::Truncated;
        part
    }

    pub fn draw(&self, text: &str, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        if canvas.shows(bounds) {
            self.lines(text, bounds, &mut |text, line, corner| {
                line.paint(text, corner, canvas);
            });
        }
    }

    pub fn lines(&self, text: &str, bounds: Rectangle, each: &mut dyn FnMut(&str, SetLine, Point)) {
        if let Some(layout) = &self.layout
            && let Some(area) = self.area(layout, bounds)
        {
            place_lines(trim(text), layout, &self.style, area, each);
        }
    }

    /// Where the lines stand, if they can be shown at all.
    fn area(&self, layout: &Layout, bounds: Rectangle) -> Option<Rectangle> {
        let refused = self.style.form != Form::Cuttable && layout.fit == Fit::Truncated;
        if refused || !layout.fits(bounds.size) {
            return None;
        }
        let aligns = [self.style.align(), self.style.vertical_align];
        let mut area = crate::align::place(layout.size(), bounds, aligns);
        if self.style.vertical_align == Align::Center {
            // The plain letters are centred, so that an accent moves no baseline while it has room.
            let spare = bounds.size.height - area.size.height;
            let [above, below] = layout.overshoot();
            let plain_top = spare.saturating_add(above + below) / 2;
            let top = plain_top.saturating_sub(above).min(spare);
            area.top_left.y = bounds.top_left.y.saturating_add_unsigned(top);
        }
        Some(area)
    }
}

/// Notes each missing character once, and the first of an unsupported script.
///
/// Out of line, so that its list is not on the stack while text is wrapped.
#[inline(never)]
pub(super) fn note_lacks(
    text: &str,
    font: &Font,
    what: &'static str,
    report: &mut dyn FnMut(Note),
) {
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
