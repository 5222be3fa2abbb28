//! The controller chips, and what each can drive.

use embedded_graphics::prelude::Size;

/// The controller chip on a simulated panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Controller {
    /// UltraChip UC8151 and UC8151D.
    Uc8151,
    /// UltraChip UC8171.
    Uc8171,
    /// UltraChip UC8175.
    Uc8175,
    /// UltraChip UC8179, and the GD7965 that is driven as one.
    Uc8179,
    /// Two cascaded UC8179s: the master drives the left half and the slave the right.
    Uc8179Pair,
    /// UltraChip UC8276.
    Uc8276,
    /// Solomon SSD1619A.
    Ssd1619,
    /// Solomon SSD1680.
    Ssd1680,
    /// Solomon SSD1681.
    Ssd1681,
    /// Solomon SSD1683.
    Ssd1683,
    /// Any chip of the four-colour protocol, such as the JD79660 to JD79668, HX8717 or SSD2677.
    FourColor,
    /// Two cascaded four-colour chips: the master drives the left half and the slave the right.
    FourColorPair,
    /// UltraChip UC8176.
    Uc8176,
    /// UltraChip UC8253.
    Uc8253,
    /// Solomon SSD1675A.
    Ssd1675A,
    /// Solomon SSD1675B.
    Ssd1675B,
    /// Solomon SSD1677.
    Ssd1677,
    /// Solomon SSD1685.
    Ssd1685,
}

/// Controllers that share a command set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    UltraChip,
    Solomon,
    FourColor,
}

impl Controller {
    /// The most sources and gates that it can drive.
    pub(super) const fn capacity(self) -> Size {
        match self {
            Self::Uc8151 | Self::Ssd1675A | Self::Ssd1675B => Size::new(160, 296),
            Self::Uc8171 => Size::new(240, 512),
            Self::Uc8175 => Size::new(80, 160),
            Self::Uc8179 => Size::new(800, 600),
            Self::Uc8179Pair => Size::new(1600, 600),
            Self::Uc8253 => Size::new(240, 480),
            Self::Uc8176 | Self::Uc8276 | Self::Ssd1619 | Self::Ssd1683 => Size::new(400, 300),
            Self::Ssd1680 => Size::new(176, 296),
            Self::Ssd1681 => Size::new(200, 200),
            Self::Ssd1685 => Size::new(200, 384),
            Self::Ssd1677 | Self::FourColor => Size::new(960, 680),
            Self::FourColorPair => Size::new(1920, 680),
        }
    }

    pub(super) const fn family(self) -> Family {
        use Controller::*;
        match self {
            Ssd1619 | Ssd1675A | Ssd1675B | Ssd1677 => Family::Solomon,
            Ssd1680 | Ssd1681 | Ssd1683 | Ssd1685 => Family::Solomon,
            FourColor | FourColorPair => Family::FourColor,
            _ => Family::UltraChip,
        }
    }
}
