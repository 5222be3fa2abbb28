//! Byte-wise operations on a rectangle of one bit plane.

use super::Area;

/// One bit per pixel, leftmost pixel in bit 7. Areas count from the plane's own first byte.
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
        let (first, last) = (left / 8, right / 8);
        let (first_mask, last_mask) = (0xFF >> (left % 8), 0xFF << (7 - right % 8));
        if first == last {
            let both = first_mask & last_mask;
            Self {
                first,
                last,
                first_mask: both,
                last_mask: both,
            }
        } else {
            Self {
                first,
                last,
                first_mask,
                last_mask,
            }
        }
    }
}

impl Plane<'_> {
    /// Sets every pixel of a non-empty `area` to `value`, which is all ones or all zeros.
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
        let width = last - first;
        if width + 1 == stride && first_mask & last_mask == 0xFF {
            return bytes.fill(value);
        }
        fill_column(bytes, stride, first_mask, value);
        if width == 0 {
            return;
        }
        fill_column(&mut bytes[width..], stride, last_mask, value);
        if width > 1 {
            for row in bytes.chunks_mut(stride) {
                row[1..width].fill(value);
            }
        }
    }

    /// The bounds, to whole bytes, of the pixels in a non-empty `area` that are not `value`.
    pub fn differing(&self, area: Area, value: u8) -> Area {
        let columns = Columns::of(area);
        let row_differs = |&y: &i32| {
            let start = y as usize * self.stride;
            let row = &self.bytes[start + columns.first..=start + columns.last];
            let inner = row.get(1..row.len() - 1).unwrap_or_default();
            (row[0] ^ value) & columns.first_mask != 0
                || (row[row.len() - 1] ^ value) & columns.last_mask != 0
                || inner.iter().fold(0, |bits, byte| bits | (byte ^ value)) != 0
        };
        let Some(top) = (area.top..area.bottom).find(row_differs) else {
            return Area::EMPTY;
        };
        let bottom = (top + 1..area.bottom).rfind(row_differs).unwrap_or(top) + 1;
        let column_differs = |&x: &usize| {
            let mask = match x {
                x if x == columns.first => columns.first_mask,
                x if x == columns.last => columns.last_mask,
                _ => 0xFF,
            };
            (top..bottom).any(|y| (self.bytes[y as usize * self.stride + x] ^ value) & mask != 0)
        };
        let left = (columns.first..columns.last)
            .find(column_differs)
            .unwrap_or(columns.last);
        let right = (left + 1..columns.last + 1)
            .rfind(column_differs)
            .unwrap_or(left)
            + 1;
        Area::new(left as i32 * 8, top, right as i32 * 8, bottom)
    }
}

#[inline]
fn fill_column(bytes: &mut [u8], stride: usize, mask: u8, value: u8) {
    let mut index = 0;
    while let Some(byte) = bytes.get_mut(index) {
        *byte = *byte & !mask | value & mask;
        index += stride;
    }
}
