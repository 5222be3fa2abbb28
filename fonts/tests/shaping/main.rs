//! Order and joining, against the libraries that desktops use.

mod joining;
mod order;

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
