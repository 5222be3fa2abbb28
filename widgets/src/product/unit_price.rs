use core::fmt;

use super::{Quantity, UnitBase};
use crate::{Locale, Money, Phrase, money::decimal::divide};

/// The price of a kilogram, a litre or another [base](UnitBase).
///
/// It is worked out exactly and rounded once, to the nearest minor unit. A half rounds up.
///
/// ```
/// use shelfink_widgets::{Locale, Money, Quantity, UnitBase, UnitPrice};
///
/// let milk = UnitPrice::new(Money::eur(189), Quantity::ml(750), UnitBase::Litre)?;
/// assert_eq!(milk.text(&Locale::EN_IE).as_str(), "€2.52 / l");
/// # Ok::<(), shelfink_widgets::UnitPriceError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UnitPrice {
    amount: Money,
    base: UnitBase,
}

impl UnitPrice {
    /// The price of one `base`, when `quantity` costs `price`.
    ///
    /// A multipack of any unit also has a price per [item](UnitBase::Item): that of one pack.
    ///
    /// # Errors
    ///
    /// If there is no such price, or it cannot be written truthfully.
    pub fn new(price: Money, quantity: Quantity, base: UnitBase) -> Result<Self, UnitPriceError> {
        Self::of_several(1, price, quantity, base)
    }

    /// The unit price when `count` of `quantity` together cost `price`.
    pub(super) fn of_several(
        count: u16,
        price: Money,
        mut quantity: Quantity,
        base: UnitBase,
    ) -> Result<Self, UnitPriceError> {
        let per = base.quantity();
        if quantity.unit().dimension() != per.unit().dimension() {
            if base != UnitBase::Item {
                return Err(UnitPriceError::WrongBase);
            }
            quantity = Quantity::items(quantity.packs().into());
        }

        // Below 2⁵⁴ and 2⁹⁸, so that nothing overflows.
        let base_size =
            u64::from(per.digits * 10_u32.pow(quantity.decimals.into())) * per.unit().size();
        let units = u64::from(count) * u64::from(quantity.packs()) * u64::from(quantity.digits);
        let size = u128::from(units) * u128::from(quantity.unit().size());
        if size == 0 {
            return Err(UnitPriceError::ZeroQuantity);
        }

        let scaled_price = u128::from(price.minor()) * u128::from(base_size);
        match divide(scaled_price + size / 2, size) {
            None => Err(UnitPriceError::TooLarge),
            Some(0) if price.minor() > 0 => Err(UnitPriceError::RoundsToZero),
            Some(minor) => Ok(Self {
                amount: Money::new(minor, price.currency()),
                base,
            }),
        }
    }

    /// The price of one base.
    pub const fn amount(self) -> Money {
        self.amount
    }

    /// The base.
    pub const fn base(self) -> UnitBase {
        self.base
    }

    /// The amount and the base, as in `2,52 € / l`.
    pub fn text(self, locale: &Locale) -> Phrase {
        let mut text = Phrase::default();
        text.push(locale.format(self.amount).as_str());
        text.push(" / ");
        text.push_word(self.base.name(locale));
        text
    }
}

/// Why there is no [`UnitPrice`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnitPriceError {
    /// The base measures something else than the quantity does, as a litre does for grams.
    WrongBase,
    /// The quantity is zero.
    ZeroQuantity,
    /// It is under half a minor unit, so the goods would seem free.
    RoundsToZero,
    /// Its minor units do not fit in 64 bits.
    TooLarge,
}

impl UnitPriceError {
    pub(super) const fn as_str(self) -> &'static str {
        match self {
            Self::WrongBase => "its base does not suit the quantity's unit",
            Self::ZeroQuantity => "the quantity is zero",
            Self::RoundsToZero => "it would round to zero",
            Self::TooLarge => "it is too large",
        }
    }
}

impl fmt::Display for UnitPriceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no unit price: {}", self.as_str())
    }
}

impl core::error::Error for UnitPriceError {}
