use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb555, Rgb565, Rgb888, raw::RawU2};
use embedded_graphics::prelude::*;

/// The colour of one pixel. [`Colors::shown`] says what becomes of one that a panel lacks.
///
/// Other colour types convert to the nearest of white, black and red, and [`BinaryColor::On`] is
/// black. To convert to yellow as well, use [`Colors::nearest`].
///
/// ```
/// use embedded_graphics::pixelcolor::Rgb888;
/// use shelfink::Color;
///
/// assert_eq!(Color::from(Rgb888::new(200, 30, 40)), Color::Red);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Color {
    /// The paper.
    #[default]
    White,
    /// Black ink.
    Black,
    /// Red ink. Barcode scanners see it as white.
    Red,
    /// Yellow ink. Barcode scanners see it as white.
    Yellow,
}

/// The inks that a panel has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Colors {
    /// Two colours, in one bit per pixel. All the others take two.
    BlackWhite,
    /// Three colours, of which the third is red.
    BlackWhiteRed,
    /// Three colours, of which the third is yellow.
    BlackWhiteYellow,
    /// Four colours.
    BlackWhiteRedYellow,
}

impl Colors {
    /// Whether red shows as red.
    pub const fn has_red(self) -> bool {
        matches!(self, Self::BlackWhiteRed | Self::BlackWhiteRedYellow)
    }

    /// Whether yellow shows as yellow.
    pub const fn has_yellow(self) -> bool {
        matches!(self, Self::BlackWhiteYellow | Self::BlackWhiteRedYellow)
    }

    /// The ink that `color` becomes. Where it is missing, red is black and yellow is white, so
    /// dark on light stays dark on light.
    ///
    /// ```
    /// use shelfink::{Color, Colors};
    ///
    /// assert_eq!(Colors::BlackWhiteYellow.shown(Color::Red), Color::Black);
    /// assert_eq!(Colors::BlackWhiteRed.shown(Color::Yellow), Color::White);
    /// ```
    #[inline]
    pub const fn shown(self, color: Color) -> Color {
        match color {
            Color::Red if !self.has_red() => Color::Black,
            Color::Yellow if !self.has_yellow() => Color::White,
            ink => ink,
        }
    }

    /// The ink that is nearest to `color`.
    ///
    /// ```
    /// use embedded_graphics::pixelcolor::Rgb888;
    /// use shelfink::{Color, Colors};
    ///
    /// let gold = Rgb888::new(250, 210, 20);
    /// assert_eq!(Colors::BlackWhiteRedYellow.nearest(gold), Color::Yellow);
    /// ```
    pub fn nearest(self, color: Rgb888) -> Color {
        let [r, g, b] = [color.r(), color.g(), color.b()].map(i32::from);
        let distance = |to: Color| {
            let to = Rgb888::from(to);
            let squared = |a: i32, b: u8| (a - i32::from(b)).pow(2);
            squared(r, to.r()) + squared(g, to.g()) + squared(b, to.b())
        };
        // A tie goes to the earlier ink, so no grey takes on a colour.
        [Color::Black, Color::White, Color::Red, Color::Yellow]
            .into_iter()
            .filter(|&ink| self.shown(ink) == ink)
            .min_by_key(|&ink| distance(ink))
            .unwrap_or_default()
    }

    /// The black plane, and the colour plane if there is one.
    pub(crate) const fn planes(self) -> usize {
        match self {
            Self::BlackWhite => 1,
            _ => 2,
        }
    }
}

impl PixelColor for Color {
    type Raw = RawU2;
}

/// Raw data has three colours: 0 is white, 1 is black, and both 2 and 3 are red.
impl From<RawU2> for Color {
    fn from(raw: RawU2) -> Self {
        match raw.into_inner() {
            0 => Self::White,
            1 => Self::Black,
            _ => Self::Red,
        }
    }
}

impl From<Color> for RawU2 {
    fn from(color: Color) -> Self {
        Self::new(color as u8)
    }
}

impl From<BinaryColor> for Color {
    fn from(color: BinaryColor) -> Self {
        if color.is_on() {
            Self::Black
        } else {
            Self::White
        }
    }
}

impl From<Rgb888> for Color {
    fn from(color: Rgb888) -> Self {
        Colors::BlackWhiteRed.nearest(color)
    }
}

macro_rules! from_through_rgb888 {
    ($($source:ty),*) => {$(
        impl From<$source> for Color {
            fn from(color: $source) -> Self {
                Rgb888::from(color).into()
            }
        }
    )*};
}
from_through_rgb888!(Rgb555, Rgb565, Gray8);

impl From<Color> for Rgb888 {
    fn from(color: Color) -> Self {
        match color {
            Color::White => Self::WHITE,
            Color::Black => Self::BLACK,
            Color::Red => Self::RED,
            Color::Yellow => Self::YELLOW,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pure_colors_survive_every_conversion() {
        for color in [Color::White, Color::Black, Color::Red] {
            let rgb = Rgb888::from(color);
            assert_eq!(Color::from(rgb), color);
            assert_eq!(Color::from(Rgb565::from(rgb)), color);
            assert_eq!(Color::from(Rgb555::from(rgb)), color);
            assert_eq!(Color::from(RawU2::from(color)), color);
        }
    }

    #[test]
    fn greys_split_at_the_middle_and_never_take_on_a_color() {
        for luma in 0..=255 {
            let expected = if luma < 128 {
                Color::Black
            } else {
                Color::White
            };
            let grey = Gray8::new(luma);
            assert_eq!(Color::from(grey), expected);
            assert_eq!(Colors::BlackWhiteRedYellow.nearest(grey.into()), expected);
        }
    }

    #[test]
    fn only_a_surface_converts_to_yellow() {
        assert_eq!(Color::from(Rgb888::YELLOW), Color::White);
        assert_eq!(Color::from(RawU2::new(3)), Color::Red);
        let nearest = Colors::BlackWhiteYellow.nearest(Rgb888::YELLOW);
        assert_eq!(nearest, Color::Yellow);
    }
}
