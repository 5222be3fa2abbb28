/// Reads from the lowest bit of each byte, and zeros past the end.
pub(super) struct Bits<'a> {
    bytes: &'a [u8],
    window: u32,
    held: i32,
}

impl<'a> Bits<'a> {
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            window: 0,
            held: 0,
        }
    }

    /// Makes 24 bits ready to take, and returns whether any of them is real.
    #[inline]
    pub const fn refill(&mut self) -> bool {
        while self.held < 24 {
            let [byte, rest @ ..] = self.bytes else {
                return self.held > 0;
            };
            self.window |= (*byte as u32) << self.held;
            (self.bytes, self.held) = (rest, self.held + 8);
        }
        true
    }

    #[inline]
    pub const fn take(&mut self, count: u8) -> i32 {
        let value = self.window & ((1 << count) - 1);
        self.window >>= count;
        self.held -= count as i32;
        value as i32
    }

    /// Takes up to 24 bits, whether or not they were ready.
    #[inline]
    pub const fn read(&mut self, count: u8) -> i32 {
        if self.held < count as i32 {
            self.refill();
        }
        self.take(count)
    }

    #[inline]
    pub const fn take_signed(&mut self, count: u8) -> i32 {
        self.take(count) - (1 << count) / 2
    }
}
