use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Rotation};

/// A code's white field on a canvas, in coordinates where the code is upright at the origin.
pub(super) struct View<'a, 'c> {
    canvas: &'a mut Canvas<'c>,
    area: Rectangle,
    rotation: Rotation,
    /// The pixel columns that the canvas shows.
    pub columns: Range<u32>,
    /// The pixel rows that the canvas shows.
    pub rows: Range<u32>,
}

impl<'a, 'c> View<'a, 'c> {
    /// Paints `area` white, unless the canvas shows none of it.
    pub fn cleared(
        canvas: &'a mut Canvas<'c>,
        area: Rectangle,
        rotation: Rotation,
    ) -> Option<Self> {
        let shown = canvas.visible_part(area);
        if shown.is_zero_sized() {
            return None;
        }
        canvas.fill(shown, Color::White);
        let left = shown.top_left.x.abs_diff(area.top_left.x);
        let top = shown.top_left.y.abs_diff(area.top_left.y);
        let (x, y) = (left..left + shown.size.width, top..top + shown.size.height);
        let Size { width, height } = area.size;
        let (columns, rows) = match rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (y, mirrored(x, width)),
            Rotation::Deg180 => (mirrored(x, width), mirrored(y, height)),
            Rotation::Deg270 => (mirrored(y, height), x),
        };
        Some(Self {
            canvas,
            area,
            rotation,
            columns,
            rows,
        })
    }

    /// Paints the set bits of `rows` black. The highest bit is the leftmost.
    pub fn stamp(&mut self, left: u32, top: u32, rows: &[u32]) {
        if self.rotation == Rotation::Deg0 {
            let corner = self.area.top_left + Size::new(left, top);
            return self.canvas.stamp(corner, rows, Color::Black);
        }
        for (&row, y) in rows.iter().zip(top..) {
            let (mut row, mut x) = (row, left);
            while row != 0 {
                let gap = row.leading_zeros();
                let run = (row << gap).leading_ones();
                row = row.unbounded_shl(gap + run);
                x += gap + run;
                self.ink(x - run..x, y..y + 1);
            }
        }
    }

    /// Paints a rectangle black.
    pub fn ink(&mut self, columns: Range<u32>, rows: Range<u32>) {
        let bar = turned_area([columns, rows], self.area, self.rotation);
        self.canvas.fill(bar, Color::Black);
    }
}

/// Where some columns and rows of an upright code lie, once it is turned into `field`.
pub(super) fn turned_area(
    [columns, rows]: [Range<u32>; 2],
    field: Rectangle,
    rotation: Rotation,
) -> Rectangle {
    let Size { width, height } = field.size;
    let (x, y) = match rotation {
        Rotation::Deg0 => (columns, rows),
        Rotation::Deg90 => (mirrored(rows, width), columns),
        Rotation::Deg180 => (mirrored(columns, width), mirrored(rows, height)),
        Rotation::Deg270 => (rows, mirrored(columns, height)),
    };
    let corner = field.top_left + Size::new(x.start, y.start);
    Rectangle::new(corner, Size::new(x.len() as u32, y.len() as u32))
}

/// Which of `count` cells, each `size` long and the first at `start`, touch `pixels`.
pub(super) fn cells(pixels: &Range<u32>, start: u32, size: u32, count: u32) -> Range<u32> {
    let size = size.max(1);
    let first = pixels.start.saturating_sub(start) / size;
    first..pixels.end.saturating_sub(start).div_ceil(size).min(count)
}

/// `size` as it is after `rotation`, or was before it.
pub(super) fn turned(size: Size, rotation: Rotation) -> Size {
    match rotation {
        Rotation::Deg0 | Rotation::Deg180 => size,
        Rotation::Deg90 | Rotation::Deg270 => Size::new(size.height, size.width),
    }
}

fn mirrored(range: Range<u32>, length: u32) -> Range<u32> {
    length.saturating_sub(range.end)..length.saturating_sub(range.start)
}
