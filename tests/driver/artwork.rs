//! Random pictures, and a plain painter that shares no code with the canvas.

use std::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::*};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use shelfink::{Canvas, Color, Pass, Rotation, Scene, Surface};

pub const COLORS: [Color; 3] = [Color::White, Color::Black, Color::Red];
/// By a pixel's bits in [`Expected`].
pub const WITH_YELLOW: [Color; 4] = [Color::White, Color::Black, Color::Red, Color::Yellow];

pub struct Dice(TestRng);

impl Dice {
    pub fn new(seed: impl std::fmt::Debug) -> Self {
        let mut bytes = [7_u8; 32];
        for (index, byte) in format!("{seed:?}").bytes().enumerate() {
            bytes[index % 32] = bytes[index % 32].rotate_left(3) ^ byte;
        }
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &bytes))
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        self.0.next_u32() % limit
    }
}

#[derive(Clone, Copy, Debug, Hash)]
pub struct Shape {
    pub bounds: Rectangle,
    pub color: Color,
    pub is_ring: bool,
}

pub fn block(x: i32, y: i32, width: u32, height: u32, color: Color) -> Shape {
    let bounds = Rectangle::new(Point::new(x, y), Size::new(width, height));
    Shape {
        bounds,
        color,
        is_ring: false,
    }
}

/// A picture of one small black square.
pub fn square(x: i32) -> Artwork {
    Artwork(vec![block(x, 9, 9, 9, Color::Black)])
}

impl Shape {
    /// Any shape, which may hang over an edge.
    pub fn random(dice: &mut Dice, size: Size, colors: &[Color]) -> Self {
        let reach = [2, 20, 20, size.width][dice.below(4) as usize];
        let (x, y) = (
            dice.below(size.width + 8) as i32 - 8,
            dice.below(size.height + 8) as i32 - 8,
        );
        let color = colors[dice.below(colors.len() as u32) as usize];
        let shape = block(
            x,
            y,
            1 + dice.below(reach),
            1 + dice.below(reach.min(90)),
            color,
        );
        Self {
            is_ring: reach == 20 && dice.below(2) == 0,
            ..shape
        }
    }

    pub fn draw(&self, target: &mut impl DrawTarget<Color = Color, Error = Infallible>) {
        let Ok(()) = if self.is_ring {
            let ring = Ellipse::new(self.bounds.top_left, self.bounds.size);
            target.draw_iter(
                ring.into_styled(PrimitiveStyle::with_stroke(self.color, 1))
                    .pixels(),
            )
        } else {
            target.fill_solid(&self.bounds, self.color)
        };
    }
}

/// A scene that describes each of its shapes.
#[derive(Clone, Debug, Default)]
pub struct Artwork(pub Vec<Shape>);

impl Artwork {
    /// Adds, removes or replaces a few shapes. Most edits leave red and yellow alone.
    pub fn edit(&mut self, dice: &mut Dice, size: Size) {
        let colors = &WITH_YELLOW[..if dice.below(4) == 0 { 4 } else { 2 }];
        for _ in 0..=dice.below(3) {
            if dice.below(3) == 0 && !self.0.is_empty() {
                self.0.remove(dice.below(self.0.len() as u32) as usize);
            }
            let at = dice.below(self.0.len() as u32 + 1) as usize;
            self.0.insert(at, Shape::random(dice, size, colors));
        }
    }

    pub fn expected(&self, surface: Surface) -> Expected {
        let mut expected = Expected::blank(surface);
        self.0.iter().for_each(|shape| shape.draw(&mut expected));
        expected
    }
}

impl Scene for Artwork {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        pass.paints_nothing();
        self.0
            .iter()
            .for_each(|shape| pass.paints(shape.bounds, shape));
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        for shape in &self.0 {
            if canvas.shows(shape.bounds) {
                shape.draw(canvas);
            }
        }
    }
}

/// What the glass should show: a row of bits in native order for black, and one for red.
/// Yellow is set in both.
#[derive(Clone, PartialEq)]
pub struct Expected {
    surface: Surface,
    pub rows: Vec<[Vec<u8>; 2]>,
}

impl Expected {
    pub fn blank(surface: Surface) -> Self {
        let native = surface.rotated(Rotation::Deg0).size();
        let row = vec![0; native.width.div_ceil(8) as usize];
        Self {
            surface,
            rows: vec![[row.clone(), row]; native.height as usize],
        }
    }

    fn native(&self, Point { x, y }: Point) -> (usize, usize) {
        let size = self.surface.size();
        let (from_right, from_bottom) = (size.width as i32 - 1 - x, size.height as i32 - 1 - y);
        let (x, y) = match self.surface.rotation() {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (from_bottom, x),
            Rotation::Deg180 => (from_right, from_bottom),
            Rotation::Deg270 => (y, from_right),
        };
        (x as usize, y as usize)
    }

    pub fn pixel(&self, point: Point) -> Color {
        let (x, y) = self.native(point);
        let inked = |plane: usize| usize::from(self.rows[y][plane][x / 8] & 0x80 >> (x % 8) != 0);
        WITH_YELLOW[inked(0) + 2 * inked(1)]
    }
}

impl OriginDimensions for Expected {
    fn size(&self) -> Size {
        self.surface.size()
    }
}

impl DrawTarget for Expected {
    type Color = Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let bounds = self.surface.bounds();
        for Pixel(point, color) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            let (x, y) = self.native(point);
            let inks = self.surface.colors();
            let bits = match color {
                Color::Yellow => [inks.has_yellow(); 2],
                Color::Red => [!inks.has_red(), inks.has_red()],
                _ => [color == Color::Black, false],
            };
            for (row, inked) in self.rows[y].iter_mut().zip(bits) {
                row[x / 8] = row[x / 8] & !(0x80 >> (x % 8)) | u8::from(inked) << (7 - x % 8);
            }
        }
        Ok(())
    }
}
