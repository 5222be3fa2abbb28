//! The picture that a shopper sees.

use std::fmt;

use embedded_graphics::prelude::*;
use shelfink::Color;

/// The visible pixels of a simulated panel, in the controller's native order.
///
/// Comparing two is a comparison of bytes. It is a `Drawable`, so it can be drawn into a frame
/// or a snapshot.
#[derive(Clone, PartialEq, Eq)]
pub struct Glass {
    size: Size,
    /// Rows are padded with zeros to whole words, and yellow is set in both planes.
    black: Vec<Word>,
    red: Vec<Word>,
}

/// 64 pixels, the leftmost in bit 7 of the first byte.
pub(super) type Word = [u8; 8];

impl Glass {
    pub(super) fn white(size: Size) -> Self {
        let plane = vec![Word::default(); size.width.div_ceil(64) as usize * size.height as usize];
        Self {
            size,
            black: plane.clone(),
            red: plane,
        }
    }

    /// Sources by gates.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The colour at `point`, or `None` off the glass.
    #[inline]
    pub fn pixel(&self, point: Point) -> Option<Color> {
        let (x, y) = (point.x.cast_unsigned(), point.y.cast_unsigned());
        (x < self.size.width && y < self.size.height).then(|| self.color_at(x, y))
    }

    /// Every pixel, row by row.
    pub fn pixels(&self) -> impl Iterator<Item = Color> + '_ {
        let row = move |y| (0..self.size.width).map(move |x| self.color_at(x, y));
        (0..self.size.height).flat_map(row)
    }

    #[inline]
    fn color_at(&self, x: u32, y: u32) -> Color {
        const COLORS: [Color; 4] = [Color::White, Color::Black, Color::Red, Color::Yellow];
        let word = y as usize * self.words_per_row() + x as usize / 64;
        let bit = |word: Word| u64::from_be_bytes(word) >> (63 - x % 64) & 1;
        COLORS[(bit(self.black[word]) | bit(self.red[word]) << 1) as usize]
    }

    /// The black and the red pixels of row `y`, or `None` off the glass.
    ///
    /// Bit 7 is leftmost. Yellow pixels are set in both, and bits past the width are clear.
    #[doc(hidden)]
    pub fn row_bits(&self, y: u32) -> Option<(&[u8], &[u8])> {
        let bytes = self.size.width.div_ceil(8) as usize;
        (y < self.size.height).then(|| {
            let start = y as usize * self.words_per_row();
            (
                &self.black[start..].as_flattened()[..bytes],
                &self.red[start..].as_flattened()[..bytes],
            )
        })
    }

    #[inline]
    pub(super) fn words_per_row(&self) -> usize {
        self.size.width.div_ceil(64) as usize
    }

    pub(super) fn row_mut(&mut self, y: usize) -> (&mut [Word], &mut [Word]) {
        let words = y * self.words_per_row()..(y + 1) * self.words_per_row();
        (&mut self.black[words.clone()], &mut self.red[words])
    }
}

/// Whether `color` is set in the black plane and in the red one.
pub(super) fn plane_bits(color: Color) -> [bool; 2] {
    [Color::Black, Color::Red].map(|ink| color == ink || color == Color::Yellow)
}

impl OriginDimensions for Glass {
    fn size(&self) -> Size {
        self.size
    }
}

impl Drawable for Glass {
    type Color = Color;
    type Output = ();

    fn draw<D: DrawTarget<Color = Color>>(&self, target: &mut D) -> Result<(), D::Error> {
        target.fill_contiguous(&self.bounding_box(), self.pixels())
    }
}

/// A summary, since a failed assertion would otherwise print every byte.
impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |color| self.pixels().filter(|&pixel| pixel == color).count();
        f.debug_struct("Glass")
            .field("size", &self.size)
            .field("black_pixels", &count(Color::Black))
            .field("red_pixels", &count(Color::Red))
            .field("yellow_pixels", &count(Color::Yellow))
            .finish()
    }
}
