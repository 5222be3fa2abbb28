mod stamp;

use core::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Area, Band, Color, Dirty, Inks, Rotation, Surface, plane::Plane};

/// The `DrawTarget` that scenes and widgets draw on: all of the picture, or one band of it.
///
/// Coordinates are always those of the whole, upright picture. Whatever falls outside
/// [`bounding_box`](Dimensions::bounding_box) is dropped, so skipping it is only a matter of speed.
pub struct Canvas<'a> {
    surface: Surface,
    /// The native area that the planes hold.
    held: Area,
    planes: [&'a mut [u8]; 2],
    red_bounds: &'a mut Area,
    clip: Area,
    dirty: Option<&'a mut Dirty>,
}

impl Band<'_> {
    pub(crate) fn canvas<'c>(&'c mut self, dirty: Option<&'c mut Dirty>) -> Canvas<'c> {
        let [black, red] = &mut self.planes;
        Canvas {
            surface: self.surface,
            held: self.area,
            planes: [black, red],
            red_bounds: &mut self.red_bounds,
            clip: self.surface.to_upright(self.area),
            dirty,
        }
    }
}

impl Canvas<'_> {
    /// The surface that this canvas is a part of.
    pub fn surface(&self) -> Surface {
        self.surface
    }

    /// Whether drawing inside `area` would have any effect.
    #[inline]
    pub fn shows(&self, area: Rectangle) -> bool {
        self.clip.overlaps(area.into())
    }

    /// The part of this canvas that lies inside `area`.
    pub fn within(&mut self, area: Rectangle) -> Canvas<'_> {
        let [black, red] = &mut self.planes;
        Canvas {
            surface: self.surface,
            held: self.held,
            planes: [black, red],
            red_bounds: self.red_bounds,
            clip: self.clip.intersection(area.into()),
            dirty: self.dirty.as_deref_mut(),
        }
    }

    /// Draws any `embedded-graphics` drawable. Drawing on a canvas cannot fail.
    pub fn paint<D: Drawable<Color = Color>>(&mut self, drawable: &D) -> D::Output {
        let Ok(output) = drawable.draw(self);
        output
    }

    /// Fills a rectangle, a byte at a time.
    pub fn fill(&mut self, area: Rectangle, color: Color) {
        let area = self.clip.intersection(area.into());
        if area.is_empty() {
            return;
        }
        let [black, red] = self.surface.encode(color);
        let local = self
            .surface
            .to_native(area)
            .shifted(-self.held.left, -self.held.top);
        self.fill_plane(0, local, black);
        if red != self.surface.blank()[1] {
            *self.red_bounds = self.red_bounds.union(area);
            self.fill_plane(1, local, red);
        } else if self.red_bounds.overlaps(area) && self.surface.colors().has_red() {
            self.fill_plane(1, local, red);
            if area.spanning(*self.red_bounds) == area {
                *self.red_bounds = Area::EMPTY;
            }
        }
    }

    fn fill_plane(&mut self, index: usize, local: Area, value: u8) {
        let mut plane = Plane {
            bytes: self.planes[index],
            stride: self.held.width() / 8,
        };
        if let Some(dirty) = &mut self.dirty {
            let changed = plane.differing(local, value);
            if changed.is_empty() {
                return;
            }
            dirty.add(
                changed.shifted(self.held.left, self.held.top),
                Inks::of_plane(index),
            );
        }
        plane.fill(local, value);
    }

    /// The bit index of the clip's top left pixel, and how it moves with x and with y.
    fn bit_steps(&self) -> (i32, i32, i32) {
        let Area { left, top, .. } = self.clip;
        let corner = self
            .surface
            .to_native(Area::new(left, top, left + 1, top + 1));
        let row = self.held.width() as i32;
        let origin = (corner.top - self.held.top)
            .wrapping_mul(row)
            .wrapping_add(corner.left - self.held.left);
        match self.surface.rotation() {
            Rotation::Deg0 => (origin, 1, row),
            Rotation::Deg90 => (origin, row, -1),
            Rotation::Deg180 => (origin, -1, -row),
            Rotation::Deg270 => (origin, -row, 1),
        }
    }
}

impl Dimensions for Canvas<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.clip.into()
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let (origin, x_step, y_step) = self.bit_steps();
        let (clip, surface) = (self.clip, self.surface);
        let mut changed = [Area::new(i32::MAX, i32::MAX, 0, 0); 2];
        for Pixel(point, color) in pixels {
            let (x, y) = (
                point.x.wrapping_sub(clip.left),
                point.y.wrapping_sub(clip.top),
            );
            if x as u32 >= clip.width() as u32 || y as u32 >= clip.height() as u32 {
                continue;
            }
            let bit = origin
                .wrapping_add(x.wrapping_mul(x_step))
                .wrapping_add(y.wrapping_mul(y_step)) as u32;
            let mask = 0x80 >> (bit % 8);
            let values = surface.encode(color);
            for plane in 0..2 {
                if let Some(byte) = self.planes[plane].get_mut(bit as usize / 8)
                    && (*byte ^ values[plane]) & mask != 0
                {
                    *byte ^= mask;
                    let pixel = Area::new(point.x, point.y, point.x + 1, point.y + 1);
                    changed[plane] = changed[plane].spanning(pixel);
                }
            }
        }
        *self.red_bounds = self.red_bounds.union(changed[1]);
        if let Some(dirty) = &mut self.dirty {
            for (plane, area) in changed
                .into_iter()
                .enumerate()
                .filter(|(_, area)| !area.is_empty())
            {
                dirty.add(surface.to_native(area), Inks::of_plane(plane));
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Color) -> Result<(), Infallible> {
        self.fill(*area, color);
        Ok(())
    }
}
