//! Everything that a built-in locale can put on a label.

use shelfink_fonts::{Font, all};
use shelfink_widgets::{Locale, Money, MultiBuy, Quantity, Unit, UnitBase, Word};

#[rustfmt::skip]
const WORDS: [Word; Word::HundredItems as usize + 1] = [
    Word::PriorPrice, Word::LowestIn30Days, Word::LoyaltyPrice, Word::RegularPrice, Word::Deposit,
    Word::For, Word::Per, Word::Item, Word::Items, Word::Origin, Word::OutOfStock, Word::Offer,
    Word::ItemNumber, Word::Each, Word::WithoutCard, Word::ForQuantity, Word::HundredItems,
];

fn phrases(locale: &Locale) -> Vec<String> {
    let offer = MultiBuy::new(3, Money::new(123_456_789, locale.currency()));
    let mut phrases = Vec::from(WORDS.map(|word| locale.word(word).to_owned()));
    phrases.push(offer.text(locale).to_string());
    for &unit in Unit::ALL {
        let quantities = [Quantity::new(1, unit), Quantity::new(2, unit).times(6)];
        phrases.extend(quantities.map(|quantity| quantity.text(locale).to_string()));
    }
    for &base in UnitBase::ALL {
        phrases.push(base.text(locale).to_string());
        phrases.push(offer.caption_for(base, locale).to_string());
    }
    phrases
}

#[test]
fn no_built_in_phrase_is_empty_or_cut() {
    for locale in Locale::ALL {
        for phrase in phrases(locale) {
            assert!(
                !phrase.is_empty() && !phrase.contains('…'),
                "{locale}: {phrase}"
            );
        }
    }
}

#[test]
fn the_bundled_fonts_have_every_glyph() {
    let fonts: [&Font; 4] = [
        &all::REGULAR_10,
        &all::BOLD_14,
        &all::REGULAR_24,
        &all::BOLD_64,
    ];
    let mut lacking = Vec::new();
    for locale in Locale::ALL {
        let phrases = phrases(locale).into_iter();
        lacking.extend(phrases.filter(|phrase| !fonts.iter().all(|font| font.covers(phrase))));
    }
    assert_eq!(lacking, [""; 0]);
}
