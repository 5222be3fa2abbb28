//! Two planes of bits, sent as one of 2-bit pixels.
//!
//! A pixel's code is its bit in the colour plane, then its bit in the black plane: 00 black,
//! 01 white, 10 yellow and 11 red.

use core::ops::Range;

use super::{FourColor, sent, set_window};
use crate::controller::jd;
use crate::controller::protocol::{Drive, Planes, Stream};
use crate::controller::script::Script;
use crate::graphics::Area;

const PIXELS_PER_BYTE: usize = 4;
/// A byte of white pixels in each plane.
const WHITE: [u8; 2] = [0xFF, 0x00];

impl FourColor {
    /// How many chips share the width of the glass.
    fn parts(&self, drive: &Drive) -> u8 {
        match self.pair {
            Some(_) => 2,
            None => drive.mount.chips.max(1),
        }
    }

    /// What each chip expects an image of, if that holds its share of the `glass`.
    pub(super) fn memory(&self, drive: &Drive, glass: Area) -> Option<Area> {
        let share = Area {
            right: glass.right / i32::from(self.parts(drive)),
            ..glass
        };
        let memory = match sent(drive, jd::RESOLUTION) {
            Some(bytes) => resolution(bytes)?,
            None => share.whole_bytes(),
        };
        let is_aligned = |area: Area| area.width().is_multiple_of(PIXELS_PER_BYTE);
        let meets_evenly = share == glass || is_aligned(share);
        (memory.holds(share) && is_aligned(memory) && meets_evenly).then_some(memory)
    }

    /// Fills the stream's chunk, and says with how many bytes. Each chip's image is one unbroken
    /// write, however many bands it is drawn in.
    pub(super) fn next_chunk(
        &self,
        script: &mut Script,
        drive: &Drive,
        stream: &mut Stream,
        planes: &mut dyn Planes,
    ) -> usize {
        if stream.y == stream.area.bottom && !self.begin_part(script, drive, stream) {
            return 0;
        }
        let mut filled = 0;
        while filled < stream.chunk.len() && stream.y < stream.area.bottom {
            let rest_of_row = stream.area.right.abs_diff(stream.x) as usize / PIXELS_PER_BYTE;
            let count = rest_of_row.min(stream.chunk.len() - filled);
            self.pack_row(stream, filled..filled + count, planes);
            filled += count;
            stream.x += (count * PIXELS_PER_BYTE) as i32;
            if count == rest_of_row {
                (stream.x, stream.y) = (stream.area.left, stream.y + 1);
            }
        }
        filled
    }

    /// Tells whether there is another chip to write to.
    fn begin_part(&self, script: &mut Script, drive: &Drive, stream: &mut Stream) -> bool {
        let (part, parts) = (stream.parts_begun, self.parts(drive));
        let Some(mut area) = self.memory(drive, stream.glass).filter(|_| part < parts) else {
            return false;
        };
        if let Some(window) = stream.window {
            area = area.intersection(window);
            set_window(script, area);
        }
        match self.pair {
            Some(pair) if part == 0 => script.send(jd::CHOOSE_CHIP, &[pair.left_chip]),
            Some(pair) => script.send(jd::CHOOSE_CHIP, &[pair.right_chip]),
            None => stream.chip = part,
        }
        script.send(jd::DATA, &[]);
        stream.area = area.shifted(stream.glass.right / i32::from(parts) * i32::from(part), 0);
        (stream.x, stream.y) = (stream.area.left, stream.area.top);
        stream.parts_begun += 1;
        true
    }

    /// Fills `range` of the chunk from the stream's place in its row.
    fn pack_row(&self, stream: &mut Stream, range: Range<usize>, planes: &mut dyn Planes) {
        let drawn = stream.area.intersection(stream.glass).whole_bytes();
        let (y, band_rows) = match self.pair {
            Some(pair) if (stream.y % 2 == 0) == pair.starts_at_top => (stream.y / 2, 1),
            Some(_) => (stream.area.bottom - 1 - stream.y / 2, 1),
            None => (stream.y, planes.rows_at_once(drawn)),
        };
        let into_band = (y - drawn.top) % band_rows;
        let band = Area {
            top: y - into_band,
            bottom: drawn.bottom.min(y - into_band + band_rows),
            ..drawn
        };
        let first = stream.x.abs_diff(drawn.left) as usize / PIXELS_PER_BYTE;
        let codes = stream.chunk.get_mut(range).unwrap_or_default();
        codes.fill(0);
        for (plane, white) in WHITE.into_iter().enumerate() {
            let row = (y < drawn.bottom)
                .then(|| planes.rows(band, plane).nth(into_band as usize))
                .flatten()
                .unwrap_or_default();
            for (nibble, code) in (first..).zip(codes.iter_mut()) {
                let byte = row.get(nibble / 2).copied().unwrap_or(white);
                *code |= spread(if nibble % 2 == 0 { byte >> 4 } else { byte }) << plane;
            }
        }
    }
}

/// A window is whole bytes of a plane wide, which may be four pixels more than the chip has.
pub(super) fn within_resolution(drive: &Drive, window: Area) -> Area {
    let memory = sent(drive, jd::RESOLUTION).and_then(resolution);
    memory.map_or(window, |memory| memory.intersection(window))
}

fn resolution(bytes: &[u8]) -> Option<Area> {
    let (width, height) = match *bytes {
        [width, high, low] => ([0, width], [high, low]),
        [width_high, width_low, high, low] => ([width_high, width_low], [high, low]),
        _ => return None,
    };
    let [width, height] = [width, height].map(u16::from_be_bytes);
    Some(Area::new(0, 0, width.into(), height.into()))
}

/// The low four bits of `bits`, with a zero before each.
fn spread(bits: u8) -> u8 {
    let pairs = (bits & 0b1100) << 2 | bits & 0b0011;
    (pairs | pairs << 1) & 0b0101_0101
}
