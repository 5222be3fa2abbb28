//! Writes the u8g2 font format: a header, glyphs up to U+00FF, a jump table, and the other glyphs.

use std::collections::BTreeMap;

use super::bitmap::Bitmap;

/// Any mode but 0 lets u8g2-fonts decode a glyph as one box, which is twice as fast.
const BOX_MODE: u8 = 1;

/// Bits for a run of blank pixels, and for a run of inked ones.
type RunBits = [u8; 2];

/// A font file, and the characters whose glyphs are too large for the format.
pub struct Encoded {
    pub font: Vec<u8>,
    pub left_out: Vec<char>,
}

pub fn encode(mut glyphs: BTreeMap<char, Bitmap>) -> Encoded {
    let oversized = |_: &char, bitmap: &mut Bitmap| {
        fields(bitmap)
            .iter()
            .any(|&value| i8::try_from(value).is_err())
    };
    let mut left_out: Vec<char> = glyphs
        .extract_if(.., oversized)
        .map(|(character, _)| character)
        .collect();
    let (field_bits, run_bits) = (field_bits(&glyphs), best_run_bits(&glyphs));
    let (mut narrow, mut wide) = (Vec::new(), Vec::new());
    for (&character, bitmap) in &glyphs {
        let code = character as u16;
        let (list, mut record) = match u8::try_from(code) {
            Ok(code) => (&mut narrow, vec![code]),
            Err(_) => (&mut wide, code.to_be_bytes().to_vec()),
        };
        let packed = pack(bitmap, field_bits, run_bits);
        if let Ok(length) = u8::try_from(record.len() + 1 + packed.len()) {
            record.push(length);
            record.extend(packed);
            list.push((code, record));
        } else {
            left_out.push(character);
        }
    }

    let mut font = vec![(narrow.len() + wide.len()) as u8, BOX_MODE];
    font.extend(run_bits.into_iter().chain(field_bits));
    font.extend(metrics(&glyphs));
    let offset_of = |first: u16| {
        let before = narrow.iter().filter(|(code, _)| *code < first);
        before.map(|(_, record)| record.len() as u16).sum::<u16>()
    };
    let end_marker = [0, 0];
    let wide_start = offset_of(u16::MAX) + end_marker.len() as u16;
    for offset in [offset_of(b'A'.into()), offset_of(b'a'.into()), wide_start] {
        font.extend(offset.to_be_bytes());
    }
    font.extend(
        narrow
            .iter()
            .flat_map(|(_, record)| record)
            .chain(&end_marker),
    );
    font.extend(jump_table(&wide));
    font.extend(
        wide.iter()
            .flat_map(|(_, record)| record)
            .chain(&end_marker),
    );
    Encoded { font, left_out }
}

fn pack(bitmap: &Bitmap, field_bits: [u8; 5], run_bits: RunBits) -> Vec<u8> {
    let mut bits = Bits::default();
    for (field, (value, width)) in fields(bitmap).into_iter().zip(field_bits).enumerate() {
        let excess = i32::from(is_signed(field)) << (width - 1);
        bits.push((value + excess) as usize, width);
    }
    push_runs(&runs(bitmap), run_bits, &mut |value, width| {
        bits.push(value, width)
    });
    bits.bytes
}

fn fields(bitmap: &Bitmap) -> [i32; 5] {
    [
        bitmap.width,
        bitmap.height,
        bitmap.left,
        bitmap.bottom,
        bitmap.advance,
    ]
}

fn is_signed(field: usize) -> bool {
    field >= 2
}

/// The fewest bits that hold each of the `fields` of every glyph.
fn field_bits(glyphs: &BTreeMap<char, Bitmap>) -> [u8; 5] {
    let mut widths = [1; 5];
    for bitmap in glyphs.values() {
        for (field, value) in fields(bitmap).into_iter().enumerate() {
            let magnitude = if value < 0 { !value } else { value };
            let width = (i32::BITS - magnitude.leading_zeros()) as u8 + u8::from(is_signed(field));
            widths[field] = widths[field].max(width);
        }
    }
    widths
}

