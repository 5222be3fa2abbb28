use core::fmt;

use heapless::String;

use super::{Locale, PriceText, decimal::Decimal};

const ELLIPSIS: &str = "…";
const MAX_WORD: usize = 20;
/// A multi-buy is the longest phrase.
const CAPACITY: usize = "65,535 ".len() + 3 + MAX_WORD + " ".len() + PriceText::CAPACITY;

/// A formatted quantity, unit price or multi-buy, held without a heap.
///
/// Its numbers are always whole. A [replaced word](super::Wording) of over 20 bytes ends in an
/// ellipsis.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Phrase(String<CAPACITY, u8>);

impl Phrase {
    /// The text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn push(&mut self, text: &str) {
        // `CAPACITY` allows for the longest phrase.
        let _ = self.0.push_str(text);
    }

    /// Parts two words, unless the first is a prefix that ends in a hyphen, as Hebrew's "for" is.
    pub(crate) fn push_space(&mut self) {
        if self.0.as_bytes().last() != Some(&b'-') {
            self.push(" ");
        }
    }

    pub(crate) fn push_number(&mut self, digits: u32, decimals: u8, locale: &Locale) {
        let digits = digits.into();
        locale.write_number(Decimal { digits, decimals }, &mut self.0);
    }

    pub(crate) fn push_word(&mut self, word: &str) {
        if word.len() <= MAX_WORD {
            self.push(word);
        } else {
            let end = word.floor_char_boundary(MAX_WORD - ELLIPSIS.len());
            self.push(word.get(..end).unwrap_or_default());
            self.push(ELLIPSIS);
        }
    }
}

impl AsRef<str> for Phrase {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
