//! What the tag keeps through deep sleep, and can do without after a loss of power.

use bytemuck::{Pod, Zeroable};
use shelfink::STATE_BYTES;
use shelfink_messages::{Message, PriceChange};
use shelfink_widgets::Product;

/// The longest price change.
const DRAWN_BYTES: usize = 58;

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
    /// The time at the last start or change of plan. The chip's RTC is calibrated afresh at each
    /// start, so its own reading jumps by a share of the whole time since power-on.
    pub clock_s: u32,
    /// How long the chip was then to sleep.
    pub sleep_s: u32,
    /// When there is next something to do.
    pub due_s: u32,
    /// The prices that were last drawn, as a message. If only they have changed since, a fast
    /// refresh can work out the old image.
    drawn: [u8; DRAWN_BYTES],
    drawn_len: u8,
    pub wants_card: Flag,
    /// What is wanted is on the glass, and the panel is asleep.
    pub is_settled: Flag,
    /// Someone typed `sleep`, and will want the port back afterwards.
    pub is_awaited: Flag,
    pub demo_step: u8,
    /// Updates that were begun since the last one that finished.
    pub attempts: u8,
}

impl State {
    pub fn remember_drawn(&mut self, product: &Product<'_>) {
        let change = PriceChange::new(0, product).map(Message::Price);
        let bytes = change.and_then(|change| change.encode(&mut self.drawn));
        self.drawn_len = bytes.map_or(0, |bytes| bytes.len() as u8);
    }

    /// Gives `product` the prices that it was last drawn with, unless another was drawn.
    pub fn recall_drawn(&self, product: &mut Product<'_>) {
        let bytes = self.drawn.get(..self.drawn_len.into()).unwrap_or_default();
        if let Ok(Message::Price(change)) = Message::decode(bytes) {
            let _ = change.apply_to(product);
        }
    }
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
