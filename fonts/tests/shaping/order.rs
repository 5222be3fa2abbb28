use std::ops::Range;

use proptest::prelude::*;
use shelfink_fonts::Ruler;
use unicode_bidi::{BidiClass, BidiInfo, bidi_class};

use crate::{FONT, seeded, spacing_glyphs, text_of};

const PAIRS: &str = "()[]{}<>«»‹›〈〉《》「」『』【】〔〕〖〗〘〙〚〛（）［］｛｝｟｠｢｣＜＞";

/// The characters of `line` as we draw them, from the left.
fn ours(text: &str, line: Range<usize>) -> String {
    let flow = Ruler::new(FONT, text).flow(text, line.clone(), false);
    let mut glyphs = Vec::new();
    FONT.set(&text[line], flow, i32::MAX, &mut |glyph| {
        let (ink, character) = (glyph.bounds(), glyph.character());
        let is_mark = bidi_class(character) == BidiClass::NSM && glyph.lack().is_none();
        if !is_mark && (ink.size.height > 0 || character.is_whitespace()) {
            glyphs.push((2 * ink.top_left.x + ink.size.width as i32, character));
        }
    });
    glyphs.sort_by_key(|&(middle, _)| middle);
    glyphs.into_iter().map(|(_, character)| character).collect()
}

/// The same glyphs in the order of unicode-bidi.
fn theirs(text: &str, line: Range<usize>) -> String {
    let info = BidiInfo::new(text, None);
    let (levels, runs) = info.visual_runs(&info.paragraphs[0], line.clone());
    let (glyphs, pairs) = (
        spacing_glyphs(&text[line.clone()]),
        Vec::from_iter(PAIRS.chars()),
    );
    let mirrored = |character| {
        let index = pairs.iter().position(|&other| other == character);
        index.map_or(character, |index| pairs[index ^ 1])
    };
    let mut shown = String::new();
    for run in runs {
        let own = glyphs
            .iter()
            .filter(|(at, _)| run.contains(&(line.start + at)));
        let own = own.map(|(_, glyph)| glyph.character());
        match levels[run.start].is_rtl() {
            true => shown.extend(own.rev().map(mirrored)),
            false => shown.extend(own),
        }
    }
    shown
}

pub fn assert_in_order(text: &str, line: Range<usize>) {
    assert_eq!(
        ours(text, line.clone()),
        theirs(text, line.clone()),
        "{line:?} of {text:?}"
    );
}

/// As [`assert_in_order`], for the lines that any two spaces make.
pub fn assert_in_order_however_wrapped(text: &str) {
    let gaps = || text.match_indices(' ').map(|(at, _)| at);
    for start in gaps().map(|at| at + 1).chain([0]) {
        for end in gaps().chain([text.len()]).filter(|&end| end > start) {
            if text[start..end].trim().len() == end - start {
                assert_in_order(text, start..end);
            }
        }
    }
}

fn pieces(list: &str) -> Vec<String> {
    list.split('|').map(String::from).collect()
}

const WORDS: &str =
    " | | | | |חלב|שָׁלוֹם|حليب|الأَرُزّ|چای|Oreo|x|É|3|250|1.5|١٢|۴۵|%|₪|$|+|-|/|,|.|:|!|\"|*|\u{A0}";

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_line_is_in_the_order_of_unicode_bidi(
        text in text_of(pieces(&format!("{WORDS}|(|)|(|)|[|]|«|»|<|\u{200E}|\u{200F}|\u{61C}|\u{200D}|🍋")), 24),
    ) {
        prop_assume!(!text.is_empty());
        assert_in_order(&text, 0..text.len());
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_wrapped_line_takes_its_order_from_its_paragraph(
        [before, inside, after] in [7, 7, 7].map(|most| text_of(pieces(WORDS), most)),
    ) {
        assert_in_order_however_wrapped(&format!("{before} ({inside}) {after}"));
    }
}

#[test]
fn every_bundled_character_takes_its_place() {
    // Han and Hangul are all alike, U+2065 is unassigned, and unicode-bidi knows the embeddings that we ignore.
    let skipped = |c: &char| matches!(c, '\u{4E10}'..='\u{D790}' | '\u{202A}'..='\u{202E}' | '\u{2065}'..='\u{2069}');
    let characters = ('!'..='\u{FFFE}').filter(|c| !skipped(c) && !c.is_whitespace());
    let mut count = 0;
    for character in characters.filter(|c| FONT.covers(&format!("א{c}"))) {
        let text = format!("א{character}1 b{character} 2{character}3 ע{character}ب 4{character}5");
        assert_in_order(&text, 0..text.len());
        count += 1;
    }
    assert!(count > 1500, "{count}");
}

#[test]
fn a_line_too_intricate_to_order_at_once_loses_nothing_and_splits_no_number() {
    let text = "א 12.5% b ".repeat(60) + "ת";
    let shown = ours(&text, 0..text.len());
    assert_eq!(shown.matches("12.5%").count(), 60);
    assert!(shown.starts_with('ת') && shown.ends_with('א') && shown.len() == text.len());
}
