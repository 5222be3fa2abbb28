//! Run-length encoded pixels. `tinybmp` cannot seek in them, nor follow their jumps.

const END_OF_LINE: u8 = 0;
const END_OF_PICTURE: u8 = 1;
const JUMP: u8 = 2;

/// A walk through the runs, which stands on one of them. Lines count from the bottom.
#[derive(Clone, Copy)]
pub(super) struct Runs<'a> {
    rest: &'a [u8],
    depth: u8,
    /// `u32::MAX` once the walk is over.
    pub line: u32,
    pub start: u32,
    pub end: u32,
    /// The run's pixels, or the single byte that it repeats.
    pixels: &'a [u8],
}

impl<'a> Runs<'a> {
    pub fn new(data: &'a [u8], depth: u8) -> Self {
        Self {
            rest: data,
            depth,
            line: 0,
            start: 0,
            end: 0,
            pixels: &[],
        }
    }

    /// Moves to the next run, which may be empty. Fails where the data is cut short.
    pub fn advance(&mut self) -> Option<()> {
        let mut len = 0;
        self.start = self.end;
        match *self.take(2)? {
            [0, END_OF_LINE] => (self.line, self.start) = (self.line.saturating_add(1), 0),
            [0, END_OF_PICTURE] => self.line = u32::MAX,
            [0, JUMP] => {
                let &[right, up] = self.take(2)?.first_chunk()?;
                self.start = self.start.saturating_add(right.into());
                self.line = self.line.saturating_add(up.into());
            }
            [0, count] => {
                len = count;
                let words = (usize::from(count) * usize::from(self.depth)).div_ceil(16);
                self.pixels = self.take(2 * words)?;
            }
            [count, ref repeated @ ..] => (len, self.pixels) = (count, repeated),
            [] => return None,
        }
        self.end = self.start.saturating_add(len.into());
        Some(())
    }

    /// Moves to the first run that ends after `x` on `line`, or lies on a later line.
    pub fn seek(&mut self, x: u32, line: u32) {
        while (self.line, self.end) <= (line, x) {
            if self.advance().is_none() {
                self.line = u32::MAX;
            }
        }
    }

    /// The palette index at `x`, if this run covers that pixel.
    pub fn index(&self, x: u32, line: u32) -> Option<u32> {
        let mut offset = x.checked_sub(self.start).filter(|_| self.line == line)?;
        if self.pixels.len() == 1 {
            offset %= 8 / u32::from(self.depth);
        }
        super::packed(self.pixels, self.depth, offset)
    }

    fn take(&mut self, len: usize) -> Option<&'a [u8]> {
        self.rest.split_off(..len)
    }
}
