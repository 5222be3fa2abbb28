//! Heap-free widgets for shelf labels.

#![no_std]

mod align;
mod barcode;
mod image;
mod layout;
mod money;
mod placing;
mod price;
mod product;
mod templates;
mod test_card;
mod text;
mod widget;

pub use align::Align;
pub use barcode::{
    Barcode, BarcodeError, Code128, DataMatrix, DigitalLink, Gtin, GtinError, QrCode,
};
pub use image::{Dither, Image, ImageError};
pub use layout::{
    Aligned, Background, Children, Column, Constrained, Label, Overlay, Padding, Row, Rule, Shared,
    Spacer, WidgetExt,
};
pub use money::{
    Currency, Grouping, Locale, Money, MoneyError, Phrase, PriceText, SignPosition,
    UnknownCurrency, UnknownLocale, Word, Wording,
};
pub use price::{Numerals, Price};
pub use product::{
    MultiBuy, Product, Quantity, QuantityError, Unit, UnitBase, UnitPrice, UnitPriceError,
};
pub use templates::{Rail, ShelfLabel, Style, Template, TypeScale};
pub use test_card::TestCard;
pub use text::{Fit, Text};
pub use widget::{Extent, Share, Widget};
