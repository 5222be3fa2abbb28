//! All that the tag keeps through deep sleep.

use bytemuck::{Pod, Zeroable};
use shelfink::STATE_BYTES;

use crate::entry::{Entry, Prices};

/// To be placed in RTC memory. Any bytes will do: a checksum tells whether they mean anything.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Memory {
    /// The display's saved state, which has a checksum of its own.
    pub(crate) glass: [u8; STATE_BYTES],
    pub(crate) state: State,
    checksum: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct State {
    /// The last product that was accepted.
    pub wanted: Entry,
    /// The prices that were last drawn. If only they have changed since, a fast refresh can
    /// work out the old image.
    pub drawn: Prices,
    /// The time at the next start. The chip's RTC is calibrated afresh at each, so its reading
    /// jumps by a share of the whole time since power-on.
    pub clock_s: u32,
    /// When there is next something to do.
    pub due_s: u32,
    pub wants_card: Flag,
    /// What is wanted is on the glass, and the panel is asleep.
    pub is_settled: Flag,
    pub demo_lines_used: u8,
    /// Updates that were begun since the last one that finished.
    pub attempts: u8,
}

/// A `bool` for which any byte is valid.
#[derive(Clone, Copy, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Flag(u8);

impl Flag {
    pub const NO: Self = Self(0);
    pub const YES: Self = Self(1);
}

impl Memory {
    pub(crate) fn is_intact(&self) -> bool {
        self.checksum == self.digest()
    }

    /// Makes the state count, even if the chip is reset in the next instant.
    pub(crate) fn seal(&mut self) {
        self.checksum = self.digest();
        // The compiler knows nothing of resets, and could put these stores off or drop them.
        core::hint::black_box(self);
    }

    /// 32-bit FNV-1a, which no single changed byte escapes.
    fn digest(&self) -> u32 {
        const BASIS: u32 = 0x811C_9DC5;
        const PRIME: u32 = 0x0100_0193;
        bytemuck::bytes_of(&self.state)
            .iter()
            .fold(BASIS, |hash, &byte| {
                (hash ^ u32::from(byte)).wrapping_mul(PRIME)
            })
    }
}
