use harfrust::{Buffer, Direction, ShapeOptions, ShaperFont};
use proptest::prelude::*;
use unicode_bidi::{BidiClass, bidi_class};

use crate::{FONT, seeded, spacing_glyphs, text_of};

/// Noto Sans Arabic, cut down to our characters and to joining.
static TYPEFACE: &[u8] = include_bytes!("arabic.ttf");
const LETTERS: &str = "ءآأؤإئابةتثجحخدذرزسشصضطظعغـفقكلمنهوىيٱپچژڤکگۀیٹڈڑھہےۓ";

/// Asserts that we choose the glyphs that HarfBuzz's rules do, for text that is all Arabic.
pub fn assert_joins_as_harfrust_does(text: &str) {
    let typeface = harfrust::Font::new(TYPEFACE, 0).unwrap();
    let (font, mut buffer) = (ShaperFont::new(&typeface), Buffer::new());
    buffer.push_str(text);
    buffer.guess_segment_properties();
    buffer.set_direction(Direction::RightToLeft);
    harfrust::shape(&font, &mut buffer, ShapeOptions::new()).unwrap();

    let id = |character: char| font.nominal_glyph(character.into()).unwrap();
    let is_letter =
        |&glyph: &harfrust::GlyphId| glyph != id(' ') && font.glyph_h_advance(glyph) > 0;
    let theirs = (buffer.glyph_infos().iter().rev()).map(|info| info.glyph_id.into());
    let ours = spacing_glyphs(text)
        .into_iter()
        .map(|(_, glyph)| glyph.character());
    let ours = ours
        .filter(|&character| bidi_class(character) != BidiClass::NSM)
        .map(id);
    assert_eq!(
        Vec::from_iter(ours.filter(is_letter)),
        Vec::from_iter(theirs.filter(is_letter)),
        "{}",
        text.escape_unicode()
    );
}

fn forms(text: &str) -> String {
    FONT.glyphs(text).map(|glyph| glyph.character()).collect()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn letters_take_the_forms_that_harfrust_gives_them(
        text in text_of(LETTERS.chars().chain("لللااا   \u{64E}\u{650}\u{651}\u{200C}\u{200D}".chars()).map(String::from).collect(), 12),
    ) {
        assert_joins_as_harfrust_does(&format!("ب{text}"));
    }
}

#[test]
fn urdu_letters_with_no_forms_in_unicode_borrow_them() {
    assert_eq!(
        forms("بںب بۃ بۂ"),
        "\u{FE91}\u{FEE8}\u{FE90} \u{FE91}\u{FE94} \u{FE91}\u{FBA5}"
    );
}

#[test]
fn text_that_is_already_in_presentation_forms_is_drawn() {
    assert_eq!(
        forms("\u{FE8D}\u{FEDF}\u{FEE4}\u{FE8E}\u{FE80}"),
        forms("الماء")
    );
}

#[test]
fn a_letter_that_cannot_be_joined_is_not_drawn_unjoined() {
    assert!(!FONT.covers("پښتو") && !FONT.covers("ܚܠܒܐ"));
}
