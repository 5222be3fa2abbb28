//! Byte-wise operations on a rectangle of one bit plane.

use super::Area;

/// One bit per pixel, leftmost pixel in bit 7. Areas count from the plane's own first byte, lie
/// inside it, and are not empty. A `value` is all ones or all zeros.
pub(super) struct Plane<'a> {
    pub bytes: &'a mut [u8],
    pub stride: usize,
}

/// The byte columns that an area touches, and which bits of the outer two it covers.
struct Columns {
    first: usize,
    last: usize,
    first_mask: u8,
    last_mask: u8,
}

impl Columns {
    #[inline]
    fn of(area: Area) -> Self {
        let (left, right) = (area.left as usize, area.right as usize - 1);
        Self {
            first: left / 8,
            last: right / 8,
            first_mask: 0xFF >> (left % 8),
            last_mask: 0xFF << (7 - right % 8),
        }
    }

    fn mask(&self, column: usize) -> u8 {
        let first = if column == self.first {
            self.first_mask
        } else {
            0xFF
        };
        first
            & if column == self.last {
                self.last_mask
            } else {
                0xFF
            }
    }
}

impl Plane<'_> {
    #[inline]
    pub fn fill(&mut self, area: Area, value: u8) {
        let Columns {
            first,
            last,
            first_mask,
            last_mask,
        } = Columns::of(area);
        let stride = self.stride;
        let span =
            area.top as usize * stride + first..(area.bottom as usize - 1) * stride + last + 1;
        let Some(bytes) = self.bytes.get_mut(span) else {
            return;
        };
        let (width, rows) = (last - first, (area.bottom - area.top) as usize);
        if width == 0 {
            return fill_tall_column(bytes, rows, stride, first_mask & last_mask, value);
        } else if width + 1 == stride && first_mask & last_mask == 0xFF {
            return bytes.fill(value);
        }
        fill_tall_column(bytes, rows, stride, first_mask, value);
        fill_tall_column(&mut bytes[width..], rows, stride, last_mask, value);
        // Down a tall, narrow area, a pass for each column beats a call for each row.
        if rows > 8 * width && width < 8 {
            return (1..width).for_each(|column| {
                fill_tall_column(&mut bytes[column..], rows, stride, 0xFF, value)
            });
        }
        let mut row = 0;
        while let Some(inner) = bytes
            .get_mut(row + 1..row + width)
            .filter(|inner| !inner.is_empty())
        {
            inner.fill(value);
            row += stride;
        }
    }

    /// A quick proof that the bounds of a change are all of `area`, as when ink goes on blank paper.
    #[inline]
    pub fn corners_differ(&self, area: Area, value: u8) -> bool {
        let differs = |x: i32, y: i32| self.differs(x as usize / 8, y, 0x80 >> (x & 7), value);
        differs(area.left, area.top) && differs(area.right - 1, area.bottom - 1)
    }

    #[inline]
    fn differs(&self, column: usize, y: i32, mask: u8, value: u8) -> bool {
        self.bytes
            .get(y as usize * self.stride + column)
            .is_some_and(|byte| (byte ^ value) & mask != 0)
    }

    /// The bounds, to whole bytes, of the pixels that are not `value`. It closes in from each side.
    pub fn search(&self, area: Area, value: u8) -> Area {
        let columns = Columns::of(area);
        let Columns { first, last, .. } = columns;
        let row_differs = |&y: &i32| {
            let start = y as usize * self.stride;
            let inner = self
                .bytes
                .get(start + first + 1..start + last)
                .unwrap_or_default();
            self.differs(first, y, columns.mask(first), value)
                || self.differs(last, y, columns.mask(last), value)
                || inner.iter().any(|&byte| byte != value)
        };
        let Some(top) = (area.top..area.bottom).find(row_differs) else {
            return Area::EMPTY;
        };
        let bottom = (top + 1..area.bottom).rfind(row_differs).unwrap_or(top) + 1;
        let column_differs =
            |&x: &usize| (top..bottom).any(|y| self.differs(x, y, columns.mask(x), value));
        let left = (first..last).find(column_differs).unwrap_or(last);
        let right = (left + 1..last + 1).rfind(column_differs).unwrap_or(left) + 1;
        Area::new(left as i32 * 8, top, right as i32 * 8, bottom)
    }
}

/// Returns the bits that changed.
#[inline]
pub(super) fn paint_byte(byte: &mut u8, mask: u8, value: u8) -> u8 {
    let flips = (*byte ^ value) & mask;
    *byte ^= flips;
    flips
}

/// Works down both halves at once, which halves the looping.
#[inline]
fn fill_tall_column(bytes: &mut [u8], rows: usize, stride: usize, mask: u8, value: u8) {
    let Some((upper, lower)) = bytes.split_at_mut_checked(rows / 2 * stride) else {
        return;
    };
    let shared = upper.len().min(lower.len());
    let mut index = 0;
    if value == 0 {
        while index < shared {
            upper[index] &= !mask;
            lower[index] &= !mask;
            index += stride;
        }
    } else {
        while index < shared {
            upper[index] |= mask;
            lower[index] |= mask;
            index += stride;
        }
    }
    if let Some(odd_row) = lower.get_mut(index) {
        paint_byte(odd_row, mask, value);
    }
}
