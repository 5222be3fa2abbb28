//! Text, prices and numerals, judged by their pixels and notes.

mod characters;
mod decoration;
mod fitting;
mod icons;
mod paragraph;
mod picture;
mod prices;
mod repainting;
mod scripts;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Words that are hard to set.
const PIECES: [&str; 28] = [
    " ",
    " ",
    " ",
    "  ",
    "\n",
    "\t",
    "jiffy",
    "of",
    "Éclair",
    "Rindfleisch\u{AD}etikettierung",
    "Молоко",
    "Γιαούρτι",
    "Vie\u{323}\u{302}t",
    "q\u{301}\u{308}",
    "\u{301}",
    "红烧牛肉面（五包）",
    "1\u{202F}234,50\u{A0}€",
    "Coca-Cola",
    "\u{200B}",
    "\u{AD}",
    "🍋",
    "שלום",
    "(الأَرُزّ)",
    "شيش",
    "น้ำปี๊บ",
    "3.5%",
    "\u{7}",
    "W",
];

fn hard_text() -> impl proptest::strategy::Strategy<Value = String> {
    use proptest::{collection::vec, sample::select, strategy::Strategy};
    vec(select(&PIECES[..]), 0..14).prop_map(|pieces| pieces.concat())
}
