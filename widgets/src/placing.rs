//! Rectangle arithmetic for widgets that may not fill their bounds. It cannot overflow.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::Pass;

/// An area of `size` in the middle of `bounds`.
#[inline(always)]
pub(crate) fn centered(size: Size, bounds: Rectangle) -> Rectangle {
    let spare = bounds.size.saturating_sub(size) / 2;
    let Point { x, y } = bounds.top_left;
    let corner = Point::new(
        x.saturating_add_unsigned(spare.width),
        y.saturating_add_unsigned(spare.height),
    );
    Rectangle::new(corner, size)
}

/// How much of `area` will not be cut off.
pub(crate) fn visible_size(area: Rectangle, pass: &Pass<'_>) -> Size {
    let overlap = |start: i32, length: u32, from: i32, span: u32| {
        let end = start.saturating_add_unsigned(length);
        let end = end.min(from.saturating_add_unsigned(span));
        end.saturating_sub(start.max(from)).max(0) as u32
    };
    let Rectangle { top_left, size } = pass.visible();
    Size::new(
        overlap(area.top_left.x, area.size.width, top_left.x, size.width),
        overlap(area.top_left.y, area.size.height, top_left.y, size.height),
    )
}
