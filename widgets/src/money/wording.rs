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
    /// "each", after the price of one beside a multi-buy: "€2.29 each".
    Each,
    /// "Without card", before the price that stands beside a loyalty price.
    WithoutCard,
    /// "for" after a weight or volume, as in "2 kg for €5.00".
    ForQuantity,
    /// "100 items", as in "$1.20 / 100 items".
    HundredItems,
}

/// The fixed words of a label in one language, with its unit symbols and its direction.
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
pub struct Wording {
    pub(super) words: [&'static str; Word::HundredItems as usize + 1],
    pub(super) symbols: &'static Symbols,
    pub(super) is_right_to_left: bool,
}

impl Wording {
    /// Replaces one word.
    #[must_use]
    pub const fn with(mut self, word: Word, text: &'static str) -> Self {
        self.words[word as usize] = text;
        self
    }

    pub(super) const fn get(&self, word: Word) -> &'static str {
        self.words[word as usize]
    }
}

/// How one script writes the metric units.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Symbols {
    pub hundred_grams: &'static str,
    pub kilogram: &'static str,
    pub hundred_millilitres: &'static str,
    pub centilitre: &'static str,
    pub decilitre: &'static str,
    pub litre: &'static str,
    pub metre: &'static str,
    pub square_metre: &'static str,
    pub cubic_metre: &'static str,
}
