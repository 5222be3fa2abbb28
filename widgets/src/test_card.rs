//! A picture for bringing up a panel.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Note, Pass, Rotation, Scene};
use shelfink_fonts::{Font, latin};

use crate::layout::{Room, Side, arrange_child, draw_child};
use crate::{Align, Barcode, Text, Widget};

/// The frame, the ticks, and a little air.
const MARGIN: u32 = 5;
const TICK_LENGTH: u32 = 3;
/// One tick for each byte of the controller's memory.
const TICK_SPACING: u32 = 8;
const CHECKER_HEIGHT: u32 = 4;
/// An in-store EAN-8, which fits even the smallest panel.
const GTIN: &str = "20123451";

/// A scene that shows a wiring or set-up fault at a glance, on any panel and in any rotation.
///
/// | Part | Shows |
/// |---|---|
/// | A frame on the outermost pixels, with a tick every 8 | An offset, a wrong size, a lost edge |
/// | A solid wedge and "TOP LEFT"; small squares in the other corners | Mirroring, rotation, swapped halves |
/// | A patch of each of the panel's colours, with its name | Swapped or inverted planes |
/// | A strip of single-pixel checks | Lost or repeated bits |
/// | The EAN-8 20123451 | Whether a scanner can read the glass |
///
/// ```
/// use shelfink::{Scene, panels::GDEH042Z96};
/// use shelfink_widgets::TestCard;
///
/// TestCard::new().check(GDEH042Z96, |note| assert!(!note.is_error()));
/// ```
#[derive(Clone, Debug, Default)]
pub struct TestCard {
    wedge: Rectangle,
    checker: Rectangle,
    patches: heapless::Vec<(Rectangle, Color), 4>,
    texts: heapless::Vec<(Text<&'static str>, Rectangle), 5>,
    barcode: Option<(Barcode, Rectangle)>,
}

impl TestCard {
    /// A card, which takes its size and colours from the panel that it is shown on.
    pub fn new() -> Self {
        Self::default()
    }

    fn put_text(&mut self, text: Text<&'static str>, room: Room, pass: &mut Pass<'_>) {
        let mut text = text.vertical_align(Align::Center).named("caption");
        // Capitals leave the room for descenders empty, and would sit high.
        let room = room.inset([0, 2, 0, 0]);
        arrange_child(&mut text, room.0, pass);
        // The card has no more texts than slots.
        let _ = self.texts.push((text, room.0));
    }

    fn put_patches(&mut self, mut room: Room, font: &'static Font, pass: &mut Pass<'_>) {
        let colors = pass.surface().colors();
        let inks = [
            (Color::Black, ["BLACK", "B"]),
            (Color::Red, ["RED", "R"]),
            (Color::Yellow, ["YELLOW", "Y"]),
            (Color::White, ["WHITE", "W"]),
        ];
        let inks = inks.iter().filter(|ink| colors.shown(ink.0) == ink.0);
        let width = room.width() / inks.clone().count() as u32;
        let letters = inks.clone().map(|ink| ink.1[0].len() as u32).max();
        let is_narrow = width < font.ascent() * letters.unwrap_or_default();
        for &(color, names) in inks {
            let patch = room.cut(Side::Left, width).inset([1, 0, 1, 0]);
            let _ = self.patches.push((patch.0, color));
            let ink = match color {
                Color::White | Color::Yellow => Color::Black,
                _ => Color::White,
            };
            let name = Text::new(names[usize::from(is_narrow)], font);
            self.put_text(name.color(ink).align(Align::Center), patch, pass);
        }
    }

    fn put_barcode(&mut self, room: Room, pass: &mut Pass<'_>) {
        let surface = pass.surface();
        self.barcode = GTIN.parse().ok().and_then(|gtin| {
            let ways = [Rotation::Deg0, Rotation::Deg270].into_iter();
            ways.map(|rotation| Barcode::new(gtin).rotated(rotation))
                .find_map(|mut barcode| {
                    let size = barcode.measure(room.size(), surface).size;
                    (size.component_min(room.size()) == size).then_some((barcode, room.0))
                })
        });
        match &mut self.barcode {
            Some((barcode, bounds)) => arrange_child(barcode, *bounds, pass),
            None => pass.note(Note::Omitted { what: "barcode" }),
        }
    }
}

impl Scene for TestCard {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        let surface = pass.surface();
        pass.paints(surface.bounds(), &surface);
        self.texts.clear();
        self.patches.clear();

        let mut room = Room(surface.bounds()).inset([MARGIN; 4]);
        let (font, line) = match room.width().min(room.height()) {
            0..180 => (&latin::BOLD_10, 14),
            _ => (&latin::BOLD_24, (room.height() / 6).clamp(30, 80)),
        };
        let gap = line / 8;
        let mut title = room.cut(Side::Top, line);
        self.wedge = title.cut(Side::Left, line).0;
        title.cut(Side::Left, gap);
        self.put_text(Text::new("TOP LEFT", font), title, pass);
        room.cut(Side::Top, gap);
        self.put_patches(room.cut(Side::Top, line), font, pass);
        room.cut(Side::Top, gap);
        self.checker = room.cut(Side::Top, CHECKER_HEIGHT).0;
        room.cut(Side::Top, gap);
        self.put_barcode(room, pass);
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        draw_edges(canvas);
        let mut wedge = Room(self.wedge);
        while wedge.height() > 0 {
            canvas.fill(wedge.cut(Side::Top, 1).0, Color::Black);
            wedge.cut(Side::Right, 1);
        }
        let checks = canvas.visible_part(self.checker).points();
        let dark = checks.filter(|point| (point.x ^ point.y) & 1 == 0);
        let Ok(()) = canvas.draw_iter(dark.map(|point| Pixel(point, Color::Black)));
        for &(patch, color) in &self.patches {
            canvas.fill(patch, Color::Black);
            canvas.fill(Room(patch).inset([1; 4]).0, color);
        }
        for (text, bounds) in &self.texts {
            draw_child(text, *bounds, canvas);
        }
        if let Some((barcode, bounds)) = &self.barcode {
            draw_child(barcode, *bounds, canvas);
        }
    }
}

/// The frame, its ticks and the corner squares.
fn draw_edges(canvas: &mut Canvas<'_>) {
    let whole = Room(canvas.surface().bounds());
    let mut ink = |room: Room| canvas.fill(room.0, Color::Black);
    let edge = |side, depth| { whole }.cut(side, depth);
    for (side, along) in [
        (Side::Top, Side::Left),
        (Side::Bottom, Side::Left),
        (Side::Left, Side::Top),
        (Side::Right, Side::Top),
    ] {
        ink(edge(side, 1));
        let mut ruler = edge(side, TICK_LENGTH);
        while !ruler.0.is_zero_sized() {
            ink(ruler.cut(along, TICK_SPACING).cut(along, 1));
        }
    }
    for (row, column) in [
        (Side::Top, Side::Right),
        (Side::Bottom, Side::Left),
        (Side::Bottom, Side::Right),
    ] {
        ink(edge(row, MARGIN).cut(column, MARGIN));
    }
}
