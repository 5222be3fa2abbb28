//! A piece of a label's text, before it has a place.

use heapless::String;
use shelfink::Color;

use super::type_scale::Sizes;
use crate::{Align, Text};

/// Much smaller than the [`Text`] that it stands for, and so cheap to pass around.
#[derive(Clone, Copy)]
pub(super) struct Piece<'t> {
    pub what: &'static str,
    pub text: &'t str,
    pub sizes: Sizes,
    pub form: Form,
}

#[derive(Clone, Copy)]
pub(super) enum Form {
    /// On at most this many lines.
    Lines(u16),
    Whole,
    /// Whole, and struck through.
    Struck,
}

impl<'t> Piece<'t> {
    pub const fn new(what: &'static str, text: &'t str, sizes: Sizes, form: Form) -> Self {
        Self {
            what,
            text,
            sizes,
            form,
        }
    }

    #[inline(never)]
    pub fn to_text(self, ink: Color, align: Align) -> Text<&'t str> {
        let text = Text::new(self.text, self.sizes.font)
            .shrink_through(self.sizes.smaller)
            .color(ink)
            .align(align)
            .named(self.what);
        match self.form {
            Form::Lines(lines) => text.max_lines(lines),
            Form::Whole => text.whole(),
            Form::Struck => text.whole().strikethrough(),
        }
    }
}

/// Room to put a piece's text together.
#[derive(Default)]
pub(super) struct Joiner(String<54, u8>);

impl Joiner {
    /// `None` if the parts are too long to hold.
    #[inline(never)]
    pub fn join(&mut self, parts: &[&str]) -> Option<&str> {
        self.0.clear();
        for part in parts {
            self.0.push_str(part).ok()?;
        }
        Some(&self.0)
    }
}
