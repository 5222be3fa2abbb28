//! Builds BMP files of every kind.

use embedded_graphics::prelude::Size;

pub const OS2: u32 = 12;
pub const RLE_8: u32 = 1;
pub const RLE_4: u32 = 2;
pub const BIT_FIELDS: u32 = 3;

#[derive(Clone, Debug)]
pub struct BmpFile {
    pub header_len: u32,
    pub depth: u32,
    pub compression: u32,
    pub top_down: bool,
    pub masks: Vec<u32>,
    /// Each entry as 0xRRGGBB.
    pub palette: Vec<u32>,
    /// Whether the header states the lengths of the palette and the data.
    pub states_lengths: bool,
}

impl BmpFile {
    pub fn new(depth: u32, palette: &[u32]) -> Self {
        Self {
            header_len: 40,
            depth,
            compression: 0,
            top_down: false,
            masks: Vec::new(),
            palette: palette.to_vec(),
            states_lengths: true,
        }
    }

    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    pub fn masked(depth: u32, masks: &[u32]) -> Self {
        Self::new(depth, &[])
            .with(|file| (file.compression, file.masks) = (BIT_FIELDS, masks.to_vec()))
    }

    /// The file in which the pixel at each x and y stores `value(x, y)`.
    pub fn of(&self, size: Size, value: impl Fn(u32, u32) -> u32) -> Vec<u8> {
        let mut data = Vec::new();
        for line in 0..size.height {
            let y = if self.top_down {
                line
            } else {
                size.height - 1 - line
            };
            let row: Vec<_> = (0..size.width).map(|x| value(x, y)).collect();
            if matches!(self.compression, RLE_4 | RLE_8) {
                data.extend(self.compress(&row));
            } else {
                data.extend(self.pack(&row, 4));
            }
        }
        self.around(size, &data)
    }

    pub fn around(&self, size: Size, data: &[u8]) -> Vec<u8> {
        let stated = |len: usize| if self.states_lengths { len as u32 } else { 0 };
        let height = if self.top_down {
            size.height.wrapping_neg()
        } else {
            size.height
        };
        let depth = 1 | self.depth << 16;
        let (words, entry_len) = if self.header_len == OS2 {
            (vec![OS2, size.width | height << 16, depth], 3)
        } else {
            let mut words = vec![self.header_len, size.width, height, depth, self.compression];
            words.extend([stated(data.len()), 0, 0, stated(self.palette.len()), 0]);
            words.extend(&self.masks);
            words.resize(words.len().max(self.header_len as usize / 4), 0);
            (words, 4)
        };
        let mut header: Vec<u8> = words.into_iter().flat_map(u32::to_le_bytes).collect();
        for entry in &self.palette {
            header.extend(&entry.to_le_bytes()[..entry_len]);
        }
        let start = 14 + header.len() as u32;
        let lengths = [start + data.len() as u32, 0, start].map(u32::to_le_bytes);
        [b"BM", lengths.as_flattened(), &header, data].concat()
    }

    fn pack(&self, values: &[u32], alignment: usize) -> Vec<u8> {
        let depth = self.depth as usize;
        let mut bytes = vec![
            0;
            (values.len() * depth)
                .div_ceil(8)
                .next_multiple_of(alignment)
        ];
        for (index, value) in values.iter().enumerate() {
            let at = index * depth / 8;
            if depth < 8 {
                bytes[at] |= (*value as u8) << (8 - depth - index * depth % 8);
            } else {
                bytes[at..at + depth / 8].copy_from_slice(&value.to_le_bytes()[..depth / 8]);
            }
        }
        bytes
    }

    /// Takes five pixels at a time, as a literal if they are all different from their neighbour.
    fn compress(&self, row: &[u32]) -> Vec<u8> {
        let mut bytes = Vec::new();
        for chunk in row.chunks(5) {
            if chunk.len() >= 3 && chunk.windows(2).all(|pair| pair[0] != pair[1]) {
                bytes.extend([0, chunk.len() as u8]);
                bytes.extend(self.pack(chunk, 2));
                continue;
            }
            for run in chunk.chunk_by(PartialEq::eq) {
                bytes.extend([run.len() as u8, self.pack(&[run[0]; 2], 1)[0]]);
            }
        }
        bytes.extend([0, 0]);
        bytes
    }
}
