//! Amounts of money, and how each locale writes them.

mod amount;
mod currency;
pub(crate) mod decimal;
mod languages;
mod locale;
mod locales;
mod phrase;
mod price_text;
mod symbols;
mod wording;

pub use amount::{Money, MoneyError};
pub use currency::{Currency, UnknownCurrency};
pub use locale::{Grouping, Locale, SignPosition, UnknownLocale};
pub use phrase::Phrase;
pub use price_text::PriceText;
pub use wording::{Word, Wording};
