//! The Unicode bidirectional algorithm, without explicit embeddings and isolates.

mod class;
mod flow;
mod resolve;

use core::ops::Range;

use crate::glyph::Shape;
use crate::{Font, Glyph};
pub(super) use class::Class;
use flow::Fact;
pub use flow::Flow;
use resolve::{Piece, Pieces};

/// Whether a text with this character may need reordering.
pub(super) fn runs_leftwards(character: char) -> bool {
    let is_leftwards = |class| {
        matches!(
            class,
            Class::Right | Class::ArabicLetter | Class::ArabicNumber
        )
    };
    character >= '\u{590}' && is_leftwards(Class::of(character))
}

/// Hands `each` the glyphs of `line`, a run of one direction at a time, from the left.
///
/// A line with more pieces than are held at once is ordered as several, side by side.
pub(super) fn set(font: &Font, line: &str, flow: Flow, each: &mut dyn FnMut(&Glyph)) {
    let paragraph = flow.is_right_to_left();
    let (mut pieces, mut done, mut x) = (Pieces::default(), 0, 0);
    while let Some((earlier, rest)) = line.split_at_checked(done).filter(|_| done < line.len()) {
        let strong = earlier
            .chars()
            .map(Class::of)
            .rfind(|class| class.is_strong());
        let length = pieces.read(rest, strong.unwrap_or(flow.last_strong()));
        if flow.has(Fact::SplitsBrackets) {
            pieces.direct_strays(flow.has(Fact::Opening), flow.has(Fact::Closing));
        }
        let before = strong
            .and_then(Class::pull)
            .unwrap_or(flow.has(Fact::Before));
        pieces.resolve_brackets(paragraph, before);
        pieces.resolve_neutrals(paragraph, [before, flow.has(Fact::After)]);
        reorder(&mut pieces, paragraph);

        if paragraph {
            x = width_of(font, line, done + length..line.len());
        }
        for run in &pieces.0 {
            let bytes = done + usize::from(run.start)..done + usize::from(run.end);
            x += set_run(font, (line, bytes), run.class == Class::Right, x, each);
        }
        done += length;
    }
}

/// I1, I2 and L2. Without embeddings there are three levels, and only the first is not reversed.
fn reorder(Pieces(pieces): &mut Pieces, paragraph: bool) {
    let level = |piece: &Piece| match piece.class {
        Class::Left if !paragraph => 0,
        Class::Right => 1,
        _ => 2,
    };
    let mut runs = 0_usize;
    for index in 0..pieces.len() {
        let Some(&piece) = pieces.get(index) else {
            break;
        };
        match pieces.get_mut(runs.wrapping_sub(1)..) {
            Some([run, ..]) if level(run) == level(&piece) => run.end = piece.end,
            _ => {
                if let Some(run) = pieces.get_mut(runs) {
                    *run = piece;
                }
                runs += 1;
            }
        }
    }
    pieces.truncate(runs);
    (pieces.split_mut(|run| level(run) == 0)).for_each(<[_]>::reverse);
}

fn width_of(font: &Font, line: &str, bytes: Range<usize>) -> i32 {
    let mut glyphs = font.glyphs(line).from(bytes.start);
    glyphs.each_with_cell(bytes.end, &mut |_, _| {});
    glyphs.advance() as i32
}

/// Sets some `bytes` of `line` from `x` on, and returns their width.
fn set_run(
    font: &Font,
    (line, bytes): (&str, Range<usize>),
    is_right_to_left: bool,
    x: i32,
    each: &mut dyn FnMut(&Glyph),
) -> i32 {
    let width = is_right_to_left.then(|| width_of(font, line, bytes.clone()));
    let mut glyphs = font.glyphs(line).from(bytes.start);
    glyphs.each_with_cell(bytes.end, &mut |mut glyph, cell| {
        glyph.pen.x += x;
        if let Some(width) = width {
            glyph.pen.x += width - cell.end - cell.start;
            mirror(&mut glyph, font);
        }
        each(&glyph);
    });
    glyphs.advance() as i32
}

/// L4
fn mirror(glyph: &mut Glyph, font: &Font) {
    let is_letter = matches!(glyph.character, '\u{590}'..='\u{6FF}' | '\u{FB1D}'..='\u{FEFC}');
    if !is_letter
        && let Some(image) = class::mirror_image(glyph.character)
        && let Some((face, metrics)) = font.find(image)
    {
        (glyph.shape, glyph.character, glyph.metrics) = (Shape::Bitmap(face), image, metrics);
    }
}
