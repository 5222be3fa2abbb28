//! The state of a layout in progress, and how text is placed.

use embedded_graphics::prelude::*;
use shelfink::{Color, Note, Surface};

use super::metrics::Metrics;
use super::piece::Piece;
use super::sheet::{MOST_LINES, Sheet};
use super::template::Offer;
use crate::layout::{Room, Side};
use crate::{Align, Fit, Locale, Product, Style, Widget, align::place};

/// One attempt at laying out a label.
pub(super) struct Composer<'c, 'a> {
    pub sheet: &'c mut Sheet<'a>,
    pub surface: Surface,
    pub product: &'c Product<'a>,
    pub locale: &'c Locale,
    pub style: &'c Style,
    pub offer: Offer<'a>,
    pub metrics: Metrics,
    /// The colour of what is placed next.
    pub ink: Color,
    /// How far right the text placed so far reaches. Reset it to measure a group.
    pub reach: i32,
    pub attempt: Attempt,
    /// Something got less room than it needs.
    pub is_cramped: bool,
    /// The sheet could not keep all the text.
    pub is_overfull: bool,
    pub report: &'c mut dyn FnMut(Note),
}

/// What a layout gives up, because an earlier one failed.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    pub is_tight: bool,
    /// No text is joined to another, which would have to be copied.
    pub is_frugal: bool,
    pub name_lines: u8,
}

impl Attempt {
    pub const FIRST: Self = Self {
        is_tight: false,
        is_frugal: false,
        name_lines: MOST_LINES as u8,
    };
}

/// Where in a room a piece of text goes.
#[derive(Clone, Copy)]
pub(super) struct Spot(pub Side, pub Align);

impl Spot {
    pub const TOP_LEFT: Self = Self(Side::Top, Align::Start);
    pub const BOTTOM_LEFT: Self = Self(Side::Bottom, Align::Start);
    pub const BOTTOM_RIGHT: Self = Self(Side::Bottom, Align::End);
}

pub(super) fn fits(size: Size, room: Size) -> bool {
    size.width <= room.width && size.height <= room.height
}

impl Composer<'_, '_> {
    /// What to try next, if this attempt fell short and there is anything left to give up.
    pub fn next_attempt(&self) -> Option<Attempt> {
        let mut next = self.attempt;
        if self.is_cramped && !next.is_tight {
            next.is_tight = true;
        } else if self.is_overfull && self.sheet.has_spare_lines() && !next.is_frugal {
            next.is_frugal = true;
        } else if self.is_overfull && next.name_lines > 1 {
            next.name_lines -= 1;
        } else {
            return None;
        }
        Some(next)
    }

    pub fn omit(&mut self, what: &'static str) {
        (self.report)(Note::Omitted { what });
    }

    pub fn refuse_long_text(&mut self, what: &'static str) {
        let cause = "its text is too long";
        (self.report)(Note::Invalid { what, cause });
    }

    /// As much of `limit` as `size` needs. If that is not enough, the attempt is cramped.
    pub fn claim(&mut self, size: Size, limit: Size) -> Size {
        self.is_cramped |= !fits(size, limit);
        size.component_min(limit)
    }

    pub fn size_of(&self, widget: &mut impl Widget, limit: Size) -> Size {
        widget.measure(limit, self.surface).size
    }

    /// The size that `piece` would take of `limit`, and how.
    #[inline(never)]
    pub fn try_out(&self, piece: &Piece<'_>, limit: Size) -> (Size, Fit) {
        let mut text = piece.to_text(self.ink, Align::Start);
        (self.size_of(&mut text, limit), text.fit())
    }

    pub fn has_room_for(&self, piece: &Piece<'_>, limit: Size) -> bool {
        let (size, fit) = self.try_out(piece, limit);
        fits(size, limit) && fit != Fit::Truncated
    }

    /// Cuts as much off `room` as `piece` needs, and puts it there.
    #[inline(never)]
    pub fn put(&mut self, piece: &Piece<'_>, room: &mut Room, Spot(side, align): Spot) {
        let is_stacked = matches!(side, Side::Top | Side::Bottom);
        let mut text = piece.to_text(self.ink, if is_stacked { align } else { Align::Start });
        let size = self.claim(self.size_of(&mut text, room.size()), room.size());
        let cell = room.cut(side, if is_stacked { size.height } else { size.width });
        let bounds = place(size, cell.0, [align; 2]);
        self.reach = self
            .reach
            .max(bounds.top_left.x.saturating_add_unsigned(size.width));

        let mut is_kept = true;
        text.break_up(bounds, self.report, &mut |text, line| {
            is_kept &= self.sheet.add_line(text, line, self.product).is_some();
        });
        if !is_kept {
            self.is_overfull = true;
            self.refuse_long_text("label");
        }
    }
}
