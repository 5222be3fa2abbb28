use core::fmt;

use super::{Quantity, Unit, UnitBase};
use crate::{Currency, Locale, Money, Phrase, money::decimal::divide};

/// The least number with two digits. With one, 2.6 and 3.4 cents would both read as 3.
const COMPARABLE: u64 = 10;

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
        quantity: Quantity,
        base: UnitBase,
    ) -> Result<Self, UnitPriceError> {
        Self::rounded(count, price, quantity, base, price.currency())
    }

    /// Like [`of_several`](Self::of_several), with digits enough to compare: it takes one more
    /// decimal, then the `larger` base, and last a second decimal.
    pub(super) fn comparable(
        count: u16,
        price: Money,
        quantity: Quantity,
        [base, larger]: [UnitBase; 2],
    ) -> Result<Self, UnitPriceError> {
        let currency = price.currency();
        let mut best = Err(UnitPriceError::RoundsToZero);
        for (base, extra) in [(base, 0), (base, 1), (larger, 0), (larger, 1), (larger, 2)] {
            let counted_in = currency.with_decimals(currency.usual_decimals() + extra);
            best = Self::rounded(count, price, quantity, base, counted_in);
            match best {
                Ok(unit) if (1..COMPARABLE).contains(&unit.amount.minor()) => {}
                Err(UnitPriceError::RoundsToZero) => {}
                _ => break,
            }
        }
        best?.nearest_to(currency)
    }

    /// Rounds to the minor unit of `counted_in`, which is the price's currency with any decimals.
    fn rounded(
        count: u16,
        price: Money,
        mut quantity: Quantity,
        base: UnitBase,
        counted_in: Currency,
    ) -> Result<Self, UnitPriceError> {
        let per = base.quantity();
        if quantity.unit().dimension() != per.unit().dimension() {
            if per.unit() != Unit::Item {
                return Err(UnitPriceError::WrongBase);
            }
            quantity = Quantity::items(quantity.packs().into());
        }
        let (given, wanted) = (price.currency().decimals(), counted_in.decimals());
        let power = |exponent: u8| u64::from(10_u32.pow(exponent.into()));
        let minor = price
            .minor()
            .checked_mul(power(wanted.saturating_sub(given)));
        let minor = minor.ok_or(UnitPriceError::TooLarge)?;

        // Below 0.87 × 2⁶⁴ and 2¹²², so that nothing overflows.
        let base_size = u64::from(per.digits) * power(quantity.decimals) * per.unit().size();
        let units = u64::from(count) * u64::from(quantity.packs()) * u64::from(quantity.digits);
        let unit_size = quantity.unit().size() * power(given.saturating_sub(wanted));
        let size = u128::from(units) * u128::from(unit_size);
        if size == 0 {
            return Err(UnitPriceError::ZeroQuantity);
        }

        match divide(u128::from(minor) * u128::from(base_size) + size / 2, size) {
            None => Err(UnitPriceError::TooLarge),
            Some(0) if minor > 0 => Err(UnitPriceError::RoundsToZero),
            Some(minor) => Ok(Self {
                amount: Money::new(minor, counted_in),
                base,
            }),
        }
    }

    /// The same price with the decimals of `currency`, and any further ones that are not zero.
    fn nearest_to(self, currency: Currency) -> Result<Self, UnitPriceError> {
        let (mut minor, mut decimals) = (self.amount.minor(), self.amount.currency().decimals());
        while decimals > currency.decimals() && minor.is_multiple_of(10) {
            (minor, decimals) = (minor / 10, decimals - 1);
        }
        while decimals < currency.decimals() {
            minor = minor.checked_mul(10).ok_or(UnitPriceError::TooLarge)?;
            decimals += 1;
        }
        let amount = Money::new(minor, currency.with_decimals(decimals));
        Ok(Self { amount, ..self })
    }

    /// The price of one base. Its currency [may have more decimals](crate::Product::unit_price_in)
    /// than the selling price's.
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
        self.base.push_name(&mut text, locale);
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
    pub(crate) const fn as_str(self) -> &'static str {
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
