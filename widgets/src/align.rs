use embedded_graphics::{prelude::*, primitives::Rectangle};

/// Where something stands in a space that is larger than it needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Align {
    /// At the left, or at the top.
    #[default]
    Start,
    /// In the middle.
    Center,
    /// At the right, or at the bottom.
    End,
}

impl Align {
    /// From the other end, if the label `is_mirrored`.
    pub(crate) const fn mirrored(self, is_mirrored: bool) -> Self {
        match self {
            Self::Start if is_mirrored => Self::End,
            Self::End if is_mirrored => Self::Start,
            same => same,
        }
    }

    /// How far from the start of `room` something of length `used` begins.
    pub(crate) const fn offset(self, room: u32, used: u32) -> u32 {
        let spare = room.saturating_sub(used);
        match self {
            Self::Start => 0,
            Self::Center => spare / 2,
            Self::End => spare,
        }
    }
}

/// Where something of `size` stands in `bounds`, aligned across and down.
pub(crate) fn place(size: Size, bounds: Rectangle, [across, down]: [Align; 2]) -> Rectangle {
    let Rectangle {
        top_left,
        size: room,
    } = bounds;
    let x = top_left
        .x
        .saturating_add_unsigned(across.offset(room.width, size.width));
    let y = top_left
        .y
        .saturating_add_unsigned(down.offset(room.height, size.height));
    Rectangle::new(Point::new(x, y), size)
}
