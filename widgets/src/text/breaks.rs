//! Where a line may end.

pub(super) const SOFT_HYPHEN: char = '\u{AD}';
const ZERO_WIDTH_SPACE: char = '\u{200B}';

/// Whether this is white space at which a line may end.
pub(super) fn is_gap(character: char) -> bool {
    matches!(
        character,
        ' ' | '\t'..='\r' | '\u{85}' | '\u{1680}' | '\u{2000}'..='\u{2006}'
            | '\u{2008}'..='\u{200A}' | '\u{2028}' | '\u{2029}' | '\u{205F}' | '\u{3000}'
    )
}

/// The same as `char::is_whitespace`, without its table.
pub(super) fn is_space(character: char) -> bool {
    is_gap(character) || matches!(character, '\u{A0}' | '\u{2007}' | '\u{202F}')
}

/// `text` without what would take room at either end and show nothing.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|character| is_gap(character) || character == SOFT_HYPHEN)
}

/// The length of the start of `text` that should stay on one line.
pub(super) fn word_length(text: &str) -> usize {
    let (mut earlier, mut last) = (' ', ' ');
    for (index, next) in text.char_indices() {
        let plainly_joined = next.is_ascii_graphic() && last.is_ascii_alphanumeric();
        if !plainly_joined && (is_gap(next) || index > 0 && may_break(earlier, last, next)) {
            return index;
        }
        (earlier, last) = (last, next);
    }
    text.len()
}

fn may_break(earlier: char, last: char, next: char) -> bool {
    match last {
        SOFT_HYPHEN | ZERO_WIDTH_SPACE => true,
        // Between words, but not in "-30%", "1/2" or "€/kg".
        '-' | '/' | '–' | '—' => is_letter(earlier) && is_letter(next),
        _ => (is_unspaced(last) || is_unspaced(next)) && !opens(last) && !closes(next),
    }
}

/// Latin, Greek and Cyrillic, without the tables that `char::is_alphabetic` would link.
fn is_letter(character: char) -> bool {
    matches!(character, 'A'..='Z' | 'a'..='z' | 'À'..='\u{52F}' | 'Ḁ'..='ỿ')
}

/// Chinese and Japanese, which have no spaces to break at.
fn is_unspaced(character: char) -> bool {
    matches!(character, '\u{3001}'..='\u{30FF}' | '\u{3400}'..='\u{9FFF}' | '！'..='ﾟ')
}

fn opens(character: char) -> bool {
    "([（「『【《〈“".chars().any(|other| other == character)
}

fn closes(character: char) -> bool {
    let closing = ")],.!?%）」』】》〉”、。，．！？：・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョｰﾞﾟ\u{3099}\u{309A}";
    closing.chars().any(|other| other == character)
}

#[cfg(test)]
mod tests {
    #[test]
    fn spaces_are_those_of_unicode() {
        for character in char::MIN..=char::MAX {
            assert_eq!(super::is_space(character), character.is_whitespace());
        }
    }
}
