//! Fills closed contours in a window up to 32 pixels wide, by the even-odd rule.
//!
//! Where an edge crosses the middle of a column, it flips that column's bit in the first row below.
//! Folding each row into the next then fills all 32 columns at once. No edge is stored or sorted,
//! and the crossings do not depend on the window.

use embedded_graphics::prelude::Point;

pub(super) const SUBPIXELS: i32 = 16;
const LEFTMOST: u32 = 1 << (u32::BITS - 1);
const SLOPE_BITS: u32 = 12;
/// Beyond any outline, and small enough to count in subpixels.
const FAR: i32 = 1 << 20;

/// The first pixel whose centre is at or after `position`.
#[inline]
pub(super) const fn first_pixel_from(position: i32) -> i32 {
    pixel(position + SUBPIXELS / 2 - 1)
}

/// Takes points in the coordinates of [`Self::local`].
pub(super) struct Filler<'a> {
    rows: &'a mut [u32],
    width: i32,
    offset: Point,
    pen: Point,
    /// The flips that lie above the window.
    above: u32,
}

impl<'a> Filler<'a> {
    pub fn new(corner: Point, width: u32, rows: &'a mut [u32]) -> Self {
        rows.fill(0);
        let offset = |corner: i32| SUBPIXELS / 2 - 1 - corner.clamp(-FAR, FAR) * SUBPIXELS;
        Self {
            rows,
            width: width.min(u32::BITS) as i32,
            offset: Point::new(offset(corner.x), offset(corner.y)),
            pen: Point::zero(),
            above: 0,
        }
    }

    /// Moves `point` so that a shift gives the window's first pixel at or after it.
    #[inline]
    pub fn local(&self, point: Point) -> Point {
        point + self.offset
    }

    pub fn move_to(&mut self, point: Point) {
        self.pen = point;
    }

    /// Adds a curve, or a line if `control` is `to`.
    #[inline(always)]
    pub fn curve_to(&mut self, control: Point, to: Point) {
        let from = core::mem::replace(&mut self.pen, to);
        if (from.x & control.x & to.x) < 0
            || pixel(from.y.min(control.y).min(to.y)) >= self.rows.len() as i32
        {
            // All of it is to the left or below.
        } else if (from.y & control.y & to.y) < 0 {
            self.above ^= right_of(from.x) ^ right_of(to.x);
        } else if pixel(from.x.min(control.x).min(to.x)) < self.width {
            flip_along(self.rows, self.width, from, control, to);
        }
    }

    pub fn finish(self) {
        let mut inside = self.above & !u32::MAX.unbounded_shr(self.width as u32);
        for row in self.rows {
            inside ^= *row;
            *row = inside;
        }
    }
}

fn flip_along(rows: &mut [u32], width: i32, from: Point, control: Point, to: Point) {
    // A chord strays by a quarter of `bend`, and halving it quarters that. Stop within 1/4 px.
    let bend = from - control * 2 + to;
    let (mut stray, mut halvings) = (bend.x.abs().max(bend.y.abs()), 0);
    while stray > SUBPIXELS && control != to {
        (stray, halvings) = (stray >> 2, halvings + 1);
    }
    let (mut pen, mut offset) = (from, Point::zero());
    let mut step = (control - from) * (2 << halvings) + bend;
    for _ in 0..1 << halvings {
        offset += step;
        step += bend * 2;
        let next = from + Point::new(offset.x >> (2 * halvings), offset.y >> (2 * halvings));
        if pixel(pen.x) != pixel(next.x) {
            flip_along_line(rows, width, pen, next);
        }
        pen = next;
    }
}

#[inline]
fn flip_along_line(rows: &mut [u32], width: i32, a: Point, b: Point) {
    let (left, right) = if a.x < b.x { (a, b) } else { (b, a) };
    let (first, end) = (pixel(left.x).max(0), pixel(right.x).min(width));
    let run = right - left;
    let slope = (run.y << SLOPE_BITS) / run.x.max(1);
    let centre = (first + 1) * SUBPIXELS - 1;
    let mut rise = (centre - left.x).wrapping_mul(slope);
    for column in first..end {
        let row = pixel(left.y + (rise >> SLOPE_BITS)).max(0);
        if let Some(word) = rows.get_mut(row as usize) {
            *word ^= LEFTMOST >> column;
        }
        rise += slope * SUBPIXELS;
    }
}

#[inline]
const fn pixel(local: i32) -> i32 {
    local >> SUBPIXELS.ilog2()
}

/// The columns whose centres are at or after `x`.
#[inline]
fn right_of(x: i32) -> u32 {
    crate::bitmap::right_of(pixel(x))
}
