//! What the bidirectional algorithm knows about a character.

/// Sorted rows of a range's first character, as big-endian UTF-16, and its index in [`CLASSES`].
static RANGES: &[[u8; 3]] = include_bytes!("../../../data/bidi.bin").as_chunks().0;

/// Each opening bracket, then the one that closes it.
const BRACKETS: &str = "()[]{}〈〉《》「」『』【】〔〕〖〗〘〙〚〛（）［］｛｝｟｠｢｣";
/// The other pairs that trade places in right-to-left text.
const MIRRORED: &str = "<>«»‹›≤≥＜＞";

/// Unicode's Bidi_Class, with those joined that differ only for explicit embeddings and tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::shaping) enum Class {
    /// L
    Left,
    /// R
    Right,
    /// AL
    ArabicLetter,
    /// EN
    Number,
    /// AN
    ArabicNumber,
    /// ES: plus and minus.
    Sign,
    /// CS: what may stand between digits.
    Separator,
    /// ET: percent and currency signs.
    Terminator,
    /// NSM
    Mark,
    /// BN, and the embedding controls.
    Ignored,
    /// ON, WS, S and B.
    Neutral,
    /// ON with a Bidi_Paired_Bracket_Type.
    Opening,
    Closing,
}

const CLASSES: [Class; 11] = {
    use Class::*;
    [
        Left,
        Right,
        ArabicLetter,
        Number,
        ArabicNumber,
        Sign,
        Separator,
        Terminator,
        Mark,
        Ignored,
        Neutral,
    ]
};

impl Class {
    pub fn of(character: char) -> Self {
        let Ok(code) = u16::try_from(character) else {
            // No font has these, so the commonest class of each region will do.
            return match character {
                '\u{10800}'..='\u{10FFF}' | '\u{1E800}'..='\u{1EFFF}' => Self::Right,
                '\u{1F000}'..='\u{1FBFF}' => Self::Neutral,
                '\u{E0000}'.. => Self::Ignored,
                _ => Self::Left,
            };
        };
        let after =
            RANGES.partition_point(|&[high, low, _]| u16::from_be_bytes([high, low]) <= code);
        let range = RANGES.get(after.wrapping_sub(1));
        match range.and_then(|range| CLASSES.get(usize::from(range[2]))) {
            Some(Self::Neutral) | None if character != ' ' => {
                match BRACKETS.chars().position(|other| other == character) {
                    Some(index) if index % 2 == 0 => Self::Opening,
                    Some(_) => Self::Closing,
                    None => Self::Neutral,
                }
            }
            class => class.copied().unwrap_or(Self::Neutral),
        }
    }

    pub fn is_strong(self) -> bool {
        matches!(self, Self::Left | Self::Right | Self::ArabicLetter)
    }

    pub fn strong(is_right_to_left: bool) -> Self {
        if is_right_to_left {
            Self::Right
        } else {
            Self::Left
        }
    }

    /// Whether it pulls the neutrals beside it to run from the right. `None` if it has no pull.
    pub fn pull(self) -> Option<bool> {
        match self {
            Self::Left => Some(false),
            Self::Right | Self::ArabicLetter | Self::Number | Self::ArabicNumber => Some(true),
            _ => None,
        }
    }
}

/// The character that looks like this one in a mirror.
pub(super) fn mirror_image(character: char) -> Option<char> {
    let all = BRACKETS.chars().chain(MIRRORED.chars());
    let index = all.clone().position(|other| other == character)?;
    all.clone().nth(index ^ 1)
}
