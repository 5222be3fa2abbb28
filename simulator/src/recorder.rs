//! Gathers bus traffic into a trace, with each command's data on the command's own line.

use super::trace::{Event, Select, Trace};

/// Does nothing until it is started.
#[derive(Debug, Default)]
pub(super) struct Recorder {
    started: bool,
    events: Vec<Event>,
    /// For each chip, the event of its last command.
    open: [Option<usize>; 2],
}

impl Recorder {
    pub fn start(&mut self) {
        self.started = true;
    }

    pub fn take(&mut self) -> Trace {
        self.open = [None; 2];
        let events = std::mem::take(&mut self.events);
        Trace { events }
    }

    pub fn comment(&mut self, text: &str) {
        for line in text.split(['\n', '\r']) {
            self.push(Event::Comment(line.trim().into()));
        }
    }

    pub fn reset(&mut self) {
        self.open = [None; 2];
        self.push(Event::Reset);
    }

    pub fn wait(&mut self) {
        if self.events.last() != Some(&Event::Wait) {
            self.push(Event::Wait);
        }
    }

    pub fn command(&mut self, select: Select, command: u8) {
        self.open[select.chips()].fill(Some(self.events.len()));
        self.push(Event::Command {
            select,
            command,
            data: Vec::new(),
        });
    }

    pub fn data(&mut self, select: Select, bytes: &[u8]) {
        if !self.started {
            return;
        }
        if select == Select::Both && self.open[0] == self.open[1] {
            return self.append(0, bytes);
        }
        for chip in select.chips() {
            self.unshare(chip);
            self.append(chip, bytes);
        }
    }

    /// Gives each chip its own line for a command that both got, now that their data differs.
    fn unshare(&mut self, chip: usize) {
        let Some(index) = self.open[chip] else { return };
        let Event::Command {
            select: select @ Select::Both,
            command,
            data,
        } = &mut self.events[index]
        else {
            return;
        };
        *select = Select::First;
        let copy = Event::Command {
            select: Select::Second,
            command: *command,
            data: data.clone(),
        };
        self.events.insert(index + 1, copy);
        let [first, second] = self.open;
        self.open = [
            first.map(|at| at + usize::from(at > index)),
            second.map(|at| at + usize::from(at >= index)),
        ];
    }

    fn append(&mut self, chip: usize, bytes: &[u8]) {
        match self.open[chip].map(|index| &mut self.events[index]) {
            Some(Event::Command { data, .. }) => data.extend_from_slice(bytes),
            _ => self.comment(&format!("{} bytes of data without a command", bytes.len())),
        }
    }

    fn push(&mut self, event: Event) {
        if self.started {
            self.events.push(event);
        }
    }
}
