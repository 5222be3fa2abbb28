//! The colours of a BMP file, at any place and with no buffer.

mod header;
mod runs;

use embedded_graphics::prelude::Size;
use tinybmp::{Bpp, ChannelMasks, CompressionMethod, RowOrder};

use super::ImageError;
use runs::Runs;

/// Red, green and blue.
pub(super) type Rgb = [u8; 3];

pub(super) const PAPER: Rgb = [u8::MAX; 3];

/// A file in which every pixel is known to be readable.
#[derive(Clone, Copy, Hash)]
pub(super) struct Bmp<'a> {
    pub size: Size,
    /// Bits per pixel.
    depth: u8,
    storage: Storage,
    meaning: Meaning<'a>,
    data: &'a [u8],
}

#[derive(Clone, Copy, Hash, PartialEq)]
enum Storage {
    Rows(RowOrder),
    Runs,
}

/// How a pixel's value gives its colour.
#[derive(Clone, Copy, Hash)]
enum Meaning<'a> {
    Palette {
        entries: &'a [u8],
        entry_len: u8,
    },
    /// A byte each of red, green and blue.
    Bytes,
    /// Red, green, blue and alpha.
    Masks([u32; 4]),
}

impl<'a> Bmp<'a> {
    pub fn parse(file: &'a [u8]) -> Result<Self, ImageError> {
        let header = header::parse(file)?;
        let data = file
            .get(header.image_data_start..)
            .ok_or(ImageError::Truncated)?;
        let (entries, entry_len) = header::palette(file, header.image_data_start)?;
        let palette = Meaning::Palette { entries, entry_len };
        let rows = Storage::Rows(header.row_order);
        let (storage, meaning) = match (header.compression_method, header.bpp) {
            (CompressionMethod::Rgb, Bpp::Bits1 | Bpp::Bits4 | Bpp::Bits8) => (rows, palette),
            (CompressionMethod::Rgb, Bpp::Bits16) => {
                let ChannelMasks {
                    red,
                    green,
                    blue,
                    alpha,
                } = ChannelMasks::RGB555;
                (rows, Meaning::Masks([red, green, blue, alpha]))
            }
            (CompressionMethod::Rgb, Bpp::Bits24 | Bpp::Bits32) => (rows, Meaning::Bytes),
            (CompressionMethod::Bitfields, Bpp::Bits16 | Bpp::Bits32) => {
                (rows, Meaning::Masks(header::masks(file)?))
            }
            (CompressionMethod::Rle4, Bpp::Bits4) | (CompressionMethod::Rle8, Bpp::Bits8)
                if header.row_order == RowOrder::BottomUp =>
            {
                (Storage::Runs, palette)
            }
            _ => {
                return Err(ImageError::Malformed(
                    "its compression does not suit its pixels",
                ));
            }
        };
        let bmp = Self {
            size: header.image_size,
            depth: header.bpp.bits() as u8,
            storage,
            meaning,
            data,
        };
        bmp.check_pixels().map(|()| bmp)
    }

