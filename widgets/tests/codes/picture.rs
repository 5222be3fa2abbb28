//! Shows one widget on a plain background, and gives back its pixels and notes.

use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors, Frame, Note, Pass, Rotation, Scene, Surface};
use shelfink_widgets::Widget;

pub const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

/// The background left on each side of the widget's box by `Picture::of`.
pub const BORDER: u32 = 3;

pub const fn surface(size: Size) -> Surface {
    Surface::new(size.width as u16, size.height as u16, Colors::BlackWhiteRed)
}

pub struct Stage<'a> {
    pub widget: &'a mut dyn Widget,
    pub bounds: Rectangle,
    pub background: Color,
}

impl Scene for Stage<'_> {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        pass.within(self.bounds, |pass| self.widget.arrange(self.bounds, pass));
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        canvas.fill(canvas.bounding_box(), self.background);
        // Not clipped to the bounds, so that stray ink shows.
        self.widget.draw(self.bounds, canvas);
    }
}

impl Stage<'_> {
    pub fn show(&mut self, surface: Surface) -> Picture {
        self.show_in_bands(surface, surface.size())
    }

    pub fn show_in_bands(&mut self, surface: Surface, band: Size) -> Picture {
        let mut notes = Vec::new();
        self.check(surface, |note| notes.push(note));
        let mut buffer = vec![0; surface.frame_bytes()];
        let mut frame = Frame::new(surface, &mut buffer).unwrap();
        let size = surface.size();
        for y in (0..size.height as i32).step_by(band.height as usize) {
            for x in (0..size.width as i32).step_by(band.width as usize) {
                let area = Rectangle::new(Point::new(x, y), band);
                self.draw(&mut frame.canvas().within(area));
            }
        }
        let row = |y| (0..size.width as i32).map(move |x| Point::new(x, y));
        let rows = (0..size.height as i32)
            .map(|y| row(y).map(|point| frame.pixel(point).unwrap()).collect())
            .collect();
        Picture { rows, notes }
    }
}

#[derive(Debug, PartialEq)]
pub struct Picture {
    pub rows: Vec<Vec<Color>>,
    pub notes: Vec<Note>,
}

impl Picture {
    /// The widget in a box of `size`, with a border of background around it.
    pub fn of(widget: &mut dyn Widget, size: Size, background: Color) -> Self {
        let bounds = Rectangle::new(Point::new_equal(BORDER as i32), size);
        let mut stage = Stage {
            widget,
            bounds,
            background,
        };
        stage.show(surface(size + Size::new_equal(2 * BORDER)))
    }

    /// The widget alone, at the size that it measures within `limit`.
    pub fn measured(widget: &mut dyn Widget, limit: Size, background: Color) -> Self {
        let size = widget.measure(limit, surface(limit)).size;
        Self::of(widget, size, background).without_border()
    }

    pub fn without_border(mut self) -> Self {
        fn trim<T>(items: &mut Vec<T>) {
            items.truncate(items.len() - BORDER as usize);
            items.drain(..BORDER as usize);
        }
        trim(&mut self.rows);
        self.rows.iter_mut().for_each(trim);
        self
    }

    pub fn size(&self) -> Size {
        let width = self.rows.first().map_or(0, Vec::len);
        Size::new(width as u32, self.rows.len() as u32)
    }

    pub fn count(&self, color: Color) -> usize {
        self.rows
            .iter()
            .flatten()
            .filter(|&&pixel| pixel == color)
            .count()
    }

    /// Each row as `.` for white, `#` for black, `r` for red and `y` for yellow.
    pub fn art(&self) -> Vec<String> {
        let symbol = |&color: &Color| ['.', '#', 'r', 'y'][color as usize];
        self.rows
            .iter()
            .map(|row| row.iter().map(symbol).collect())
            .collect()
    }
}

/// Fails unless the widget's pixels are the same in any bands and on any way round of the panel.
pub fn assert_same_in_bands(widget: &mut dyn Widget, size: Size) {
    let mut stage = Stage {
        widget,
        bounds: Rectangle::new(Point::new(3, 2), size),
        background: Color::Red,
    };
    let upright = size + Size::new(5, 5);
    let Size { width, height } = upright;
    let whole = stage.show(surface(upright));
    assert!(whole.count(Color::Black) > 0);
    let bands = [(width, 1), (1, height), (13, 7), (40, 33)];
    let natives = [upright, Size::new(height, width)].into_iter().cycle();
    for ((rotation, native), band) in ROTATIONS.into_iter().zip(natives).zip(bands) {
        let banded = stage.show_in_bands(surface(native).rotated(rotation), band.into());
        assert!(banded == whole, "{rotation:?} in bands of {band:?}");
    }
}
