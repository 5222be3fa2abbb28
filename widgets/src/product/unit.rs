use core::str::FromStr;

use super::{Quantity, QuantityError};
use crate::{Locale, Phrase, Word};

/// A unit in which a pack's contents are stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// g
    Gram,
    /// kg
    Kilogram,
    /// ml
    Millilitre,
    /// cl
    Centilitre,
    /// l
    Litre,
    /// m
    Metre,
    /// m²
    SquareMetre,
    /// Pieces, counted.
    Item,
    /// oz: 28.349523125 g.
    Ounce,
    /// lb: 16 oz.
    Pound,
    /// fl oz, the United States one: 29.5735295625 ml.
    FluidOunce,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dimension {
    Mass,
    Volume,
    Length,
    Area,
    Count,
}

// Sizes are counted in steps so fine that the customary units are whole numbers too.
const GRAM: u64 = 1_600_000;
const OUNCE: u64 = 45_359_237;
const MILLILITRE: u64 = 16_000_000;
const FLUID_OUNCE: u64 = 473_176_473;

const NAMES: [(Unit, &str); 11] = [
    (Unit::Gram, "g,gr,gram,grams,gramm,gramme,grammes,г"),
    (Unit::Kilogram, "kg,kilo,kilogram,kilograms,кг"),
    (
        Unit::Millilitre,
        "ml,millilitre,millilitres,milliliter,milliliters,мл",
    ),
    (Unit::Centilitre, "cl"),
    (Unit::Litre, "l,ltr,litre,litres,liter,liters,л"),
    (Unit::Metre, "m,metre,metres,meter,meters"),
    (Unit::SquareMetre, "m²,m2,sqm,qm"),
    (
        Unit::Item,
        "item,items,pc,pcs,piece,pieces,each,ea,ct,count,st,stk,stück,pièce,pièces,шт",
    ),
    (Unit::Ounce, "oz,ounce,ounces"),
    (Unit::Pound, "lb,lbs,pound,pounds"),
    (Unit::FluidOunce, "floz"),
];

impl Unit {
    /// The base in which goods sold in this unit are usually compared.
    pub const fn usual_base(self) -> UnitBase {
        match self {
            Self::Gram | Self::Kilogram => UnitBase::Kilogram,
            Self::Millilitre | Self::Centilitre | Self::Litre => UnitBase::Litre,
            Self::Metre => UnitBase::Metre,
            Self::SquareMetre => UnitBase::SquareMetre,
            Self::Item => UnitBase::Item,
            Self::Ounce => UnitBase::Ounce,
            Self::Pound => UnitBase::Pound,
            Self::FluidOunce => UnitBase::FluidOunce,
        }
    }

    pub(super) const fn dimension(self) -> Dimension {
        match self {
            Self::Gram | Self::Kilogram | Self::Ounce | Self::Pound => Dimension::Mass,
            Self::Millilitre | Self::Centilitre | Self::Litre | Self::FluidOunce => {
                Dimension::Volume
            }
            Self::Metre => Dimension::Length,
            Self::SquareMetre => Dimension::Area,
            Self::Item => Dimension::Count,
        }
    }

    /// The size beside other units of the same dimension. It is below 2³⁴.
    pub(super) const fn size(self) -> u64 {
        match self {
            Self::Gram => GRAM,
            Self::Kilogram => 1000 * GRAM,
            Self::Ounce => OUNCE,
            Self::Pound => 16 * OUNCE,
            Self::Millilitre => MILLILITRE,
            Self::Centilitre => 10 * MILLILITRE,
            Self::Litre => 1000 * MILLILITRE,
            Self::FluidOunce => FLUID_OUNCE,
            Self::Metre | Self::SquareMetre | Self::Item => 1,
        }
    }

    /// The symbol. Items have a word of the locale's instead.
    pub(super) const fn symbol(self) -> Option<&'static str> {
        Some(match self {
            Self::Gram => "g",
            Self::Kilogram => "kg",
            Self::Millilitre => "ml",
            Self::Centilitre => "cl",
            Self::Litre => "l",
            Self::Metre => "m",
            Self::SquareMetre => "m²",
            Self::Item => return None,
            Self::Ounce => "oz",
            Self::Pound => "lb",
            Self::FluidOunce => "fl oz",
        })
    }
}

/// Reads a symbol or a common name, whatever its ASCII letter case, spaces and points.
impl FromStr for Unit {
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let letters = text.bytes().filter(|byte| !matches!(byte, b' ' | b'.'));
        let letters = letters.map(|byte| byte.to_ascii_lowercase());
        let found = NAMES.iter().find(|(_, names)| {
            let mut names = names.as_bytes().split(|&byte| byte == b',');
            names.any(|name| name.iter().copied().eq(letters.clone()))
        });
        found
            .map(|&(unit, _)| unit)
            .ok_or(QuantityError::UnknownUnit)
    }
}

/// What a unit price, or the price of loose goods, is the price of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitBase {
    /// 1 kg
    Kilogram,
    /// 100 g
    HundredGrams,
    /// 1 l
    Litre,
    /// 100 ml
    HundredMillilitres,
    /// 1 m
    Metre,
    /// 1 m²
    SquareMetre,
    /// One piece.
    Item,
    /// 1 oz
    Ounce,
    /// 1 lb
    Pound,
    /// 1 fl oz
    FluidOunce,
}

impl UnitBase {
    const ALL: [Self; 10] = [
        Self::Kilogram,
        Self::HundredGrams,
        Self::Litre,
        Self::HundredMillilitres,
        Self::Metre,
        Self::SquareMetre,
        Self::Item,
        Self::Ounce,
        Self::Pound,
        Self::FluidOunce,
    ];

    /// The base as a quantity.
    pub const fn quantity(self) -> Quantity {
        let unit = match self {
            Self::HundredGrams => return Quantity::g(100),
            Self::HundredMillilitres => return Quantity::ml(100),
            Self::Kilogram => Unit::Kilogram,
            Self::Litre => Unit::Litre,
            Self::Metre => Unit::Metre,
            Self::SquareMetre => Unit::SquareMetre,
            Self::Item => Unit::Item,
            Self::Ounce => Unit::Ounce,
            Self::Pound => Unit::Pound,
            Self::FluidOunce => Unit::FluidOunce,
        };
        Quantity::new(1, unit)
    }

    /// What follows "per" or a slash: `kg`, `100 g`, `item`.
    pub const fn name(self, locale: &Locale) -> &'static str {
        match (self, self.quantity().unit().symbol()) {
            (Self::HundredGrams, _) => "100 g",
            (Self::HundredMillilitres, _) => "100 ml",
            (_, Some(symbol)) => symbol,
            (_, None) => locale.word(Word::Item),
        }
    }

    /// The caption of a price for loose goods, such as `per kg`.
    pub fn text(self, locale: &Locale) -> Phrase {
        let mut text = Phrase::default();
        text.push_word(locale.word(Word::Per));
        text.push(" ");
        text.push_word(self.name(locale));
        text
    }
}

/// Reads `kg`, `1 kg`, `100 g` and the like.
impl FromStr for UnitBase {
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let quantity = match text.parse() {
            Ok(unit) => Quantity::new(1, unit),
            Err(_) => text.parse().map_err(|_| QuantityError::UnknownBase)?,
        };
        let found = Self::ALL
            .into_iter()
            .find(|base| base.quantity() == quantity);
        found.ok_or(QuantityError::UnknownBase)
    }
}
