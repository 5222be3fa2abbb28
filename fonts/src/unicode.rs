//! The little that setting a line needs to know about characters.

pub(crate) const SOFT_HYPHEN: char = '\u{AD}';

/// How a character is set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    Printing,
    Space,
    NoBreakSpace,
    NarrowNoBreakSpace,
    Invisible,
    Accent,
    Control,
    /// It would be wrong without shaping or right-to-left order.
    Complex,
}

pub(crate) fn class(character: char) -> Class {
    match character {
        '\u{A0}' | '\u{2007}' => Class::NoBreakSpace,
        '\u{202F}' => Class::NarrowNoBreakSpace,
        _ if character.is_whitespace() => Class::Space,
        '\0'..='\u{1F}' | '\u{7F}'..='\u{9F}' => Class::Control,
        SOFT_HYPHEN | '\u{34F}' => Class::Invisible,
        '\u{300}'..='\u{36F}' | '\u{3099}' | '\u{309A}' => Class::Accent,
        '\0'..='\u{58F}' | '฿' => Class::Printing,
        // Hebrew and Arabic to Myanmar; Tagalog to Ol Chiki; further Brahmic scripts; presentation forms.
        '\u{590}'..='\u{109F}'
        | '\u{1700}'..='\u{1C4F}'
        | '\u{A800}'..='\u{AAFF}'
        | '\u{FB1D}'..='\u{FDFF}'
        | '\u{FE70}'..='\u{FEFC}'
        | '\u{10800}'..='\u{11FFF}'
        | '\u{1E800}'..='\u{1EFFF}'
        // The right-to-left override.
        | '\u{202E}' => Class::Complex,
        // Joiners, direction marks, variation selectors, the byte order mark and tags.
        '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202D}'
        | '\u{2060}'..='\u{206F}'
        | '\u{FE00}'..='\u{FE0F}'
        | '\u{FEFF}'
        | '\u{E0000}'..='\u{E01EF}' => Class::Invisible,
        _ => Class::Printing,
    }
}

/// A plainer character that means the same, for a font that lacks this one.
pub(crate) fn substitute(character: char) -> Option<char> {
    const FULL_WIDTH_SHIFT: u32 = '！' as u32 - '!' as u32;
    Some(match character {
        '−' => '–',
        '‐'..='―' => '-',
        '‘' | '’' | '‛' | '′' | '´' | 'ʻ' | 'ʼ' => '\'',
        '“'..='‟' | '″' => '"',
        '‚' => ',',
        '•' | '∙' | '・' => '·',
        '⁄' | '∕' => '/',
        '×' => 'x',
        'ℓ' => 'l',
        '\u{3BC}' => '\u{B5}',
        '￥' => '¥',
        '￡' => '£',
        '￦' => '₩',
        '！'..='～' => char::from_u32(u32::from(character) - FULL_WIDTH_SHIFT)?,
        _ => return None,
    })
}

/// Joins Hangul letters into a syllable, by the arithmetic of Unicode's section 3.12.
pub(crate) fn compose_hangul(first: char, second: char) -> Option<char> {
    const VOWELS: u32 = 21;
    const ENDINGS: u32 = 28;
    let since = |character: char, start: char| u32::from(character) - u32::from(start);
    let syllable = match (first, second) {
        ('\u{1100}'..='\u{1112}', '\u{1161}'..='\u{1175}') => {
            (since(first, '\u{1100}') * VOWELS + since(second, '\u{1161}')) * ENDINGS
        }
        ('가'..='힣', '\u{11A8}'..='\u{11C2}') if since(first, '가') % ENDINGS == 0 => {
            since(first, '가') + since(second, '\u{11A7}')
        }
        _ => return None,
    };
    char::from_u32(u32::from('가') + syllable)
}
