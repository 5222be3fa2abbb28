//! Pictures, snapshot assertions, the rig and catalogue runs, used from outside the crate.

mod batch;
mod goldens;
mod pictures;
mod rig;

use std::panic::{AssertUnwindSafe, catch_unwind};

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors, Note, Pass, Scene, Surface};

/// No multiple of 4 or 8 wide.
const SMALL: Surface = Surface::new(37, 21, Colors::BlackWhiteRed);

/// A black 5x3 block at `x`, and a red pixel that shows which way is up.
fn block(x: i32) -> impl Fn(&mut Canvas<'_>) {
    move |canvas| {
        canvas.fill(
            Rectangle::new(Point::new(x, 4), Size::new(5, 3)),
            Color::Black,
        );
        canvas.paint(&Pixel(Point::new(1, 0), Color::Red));
    }
}

/// A blank scene that reports one note.
struct Noting(Note);

const CUT: Note = Note::TextTruncated { what: "name" };
const INVALID: Note = Note::Invalid {
    what: "price",
    cause: "it is odd",
};

impl Scene for Noting {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        pass.note(self.0);
    }

    fn draw(&self, _: &mut Canvas<'_>) {}
}

#[track_caller]
fn assert_says(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

#[track_caller]
fn panic_of<T>(action: impl FnOnce() -> T) -> String {
    let panic = catch_unwind(AssertUnwindSafe(action)).err();
    *panic.expect("no panic").downcast().expect("no message")
}
