//! Rows and columns, which are the same thing along different axes.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Surface};

use super::children::{Children, List, children_accessors, draw_all};
use super::{Room, Side, arrange_child};
use crate::{Align, Extent, Share, Widget};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Across {
    Stretch,
    Aligned(Align),
    Baseline,
}

#[derive(Clone, Copy, Debug)]
struct Line {
    is_row: bool,
    gap: u32,
    along: Align,
    across: Across,
}

/// How far the children reach above and below their shared baseline.
#[derive(Default)]
struct Reach {
    above: u32,
    below: u32,
}

impl Line {
    /// Swaps a column's sizes, so that width always runs along the line. It is its own inverse.
    fn flip(self, size: Size) -> Size {
        if self.is_row {
            size
        } else {
            Size::new(size.height, size.width)
        }
    }

    /// Shares out `limit`. Leaves each child's flipped size in its place, with its baseline
    /// as the place's y, and returns the flipped size of the whole.
    fn divide(
        self,
        children: &mut dyn List,
        places: &mut [Rectangle],
        limit: Size,
        surface: Surface,
    ) -> (Size, Reach) {
        let limit = self.flip(limit);
        let (mut present, mut weights) = (0_u32, 0_u32);
        for index in 0..places.len() {
            match children.child(index).map_or(Share::Absent, Widget::share) {
                Share::Absent => continue,
                Share::Weight(weight) => weights = weights.saturating_add(weight.into()),
                Share::Content | Share::Leftover => {}
            }
            present += 1;
        }
        places.fill(Rectangle::zero());
        let mut used = Size::new(self.gap.saturating_mul(present.saturating_sub(1)), 0);
        let mut reach = Reach::default();
        for turn in 0..3 {
            for (index, place) in places.iter_mut().enumerate() {
                let Some(child) = children.child_mut(index) else {
                    break;
                };
                let left = limit.width.saturating_sub(used.width);
                let (offer, takes_all) = match (turn, child.share()) {
                    (0, Share::Content) | (1, Share::Leftover) => (left, false),
                    (2, Share::Weight(weight)) => {
                        let offer = fraction(left, weight.into(), weights);
                        weights = weights.saturating_sub(weight.into());
                        (offer, true)
                    }
                    _ => continue,
                };
                let extent = child.measure(self.flip(Size::new(offer, limit.height)), surface);
                let mut size = self.flip(extent.size);
                if takes_all {
                    size.width = offer;
                }
                let baseline = extent.baseline.unwrap_or(extent.size.height);
                reach.above = reach.above.max(baseline);
                reach.below = reach.below.max(extent.size.height.saturating_sub(baseline));
                *place = Rectangle::new(Point::new(0, baseline.cast_signed()), size);
                used = Size::new(
                    used.width.saturating_add(size.width),
                    used.height.max(size.height),
                );
            }
        }
        if self.across == Across::Baseline {
            used.height = reach.above.saturating_add(reach.below);
        }
        (used, reach)
    }

    fn measure(
        self,
        children: &mut dyn List,
        places: &mut [Rectangle],
        limit: Size,
        surface: Surface,
    ) -> Extent {
        let (used, reach) = self.divide(children, places, limit, surface);
        let extent = Extent::new(self.flip(used));
        let first = places.iter().find(|place| place.size != Size::zero());
        match first {
            Some(_) if self.across == Across::Baseline => extent.with_baseline(reach.above),
            Some(first) if !self.is_row => extent.with_baseline(first.top_left.y.cast_unsigned()),
            _ => extent,
        }
    }

    fn arrange(
        self,
        children: &mut dyn List,
        places: &mut [Rectangle],
        bounds: Rectangle,
        pass: &mut Pass<'_>,
    ) {
        let (used, reach) = self.divide(children, places, bounds.size, pass.surface());
        let (start, side) = if self.is_row {
            (Side::Left, Side::Top)
        } else {
            (Side::Top, Side::Left)
        };
        let (whole, mut room) = (self.flip(bounds.size), Room(bounds));
        room.cut(start, self.along.offset(whole.width, used.width));
        pass.paints_nothing();
        for (index, place) in places.iter_mut().enumerate() {
            let Some(child) = children
                .child_mut(index)
                .filter(|child| child.share() != Share::Absent)
            else {
                continue;
            };
            let mut cell = room.cut(start, place.size.width);
            room.cut(start, self.gap);
            let (offset, thickness) = match self.across {
                Across::Stretch => (0, whole.height),
                Across::Aligned(align) => (
                    align.offset(whole.height, place.size.height),
                    place.size.height,
                ),
                Across::Baseline => (
                    reach.above.saturating_sub(place.top_left.y.cast_unsigned()),
                    place.size.height,
                ),
            };
            cell.cut(side, offset);
            let wanted = self.flip(place.size);
            *place = cell.cut(side, thickness).0;
            super::wrapper::note_if_squeezed(wanted, place.size, pass);
            arrange_child(child, *place, pass);
        }
    }
}

/// `length * part / whole` for a `part` of at most 255, without 64-bit division.
fn fraction(length: u32, part: u32, whole: u32) -> u32 {
    let whole = whole.max(part).max(1);
    length / whole * part + (length % whole).saturating_mul(part) / whole
}

macro_rules! line_widget {
    ($(#[$doc:meta])* $name:ident, is_row: $is_row:literal) => {
        $(#[$doc])*
        ///
        /// Each child is offered the room that the ones before it left, and takes what it needs.
        /// [`leftover`](crate::WidgetExt::leftover) children choose after the rest, and
        /// [`weighted`](crate::WidgetExt::weight) ones share what then remains. If the room runs
        /// out, the last children get less than they need, and that is noted.
        #[derive(Clone, Debug)]
        pub struct $name<C: Children> {
            children: C,
            places: C::Places,
            line: Line,
        }

        impl<C: Children> $name<C> {
            /// Children with no gaps, each stretched across the whole line.
            pub const fn new(children: C) -> Self {
                let line = Line { is_row: $is_row, gap: 0, along: Align::Start, across: Across::Stretch };
                Self { children, places: C::NOWHERE, line }
            }

            /// Sets the space between children.
            #[must_use]
            pub const fn gap(mut self, pixels: u32) -> Self {
                self.line.gap = pixels;
                self
            }

            /// Sets where the children stand along the line, if they do not fill it.
            #[must_use]
            pub const fn justify(mut self, align: Align) -> Self {
                self.line.along = align;
                self
            }

            /// Aligns the children across the line instead of stretching them.
            #[must_use]
            pub const fn align(mut self, align: Align) -> Self {
                self.line.across = Across::Aligned(align);
                self
            }

            children_accessors!();
        }

        impl<C: Children> Widget for $name<C> {
            fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
                self.line.measure(&mut self.children, self.places.as_mut(), limit, surface)
            }

            fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
                self.line.arrange(&mut self.children, self.places.as_mut(), bounds, pass);
            }

            fn draw(&self, _: Rectangle, canvas: &mut Canvas<'_>) {
                draw_all(&self.children, self.places.as_ref(), canvas);
            }
        }
    };
}

line_widget! {
    /// Widgets side by side, from the left.
    Row, is_row: true
}

line_widget! {
    /// Widgets one under another, from the top.
    Column, is_row: false
}

impl<C: Children> Row<C> {
    /// Stands the children on one baseline. One that has none stands on its bottom edge.
    #[must_use]
    pub const fn align_baselines(mut self) -> Self {
        self.line.across = Across::Baseline;
        self
    }
}
