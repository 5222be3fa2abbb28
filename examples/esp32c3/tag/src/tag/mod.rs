//! The tag, from one start of the chip to its next sleep.

/// Writes a line to the host. The tag works the same whether or not anyone reads it.
macro_rules! say {
    ($host:expr, $($text:tt)*) => {{
        let _ = writeln!($host, $($text)*);
    }};
}

mod input;
mod updates;
mod wanted;

use core::fmt::Write;

use bytemuck::Zeroable;
use shelfink::{Banded, Display, Interface};
use shelfink_messages::serial::frame;
use shelfink_messages::{Progress, Reply};

use crate::memory::{Flag, Memory};
use crate::store::{Flash, Store};
use input::Inbox;

/// How long the tag listens with no sign of a computer. USB takes about a second to connect.
const LISTEN_S: u32 = 3;

/// The chip's clock, thermometer and serial port.
pub trait Host: Write {
    /// Seconds since the chip started.
    fn uptime_s(&mut self) -> u32;

    /// The temperature, if it can be measured.
    fn celsius(&mut self) -> Option<i8>;

    /// Keeps the port alive for so long after the start, even through a refresh.
    fn listen_for_s(&mut self, seconds: u32);

    /// Whether a computer is on the port.
    fn sees_computer(&mut self) -> bool;

    /// The next byte from the port. It may wait a moment for one.
    fn read_byte(&mut self) -> Option<u8>;

    /// Sends bytes as they are.
    fn send(&mut self, bytes: &mut dyn Iterator<Item = u8>);
}

/// Why the chip started.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// Its deep sleep ran out. Nobody is there, so the tag does not listen.
    Timer,
    /// The button ended its deep sleep.
    Button {
        /// How long that had lasted.
        slept_s: u32,
    },
    /// Anything else. The panel may have been rewired, so the label is drawn again.
    Reset,
}

/// A shelf label that takes its product from a serial port.
pub struct Tag<'a, 'b, I> {
    display: &'a mut Display<I, Banded<'b>>,
    memory: &'a mut Memory,
    store: Store<'a>,
    host: &'a mut dyn Host,
    started_s: u32,
    listen_s: u32,
    /// The number of the message whose sender waits to hear that it is shown.
    awaited: Option<u64>,
}

impl<'a, 'b, I: Interface> Tag<'a, 'b, I> {
    /// Carries on from `memory` and `flash`. Only if `flash` never had a product is there a demo.
    pub fn new(
        display: &'a mut Display<I, Banded<'b>>,
        memory: &'a mut Memory,
        flash: &'a mut dyn Flash,
        host: &'a mut dyn Host,
        start: Start,
    ) -> Self {
        let had_power = memory.is_intact();
        if !had_power {
            *memory = Memory::zeroed();
        }
        let state = &mut memory.state;
        let (slept_s, listens) = match start {
            Start::Timer => (state.sleep_s, state.is_awaited == Flag::YES),
            Start::Button { slept_s } => (slept_s.min(state.sleep_s), true),
            Start::Reset => (0, true),
        };
        state.clock_s = state.clock_s.saturating_add(slept_s);
        (state.sleep_s, state.is_awaited) = (0, Flag::NO);
        memory.seal();

        let mut tag = Self {
            started_s: memory.state.clock_s,
            listen_s: if listens { LISTEN_S } else { 0 },
            awaited: None,
            store: Store(flash),
            display,
            memory,
            host,
        };
        tag.host.listen_for_s(tag.listen_s);
        if had_power && start == Start::Reset {
            tag.recover_from_reset();
        }
        tag
    }

    /// Does what is due and answers the port, for as long as a computer is there and does not say
    /// `sleep`. Returns the seconds for which the chip must then sleep.
    pub fn run(mut self) -> u32 {
        let mut inbox = Inbox::default();
        let mut leaves_at_s = self.listen_s;
        let mut has_greeted = false;
        loop {
            if self.is_due() {
                self.update();
            }
            let byte = self.host.read_byte();
            if self.host.sees_computer() || byte.is_some() {
                leaves_at_s = self.host.uptime_s().saturating_add(LISTEN_S);
                if !core::mem::replace(&mut has_greeted, true) {
                    let panel = self.display.panel().name();
                    say!(self.host, "tag: Shelfink on a {panel}; try `help`");
                }
            } else if self.host.uptime_s() >= leaves_at_s && !self.is_due() {
                return self.sleep(u32::MAX);
            }
            if let Some(at_most_s) = byte.and_then(|byte| self.take(byte, &mut inbox)) {
                self.memory.state.is_awaited = Flag::YES;
                return self.sleep(at_most_s);
            }
        }
    }

    fn sleep(mut self, at_most_s: u32) -> u32 {
        let now_s = self.now_s();
        let state = &mut self.memory.state;
        let seconds = state.due_s.saturating_sub(now_s).min(at_most_s).max(1);
        (state.clock_s, state.sleep_s) = (now_s, seconds);
        self.memory.seal();
        say!(self.host, "sleeping: {seconds} s");
        seconds
    }

    fn recover_from_reset(&mut self) {
        let _ = self.display.restore(&mut self.memory.glass);
        self.distrust_glass();
        if self.memory.state.is_settled == Flag::YES {
            self.unsettle();
        } else if let Err(error) = self.display.sleep() {
            // An update that was cut short may have left the booster on. It may also have caused
            // the reset, so it keeps its time to try again.
            say!(self.host, "fault: {error}");
        }
    }

    fn reply(&mut self, reply: Reply) {
        self.host.send(&mut frame(reply.encode(&mut [0; _])));
    }

    fn report(&mut self, progress: Progress) {
        if let Some(sequence) = self.awaited {
            self.reply(Reply::Taken { sequence, progress });
        }
        if matches!(progress, Progress::Shown(_)) {
            self.awaited = None;
        }
    }

    fn distrust_glass(&mut self) {
        self.display.invalidate();
        self.memory.glass = self.display.save();
    }

    /// Makes an update due now.
    fn unsettle(&mut self) {
        self.memory.state.is_settled = Flag::NO;
        self.schedule(0);
    }

    fn schedule(&mut self, in_s: u32) {
        let now_s = self.now_s();
        self.memory.state.clock_s = now_s;
        self.memory.state.due_s = now_s.saturating_add(in_s);
        self.memory.seal();
    }

    fn is_due(&mut self) -> bool {
        self.now_s() >= self.memory.state.due_s
    }

    fn now_s(&mut self) -> u32 {
        self.started_s.saturating_add(self.host.uptime_s())
    }
}
