//! The tag, from one start of the chip to its next sleep.

/// Writes a line to the host. The tag works the same whether or not anyone reads it.
macro_rules! say {
    ($tag:ident, $($text:tt)*) => {{
        let _ = writeln!($tag.host, $($text)*);
    }};
}

mod lines;
mod updates;

use core::fmt::Write;

use bytemuck::Zeroable;
use shelfink::{Banded, Display, Interface};

use crate::editor::Editor;
use crate::memory::{Flag, Memory};

/// How long the tag stays awake with no sign of a computer. USB takes about a second to connect.
const LISTEN_S: u32 = 3;

/// The chip's clock and serial port.
pub trait Host: Write {
    /// Seconds since the chip started.
    fn uptime_s(&mut self) -> u32;

    /// The next byte from the serial port. It may wait a moment for one.
    fn read_key(&mut self) -> Option<u8>;

    /// Whether a computer has been on the port since the last call.
    fn sees_computer(&mut self) -> bool;
}

/// Why the chip started.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// Its deep sleep ended.
    Wake,
    /// Anything else. The panel may have been rewired, so the label is drawn again.
    Reset,
}

/// A shelf label that takes its product from a serial port.
pub struct Tag<'a, 'b, I> {
    display: &'a mut Display<I, Banded<'b>>,
    memory: &'a mut Memory,
    host: &'a mut dyn Host,
    started_s: u32,
}

impl<'a, 'b, I: Interface> Tag<'a, 'b, I> {
    /// Carries on from `memory`, or starts the demo if that holds nothing.
    pub fn new(
        display: &'a mut Display<I, Banded<'b>>,
        memory: &'a mut Memory,
        host: &'a mut dyn Host,
        start: Start,
    ) -> Self {
        // RTC memory can outlive the firmware that wrote it.
        let is_new = !memory.is_intact() || memory.state.wanted.product().is_err();
        if is_new {
            *memory = Memory::zeroed();
        }
        let mut tag = Self {
            started_s: memory.state.clock_s,
            display,
            memory,
            host,
        };
        if is_new {
            tag.take_demo_line();
        } else if start == Start::Reset {
            tag.recover_from_reset();
        }
        tag
    }

    /// Does what is due and answers lines, for as long as a computer is there and does not say
    /// `sleep`. Returns the seconds for which the chip must then sleep.
    pub fn run(mut self) -> u32 {
        let mut editor = Editor::default();
        let mut heard_at_s = 0;
        let mut has_greeted = false;
        loop {
            let key = self.host.read_key();
            if self.host.sees_computer() || key.is_some() {
                heard_at_s = self.host.uptime_s();
                if !core::mem::replace(&mut has_greeted, true) {
                    let panel = self.display.panel().name();
                    say!(self, "tag: Shelfink on a {panel}; try `help`");
                }
            } else if self.host.uptime_s().saturating_sub(heard_at_s) >= LISTEN_S && !self.is_due()
            {
                return self.sleep(u32::MAX);
            }
            if self.is_due() {
                self.update();
            }
            let line = key.and_then(|key| editor.key(key, self.host));
            if let Some(at_most_s) = line.and_then(|line| self.answer(line)) {
                return self.sleep(at_most_s);
            }
        }
    }

    fn sleep(mut self, at_most_s: u32) -> u32 {
        let now_s = self.now_s();
        let until_due_s = self.memory.state.due_s.saturating_sub(now_s);
        let seconds = until_due_s.min(at_most_s).max(1);
        self.memory.state.clock_s = now_s.saturating_add(seconds);
        self.memory.seal();
        say!(self, "sleeping: {seconds} s");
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
            say!(self, "fault: {error}");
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
