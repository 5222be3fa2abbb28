//! A part of the picture, held in a buffer of its own.

use super::{Area, Color, Surface};

/// Bands narrower than their area are a multiple of this many bytes wide.
pub(crate) const CELL_BYTES: usize = 4;

/// The planes of a native area, one after the other.
pub(crate) struct Band<'a> {
    pub(super) surface: Surface,
    pub(super) area: Area,
    pub(super) planes: [&'a mut [u8]; 2],
    /// Upright bounds outside which the red plane is blank, so that drawing can skip it.
    pub(super) red_bounds: Area,
}

impl<'a> Band<'a> {
    /// Takes `buffer` as it is. If that is too short for `area`, the band is empty.
    pub fn over(surface: Surface, area: Area, buffer: &'a mut [u8]) -> Self {
        let plane_bytes = area.row_bytes() * area.height();
        let (area, planes) = match buffer.get_mut(..plane_bytes * surface.colors().planes()) {
            Some(bytes) => (area.whole_bytes(), bytes.split_at_mut(plane_bytes).into()),
            None => (Area::EMPTY, [&mut [][..], &mut [][..]]),
        };
        Self {
            surface,
            area,
            planes,
            red_bounds: surface.bounds().into(),
        }
    }

    /// A white band.
    pub fn blank(surface: Surface, area: Area, buffer: &'a mut [u8]) -> Self {
        let mut band = Self::over(surface, area, buffer);
        band.erase();
        band
    }

    pub fn erase(&mut self) {
        for (plane, blank) in self.planes.iter_mut().zip(self.surface.blank()) {
            plane.fill(blank);
        }
        self.red_bounds = Area::EMPTY;
    }

    pub fn pixel(&self, x: i32, y: i32) -> Color {
        let native = self.surface.to_native(Area::new(x, y, x + 1, y + 1));
        let Area { left, top, .. } = native.shifted(-self.area.left, -self.area.top);
        let index = top as usize * self.area.row_bytes() + left as usize / 8;
        let inked = |plane: usize| {
            let byte = self.planes[plane].get(index);
            byte.is_some_and(|byte| {
                (byte ^ self.surface.blank()[plane]) & (0x80 >> (left % 8)) != 0
            })
        };
        match (inked(0), inked(1)) {
            (_, true) => Color::Red,
            (true, _) => Color::Black,
            _ => Color::White,
        }
    }
}

/// Cuts `area` into bands that each fit `bytes_per_plane`: whole rows if possible, else parts of one.
pub(crate) fn tiles(area: Area, bytes_per_plane: usize) -> impl Iterator<Item = Area> {
    let row_bytes = area.row_bytes().max(1);
    let rows = (bytes_per_plane / row_bytes).clamp(1, area.height().max(1)) as i32;
    let columns = if bytes_per_plane >= row_bytes {
        row_bytes
    } else {
        (bytes_per_plane / CELL_BYTES).max(1) * CELL_BYTES
    } as i32
        * 8;
    let (mut left, mut top) = (area.left, area.top);
    core::iter::from_fn(move || {
        let tile = Area::new(left, top, left + columns, top + rows).intersection(area);
        left += columns;
        if left >= area.right {
            (left, top) = (area.left, top + rows);
        }
        (!tile.is_empty()).then_some(tile)
    })
}
