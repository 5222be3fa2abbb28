//! Joining. Each form of a letter is the glyph of one of Unicode's presentation forms.

use super::marks::is_mark;
use crate::glyphs::Anchor;
use crate::unicode::{self, Class};
use crate::{Glyph, Glyphs, Lack};

pub(super) const LAM: char = '\u{644}';
const NON_JOINER: char = '\u{200C}';
const JOINER: char = '\u{200D}';

/// Sorted rows of big-endian UTF-16: a letter, then its isolated, final, initial and medial
/// forms, with zero for one that it does not have.
static FORMS: &[[[u8; 2]; 5]] = (include_bytes!("../../data/arabic/forms.bin").as_chunks().0)
    .as_chunks()
    .0;

#[derive(Clone, Copy)]
struct Forms {
    letter: char,
    isolated: Option<char>,
    last: Option<char>,
    first: Option<char>,
    middle: Option<char>,
}

impl Forms {
    fn new(row: &[[u8; 2]; 5]) -> Self {
        let read = |code| char::from_u32(u16::from_be_bytes(code).into()).filter(|&c| c != '\0');
        let [letter, isolated, last, first, middle] = row.map(read);
        Self {
            letter: letter.unwrap_or_default(),
            isolated,
            last,
            first,
            middle,
        }
    }

    fn of(letter: char) -> Option<Self> {
        let code = u16::try_from(letter).ok()?.to_be_bytes();
        let index = FORMS.binary_search_by_key(&code, |row| row[0]).ok()?;
        FORMS.get(index).map(Self::new)
    }
}

/// The glyph for a character of the Arabic blocks that is not a mark.
pub(super) fn place(glyphs: &mut Glyphs<'_>, character: char, anchor: Option<Anchor>) -> Glyph {
    let Some(forms) = Forms::of(character) else {
        return place_unjoined(glyphs, character);
    };
    let (before, after) = (
        neighbour(glyphs.earlier()),
        neighbour(glyphs.rest().chars()),
    );
    let reaches = |other: Option<char>, form: fn(Forms) -> Option<char>| {
        other.is_some_and(|other| other == JOINER || Forms::of(other).and_then(form).is_some())
    };
    let joins_before = forms.last.is_some() && reaches(before, |forms| forms.first);
    let joins_after = forms.first.is_some() && reaches(after, |forms| forms.last);

    // The lam draws both letters, and each keeps its half of the glyph for its marks.
    let ligatures =
        |alef| lam_alef(alef).filter(|forms| forms.iter().all(|&form| glyphs.has(form)));
    if let Some(forms) = after.filter(|_| character == LAM).and_then(ligatures) {
        let glyph = glyphs.letter(forms[usize::from(joins_before)]);
        if let Some(Anchor { metrics, .. }) = &mut glyphs.anchor {
            metrics.left = metrics.left.midpoint(metrics.right);
        }
        return glyph;
    } else if before == Some(LAM) && ligatures(character).is_some() {
        glyphs.anchor = anchor.map(|Anchor { pen, metrics }| Anchor {
            pen: pen - i32::from(metrics.right - metrics.left),
            metrics,
        });
        return glyphs.blank(character, 0);
    }

    let form = match (joins_before, joins_after) {
        (false, false) => Some(character),
        (true, false) => forms.last,
        (false, true) => forms.first,
        (true, true) => forms.middle,
    };
    match form.filter(|&form| glyphs.has(form)) {
        Some(form) => glyphs.letter(form),
        None => glyphs.hollow_box(character, Lack::Glyph),
    }
}

/// A digit, a sign or a ready-made form; or a letter whose forms Unicode does not encode.
fn place_unjoined(glyphs: &mut Glyphs<'_>, character: char) -> Glyph {
    if let '\u{620}'..='\u{64A}'
    | '\u{66E}'..='\u{6D3}'
    | '\u{6EE}'..='\u{6EF}'
    | '\u{6FA}'..='\u{6FF}' = character
    {
        return glyphs.hollow_box(character, Lack::Shaping);
    }
    // A font needs no second glyph for an isolated form.
    let mut all = FORMS.iter().map(Forms::new);
    let same =
        (character >= '\u{FB50}').then(|| all.find(|forms| forms.isolated == Some(character)));
    glyphs.letter(same.flatten().map_or(character, |forms| forms.letter))
}

/// The first character that joining does not see through.
pub(super) fn neighbour(mut characters: impl Iterator<Item = char>) -> Option<char> {
    characters.find(|&character| {
        let is_transparent = is_mark(character) || unicode::class(character) == Class::Invisible;
        !is_transparent || matches!(character, NON_JOINER | JOINER)
    })
}

/// The isolated and the final form of lam with this alef.
pub(super) fn lam_alef(alef: char) -> Option<[char; 2]> {
    match alef {
        '\u{622}' => Some(['\u{FEF5}', '\u{FEF6}']),
        '\u{623}' => Some(['\u{FEF7}', '\u{FEF8}']),
        '\u{625}' => Some(['\u{FEF9}', '\u{FEFA}']),
        '\u{627}' => Some(['\u{FEFB}', '\u{FEFC}']),
        _ => None,
    }
}
