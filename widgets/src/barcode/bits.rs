//! Modules kept one to a bit. A set bit is dark.

use core::ops::Range;

pub(super) fn get(bits: &[u8], index: u32) -> bool {
    let byte = bits.get(index as usize / 8);
    byte.is_some_and(|byte| byte >> (index % 8) & 1 != 0)
}

pub(super) fn set(bits: &mut [u8], index: u32, dark: bool) {
    if let Some(byte) = bits.get_mut(index as usize / 8) {
        *byte |= u8::from(dark) << (index % 8);
    }
}

/// The unbroken stretches of dark modules within `range`.
pub(super) fn runs(bits: &[u8], mut range: Range<u32>) -> impl Iterator<Item = Range<u32>> {
    core::iter::from_fn(move || {
        let start = range.find(|&index| get(bits, index))?;
        let end = range.find(|&index| !get(bits, index)).unwrap_or(range.end);
        Some(start..end)
    })
}

/// Appends modules to a buffer of zeros.
pub(super) struct Writer<'a> {
    bits: &'a mut [u8],
    len: u32,
}

impl<'a> Writer<'a> {
    pub fn new(bits: &'a mut [u8]) -> Self {
        Self { bits, len: 0 }
    }

    /// Appends the low `count` bits of `pattern`, highest first.
    pub fn push(&mut self, pattern: u16, count: u32) {
        for shift in (0..count).rev() {
            set(self.bits, self.len, pattern >> shift & 1 != 0);
            self.len += 1;
        }
    }

    /// How many modules were pushed, whether or not they found room.
    pub fn len(&self) -> u32 {
        self.len
    }
}