/// The bounds of all glyphs together, then the reach of `A`, `g` and the parentheses.
fn metrics(glyphs: &BTreeMap<char, Bitmap>) -> [u8; 8] {
    let least = |edge: fn(&Bitmap) -> i32| glyphs.values().map(edge).min().unwrap_or(0);
    let most = |edge: fn(&Bitmap) -> i32| glyphs.values().map(edge).max().unwrap_or(0);
    let (left, bottom) = (least(|glyph| glyph.left), least(|glyph| glyph.bottom));
    let (right, top) = (most(|glyph| glyph.left + glyph.width), most(Bitmap::top));
    let top_of = |character| glyphs.get(&character).map_or(top, Bitmap::top);
    let bottom_of = |character| glyphs.get(&character).map_or(bottom, |glyph| glyph.bottom);
    let values = [
        right - left,
        top - bottom,
        left,
        bottom,
        top_of('A'),
        bottom_of('g'),
        top_of('('),
        bottom_of('('),
    ];
    values.map(|value| value.clamp(i8::MIN.into(), i8::MAX.into()) as u8)
}

/// Each entry is the distance to a block from the one before, and the block's last character.
fn jump_table(records: &[(u16, Vec<u8>)]) -> Vec<u8> {
    const ENTRY_BYTES: usize = 4;
    // Both the table and the block are searched from their start, so the square root is fastest.
    let blocks: Vec<_> = records.chunks(records.len().isqrt().max(1)).collect();
    let mut distance = blocks.len().max(1) * ENTRY_BYTES;
    let mut table = Vec::new();
    for block in blocks.iter().take(blocks.len().saturating_sub(1)) {
        table.extend((distance as u16).to_be_bytes());
        table.extend(block[block.len() - 1].0.to_be_bytes());
        distance = block.iter().map(|(_, record)| record.len()).sum();
    }
    table.extend((distance as u16).to_be_bytes());
    table.extend(u16::MAX.to_be_bytes());
    table
}

/// The pixels as pairs of a blank run and an inked one.
fn runs(bitmap: &Bitmap) -> Vec<[usize; 2]> {
    let pairs = bitmap.pixels.chunk_by(|&before, &after| !before || after);
    let lengths =
        |pair: &[bool]| [false, true].map(|ink| pair.iter().filter(|&&p| p == ink).count());
    pairs.map(lengths).collect()
}

fn best_run_bits(glyphs: &BTreeMap<char, Bitmap>) -> RunBits {
    let all_runs: Vec<_> = glyphs.values().map(runs).collect();
    let candidates = (2..8).flat_map(|blank| (1..8).map(move |inked| [blank, inked]));
    let cost = |run_bits: &RunBits| {
        let mut total = 0;
        for runs in &all_runs {
            push_runs(runs, *run_bits, &mut |_, width| total += usize::from(width));
        }
        total
    };
    candidates.min_by_key(cost).unwrap_or([4, 4])
}

/// After each pair comes one bit: 1 to repeat it, 0 to go on.
fn push_runs(runs: &[[usize; 2]], run_bits: RunBits, push: &mut impl FnMut(usize, u8)) {
    let [most_blank, most_inked] = run_bits.map(|bits| (1 << bits) - 1);
    let mut previous = None;
    for &[mut blank, mut inked] in runs {
        while blank + inked > 0 {
            let pair = if blank > most_blank {
                [most_blank, 0]
            } else {
                [blank, inked.min(most_inked)]
            };
            (blank, inked) = (blank - pair[0], inked - pair[1]);
            if let Some(previous) = previous {
                push((previous == pair).into(), 1);
            }
            if previous.replace(pair) != Some(pair) {
                push(pair[0], run_bits[0]);
                push(pair[1], run_bits[1]);
            }
        }
    }
    if previous.is_some() {
        push(0, 1);
    }
}

/// Bits packed from the lowest of each byte.
#[derive(Default)]
struct Bits {
    bytes: Vec<u8>,
    count: usize,
}

impl Bits {
    fn push(&mut self, value: usize, width: u8) {
        for bit in 0..width {
            self.bytes.resize(self.count / 8 + 1, 0);
            self.bytes[self.count / 8] |= u8::from(value >> bit & 1 == 1) << (self.count % 8);
            self.count += 1;
        }
    }
}
