//! The controllers by part number.

use core::fmt;

use super::four_color::FourColor;
use super::protocol::{Drive, Protocol};
use super::query::{Answer, Question};
use super::script::Script;
use super::solomon::Solomon;
use super::tuning::Border;
use super::ultrachip::UltraChip;
use crate::Surface;

/// A controller chip. Only the command set of the family that a program names is linked.
#[derive(Clone, Copy)]
pub struct Controller {
    name: &'static str,
    /// The most sources and gates that one chip drives.
    pub(crate) limit: (u16, u16),
    pub(crate) protocol: &'static dyn Protocol,
    family: Family,
}

/// The same chip as `protocol`, for settings and reads. They stay out of [`Protocol`], all of
/// whose methods are linked whether or not a program calls them.
#[derive(Clone, Copy)]
enum Family {
    UltraChip(&'static UltraChip),
    Solomon(&'static Solomon),
    FourColor(&'static FourColor),
}

impl Controller {
    /// Solomon Systech SSD1619A.
    pub const SSD1619: Self = Self::solomon("SSD1619A", (400, 300), &Solomon::SSD1619);
    /// Solomon Systech SSD1675A, also sold as the IL3897.
    pub const SSD1675A: Self = Self::solomon("SSD1675A", (160, 296), &Solomon::SSD1675);
    /// Solomon Systech SSD1675B.
    pub const SSD1675B: Self = Self::solomon("SSD1675B", (160, 296), &Solomon::SSD1675);
    /// Solomon Systech SSD1677.
    pub const SSD1677: Self = Self::solomon("SSD1677", (960, 680), &Solomon::SSD1677);
    /// Solomon Systech SSD1680.
    pub const SSD1680: Self = Self::solomon("SSD1680", (176, 296), &Solomon::SSD1680);
    /// Solomon Systech SSD1681.
    pub const SSD1681: Self = Self::solomon("SSD1681", (200, 200), &Solomon::SSD1680);
    /// Solomon Systech SSD1683.
    pub const SSD1683: Self = Self::solomon("SSD1683", (400, 300), &Solomon::SSD1683);
    /// Solomon Systech SSD1685.
    pub const SSD1685: Self = Self::solomon("SSD1685", (216, 384), &Solomon::SSD1680);
    /// UltraChip UC8151 and UC8151D.
    pub const UC8151: Self = Self::ultrachip("UC8151", (160, 296), &UltraChip::UC8151);
    /// UltraChip UC8171.
    pub const UC8171: Self = Self::ultrachip("UC8171", (240, 512), &UltraChip::UC8171);
    /// UltraChip UC8175.
    pub const UC8175: Self = Self::ultrachip("UC8175", (80, 160), &UltraChip::UC8175);
    /// UltraChip UC8176.
    pub const UC8176: Self = Self::ultrachip("UC8176", (400, 300), &UltraChip::UC8276);
    /// UltraChip UC8179, and the GD7965 and EK79655, which are driven alike.
    pub const UC8179: Self = Self::ultrachip("UC8179", (800, 600), &UltraChip::UC8179);
    /// UltraChip UC8253.
    pub const UC8253: Self = Self::ultrachip("UC8253", (240, 480), &UltraChip::UC8253);
    /// UltraChip UC8276.
    pub const UC8276: Self = Self::ultrachip("UC8276", (400, 300), &UltraChip::UC8276);

    /// The HX8717, for four colours.
    pub const HX8717: Self = Self::four_color("HX8717", &FourColor::USUAL);
    /// The IST7163, for four colours.
    pub const IST7163: Self = Self::four_color("IST7163", &FourColor::USUAL);
    /// The JD79660, for four colours.
    pub const JD79660: Self = Self::four_color("JD79660", &FourColor::USUAL);
    /// The JD79661, for four colours.
    pub const JD79661: Self = Self::four_color("JD79661", &FourColor::USUAL);
    /// The JD79665, for four colours.
    pub const JD79665: Self = Self::four_color("JD79665", &FourColor::USUAL);
    /// The JD79667, for four colours.
    pub const JD79667: Self = Self::four_color("JD79667", &FourColor::USUAL);
    /// The JD79668, for four colours.
    pub const JD79668: Self = Self::four_color("JD79668", &FourColor::USUAL);
    /// The JD79676, for four colours.
    pub const JD79676: Self = Self::four_color("JD79676", &FourColor::USUAL);
    /// The SSD2677, which has the four-colour commands and not those of the SSD16xx.
    pub const SSD2677: Self = Self::four_color("SSD2677", &FourColor::USUAL);
    /// The SSD2681, likewise for four colours.
    pub const SSD2681: Self = Self::four_color("SSD2681", &FourColor::USUAL);
    /// A four-colour controller whose maker does not name it. All of them take the same frame.
    pub const FOUR_COLOR: Self = Self::four_color("four-colour", &FourColor::USUAL);
    pub(crate) const EARLY_FOUR_COLOR: Self = Self::four_color("four-colour", &FourColor::EARLY);
    pub(crate) const EARLY_SMALL_FOUR_COLOR: Self =
        Self::four_color("four-colour", &FourColor::EARLY_SMALL);
    pub(crate) const HX8717_PAIR: Self = Self::four_color("HX8717 pair", &FourColor::PAIR);
    pub(crate) const FOUR_COLOR_PAIR: Self = Self::four_color("four-colour pair", &FourColor::PAIR);
    pub(crate) const TURNED_FOUR_COLOR_PAIR: Self =
        Self::four_color("four-colour pair", &FourColor::TURNED_PAIR);

    const fn four_color(name: &'static str, chip: &'static FourColor) -> Self {
        Self {
            name,
            // The chips' own limits are not known, but a window's edges have ten bits.
            limit: (1024, 1024),
            protocol: chip,
            family: Family::FourColor(chip),
        }
    }

    const fn solomon(name: &'static str, limit: (u16, u16), chip: &'static Solomon) -> Self {
        Self {
            name,
            limit,
            protocol: chip,
            family: Family::Solomon(chip),
        }
    }

    const fn ultrachip(name: &'static str, limit: (u16, u16), chip: &'static UltraChip) -> Self {
        Self {
            name,
            limit,
            protocol: chip,
            family: Family::UltraChip(chip),
        }
    }

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    pub(crate) fn has_four_colors(&self) -> bool {
        matches!(self.family, Family::FourColor(_))
    }

    pub(crate) fn is_solomon(&self) -> bool {
        matches!(self.family, Family::Solomon(_))
    }

    pub(crate) fn has_auto_sequence(&self) -> bool {
        matches!(self.family, Family::UltraChip(chip) if chip.has_auto_sequence)
    }

    /// The value of the VCOM register for a voltage, if the chip can make it.
    pub(crate) fn vcom_register(&self, millivolts: i16) -> Option<u8> {
        match self.family {
            Family::UltraChip(_) => UltraChip::vcom_register(millivolts),
            Family::Solomon(chip) => chip.vcom_register(millivolts),
            Family::FourColor(_) => None,
        }
    }

    /// The register that gives the refresh `full` this border. Most chips use only the first byte.
    pub(crate) fn border_register(&self, full: &Drive, native: Surface, border: Border) -> [u8; 2] {
        match self.family {
            Family::UltraChip(chip) => chip.border_register(full, native, border),
            Family::Solomon(chip) => [chip.border_register(border), 0],
            Family::FourColor(_) => [FourColor::border_register(full, border), 0],
        }
    }

    /// Writes what comes before the read, if the chip can answer.
    pub(crate) fn ask(&self, script: &mut Script, question: Question) -> Option<Answer> {
        match self.family {
            Family::UltraChip(chip) => chip.ask(script, question),
            Family::Solomon(chip) => chip.ask(script, question),
            Family::FourColor(chip) => chip.ask(script, question),
        }
    }
}

impl PartialEq for Controller {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Controller {}

impl fmt::Debug for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
