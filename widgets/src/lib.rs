//! Heap-free widgets for shelf labels.

#![no_std]

mod align;
mod barcode;
mod money;
mod product;
mod widget;

pub use align::Align;
pub use barcode::{Gtin, GtinError};
pub use money::{
    Currency, Grouping, Locale, Money, MoneyError, Phrase, PriceText, SignPosition,
    UnknownCurrency, UnknownLocale, Word, Wording,
};
pub use product::{
    MultiBuy, Product, Quantity, QuantityError, Unit, UnitBase, UnitPrice, UnitPriceError,
};
pub use widget::{Extent, Widget};
