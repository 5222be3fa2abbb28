//! Sizes, type and colours that follow the panel, so that one design serves them all.

mod priorities;
mod responsive;
mod type_scale;

use embedded_graphics::prelude::Size;
use shelfink::{Color, Note, Surface};
use shelfink_fonts::{Font, Outlines};

pub use priorities::Optional;
pub(crate) use priorities::Priorities;
pub use responsive::Responsive;
pub use type_scale::TypeScale;

use crate::{Text, Widget};

/// What a text is for. The [`Theme`] gives each role a size that suits the label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// The largest bold, for a few words that must be read from afar.
    Display,
    /// Bold, for a product's name.
    Title,
    /// Bold, for a unit price or a badge.
    Strong,
    /// The smallest bold.
    Caption,
    /// Regular.
    Body,
    /// The smallest regular.
    Small,
}

/// The least short and long side of each class of label, and the pixel size of each [`Role`].
const CLASSES: [([u16; 2], [u8; 6]); 8] = [
    ([420, 1000], [64, 64, 44, 32, 32, 24]),
    ([420, 0], [64, 44, 32, 24, 24, 20]),
    ([290, 0], [44, 32, 24, 20, 20, 16]),
    ([230, 0], [32, 24, 20, 16, 16, 14]),
    ([150, 0], [24, 20, 16, 14, 14, 12]),
    ([120, 0], [20, 16, 14, 12, 12, 10]),
    ([96, 0], [16, 14, 12, 10, 12, 10]),
    ([0, 0], [14, 12, 10, 10, 10, 10]),
];

/// A font, and those that are smaller.
type Fonts = (&'static Font, &'static [&'static Font]);

/// Turns roles, millimetres and percentages into the fonts, pixels and inks of one label.
///
/// [`Responsive`] hands one to its closure.
#[derive(Clone, Copy, Debug)]
pub struct Theme {
    surface: Surface,
    size: [u16; 2],
    bold: Fonts,
    regular: Fonts,
    pub(crate) outlines: &'static Outlines,
    sizes: &'static [u8; 6],
    given_up: Priorities,
    /// By how many sizes the type has shrunk.
    steps: u8,
}

impl Theme {
    pub(crate) const NO_FONTS: Note = Note::Invalid {
        what: "label",
        cause: "its type scale has no fonts",
    };

    /// `None` is the error `NO_FONTS`.
    pub(crate) fn new(surface: Surface, size: Size, scale: &'static TypeScale) -> Option<Self> {
        let side = |side: u32| side.min(u16::MAX.into()) as u16;
        let (width, height) = (side(size.width), side(size.height));
        let suits =
            |[short, long]: [u16; 2]| width.min(height) >= short && width.max(height) >= long;
        let (_, sizes) = CLASSES.iter().find(|(least, _)| suits(*least))?;
        Some(Self {
            surface,
            size: [width, height],
            bold: largest_and_rest(scale.bold)?,
            regular: largest_and_rest(scale.regular)?,
            outlines: Outlines::ALL,
            sizes,
            given_up: Priorities::default(),
            steps: 0,
        })
    }

    pub(crate) const fn without(mut self, given_up: Priorities) -> Self {
        self.given_up = given_up;
        self
    }

    pub(crate) const fn smaller_by(mut self, steps: u8) -> Self {
        self.steps = self.steps.saturating_add(steps);
        self
    }

    /// Whether a full label has given up a [priority](Self::optional), for a design that then changes.
    pub fn has_given_up(&self, priority: u8) -> bool {
        self.given_up.has(priority)
    }

    /// The size of the label.
    pub const fn size(&self) -> Size {
        Size::new(self.size[0] as u32, self.size[1] as u32)
    }

    /// The surface that the label is on, which knows its inks.
    pub const fn surface(&self) -> Surface {
        self.surface
    }

    /// A length in micrometres, as pixels: `um(1500)` is 1.5 mm on any panel.
    pub fn um(&self, micrometres: u32) -> u32 {
        let pitch = u32::from(self.surface.pitch_um()).max(1);
        micrometres.saturating_add(pitch / 2) / pitch
    }

    /// A percentage of the size of [body text](Role::Body), for gaps that grow with the type.
    pub fn em(&self, percent: u32) -> u32 {
        percent_of(self.sizes[Role::Body as usize].into(), percent)
    }

    /// A percentage of the label's width.
    pub fn width(&self, percent: u32) -> u32 {
        percent_of(self.size().width, percent)
    }

    /// A percentage of the label's height.
    pub fn height(&self, percent: u32) -> u32 {
        percent_of(self.size().height, percent)
    }

    /// The first of `colors` that the panel has an ink for, or else the last.
    pub fn ink(&self, colors: &[Color]) -> Color {
        colors
            .iter()
            .find(|&&color| self.has_ink(color))
            .or(colors.last())
            .copied()
            .unwrap_or(Color::Black)
    }

    pub(crate) fn has_ink(&self, color: Color) -> bool {
        self.surface.colors().shown(color) == color
    }

    /// The colour of an offer: red, or black on a panel without it.
    pub fn accent(&self) -> Color {
        self.ink(&[Color::Red, Color::Black])
    }

    /// The colour that reads best on `ground`: black on white and yellow, and otherwise white.
    pub fn on(&self, ground: Color) -> Color {
        match ground {
            Color::White | Color::Yellow => Color::Black,
            _ => Color::White,
        }
    }

    /// Text in a role. It shrinks by up to two sizes before it is cut.
    pub fn text<S: AsRef<str>>(&self, role: Role, text: S) -> Text<S> {
        let (font, smaller) = self.fonts(role);
        Text::new(text, font).shrink_through(smaller)
    }

    /// The largest font of at most about the role's size, or else the smallest; and the next ones.
    fn fonts(&self, role: Role) -> Fonts {
        let (mut font, mut smaller) = match role {
            Role::Body | Role::Small => self.regular,
            _ => self.bold,
        };
        let (pixels, mut steps) = (u32::from(self.sizes[role as usize]), self.steps);
        while let Some((next, rest)) = smaller.split_first() {
            if font.ascent() + font.descent() <= pixels + pixels / 8 {
                let Some(fewer) = steps.checked_sub(1) else {
                    break;
                };
                steps = fewer;
            }
            (font, smaller) = (next, rest);
        }
        (font, smaller.get(..2).unwrap_or(smaller))
    }

    /// The greatest height of a price's digits, which also [shrinks](Self::shrinking).
    pub(crate) fn shrunk(&self, height: u32) -> u32 {
        (0..self.steps).fold(height, |height, _| height - height / 6)
    }

    /// Marks a widget as one that a full label can do without. Priorities run from 1, which goes
    /// first, to 9. Its loss is noted under the name `what`.
    pub fn optional<W: Widget>(&self, priority: u8, what: &'static str, widget: W) -> Optional<W> {
        Optional {
            child: widget,
            what,
            is_dropped: self.has_given_up(priority),
        }
    }

    /// A theme whose text and prices are one size smaller once a full label gives up `priority`.
    #[must_use]
    pub fn shrinking(&self, priority: u8) -> Self {
        self.smaller_by(self.has_given_up(priority).into())
    }
}

fn largest_and_rest(fonts: &'static [&'static Font]) -> Option<Fonts> {
    fonts.split_first().map(|(largest, rest)| (*largest, rest))
}

fn percent_of(length: u32, percent: u32) -> u32 {
    length.saturating_mul(percent).saturating_add(50) / 100
}
