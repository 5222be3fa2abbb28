//! Pictures on a terminal. Each character is two square dots, one above the other.

use std::fmt::Write;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink_snapshots::Picture;

const GAP: u32 = 2;
/// The rows that the heading, the captions and the prompt need.
const TEXT_ROWS: u32 = 7;
const CHANGED: Rgb888 = Rgb888::new(0, 95, 255);
const BACKDROP: Rgb888 = Rgb888::new(128, 128, 128);

/// A caption, and the colour of each pixel.
type Pane<'a> = (&'a str, &'a dyn Fn(Point) -> Rgb888);

/// The golden and the new picture, fitted to a terminal of this size: first whole, and then close
/// up round the change.
pub fn compare(golden: Option<&Picture>, new: &Picture, (columns, rows): (u32, u32)) -> String {
    let color = |picture: &Picture, point| picture.pixel(point).map_or(BACKDROP, Rgb888::from);
    let dots_high = 2 * rows.saturating_sub(TEXT_ROWS);
    let room = |panes: u32, height: u32| {
        Size::new((columns / panes).saturating_sub(GAP), height).component_max(Size::new(8, 8))
    };
    let after: Pane<'_> = ("new", &|point| color(new, point));
    let Some((golden, difference)) =
        golden.and_then(|golden| Some((golden, new.difference(golden)?)))
    else {
        return strip(
            &[after],
            Rectangle::new(Point::zero(), new.size()),
            room(1, dots_high),
        );
    };
    let before: Pane<'_> = ("golden", &|point| color(golden, point));
    let changed: Pane<'_> = ("changed", &|point| {
        if golden.pixel(point) == new.pixel(point) {
            Rgb888::WHITE
        } else {
            CHANGED
        }
    });

    let whole = Rectangle::new(Point::zero(), golden.size().component_max(new.size()));
    let (overview, close_up) = (room(2, dots_high / 2), room(3, dots_high / 2));
    let mut text = strip(&[before, after], whole, overview);
    let around = difference.bounds();
    let around = Rectangle::with_center(around.center(), around.size.component_max(close_up));
    text += &strip(
        &[before, after, changed],
        around.intersection(&whole),
        close_up,
    );
    text
}

/// The same `area` of each pane, side by side, shrunk by a whole factor to fit `room` dots each.
fn strip(panes: &[Pane<'_>], area: Rectangle, room: Size) -> String {
    let Size { width, height } = area.size;
    let scale = width.div_ceil(room.width).max(height.div_ceil(room.height));
    let (columns, rows) = (width.div_ceil(scale), height.div_ceil(2 * scale));
    let mut text = String::new();
    for (caption, _) in panes {
        let caption = format!("{caption}, 1:{scale}");
        let _ = write!(text, "{caption:0$}", (columns + GAP) as usize);
    }
    for row in 0..rows {
        text.push('\n');
        for (_, color) in panes {
            for column in 0..columns {
                let dot = |y| {
                    let corner = area.top_left + Size::new(column, y) * scale;
                    shade(
                        Rectangle::new(corner, Size::new_equal(scale)).intersection(&area),
                        color,
                    )
                };
                let _ = write!(
                    text,
                    "\x1b[38;5;{};48;5;{}m▀",
                    dot(2 * row),
                    dot(2 * row + 1)
                );
            }
            let _ = write!(text, "\x1b[0m{:1$}", "", GAP as usize);
        }
    }
    text + "\n"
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
