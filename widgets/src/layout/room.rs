use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::Pass;

/// A rectangle that is used up by cutting pieces off its sides. No piece ever lies outside it,
/// and no two overlap.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room(pub Rectangle);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Top,
    Right,
    Bottom,
}

impl Side {
    /// The side at which reading starts.
    pub fn leading(pass: &Pass<'_>) -> Self {
        if pass.is_mirrored() {
            Self::Right
        } else {
            Self::Left
        }
    }
}

impl Room {
    pub const fn size(self) -> Size {
        self.0.size
    }

    pub const fn width(self) -> u32 {
        self.0.size.width
    }

    pub const fn height(self) -> u32 {
        self.0.size.height
    }

    /// Cuts off `length`, or all that is left.
    pub fn cut(&mut self, side: Side, length: u32) -> Self {
        fn split(start: &mut i32, extent: &mut u32, length: u32, from_start: bool) -> (i32, u32) {
            let (old_start, length) = (*start, length.min(*extent));
            *extent -= length;
            if from_start {
                *start = old_start.saturating_add_unsigned(length);
                (old_start, length)
            } else {
                (old_start.saturating_add_unsigned(*extent), length)
            }
        }
        let mut piece = self.0;
        let Rectangle { top_left, size } = &mut self.0;
        if matches!(side, Side::Left | Side::Right) {
            (piece.top_left.x, piece.size.width) =
                split(&mut top_left.x, &mut size.width, length, side == Side::Left);
        } else {
            (piece.top_left.y, piece.size.height) =
                split(&mut top_left.y, &mut size.height, length, side == Side::Top);
        }
        Self(piece)
    }

    /// What is left inside margins at the left, top, right and bottom.
    pub fn inset(mut self, margins: [u32; 4]) -> Self {
        for (side, margin) in [Side::Left, Side::Top, Side::Right, Side::Bottom]
            .into_iter()
            .zip(margins)
        {
            self.cut(side, margin);
        }
        self
    }
}
