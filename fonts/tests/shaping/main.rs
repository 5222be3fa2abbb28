//! Order and joining, against the libraries that desktops use.

mod joining;
mod order;

use std::collections::HashMap;

use proptest::test_runner::{Config, RngSeed};
use proptest::{collection::vec, sample::select, strategy::Strategy};
use shelfink_fonts::{Font, Glyph, all};

static FONT: &Font = &all::BOLD_24;

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..Config::default()
    }
}

fn text_of(pieces: Vec<String>, most: usize) -> impl Strategy<Value = String> {
    vec(select(pieces), 1..most).prop_map(|pieces| pieces.concat().trim().into())
}

/// The glyphs that move the pen, in the order of `text`, each with the offset of its last byte.
fn spacing_glyphs(text: &str) -> Vec<(usize, Glyph)> {
    let (mut glyphs, mut spacing) = (FONT.glyphs(text), Vec::new());
    while let (before, Some(glyph)) = (glyphs.advance(), glyphs.next()) {
        if glyphs.advance() > before {
            spacing.push((text.len() - glyphs.rest().len() - 1, glyph));
        }
    }
    spacing
}

#[test]
fn no_two_letters_look_alike_even_in_small_type() {
    use all::*;
    let arabic = ('ء'..='غ').chain('ف'..='ي').chain("پچژگٹڈڑے".chars());
    let alone = |letters: Vec<char>| Vec::from_iter(letters.iter().map(|c| format!("0{c}")));
    let thai = alone(('ก'..='\u{E3A}').chain('เ'..='\u{E4D}').collect());
    let (hebrew, isolated) = (
        alone(('א'..='ת').collect()),
        alone(arabic.clone().collect()),
    );
    let joined = Vec::from_iter(arabic.map(|letter| format!("ـ{letter}ـ")));
    for font in [
        &REGULAR_10,
        &REGULAR_12,
        &REGULAR_14,
        &REGULAR_16,
        &BOLD_10,
        &BOLD_12,
        &BOLD_14,
        &BOLD_16,
    ] {
        for texts in [&thai, &hebrew, &isolated, &joined] {
            let mut seen = HashMap::new();
            for text in texts {
                let (glyph, mut rows) = (font.glyphs(text).nth(1).unwrap(), [0; 32]);
                let ink = glyph.bounds();
                glyph.fill(ink.top_left, &mut rows);
                assert_eq!(
                    seen.insert((ink.top_left.y, rows), text),
                    None,
                    "{text} in {font:?}"
                );
            }
        }
    }
}
