use core::{convert::Infallible, fmt};

use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};

use super::{Band, Canvas, Color, Surface};

/// A whole picture in a borrowed buffer, with no panel attached.
///
/// ```
/// use embedded_graphics::{image::GetPixel, prelude::*};
/// use shelfink::{Color, Colors, Frame, Surface};
///
/// const SURFACE: Surface = Surface::new(122, 250, Colors::BlackWhiteRed);
/// let mut buffer = [0; SURFACE.frame_bytes()];
/// let mut frame = Frame::new(SURFACE, &mut buffer)?;
///
/// frame.canvas().paint(&Pixel(Point::new(121, 0), Color::Red));
/// assert_eq!(frame.pixel(Point::new(121, 0)), Some(Color::Red));
/// # Ok::<(), shelfink::BufferTooSmall>(())
/// ```
pub struct Frame<'a>(Band<'a>);

impl<'a> Frame<'a> {
    /// A white frame in a buffer of at least [`Surface::frame_bytes`].
    pub fn new(surface: impl Into<Surface>, buffer: &'a mut [u8]) -> Result<Self, BufferTooSmall> {
        let surface = surface.into();
        BufferTooSmall::check(buffer, surface.frame_bytes())?;
        Ok(Self(Band::blank(surface, surface.native_area(), buffer)))
    }

    /// The canvas that a scene draws this frame through.
    pub fn canvas(&mut self) -> Canvas<'_> {
        self.0.canvas(None)
    }
}

impl OriginDimensions for Frame<'_> {
    fn size(&self) -> Size {
        self.0.surface.size()
    }
}

impl GetPixel for Frame<'_> {
    type Color = Color;

    #[inline]
    fn pixel(&self, point: Point) -> Option<Color> {
        self.0.pixel(point)
    }
}

impl DrawTarget for Frame<'_> {
    type Color = Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.canvas().draw_iter(pixels)
    }

    fn fill_contiguous<C: IntoIterator<Item = Color>>(
        &mut self,
        area: &Rectangle,
        colors: C,
    ) -> Result<(), Infallible> {
        self.canvas().fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Color) -> Result<(), Infallible> {
        self.canvas().fill_solid(area, color)
    }
}

/// A buffer is shorter than its job needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct BufferTooSmall {
    /// The least length that would do.
    pub needs: usize,
    /// The length given.
    pub has: usize,
}

impl BufferTooSmall {
    pub(crate) fn check(buffer: &[u8], needs: usize) -> Result<(), Self> {
        if buffer.len() < needs {
            Err(Self {
                needs,
                has: buffer.len(),
            })
        } else {
            Ok(())
        }
    }
}

impl fmt::Display for BufferTooSmall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the buffer has {} bytes and needs {}",
            self.has, self.needs
        )
    }
}

impl core::error::Error for BufferTooSmall {}
