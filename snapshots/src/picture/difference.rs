//! Where two pictures differ.

use std::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::Picture;

/// How two pictures differ. A pixel that only one of them has counts as different.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    count: usize,
    bounds: Rectangle,
    sizes: [Size; 2],
}

impl Difference {
    /// How many pixels differ.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The least rectangle that holds them all.
    pub fn bounds(&self) -> Rectangle {
        self.bounds
    }
}

impl Picture {
    /// How this picture differs from `expected`, or `None` if they are equal.
    pub fn difference(&self, expected: &Self) -> Option<Difference> {
        if self == expected {
            return None;
        }
        let (mut count, mut first, mut last) = (0, Point::new_equal(i32::MAX), Point::zero());
        let mut add = |point| {
            count += 1;
            (first, last) = (first.component_min(point), last.component_max(point));
        };
        let points = |picture: &Self| Rectangle::new(Point::zero(), picture.size).points();
        points(self)
            .filter(|&point| self.pixel(point) != expected.pixel(point))
            .for_each(&mut add);
        points(expected)
            .filter(|&point| self.pixel(point).is_none())
            .for_each(&mut add);
        Some(Difference {
            count,
            bounds: Rectangle::with_corners(first, last),
            sizes: [self.size, expected.size],
        })
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [actual, expected] = self.sizes;
        if actual != expected {
            write!(f, "the size is {}x{}, ", actual.width, actual.height)?;
            write!(f, "not {}x{}; ", expected.width, expected.height)?;
        }
        let (Point { x, y }, Size { width, height }) = (self.bounds.top_left, self.bounds.size);
        match self.count {
            1 => write!(f, "1 pixel differs, at ({x}, {y})"),
            count => write!(
                f,
                "{count} pixels differ, within {width}x{height} at ({x}, {y})"
            ),
        }
    }
}
