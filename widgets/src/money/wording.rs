/// One of the fixed words of a label, shown here in English.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Word {
    /// "Was", before a prior price.
    PriorPrice,
    /// "Lowest in 30 days", which [can take its place](super::Locale::with_lowest_price_claim).
    LowestIn30Days,
    /// "With card", before a loyalty price.
    LoyaltyPrice,
    /// "Regular", before the price that stands beside a loyalty price or multi-buy.
    RegularPrice,
    /// "Deposit".
    Deposit,
    /// "for", as in "3 for €5.00".
    For,
    /// "per", as in "per kg".
    Per,
    /// "item", as in "€0.25 / item".
    Item,
    /// "items", as in "6 items".
    Items,
    /// "Origin".
    Origin,
    /// "Out of stock".
    OutOfStock,
    /// "Offer".
    Offer,
    /// "Item no.", before a stock-keeping number.
    ItemNumber,
}

/// The fixed words of a label in one language.
///
/// A language model wrote the built-in ones. Have them checked against your market's usage and
/// law, and replace any:
///
/// ```
/// use shelfink_widgets::{Locale, Word, Wording};
///
/// const WORDS: Wording = Wording::ENGLISH.with(Word::LoyaltyPrice, "Club price");
/// const SHOP: Locale = Locale::EN_GB.with_wording(&WORDS);
///
/// assert_eq!(SHOP.word(Word::LoyaltyPrice), "Club price");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wording(pub(super) [&'static str; Word::ItemNumber as usize + 1]);

impl Wording {
    /// Replaces one word.
    #[must_use]
    pub const fn with(mut self, word: Word, text: &'static str) -> Self {
        self.0[word as usize] = text;
        self
    }

    pub(super) const fn get(&self, word: Word) -> &'static str {
        self.0[word as usize]
    }
}
