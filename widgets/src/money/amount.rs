use core::fmt;

use super::{
    Currency, Grouping, Locale, PriceText,
    decimal::{Decimal, DecimalError, divide},
};

/// An amount in a currency's minor units, such as cents. It is never negative.
///
/// ```
/// use shelfink_widgets::{Currency, Locale, Money};
///
/// let price = Money::parse("1.89", Currency::EUR)?;
/// assert_eq!(price, Money::eur(189));
/// assert_eq!(Locale::EN_IE.format(price).as_str(), "€1.89");
/// # Ok::<(), shelfink_widgets::MoneyError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(Rust, packed(4))] // 12 bytes rather than 16; a product holds five.
pub struct Money {
    minor: u64,
    currency: Currency,
}

impl Money {
    /// `minor` of the currency's smallest units.
    pub const fn new(minor: u64, currency: Currency) -> Self {
        Self { minor, currency }
    }

    /// Euro cents.
    pub const fn eur(cents: u64) -> Self {
        Self::new(cents, Currency::EUR)
    }

    /// United States cents.
    pub const fn usd(cents: u64) -> Self {
        Self::new(cents, Currency::USD)
    }

    /// British pence.
    pub const fn gbp(pence: u64) -> Self {
        Self::new(pence, Currency::GBP)
    }

    /// Reads a plain decimal such as `12`, `1.5` or `1.89`.
    ///
    /// # Errors
    ///
    /// On anything else: a comma, a sign, a space, or more decimals than the currency has, even
    /// zeros, since `1.000` means a thousand to many people.
    pub fn parse(text: &str, currency: Currency) -> Result<Self, MoneyError> {
        let number = Decimal::parse(text.as_bytes()).map_err(|error| match error {
            DecimalError::Malformed => MoneyError::Malformed,
            DecimalError::TooLong => MoneyError::TooLarge,
        })?;
        let padding = currency.decimals().checked_sub(number.decimals);
        let scale = 10_u32.pow(padding.ok_or(MoneyError::TooManyDecimals)?.into());
        let minor = number.digits.checked_mul(scale.into());
        Ok(Self::new(minor.ok_or(MoneyError::TooLarge)?, currency))
    }

    /// The amount in minor units.
    pub const fn minor(self) -> u64 {
        self.minor
    }

    /// The currency.
    pub const fn currency(self) -> Currency {
        self.currency
    }

    pub(super) const fn number(self) -> Decimal {
        Decimal {
            digits: self.minor,
            decimals: self.currency().decimals(),
        }
    }

    /// Whether this is less than `other`, and in the same currency.
    pub fn is_below(self, other: Self) -> bool {
        self.currency() == other.currency() && self.minor() < other.minor()
    }

    /// The saving on `prior` in whole percent, rounded down so that it is never overstated.
    ///
    /// `None` if that is under 1%, or the currencies differ.
    ///
    /// ```
    /// use shelfink_widgets::Money;
    ///
    /// assert_eq!(Money::eur(100).percent_off(Money::eur(199)), Some(49));
    /// assert_eq!(Money::eur(199).percent_off(Money::eur(200)), None);
    /// ```
    pub fn percent_off(self, prior: Self) -> Option<u8> {
        if !self.is_below(prior) {
            return None;
        }
        let saving = u128::from(prior.minor() - self.minor());
        let percent = divide(saving * 100, prior.minor().into())?;
        u8::try_from(percent).ok().filter(|&percent| percent > 0)
    }
}

/// The plain decimal and the code, as in `1234.50 EUR`. Labels use [`Locale::format`].
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const PLAIN: Locale = Locale::EN.with_grouping(Grouping::None);
        let text = PriceText::new(self.number(), self.currency(), &PLAIN);
        write!(f, "{} {}", text.number(), self.currency())
    }
}

impl fmt::Debug for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Why [`Money::parse`] refused a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MoneyError {
    /// It is not digits with at most one point between them.
    Malformed,
    /// It has more decimals than the currency.
    TooManyDecimals,
    /// Its minor units do not fit in 64 bits.
    TooLarge,
}

impl MoneyError {
    /// The cause in words, for firmware that does without `core::fmt`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Malformed => "not a plain amount such as 1.89",
            Self::TooManyDecimals => "more decimals than the currency has",
            Self::TooLarge => "too many digits for an amount",
        }
    }
}

impl fmt::Display for MoneyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl core::error::Error for MoneyError {}
