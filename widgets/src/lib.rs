//! Heap-free layout, text, prices, barcodes and templates for shelf labels.
//!
//! A [`ShelfLabel`] lays a [`Product`] out for whatever panel it meets. For a design of your own,
//! put widgets in a [`Label`]. Both are [scenes](shelfink::Scene), which a
//! [display](shelfink::Display) shows and `shelfink-snapshots` turns into PNGs.
//!
//! ```
//! use shelfink::{Color, Scene, panels::GDEY0266Z90};
//! use shelfink_fonts::latin;
//! use shelfink_widgets::*;
//!
//! let milk = Product::new("Organic whole milk", Money::eur(189)).with_quantity(Quantity::ml(750));
//! let mut ready_made = ShelfLabel::new(milk, Locale::DE_DE);
//!
//! let name = Text::new(milk.name(), &latin::BOLD_20).color(Color::White);
//! let price = Price::new(Locale::DE_DE.format(milk.price())).align(Align::End);
//! let mut own = Label::new(Column::new((
//!     name.padding(4).background(Color::Red),
//!     price.padding(4).weight(1),
//! )));
//!
//! // Nothing on either is cut, missing or out of specification.
//! ready_made.check(GDEY0266Z90, |note| panic!("{note}"));
//! own.check(GDEY0266Z90, |note| panic!("{note}"));
//! ```
//!
//! | For | Use |
//! |---|---|
//! | Data | [`Product`], [`Money`], [`Quantity`], [`Gtin`], [`Locale`] |
//! | Ready-made labels | [`ShelfLabel`], [`Rail`], [`TestCard`]; a [`Style`] limits what is linked |
//! | Words and numbers | [`Text`], [`Paragraph`], [`Price`], [`Numerals`] |
//! | Codes and pictures | [`Barcode`], [`QrCode`], [`DataMatrix`], [`Image`], [`Icon`] |
//! | Layout | [`Row`], [`Column`], [`Overlay`], [`Spacer`], [`Rule`], and the methods of [`WidgetExt`] |
//! | A widget of your own | [`Widget`] |
//!
//! A price or a barcode is drawn whole, or the label is refused. Anything else that is cut or left
//! out is reported as a [`Note`](shelfink::Note).

#![no_std]

mod align;
mod barcode;
mod extent;
mod icon;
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
pub use extent::Extent;
pub use icon::Icon;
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
    Fields, MultiBuy, Product, Quantity, QuantityError, Unit, UnitBase, UnitPrice, UnitPriceError,
};
pub use templates::{Rail, ShelfLabel, Style, Template, TypeScale};
pub use test_card::TestCard;
pub use text::{Fit, Paragraph, Text};
pub use widget::{Share, Widget};
