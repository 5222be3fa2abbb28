//! Gathers glyphs into masks for [`Canvas::stamp`](shelfink::Canvas::stamp). A stamp costs about
//! the same however full it is, so neighbours share one.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink_fonts::Glyph;

const COLUMNS: i32 = u32::BITS as i32;
/// A line that is higher than this is set once for each slab.
pub(super) const ROWS: usize = 48;

/// Takes a mask and its top left corner.
pub(super) type Stamp<'a> = &'a mut dyn FnMut(Point, &[u32]);

pub(super) struct Stencil<'a> {
    /// The corners of what is wanted.
    window: [Point; 2],
    /// The first column of `rows`, while they hold anything.
    left: Option<i32>,
    rows: &'a mut [u32],
    stamp: Stamp<'a>,
}

impl<'a> Stencil<'a> {
    /// For the columns from `left` up to `right` of blank `rows` that start at `top`.
    pub fn new([left, right]: [i32; 2], top: i32, rows: &'a mut [u32], stamp: Stamp<'a>) -> Self {
        let bottom = top + rows.len() as i32;
        Self {
            window: [Point::new(left, top), Point::new(right, bottom)],
            left: None,
            rows,
            stamp,
        }
    }

    /// Adds a glyph of the line whose baseline starts at `origin`, if any of it is wanted.
    #[inline]
    pub fn add(&mut self, glyph: &Glyph, origin: Point) {
        let Rectangle { top_left, size } = glyph.bounds();
        let [start, end] = self.window;
        let mut from = start.component_max(origin + top_left);
        let to = end.component_min(origin + top_left + size);
        while from.x < to.x && from.y < to.y {
            let has_room = |&left: &i32| left <= from.x && to.x <= left + COLUMNS;
            let left = self.left.filter(has_room).unwrap_or_else(|| {
                self.flush();
                from.x
            });
            self.left = Some(left);
            glyph.add_to(Point::new(left, start.y) - origin, self.rows);
            from.x = left + COLUMNS;
        }
    }

    /// Stamps what has gathered, and leaves the rows blank.
    pub fn flush(&mut self) {
        if let Some(left) = self.left.take() {
            (self.stamp)(Point::new(left, self.window[0].y), self.rows);
            self.rows.fill(0);
        }
    }
}

/// The first and the last corner of all the masks that were added.
#[derive(Default)]
pub(super) struct Ink(Option<(Point, Point)>);

impl Ink {
    pub fn add(&mut self, corner: Point, rows: &[u32]) {
        for (y, row) in (0..).zip(rows).filter(|(_, row)| **row != 0) {
            let first = corner + Size::new(row.leading_zeros(), y);
            let last = corner + Size::new(u32::BITS - 1 - row.trailing_zeros(), y);
            let (least, most) = self.0.unwrap_or((first, last));
            self.0 = Some((least.component_min(first), most.component_max(last)));
        }
    }

    pub fn rectangle(&self) -> Option<Rectangle> {
        (self.0).map(|(least, most)| Rectangle::with_corners(least, most))
    }
}
