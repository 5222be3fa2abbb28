//! Directions belong to a paragraph, but a label keeps and draws single lines. So each line takes
//! along what the rest of its paragraph means for it.

use core::ops::Range;

use super::class::Class;
use super::resolve::{Piece, Pieces};

/// How many bytes on either side of a line can bear on it, besides the paragraph's direction.
const REACH: usize = 256;

/// What a line needs to know of its paragraph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Flow(u8);

/// A fact about a line. All but the last say that something runs from the right.
#[derive(Clone, Copy)]
pub(super) enum Fact {
    Paragraph = 2,
    /// What pulls at the neutrals at the line's start.
    Before,
    After,
    /// A bracket that a later line closes.
    Opening,
    Closing,
    /// There is such a bracket.
    SplitsBrackets,
}

impl Flow {
    /// Of a text with nothing that runs from the right.
    pub const PLAIN: Self = Self(0);

    /// Whether the paragraph runs from the right, so that its end is at the left.
    pub const fn is_right_to_left(self) -> bool {
        self.has(Fact::Paragraph)
    }

    pub(super) const fn has(self, fact: Fact) -> bool {
        self.0 >> fact as u8 & 1 == 1
    }

    fn with(self, fact: Fact, holds: bool) -> Self {
        Self(self.0 | u8::from(holds) << fact as u8)
    }

    /// The class of the last letter before the line, from the two lowest bits.
    pub(super) fn last_strong(self) -> Class {
        match self.0 & 3 {
            3 => Class::ArabicLetter,
            2 => Class::Right,
            _ => Class::Left,
        }
    }

    pub(in crate::shaping) fn of(
        text: &str,
        Range { start, end }: Range<usize>,
        is_mirrored: bool,
    ) -> Self {
        let (before, after) = (text.get(..start), text.get(end..));
        let first = start
            - before.map_or(0, |text| {
                text.bytes().rev().take_while(|&byte| byte != b'\n').count()
            });
        let last = end
            + after.map_or(0, |text| {
                text.bytes().take_while(|&byte| byte != b'\n').count()
            });
        let classes = |end| {
            text.get(first..end)
                .unwrap_or_default()
                .chars()
                .map(Class::of)
        };
        // P2, P3
        let first_letter = classes(last).find(|class| class.is_strong());
        // A lone "-23%" keeps its sign in front.
        let paragraph = first_letter
            .map_or(is_mirrored && text.contains(char::is_whitespace), |class| {
                class != Class::Left
            });
        let strong_before = |at| {
            classes(at)
                .rfind(|class| class.is_strong())
                .unwrap_or(Class::strong(paragraph))
        };

        let flow = Self(match strong_before(start) {
            Class::ArabicLetter => 3,
            Class::Right => 2,
            _ => 1,
        });
        let flow = flow.with(Fact::Paragraph, paragraph);
        let mut pieces = Pieces::default();
        // Where the surroundings are too intricate to hold, the line goes by its last letter alone.
        for reach in [REACH, 0] {
            let from = text
                .ceil_char_boundary(start.saturating_sub(reach))
                .max(first);
            let to = text.floor_char_boundary(end + reach).min(last);
            let before = strong_before(from);
            let read = pieces.read(text.get(from..to).unwrap_or_default(), before);
            if from + read >= end || reach == 0 {
                let before = before != Class::Left;
                pieces.resolve_brackets(paragraph, before);
                return flow.with_surroundings(&pieces, start - from..end - from, before);
            }
        }
        flow
    }

    fn with_surroundings(self, pieces: &Pieces, line: Range<usize>, at_start: bool) -> Self {
        let paragraph = self.is_right_to_left();
        let all = || pieces.0.iter();
        let pull = |piece: &Piece| piece.class.pull();
        let starts_before = |piece: &&Piece| usize::from(piece.start) < line.start;
        let ends_after = |piece: &&Piece| usize::from(piece.end) > line.end;
        let split = |is_outside: &dyn Fn(&&Piece) -> bool| {
            let inside = all().filter(|piece| !starts_before(piece) && !ends_after(piece));
            let mut split =
                inside.filter(|piece| pieces.partner(piece).as_ref().is_some_and(is_outside));
            split.find_map(pull)
        };
        let (opening, closing) = (split(&ends_after), split(&starts_before));
        let before = all().rev().filter(starts_before).find_map(pull);
        let after = all().filter(ends_after).find_map(pull);
        self.with(Fact::Before, before.unwrap_or(at_start))
            .with(Fact::After, after.unwrap_or(paragraph))
            .with(Fact::Opening, opening.unwrap_or(paragraph))
            .with(Fact::Closing, closing.unwrap_or(paragraph))
            .with(Fact::SplitsBrackets, opening.or(closing).is_some())
    }
}
