//! Writes the outlines behind `shelfink_fonts::Numeral`, whose source describes the format.
//!
//! `cargo run -p shelfink-cli --example numerals -- TYPEFACE.ttf OUT.bin`

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail, ensure};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::pen::PathElement;
use skrifa::{FontRef, MetadataProvider};

const CHARACTERS: &str = "0123456789.,'’%+-–×/:ABCDEFGHIJKLMNOPQRSTUVWXYZeiklprtzčł$¢£¥€₩₪₫₱₴₸₹₺₽";
/// The height of a flat digit, in the stored units.
const DIGIT_HEIGHT: f32 = 1024.0;
/// Added to y, so that it is never negative.
const DEPTH: i32 = 512;
const COORDINATE_BITS: u32 = 11;

/// `x`, `y`, and whether the point is on the outline and not the control point of a curve.
type Point = (f32, f32, bool);
type Contour = Vec<Point>;

fn main() -> Result<()> {
    let [_, typeface, out] = &std::env::args().collect::<Vec<_>>()[..] else {
        bail!("usage: numerals TYPEFACE.ttf OUT.bin");
    };
    let data = std::fs::read(typeface).with_context(|| format!("cannot read {typeface}"))?;
    let font = FontRef::new(&data)?;
    let scale = DIGIT_HEIGHT / bounds(&contours(&font, '1', 1.0)?)[3];
    let outline = |character| contours(&font, character, scale).map(without_overshoot);
    let digits: Vec<_> = ('0'..='9').map(outline).collect::<Result<_>>()?;
    let digit_cell = bounds(&digits.concat());

    let characters: BTreeSet<char> = CHARACTERS.chars().collect();
    let (mut index, mut points) = (vec![u8::try_from(characters.len())?], Vec::new());
    for character in characters {
        let contours = outline(character)?;
        let cell = if character.is_ascii_digit() {
            digit_cell
        } else {
            bounds(&contours)
        };
        let [left, bottom, right, top] = cell.map(|edge| edge.round() as i32);
        for contour in &contours {
            for (position, &(x, y, on_outline)) in contour.iter().enumerate() {
                let (x, y) = (x.round() as i32 - left, y.round() as i32 + DEPTH);
                ensure!((x | y) >> COORDINATE_BITS == 0, "{character} is too large");
                let flags = i32::from(position == 0) | i32::from(!on_outline) << 1;
                let packed = x | y << COORDINATE_BITS | flags << (2 * COORDINATE_BITS);
                points.extend(&packed.to_le_bytes()[..3]);
            }
        }
        for field in [
            character as i32,
            points.len() as i32,
            right - left,
            bottom,
            top,
        ] {
            index.extend(i16::try_from(field)?.to_le_bytes());
        }
    }
    Ok(std::fs::write(out, [index, points].concat())?)
}

/// Squeezes a round glyph to the height of a flat one. Its overshoot would be a stray pixel or two.
fn without_overshoot(mut contours: Vec<Contour>) -> Vec<Contour> {
    const MOST_OVERSHOOT: f32 = DIGIT_HEIGHT / 32.0;
    let [_, bottom, _, top] = bounds(&contours);
    let snap = |edge: f32, line: f32| {
        if (edge - line).abs() < MOST_OVERSHOOT {
            line
        } else {
            edge
        }
    };
    let (new_bottom, new_top) = (snap(bottom, 0.0), snap(top, DIGIT_HEIGHT));
    for (_, y, _) in contours.iter_mut().flatten() {
        *y = new_bottom + (*y - bottom) * (new_top - new_bottom) / (top - bottom);
    }
    contours
}

/// Left, bottom, right and top, control points included.
fn bounds(contours: &[Contour]) -> [f32; 4] {
    let start = [f32::MAX, f32::MAX, f32::MIN, f32::MIN];
    contours
        .iter()
        .flatten()
        .fold(start, |[left, bottom, right, top], &(x, y, _)| {
            [left.min(x), bottom.min(y), right.max(x), top.max(y)]
        })
}

fn contours(font: &FontRef<'_>, character: char, scale: f32) -> Result<Vec<Contour>> {
    let id = font.charmap().map(character);
    let glyph = id.and_then(|id| font.outline_glyphs().get(id));
    let mut path: Vec<PathElement> = Vec::new();
    glyph
        .with_context(|| format!("the typeface has no {character}"))?
        .draw((Size::unscaled(), LocationRef::default()), &mut path)?;

    let (mut contours, mut contour) = (Vec::new(), Contour::new());
    for element in path {
        match element {
            PathElement::MoveTo { x, y } | PathElement::LineTo { x, y } => {
                contour.push((x, y, true))
            }
            PathElement::QuadTo { cx0, cy0, x, y } => {
                // As in TrueType, a point halfway between two control points is implied.
                if let [.., (ax, ay, false), (bx, by, true)] = contour[..]
                    && (ax.midpoint(cx0) - bx)
                        .abs()
                        .max((ay.midpoint(cy0) - by).abs())
                        <= 0.5
                {
                    contour.pop();
                }
                contour.extend([(cx0, cy0, false), (x, y, true)]);
            }
            PathElement::CurveTo { .. } => bail!("cubic curves are not supported; use a .ttf"),
            PathElement::Close => {
                if contour.first() != contour.last() {
                    contour.push(contour[0]);
                }
                contours.push(
                    contour
                        .drain(..)
                        .map(|(x, y, on)| (x * scale, y * scale, on))
                        .collect(),
                );
            }
        }
    }
    Ok(contours)
}
