//! What a snapshot can be taken of.

use embedded_graphics::prelude::*;
use shelfink::{Canvas, Color, Scene, Surface};

use crate::{Picture, PictureError};

/// `Kind` keeps the implementations apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`assert_snapshot!` cannot draw `{Self}`",
    note = "pass a scene as `&mut scene`, a drawable as `&drawable`, or a `&Picture` with no surface"
)]
pub trait Subject<Kind> {
    fn render(self, surface: Surface) -> Result<Picture, PictureError>;
}

#[derive(Debug)]
pub struct AsScene;
#[derive(Debug)]
pub struct AsDynScene;
#[derive(Debug)]
pub struct AsDrawable;

impl<S: Scene> Subject<AsScene> for &mut S {
    fn render(self, surface: Surface) -> Result<Picture, PictureError> {
        Picture::render(self, surface)
    }
}

impl Subject<AsDynScene> for &mut (dyn Scene + '_) {
    fn render(self, surface: Surface) -> Result<Picture, PictureError> {
        Picture::render(self, surface)
    }
}

impl<D: Drawable<Color: Into<Color>>> Subject<AsDrawable> for &D {
    fn render(self, surface: Surface) -> Result<Picture, PictureError> {
        let mut scene = |canvas: &mut Canvas<'_>| {
            let Ok(_) = self.draw(&mut canvas.color_converted());
        };
        Picture::render(&mut scene, surface)
    }
}
