use core::hash::Hasher;

/// A 64-bit hash in which every step is reversible, so no single changed word can go unseen.
#[derive(Default)]
pub(super) struct ContentHasher(pub u64);

impl Hasher for ContentHasher {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks();
        for word in words {
            self.write_u32(u32::from_le_bytes(*word));
        }
        for byte in rest {
            self.write_u8(*byte);
        }
    }

    // Out of line, or every field of every widget gets a copy.
    #[inline(never)]
    fn write_u32(&mut self, word: u32) {
        let mixed = (self.0 ^ u64::from(word) ^ 1 << 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.0 = mixed ^ mixed >> 32;
    }

    fn write_u16(&mut self, half: u16) {
        self.write_u32(half.into());
    }

    fn write_u8(&mut self, byte: u8) {
        self.write_u32(byte.into());
    }
}
