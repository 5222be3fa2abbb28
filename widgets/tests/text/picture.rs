//! Draws one widget, unclipped, and keeps its ink and notes.

use std::collections::BTreeSet;

use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors, Frame, Note, Pass, Rotation, Scene, Surface};
use shelfink_widgets::Widget;

/// Room around the bounds, in which stray ink would show.
const MARGIN: u32 = 8;
pub const ANY_SURFACE: Surface = Surface::new(8, 8, Colors::BlackWhiteRed);

/// A widget in its bounds, which do not clip it.
pub struct Placed<W>(pub W, pub Rectangle);

impl<W: Widget> Scene for Placed<W> {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        self.0.arrange(self.1, pass);
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        self.0.draw(self.1, canvas);
    }
}

#[derive(Debug, PartialEq)]
pub struct Picture {
    /// Counted from the top left of the bounds.
    pub ink: BTreeSet<(i32, i32)>,
    /// The part of the ink that is black.
    pub black: BTreeSet<(i32, i32)>,
    pub notes: Vec<Note>,
}

impl Picture {
    pub fn of(widget: impl Widget, width: u32, height: u32) -> Self {
        Self::drawn(
            widget,
            Size::new(width, height),
            Rotation::Deg0,
            Color::White,
            Size::new(9999, 9999),
        )
    }

    /// Draws one `tile` at a time, and fails if ink leaves the bounds.
    pub fn drawn(
        widget: impl Widget,
        size: Size,
        rotation: Rotation,
        paper: Color,
        tile: Size,
    ) -> Self {
        let whole = size + Size::new_equal(2 * MARGIN);
        let mut native = [whole.width as u16, whole.height as u16];
        native.rotate_left(rotation.swaps_axes().into());
        let surface = Surface::new(native[0], native[1], Colors::BlackWhiteRed).rotated(rotation);
        let bounds = Rectangle::new(Point::new_equal(MARGIN as i32), size);
        let (mut scene, mut notes) = (Placed(widget, bounds), Vec::new());
        scene.check(surface, |note| notes.push(note));

        let mut buffer = vec![0; surface.frame_bytes()];
        let mut frame = Frame::new(surface, &mut buffer).unwrap();
        frame.canvas().fill(surface.bounds(), paper);
        for y in surface.bounds().rows().step_by(tile.height as usize) {
            for x in surface.bounds().columns().step_by(tile.width as usize) {
                scene.draw(
                    &mut frame
                        .canvas()
                        .within(Rectangle::new(Point::new(x, y), tile)),
                );
            }
        }
        let ink: BTreeSet<(i32, i32)> = (surface.bounds().points())
            .filter(|&point| frame.pixel(point) != Some(paper))
            .inspect(|&point| assert!(bounds.contains(point), "ink at {point}, outside {bounds:?}"))
            .map(|point| (point - bounds.top_left).into())
            .collect();
        let is_black =
            |&at: &(i32, i32)| frame.pixel(bounds.top_left + Point::from(at)) == Some(Color::Black);
        let black = ink.iter().copied().filter(is_black).collect();
        Self { ink, black, notes }
    }

    /// The box around the ink.
    pub fn extent(&self) -> Rectangle {
        let points = || self.ink.iter().map(|&point| Point::from(point));
        let corners = points()
            .reduce(Point::component_min)
            .zip(points().reduce(Point::component_max));
        corners.map_or(Rectangle::zero(), |(a, b)| Rectangle::with_corners(a, b))
    }

    /// How many separate shapes the ink makes.
    pub fn shapes(&self) -> usize {
        let (mut unvisited, mut count) = (self.ink.clone(), 0);
        while let Some(first) = unvisited.pop_first() {
            count += 1;
            let mut pending = vec![first];
            while let Some((x, y)) = pending.pop() {
                let around = (0..9).map(|at| (x + at % 3 - 1, y + at / 3 - 1));
                pending.extend(around.filter(|point| unvisited.remove(point)));
            }
        }
        count
    }
}
