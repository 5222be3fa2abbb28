use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb555, Rgb565, Rgb888, raw::RawU2};
use embedded_graphics::prelude::*;

/// The colour of one pixel. A two-colour panel shows red as black.
///
/// Other colour types convert to the nearest of the three, and [`BinaryColor::On`] is black.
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
    /// The third ink. Barcode scanners see it as white.
    Red,
}

/// The inks that a panel has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Colors {
    /// One plane.
    BlackWhite,
    /// Two planes.
    BlackWhiteRed,
}

impl Colors {
    /// Whether red shows as red.
    pub const fn has_red(self) -> bool {
        matches!(self, Self::BlackWhiteRed)
    }

    pub(crate) const fn planes(self) -> usize {
        if self.has_red() { 2 } else { 1 }
    }
}

impl PixelColor for Color {
    type Raw = RawU2;
}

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
        let [r, g, b] = [color.r(), color.g(), color.b()].map(i32::from);
        let distance = |to: Self| {
            let to = Rgb888::from(to);
            let squared = |a: i32, b: u8| (a - i32::from(b)).pow(2);
            squared(r, to.r()) + squared(g, to.g()) + squared(b, to.b())
        };
        // A tie goes to the earlier colour, so no grey turns red.
        [Self::Black, Self::White, Self::Red]
            .into_iter()
            .min_by_key(|&candidate| distance(candidate))
            .unwrap_or_default()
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
    fn greys_split_at_the_middle_and_never_turn_red() {
        for luma in 0..=255 {
            let expected = if luma < 128 {
                Color::Black
            } else {
                Color::White
            };
            assert_eq!(Color::from(Gray8::new(luma)), expected);
        }
    }
}