    /// A reader at the start of the bottom line.
    pub fn reader(&self) -> Reader<'_> {
        Reader {
            bmp: self,
            line: 0,
            row: self.row(0),
            runs: Runs::new(self.data, self.depth),
        }
    }

    fn check_pixels(&self) -> Result<(), ImageError> {
        let Size { width, height } = self.size;
        let colors = match self.meaning {
            Meaning::Palette { entries, entry_len } => entries.len() / usize::from(entry_len),
            Meaning::Masks([0, 0, 0, _]) => {
                return Err(ImageError::Malformed("its colour masks are empty"));
            }
            Meaning::Bytes | Meaning::Masks(_) => usize::MAX,
        };
        let could_overrun = self.depth <= 8 && colors < 1 << self.depth;
        let overruns = |index: Option<u32>| index.is_some_and(|index| index as usize >= colors);
        let mut overrun = false;
        if self.storage == Storage::Runs {
            let mut runs = Runs::new(self.data, self.depth);
            // Some writers end the last line, and some the picture, with no marker.
            while (runs.line, runs.end) < (height - 1, width) {
                runs.advance().ok_or(ImageError::Truncated)?;
                let mut columns = runs.start..runs.end.min(width);
                overrun |= could_overrun && columns.any(|x| overruns(runs.index(x, runs.line)));
            }
        } else if self.data.len() < self.stride() * height as usize {
            return Err(ImageError::Truncated);
        } else if could_overrun {
            let mut rows = (0..height).map(|line| self.row(line));
            overrun = rows.any(|row| (0..width).any(|x| overruns(packed(row, self.depth, x))));
        }
        if overrun {
            return Err(ImageError::Malformed("a pixel is not in its palette"));
        }
        Ok(())
    }

    fn stride(&self) -> usize {
        (self.size.width * u32::from(self.depth)).div_ceil(32) as usize * 4
    }

    /// The data from the start of an uncompressed line.
    fn row(&self, line: u32) -> &'a [u8] {
        let index = match self.storage {
            Storage::Rows(RowOrder::TopDown) => (self.size.height - 1).saturating_sub(line),
            _ => line,
        };
        self.data
            .get(index as usize * self.stride()..)
            .unwrap_or_default()
    }

    fn color(&self, value: u32) -> Option<Rgb> {
        Some(match self.meaning {
            Meaning::Palette { entries, entry_len } => {
                let entry = entries.get(value as usize * usize::from(entry_len)..)?;
                let &[blue, green, red] = entry.first_chunk()?;
                [red, green, blue]
            }
            Meaning::Bytes => {
                let [_, rgb @ ..] = value.to_be_bytes();
                rgb
            }
            Meaning::Masks([masks @ .., alpha]) => {
                let opacity = channel(value, alpha).unwrap_or(255);
                masks.map(|mask| {
                    let ink = 255 - channel(value, mask).unwrap_or(0);
                    (255 - (ink * opacity + 127) / 255) as u8
                })
            }
        })
    }
}

/// Reads lines from the bottom up, and each from left to right. It may skip, but never go back:
/// keep a copy for that.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub bmp: &'a Bmp<'a>,
    line: u32,
    row: &'a [u8],
    runs: Runs<'a>,
}

impl Reader<'_> {
    pub fn move_to(&mut self, line: u32) {
        self.line = line;
        match self.bmp.storage {
            Storage::Rows(_) => self.row = self.bmp.row(line),
            Storage::Runs => self.runs.seek(0, line),
        }
    }

    /// What the file leaves out or makes transparent is white.
    pub fn pixel(&mut self, x: u32) -> Rgb {
        let value = match self.bmp.storage {
            Storage::Rows(_) => packed(self.row, self.bmp.depth, x),
            Storage::Runs => {
                self.runs.seek(x, self.line);
                self.runs.index(x, self.line)
            }
        };
        value
            .and_then(|value| self.bmp.color(value))
            .unwrap_or(PAPER)
    }
}

/// The value at `index` among values of `depth` bits.
fn packed(bytes: &[u8], depth: u8, index: u32) -> Option<u32> {
    let depth = u32::from(depth);
    let (byte, bit) = ((index * depth / 8) as usize, index * depth % 8);
    if depth <= 8 {
        return Some(u32::from(bytes.get(byte)? << bit) >> (8 - depth));
    }
    let bytes = bytes.get(byte..byte + depth as usize / 8)?;
    Some(
        bytes
            .iter()
            .rfold(0, |value, &byte| value << 8 | u32::from(byte)),
    )
}

/// The bits of `value` under `mask`, scaled to 0..=255.
fn channel(value: u32, mask: u32) -> Option<u32> {
    let shift = mask
        .trailing_zeros()
        .max(mask.checked_ilog2()?.saturating_sub(15));
    let full = mask >> shift;
    Some((((value & mask) >> shift) * 255 + full / 2) / full)
}
