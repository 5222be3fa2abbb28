//! Lets a widget's common options be set through its wrappers, as in `.padding(2).color(..)`.

use shelfink::Color;
use shelfink_fonts::Font;

use super::{Aligned, Background, Children, Column, Constrained, Padding, Row, Rule, Shared};
use crate::{Align, Numerals, Price, Text};

/// For each option: a trait for the widgets that have it, and a method on every wrapper of one.
macro_rules! options {
    ($($has:ident $option:ident $arguments:tt: $([$($generics:tt)*] $widget:ty),+;)*) => {$(
        options!(@trait $has $option $arguments);
        $(options!(@widget $has $option $arguments [$($generics)*] $widget);)+
        options!(@wrapper $has $option $arguments Aligned);
        options!(@wrapper $has $option $arguments Background);
        options!(@wrapper $has $option $arguments Constrained);
        options!(@wrapper $has $option $arguments Padding);
        options!(@wrapper $has $option $arguments Shared);
    )*};
    (@trait $has:ident $option:ident ($($name:ident: $type:ty)?)) => {
        pub trait $has {
            fn set(self $(, $name: $type)?) -> Self;
        }
    };
    (@widget $has:ident $option:ident ($($name:ident: $type:ty)?) [$($generics:tt)*] $widget:ty) => {
        impl<$($generics)*> $has for $widget {
            fn set(self $(, $name: $type)?) -> Self {
                self.$option($($name)?)
            }
        }
    };
    (@wrapper $has:ident $option:ident ($($name:ident: $type:ty)?) $wrapper:ident) => {
        options!(@widget $has $option ($($name: $type)?) [W: $has] $wrapper<W>);

        impl<W: $has> $wrapper<W> {
            #[doc(hidden)]
            #[must_use]
            pub fn $option(mut self $(, $name: $type)?) -> Self {
                self.child = self.child.set($($name)?);
                self
            }
        }
    };
}

options! {
    HasColor color(color: Color):
        [S: AsRef<str>] Text<S>, [S: AsRef<str>] Numerals<S>, [] Price, [] Rule;
    HasAlign align(align: Align):
        [S: AsRef<str>] Text<S>, [S: AsRef<str>] Numerals<S>, [] Price,
        [C: Children] Row<C>, [C: Children] Column<C>;
    HasVerticalAlign vertical_align(align: Align):
        [S: AsRef<str>] Text<S>, [S: AsRef<str>] Numerals<S>, [] Price;
    HasName named(what: &'static str): [S: AsRef<str>] Text<S>, [S: AsRef<str>] Numerals<S>, [] Price;
    HasMaxHeight max_height(height: u32): [S: AsRef<str>] Numerals<S>, [] Price;
    HasMaxLines max_lines(lines: u16): [S: AsRef<str>] Text<S>;
    HasSmallerFonts shrink_through(smaller: &'static [&'static Font]): [S: AsRef<str>] Text<S>;
    HasStrikethrough strikethrough(): [S: AsRef<str>] Text<S>;
    HasWhole whole(): [S: AsRef<str>] Text<S>;
    HasGap gap(pixels: u32): [C: Children] Row<C>, [C: Children] Column<C>;
    HasJustify justify(align: Align): [C: Children] Row<C>, [C: Children] Column<C>;
}
