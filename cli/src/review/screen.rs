//! Pictures on a terminal. Each character is two square dots, one above the other.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink_snapshots::Picture;

const GAP: u32 = 2;
/// The rows that the heading, the captions and the prompt need.
const TEXT_ROWS: u32 = 7;
const CHANGED: Rgb888 = Rgb888::new(0, 95, 255);
const BACKDROP: Rgb888 = Rgb888::new(128, 128, 128);

/// The golden and the new picture on a terminal of this size. Below them are a map of the change,
/// and both again, unshrunk, where most changed.
pub fn compare(golden: Option<&Picture>, new: &Picture, (columns, rows): (u32, u32)) -> String {
    let color = |picture: &Picture, point| picture.pixel(point).map_or(BACKDROP, Rgb888::from);
    // A row is two dots high, and there are two rows of panes.
    let room = |panes: u32| {
        let size = Size::new(
            (columns / panes).saturating_sub(GAP),
            rows.saturating_sub(TEXT_ROWS),
        );
        size.component_max(Size::new(8, 8))
    };
    let after = |area, room| pane("new", area, room, &|point| color(new, point));
    let Some(golden) = golden else {
        return side_by_side(&[after(Rectangle::new(Point::zero(), new.size()), room(1))]);
    };
    let before = |area, room| pane("golden", area, room, &|point| color(golden, point));
    let is_changed = |point| golden.pixel(point) != new.pixel(point);
    let change = |point| {
        if is_changed(point) {
            CHANGED
        } else {
            Rgb888::WHITE
        }
    };

    let whole = Rectangle::new(Point::zero(), golden.size().component_max(new.size()));
    let close = busiest(whole, room(3), &is_changed);
    let map = pane("changed", whole, room(3), &change);
    side_by_side(&[before(whole, room(2)), after(whole, room(2))])
        + &side_by_side(&[map, before(close, room(3)), after(close, room(3))])
}

/// A window of this `size` that holds about as much of the change as any.
fn busiest(whole: Rectangle, size: Size, is_changed: &dyn Fn(Point) -> bool) -> Rectangle {
    let size = size.component_min(whole.size);
    let starts = |length: u32, side: u32| {
        let last = length - side;
        (0..last).step_by(side.div_ceil(4) as usize).chain([last])
    };
    let windows = starts(whole.size.height, size.height).flat_map(|y| {
        starts(whole.size.width, size.width)
            .map(move |x| Rectangle::new(Point::zero() + Size::new(x, y), size))
    });
    let changes = |window: &Rectangle| window.points().filter(|&point| is_changed(point)).count();
    windows.max_by_key(changes).unwrap_or(whole)
}

/// A caption and a picture, as lines of one width.
struct Pane {
    width: usize,
    lines: Vec<String>,
}

/// Shrinks `area` by a whole factor, to fit `room` dots.
fn pane(caption: &str, area: Rectangle, room: Size, color: &dyn Fn(Point) -> Rgb888) -> Pane {
    let Size { width, height } = area.size;
    let scale = width.div_ceil(room.width).max(height.div_ceil(room.height));
    let (columns, caption) = (width.div_ceil(scale), format!("{caption}, 1:{scale}"));
    let dot = |x, y| {
        let pixels = Rectangle::new(
            area.top_left + Size::new(x, y) * scale,
            Size::new_equal(scale),
        );
        shade(pixels.intersection(&area), color)
    };
    let width = caption.len().max(columns as usize) + GAP as usize;
    let line = |row: u32| {
        let cell = |x| {
            format!(
                "\x1b[38;5;{};48;5;{}m▀",
                dot(x, 2 * row),
                dot(x, 2 * row + 1)
            )
        };
        let cells: String = (0..columns).map(cell).collect();
        format!("{cells}\x1b[0m{}", " ".repeat(width - columns as usize))
    };
    let mut lines = vec![format!("{caption:width$}")];
    lines.extend((0..height.div_ceil(2 * scale)).map(line));
    Pane { width, lines }
}

fn side_by_side(panes: &[Pane]) -> String {
    let mut text = String::new();
    for row in 0..panes.iter().map(|pane| pane.lines.len()).max().unwrap_or(0) {
        for Pane { width, lines } in panes {
            text += lines.get(row).unwrap_or(&" ".repeat(*width));
        }
        text.push('\n');
    }
    text
}

/// The mean colour of `pixels`, in the 6 × 6 × 6 cube that every 256-colour terminal has.
fn shade(pixels: Rectangle, color: &dyn Fn(Point) -> Rgb888) -> u64 {
    let mut colors: Vec<_> = pixels.points().map(color).collect();
    if colors.is_empty() {
        colors.push(BACKDROP);
    }
    let level = |channel: fn(&Rgb888) -> u8| {
        let sum: u64 = colors.iter().map(|color| u64::from(channel(color))).sum();
        // Rounded down, so that one pixel of ink in a dot still shows.
        sum * 5 / (255 * colors.len() as u64)
    };
    16 + 36 * level(Rgb888::r) + 6 * level(Rgb888::g) + level(Rgb888::b)
}
