use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Pass, Surface};

use super::padding::measure_inset;
use super::{Room, Side, arrange_child, draw_child, wrapper::deref_to_child};
use crate::{Extent, Share, Widget};

/// Beyond this, squaring a radius could overflow.
const LARGEST_RADIUS: u32 = 16_000;

/// A widget on a [fill](crate::WidgetExt::background), inside a [border](crate::WidgetExt::border), or both.
#[derive(Clone, Debug)]
pub struct Background<W> {
    pub(super) child: W,
    paint: Paint,
}

#[derive(Clone, Copy, Debug, Hash)]
pub(crate) struct Paint {
    pub fill: Option<Color>,
    pub border: Color,
    pub border_width: u32,
    pub radius: u32,
}

deref_to_child!(Background);

impl<W> Background<W> {
    pub(crate) const fn new(child: W, paint: Paint) -> Self {
        Self { child, paint }
    }

    /// Adds a border, inside which the widget then stands.
    #[must_use]
    pub const fn border(mut self, width: u32, color: Color) -> Self {
        (self.paint.border_width, self.paint.border) = (width, color);
        self
    }

    /// Rounds the corners. Pad the widget to keep it clear of them.
    #[must_use]
    pub const fn rounded(mut self, radius: u32) -> Self {
        self.paint.radius = radius;
        self
    }

    /// Changes or removes the fill.
    pub const fn set_fill(&mut self, color: Option<Color>) {
        self.paint.fill = color;
    }
}

impl Paint {
    pub const fn new(fill: Option<Color>, radius: u32) -> Self {
        Self {
            fill,
            border: Color::Black,
            border_width: 0,
            radius,
        }
    }

    fn inside(self, bounds: Rectangle) -> Rectangle {
        Room(bounds).inset([self.border_width; 4]).0
    }

    /// Fills runs of equal rows at once, which `RoundedRectangle` would do a row at a time.
    pub fn draw(self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        let Size { width, height } = bounds.size;
        let radius = self
            .radius
            .min(width / 2)
            .min(height / 2)
            .min(LARGEST_RADIUS);
        let border = self.border_width.min(height.div_ceil(2));
        let inner_radius = radius.saturating_sub(border);
        let (mut room, mut depth) = (Room(bounds), 0);
        while room.height() > 0 {
            let rows = match depth {
                depth if depth < radius => 1,
                depth if depth < border => border - depth,
                _ => u32::MAX,
            };
            let outer = corner_indent(radius, depth);
            let inner = match depth.checked_sub(border) {
                Some(depth) => self
                    .border_width
                    .saturating_add(corner_indent(inner_radius, depth)),
                None => u32::MAX,
            };
            for side in [Side::Top, Side::Bottom] {
                let mut strip = room.cut(side, rows).inset([outer, 0, outer, 0]);
                for edge in [Side::Left, Side::Right] {
                    canvas.fill(strip.cut(edge, inner.saturating_sub(outer)).0, self.border);
                }
                if let Some(color) = self.fill {
                    canvas.fill(strip.0, color);
                }
            }
            depth = depth.saturating_add(rows);
        }
    }
}

/// How many pixels a rounded corner takes off the row `depth` from its edge.
fn corner_indent(radius: u32, depth: u32) -> u32 {
    if depth >= radius {
        return 0;
    }
    // In half pixels, to measure to the middle of the row.
    let rise = 2 * (radius - depth) - 1;
    radius - (4 * radius * radius - rise * rise).isqrt().div_ceil(2)
}

impl<W: Widget> Widget for Background<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        measure_inset(
            &mut self.child,
            [self.paint.border_width; 4],
            limit,
            surface,
        )
        .painted()
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        if let Some(color) = self.paint.fill {
            pass.fills(bounds, color);
        } else {
            pass.keeps_ground();
        }
        pass.paints(bounds, &self.paint);
        arrange_child(&mut self.child, self.paint.inside(bounds), pass);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        self.paint.draw(bounds, canvas);
        draw_child(&self.child, self.paint.inside(bounds), canvas);
    }

    fn share(&self) -> Share {
        self.child.share()
    }
}
