//! Drawables that know nothing of bands must draw the same in them.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::{prelude::*, primitives::*, text::Text};
use shelfink::*;
use shelfink_snapshots::Picture;

use crate::artwork::{COLORS, Dice, Shape};
use crate::rig::*;

/// What `embedded-graphics` code commonly does with the size of its target.
#[derive(Clone, Copy, Debug)]
enum Habit {
    Border,
    CenteredCircle,
    TextInCorner,
    Diagonal,
    ClearLeftHalf,
    /// Two fills that take their colours from one stream, as a decoder's do.
    StreamedHalves,
}

const HABITS: [Habit; 6] = [
    Habit::Border,
    Habit::CenteredCircle,
    Habit::TextInCorner,
    Habit::Diagonal,
    Habit::ClearLeftHalf,
    Habit::StreamedHalves,
];

#[derive(Clone, Copy, Debug)]
struct Foreign(Habit, Color);

impl Drawable for Foreign {
    type Color = Color;
    type Output = ();

    fn draw<D: DrawTarget<Color = Color>>(&self, target: &mut D) -> Result<(), D::Error> {
        let (Self(habit, color), bounds) = (*self, target.bounding_box());
        let stroke = PrimitiveStyle::with_stroke(color, 1);
        let corner = bounds.bottom_right().unwrap_or_default();
        match habit {
            Habit::Border => bounds.into_styled(stroke).draw(target),
            Habit::CenteredCircle => Circle::with_center(bounds.center(), bounds.size.width / 4)
                .into_styled(stroke)
                .draw(target),
            Habit::TextInCorner => {
                let style = MonoTextStyle::new(&FONT_6X10, color);
                let text = Text::new("1.99", corner - Point::new(24, 2), style);
                text.draw(target).map(drop)
            }
            Habit::Diagonal => Line::new(bounds.top_left, corner)
                .into_styled(stroke)
                .draw(target),
            Habit::ClearLeftHalf => {
                let size = Size::new(bounds.size.width / 2, bounds.size.height);
                let half = Rectangle::new(bounds.top_left, size);
                target.cropped(&half).clear(color)
            }
            Habit::StreamedHalves => {
                let mut stream = (0_usize..).map(|n| COLORS[n * n % 11 % 3]);
                let upper = Rectangle::with_center(bounds.center(), Size::new(37, 9));
                target.fill_contiguous(&upper, &mut stream)?;
                target.fill_contiguous(&upper.translate(Point::new(0, 9)), &mut stream)
            }
        }
    }
}

/// Each drawable has the whole canvas or a box, as a widget does, and may be turned.
#[derive(Debug)]
struct Collage(Vec<(Foreign, Option<Rectangle>, Rotation)>);

impl Collage {
    fn random(dice: &mut Dice, size: Size) -> Self {
        let parts = (0..=dice.below(5)).map(|_| {
            let Shape { bounds, color, .. } = Shape::random(dice, size, &COLORS);
            let habit = HABITS[dice.below(HABITS.len() as u32) as usize];
            let room = (dice.below(2) == 0).then(|| bounds.offset(20));
            let turn = Rotation::ALL[dice.below(4) as usize];
            (Foreign(habit, color), room, turn)
        });
        Self(parts.collect())
    }
}

impl Scene for Collage {
    fn draw(&self, canvas: &mut Canvas<'_>) {
        for (drawable, room, turn) in &self.0 {
            let room = room.unwrap_or(canvas.bounding_box());
            canvas.within(room).turned(*turn).paint(drawable);
        }
    }
}

#[test]
fn drawables_that_ask_for_the_size_draw_the_same_banded_as_buffered() {
    let panel = &panels::GDEY0213Z98;
    for seed in 0..48 {
        let (mut dice, rotation) = (Dice::new(seed), Rotation::ALL[seed % 4]);
        let surface = panel.rotated(rotation);
        let mut collage = Collage::random(&mut dice, surface.size());
        let snapshot = Picture::render(&mut collage, surface).unwrap();
        for mode in [Mode::Buffered, Mode::Banded(1 + dice.below(30) as usize)] {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            display.set_rotation(rotation);
            // Over another picture, a buffered display draws in bands too.
            let mut earlier = Collage::random(&mut dice, surface.size());
            display.show(&mut earlier).unwrap();
            display.show(&mut collage).unwrap();
            let glass = Picture::from_glass(&sim.glass(), rotation);
            assert_eq!(glass.difference(&snapshot), None, "{mode:?} {collage:?}");
        }
    }
}
