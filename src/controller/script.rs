use heapless::Vec;

use crate::Step;

/// The longest script is a cold start with every setting in use.
const CAPACITY: usize = 18;
const INLINE_BYTES: usize = 9;

/// One entry of a panel's set-up or waveform.
#[derive(Clone, Copy, Debug)]
pub struct Command(Op);

impl Command {
    /// Waits until BUSY clears.
    pub const WAIT: Self = Self(Op::Wait);

    /// A command with its data. [`uc`](super::uc) and [`ssd`](super::ssd) name the codes.
    pub const fn new(code: u8, data: &'static [u8]) -> Self {
        Self(Op::Send(code, data))
    }

    /// Waits for a fixed time.
    pub const fn delay_ms(milliseconds: u16) -> Self {
        Self(Op::DelayMs(milliseconds))
    }

    /// The data that `commands` last sends with `code`.
    pub(super) fn last_data(commands: &[Self], code: u8) -> Option<&'static [u8]> {
        commands.iter().rev().find_map(|command| match command.0 {
            Op::Send(sent, data) if sent == code => Some(data),
            _ => None,
        })
    }
}

/// One thing to do on the wires.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Op {
    /// Names what follows, for errors.
    Step(Step),
    Reset,
    Send(u8, &'static [u8]),
    SendInline {
        code: u8,
        data: [u8; INLINE_BYTES],
        len: u8,
    },
    /// Keeps a chip select that the driver works low, until the end of the next read.
    HoldSelect,
    Wait,
    /// Like `Wait`, but BUSY must first be seen active.
    WaitForRefresh,
    DelayMs(u16),
}

enum Entry {
    One(Op),
    List(&'static [Command]),
}

/// A queue of things to do. Controllers only fill it, which keeps them free of I/O and of async.
pub(crate) struct Script {
    entries: Vec<Entry, CAPACITY>,
    /// The entry in play, and how many of its operations have been taken.
    place: (usize, usize),
}

impl Script {
    pub const fn new() -> Self {
        Self {
            entries: Vec::new(),
            place: (0, 0),
        }
    }

    fn enqueue(&mut self, entry: Entry) {
        // A list takes one entry, so no descriptor can lengthen a script.
        let queued = self.entries.push(entry);
        debug_assert!(queued.is_ok());
    }

    pub fn clear(&mut self) {
        self.entries.clear();
        self.place = (0, 0);
    }

    pub fn push(&mut self, op: Op) {
        self.enqueue(Entry::One(op));
    }

    pub fn list(&mut self, commands: &'static [Command]) {
        self.enqueue(Entry::List(commands));
    }

    pub fn step(&mut self, step: Step) {
        self.push(Op::Step(step));
    }

    pub fn send(&mut self, code: u8, bytes: &[u8]) {
        let mut data = [0; INLINE_BYTES];
        let len = data
            .iter_mut()
            .zip(bytes)
            .map(|(slot, byte)| *slot = *byte)
            .count();
        debug_assert_eq!(len, bytes.len());
        self.push(Op::SendInline {
            code,
            data,
            len: len as u8,
        });
    }

    /// Sends a command whose reply will be read.
    pub fn request(&mut self, code: u8) {
        self.push(Op::HoldSelect);
        self.send(code, &[]);
    }

    pub fn delay_ms(&mut self, milliseconds: u16) {
        self.push(Op::DelayMs(milliseconds));
    }

    /// The next operation to play.
    pub fn advance(&mut self) -> Option<&Op> {
        loop {
            let (entry, taken) = self.place;
            let op = match self.entries.get(entry)? {
                Entry::One(op) => (taken == 0).then_some(op),
                Entry::List(commands) => commands.get(taken).map(|command| &command.0),
            };
            if op.is_some() {
                self.place = (entry, taken + 1);
                return op;
            }
            self.place = (entry + 1, 0);
        }
    }
}
