//! From any colour to the inks of a panel.

use embedded_graphics::pixelcolor::Rgb888;
use shelfink::{Color, Colors};

/// How an [`Image`](crate::Image) shows colours that the panel does not have.
///
/// Pure white, black and red stay as they are in each, and no grey gets red in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dither {
    /// Each pixel takes the nearest ink. For logos and line art.
    None,
    /// A regular pattern of dots. For flat tints.
    Ordered,
    /// Each pixel makes up for the error of its neighbours. For photographs.
    #[default]
    Diffusion,
}

pub(super) const FULL: i32 = 255;

/// A colour as shares of white and red out of `FULL`. The rest is black.
#[derive(Clone, Copy)]
pub(super) struct Mix {
    pub white: i32,
    pub red: i32,
}

impl Mix {
    /// Red is what the red channel has over both others, and white the brightness of the rest.
    pub fn new(rgb: [u16; 3], colors: Colors) -> Self {
        let [r, g, b] = [i32::from(rgb[0]), rgb[1].into(), rgb[2].into()];
        let red = (r - g.max(b)).max(0);
        Self {
            white: (77 * (r - red) + 150 * g + 29 * b + 128) >> 8,
            red: if colors.has_red() { red } else { 0 },
        }
    }

    pub fn black(self) -> i32 {
        FULL - self.white - self.red
    }

    /// The ink at `threshold`, which is under `FULL`, when the shares are stacked up.
    pub fn pick(self, threshold: i32) -> Color {
        if threshold < self.white {
            Color::White
        } else if threshold < self.white + self.red {
            Color::Red
        } else {
            Color::Black
        }
    }
}

pub(super) fn nearest(rgb: [u16; 3], colors: Colors) -> Color {
    if colors.has_red() {
        let [r, g, b] = rgb.map(|channel| channel as u8);
        Rgb888::new(r, g, b).into()
    } else {
        Mix::new(rgb, colors).pick(FULL / 2)
    }
}

/// Compares against an 8 by 8 Bayer matrix.
pub(super) fn ordered(mix: Mix, x: u32, line: u32) -> Color {
    let rank = (0..3).fold(0, |rank, bit| {
        rank << 2 | ((x ^ line) >> bit & 1) << 1 | (line >> bit & 1)
    });
    mix.pick(4 * rank as i32 + 2)
}
