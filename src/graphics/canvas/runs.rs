//! Drawing single pixels. Glyphs and shapes yield theirs in runs along a row, so they are gathered
//! into batches of runs, and a batch is clipped and tracked once.

use embedded_graphics::prelude::*;

use super::Canvas;
use crate::graphics::plane::{fill_along, fill_down};
use crate::graphics::{Area, Color, Inks, Rotation};

/// Enough for most glyphs of 25 pixels.
const BATCH: usize = 64;
const STRETCH: usize = 32;
const COLORS: [Color; 3] = [Color::White, Color::Black, Color::Red];

/// The pixels of row `y` from `first` to `last`. It is empty if they are the wrong way round.
#[derive(Clone, Copy)]
struct Run {
    first: i32,
    last: i32,
    y: i32,
}

impl Run {
    fn up_to(first: i32, end: Point) -> Self {
        Self {
            first,
            last: end.x.wrapping_sub(1),
            y: end.y,
        }
    }
}

impl Canvas<'_> {
    #[inline]
    pub(super) fn draw_pixels(&mut self, mut pixels: impl Iterator<Item = Pixel<Color>>) {
        let mut batch = heapless::Vec::<Run, BATCH>::new();
        // The first run lies far off the canvas, and is skipped.
        let (mut first, mut end) = (0, Point::new_equal(i32::MIN));
        let (mut color, mut skipped) = (Color::Black, 1);
        loop {
            // This loop makes no calls, which lets the iterator's state stay in registers.
            let batch_color = color;
            let has_more = loop {
                let Some(Pixel(point, next_color)) = pixels.next() else {
                    break false;
                };
                if point == end && next_color == batch_color {
                    end.x = point.x.wrapping_add(1);
                    continue;
                }
                // There is always room for this run, and for one more below.
                let _ = batch.push(Run::up_to(first, end));
                (first, end) = (point.x, Point::new(point.x.wrapping_add(1), point.y));
                if batch.len() >= BATCH - 1 || next_color != batch_color {
                    color = next_color;
                    break true;
                }
            };
            if !has_more {
                let _ = batch.push(Run::up_to(first, end));
            }
            self.draw_runs(
                batch
                    .get_mut(core::mem::take(&mut skipped)..)
                    .unwrap_or_default(),
                batch_color,
            );
            batch.clear();
            if !has_more {
                return;
            }
        }
    }

    /// Sorts each stretch of a row by colour, since every change of colour ends a batch.
    pub(super) fn draw_rows(&mut self, area: Area, mut colors: impl Iterator<Item = Color>) {
        let mut stretch = [None; STRETCH];
        for y in area.top..area.bottom.min(self.clip.bottom) {
            for left in (area.left..area.right).step_by(STRETCH) {
                let stretch = &mut stretch[..STRETCH.min(area.right.abs_diff(left) as usize)];
                stretch.fill_with(|| colors.next());
                self.draw_stretch(Point::new(left, y), stretch);
                if stretch.last() == Some(&None) {
                    return;
                }
            }
        }
    }

    #[inline(never)]
    fn draw_stretch(&mut self, Point { x: left, y }: Point, stretch: &[Option<Color>]) {
        for color in COLORS
            .into_iter()
            .filter(|&color| stretch.contains(&Some(color)))
        {
            let offsets = (0..).zip(stretch).filter(|(_, own)| **own == Some(color));
            self.draw_pixels(offsets.map(|(offset, _)| Pixel(Point::new(left + offset, y), color)));
        }
    }

    #[inline(never)]
    fn draw_runs(&mut self, runs: &mut [Run], color: Color) {
        let bounds = clip(runs, self.clip);
        if bounds.is_empty() {
            return;
        }
        let local = self.to_local(bounds);
        let (values, blank) = (self.surface.encode(color), self.surface.blank());
        for (plane, value) in values.into_iter().enumerate() {
            if value != blank[plane] {
                self.inked[plane] = self.inked[plane].spanning(local);
            } else if !self.inked[plane].overlaps(local) {
                continue;
            }
            if self.fill_runs(runs, plane, value) {
                self.mark_dirty(local, Inks::of_plane(plane));
            }
        }
    }

    /// Tells whether any bit changed.
    fn fill_runs(&mut self, runs: &[Run], plane: usize, value: u8) -> bool {
        // Bits are counted through the whole plane, from where upright (0, 0) would be.
        let row = self.held.width() as i32;
        let corner = self.to_local(Area::new(0, 0, 1, 1));
        let origin = corner.top.wrapping_mul(row).wrapping_add(corner.left);
        let (bytes, stride) = (&mut *self.planes[plane], row as usize / 8);
        let bit = |x: i32, y: i32| {
            origin.wrapping_add(y.wrapping_mul(row)).wrapping_add(x) as u32 as usize
        };
        let runs = runs
            .iter()
            .map(|run| (run.first, run.last, run.y))
            .filter(|(first, last, _)| first <= last);
        let mut changed = false;
        match self.surface.rotation() {
            Rotation::Deg0 => {
                runs.for_each(|(a, b, y)| changed |= fill_along(bytes, bit(a, y), bit(b, y), value))
            }
            Rotation::Deg90 => runs.for_each(|(a, b, y)| {
                fill_down(
                    bytes,
                    bit(-y, a),
                    (b - a) as usize,
                    stride,
                    value,
                    &mut changed,
                )
            }),
            Rotation::Deg180 => runs.for_each(|(a, b, y)| {
                changed |= fill_along(bytes, bit(-b, -y), bit(-a, -y), value)
            }),
            Rotation::Deg270 => runs.for_each(|(a, b, y)| {
                fill_down(
                    bytes,
                    bit(y, -b),
                    (b - a) as usize,
                    stride,
                    value,
                    &mut changed,
                )
            }),
        }
        changed
    }
}

/// Cuts `runs` to `clip`, and returns bounds that hold what is left.
fn clip(runs: &mut [Run], clip: Area) -> Area {
    let span =
        |bounds: Area, run: &Run| bounds.spanning(Area::new(run.first, run.y, run.last, run.y));
    let Area {
        left,
        top,
        right,
        bottom,
    } = runs.iter().fold(Area::INSIDE_OUT, span);
    if left < clip.left || top < clip.top || right >= clip.right || bottom >= clip.bottom {
        for run in runs {
            let is_shown = (clip.top..clip.bottom).contains(&run.y);
            run.first = if is_shown {
                run.first.max(clip.left)
            } else {
                i32::MAX
            };
            run.last = run.last.min(clip.right - 1);
        }
    }
    clip.intersection(Area::new(
        left,
        top,
        right.saturating_add(1),
        bottom.saturating_add(1),
    ))
}
