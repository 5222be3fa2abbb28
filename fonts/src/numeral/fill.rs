//! Fills closed contours in a window 32 pixels wide, by the even-odd rule.
//!
//! Where an edge crosses the middle of a column, it flips that column's bit in the first row below.
//! Folding each row into the next then fills all 32 columns at once. No edge is stored or sorted,
//! and the crossings do not depend on the window.

use embedded_graphics::prelude::Point;

pub(super) const SUBPIXELS: i32 = 16;
const COLUMNS: i32 = u32::BITS as i32;
/// Beyond any outline, and small enough to count in subpixels.
const FAR: i32 = 1 << 20;

/// The first pixel whose centre is at or after `position`.
#[inline]
pub(super) const fn first_pixel_from(position: i32) -> i32 {
    (position + SUBPIXELS / 2 - 1) >> SUBPIXELS.ilog2()
}

pub(super) struct Filler<'a> {
    corner: Point,
    rows: &'a mut [u32],
    /// The flips that lie above the window.
    above: u32,
}

impl<'a> Filler<'a> {
    pub fn new(corner: Point, rows: &'a mut [u32]) -> Self {
        rows.fill(0);
        let corner = Point::new(corner.x.clamp(-FAR, FAR), corner.y.clamp(-FAR, FAR));
        Self {
            corner,
            rows,
            above: 0,
        }
    }

    /// Adds a line, or a curve if there is a `control` point, and returns its end.
    #[inline(never)]
    pub fn segment(&mut self, from: Point, control: Option<Point>, to: Point) -> Point {
        let control = control.unwrap_or(Point::new((from.x + to.x) >> 1, (from.y + to.y) >> 1));
        let least = from.component_min(control).component_min(to);
        let most = from.component_max(control).component_max(to);
        if self.column(least.x) == self.column(most.x)
            || self.row(least.y) >= self.rows.len() as i32
        {
            return to;
        }
        if self.row(most.y) <= 0 {
            let right_of = |x| u32::MAX.unbounded_shr(self.column(x) as u32);
            self.above ^= right_of(from.x) ^ right_of(to.x);
            return to;
        }
        // A chord strays by a quarter of `bend`, and halving it quarters that. Stop under 1/8 px.
        let bend = from - control * 2 + to;
        let (mut stray, mut halvings) = (bend.x.abs().max(bend.y.abs()), 0);
        while stray > SUBPIXELS / 2 {
            (stray, halvings) = (stray >> 2, halvings + 1);
        }
        let (mut pen, slope) = (from, (control - from) * (2 << halvings));
        for step in 1..=1 << halvings {
            let offset = (slope + bend * step) * step;
            let next = from + Point::new(offset.x >> (2 * halvings), offset.y >> (2 * halvings));
            self.line(pen, next);
            pen = next;
        }
        to
    }

    pub fn finish(self) {
        let mut inside = self.above;
        for row in self.rows {
            inside ^= *row;
            *row = inside;
        }
    }

    #[inline]
    fn line(&mut self, a: Point, b: Point) {
        let (left, right) = if a.x < b.x { (a, b) } else { (b, a) };
        let run = right - left;
        for column in self.column(left.x)..self.column(right.x) {
            let centre = (self.corner.x + column) * SUBPIXELS + SUBPIXELS / 2;
            let row = self.row(left.y + (centre - left.x) * run.y / run.x.max(1));
            if let Some(word) = self.rows.get_mut(row.max(0) as usize) {
                *word ^= 1 << (COLUMNS - 1 - column);
            }
        }
    }

    #[inline]
    fn column(&self, x: i32) -> i32 {
        (first_pixel_from(x) - self.corner.x).clamp(0, COLUMNS)
    }

    #[inline]
    fn row(&self, y: i32) -> i32 {
        first_pixel_from(y) - self.corner.y
    }
}
