//! What a snapshot can be taken of, and on.

use embedded_graphics::prelude::*;
use shelfink::{Canvas, Color, Panel, Scene, Surface};

use crate::{Picture, PictureError};

/// `Kind` keeps the implementations apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`assert_snapshot!` cannot draw `{Self}`",
    note = "pass a scene as `&mut scene`, a drawable as `&drawable`, or a `&Picture` with no surface"
)]
pub trait Subject<Kind> {
    fn render(&mut self, surface: Surface) -> Result<Picture, PictureError>;
}

#[derive(Debug)]
pub struct AsScene;
#[derive(Debug)]
pub struct AsDynScene;
#[derive(Debug)]
pub struct AsDrawable;

impl<S: Scene> Subject<AsScene> for &mut S {
    fn render(&mut self, surface: Surface) -> Result<Picture, PictureError> {
        Picture::render(*self, surface)
    }
}

impl Subject<AsDynScene> for &mut (dyn Scene + '_) {
    fn render(&mut self, surface: Surface) -> Result<Picture, PictureError> {
        Picture::render(*self, surface)
    }
}

impl<D: Drawable<Color: Into<Color>>> Subject<AsDrawable> for &D {
    fn render(&mut self, surface: Surface) -> Result<Picture, PictureError> {
        let mut scene = |canvas: &mut Canvas<'_>| {
            let Ok(_) = self.draw(&mut canvas.color_converted());
        };
        Picture::render(&mut scene, surface)
    }
}

/// One of the several places that `assert_snapshots!` draws on.
#[diagnostic::on_unimplemented(
    message = "`assert_snapshots!` cannot draw on `{Self}`",
    note = "list panels, surfaces, or pairs of a name and either"
)]
pub trait Target {
    /// The name of its golden, and its surface.
    fn named(&self) -> (String, Surface);
}

impl Target for Panel {
    fn named(&self) -> (String, Surface) {
        let is_unfit = |c: char| !c.is_ascii_alphanumeric() && c != '_';
        (self.name().replace(is_unfit, "-"), self.surface())
    }
}

impl Target for Surface {
    fn named(&self) -> (String, Surface) {
        let Size { width, height } = self.size();
        (format!("{width}x{height}"), *self)
    }
}

impl<N: AsRef<str>, T: Target> Target for (N, T) {
    fn named(&self) -> (String, Surface) {
        (self.0.as_ref().into(), self.1.named().1)
    }
}

impl<T: Target> Target for &T {
    fn named(&self) -> (String, Surface) {
        T::named(self)
    }
}
