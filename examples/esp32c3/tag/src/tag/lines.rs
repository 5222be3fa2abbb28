//! Lines, typed or from the demo. They change what is wanted, and never touch the panel.

use shelfink::{Interface, Scene};
use shelfink_widgets::ShelfLabel;

use super::Tag;
use crate::command::{Command, HELP};
use crate::memory::Flag;
use crate::refusal::Refusal;
use crate::{LOCALE, STYLE};

/// What the tag steps through until it is given a line.
const DEMO: [&str; 4] = [
    "name Organic whole milk; quantity 750 ml; gtin 2001234567893; price 1.89",
    "price 1.79",
    "price 1.49; was 1.79",
    "price 1.89",
];

impl<I: Interface> Tag<'_, '_, I> {
    /// Gives the most seconds to sleep, if the line asks for that.
    #[inline(never)]
    pub(super) fn answer(&mut self, line: Result<&str, Refusal>) -> Option<u32> {
        match line.and_then(Command::parse) {
            Ok(Command::Nothing) => {}
            Ok(Command::Help) => drop(self.host.write_str(HELP)),
            Ok(Command::Status) => self.status(),
            Ok(Command::Sleep { at_most_s }) => return Some(at_most_s),
            Ok(Command::Card) => self.want(Flag::YES, u8::MAX),
            Ok(Command::Fields(fields)) => match self.change(fields) {
                Ok(()) => self.want(Flag::NO, u8::MAX),
                Err(refusal) => say!(self, "refused: {refusal}"),
            },
            Err(refusal) => say!(self, "refused: {refusal}"),
        }
        None
    }

    pub(super) fn has_demo_lines(&self) -> bool {
        usize::from(self.memory.state.demo_lines_used) < DEMO.len()
    }

    #[inline(never)]
    pub(super) fn take_demo_line(&mut self) {
        let used = self.memory.state.demo_lines_used;
        let Some(line) = DEMO.get(usize::from(used)) else {
            return;
        };
        match self.change(line) {
            Ok(()) => self.want(Flag::NO, used + 1),
            Err(refusal) => {
                say!(self, "refused: {refusal}");
                self.want(Flag::YES, u8::MAX);
            }
        }
    }

    /// Lays the label out first, so that nothing is accepted that could never be shown.
    #[inline(never)]
    fn change(&mut self, fields: &str) -> Result<(), Refusal> {
        let entry = self.memory.state.wanted.changed_by(fields)?;
        let mut label = ShelfLabel::styled(entry.product()?, LOCALE, STYLE);
        let mut verdict = Ok(());
        label.check(self.display.surface(), |note| {
            if note.is_error() {
                verdict = verdict.and(Err(Refusal::Label(note)));
            } else {
                say!(self, "note: {note}");
            }
        });
        verdict?;
        self.memory.state.wanted = entry;
        Ok(())
    }

    fn want(&mut self, card: Flag, demo_lines_used: u8) {
        let state = &mut self.memory.state;
        (state.wants_card, state.demo_lines_used) = (card, demo_lines_used);
        state.attempts = 0;
        self.unsettle();
        self.describe("accepted");
    }

    fn status(&mut self) {
        let is_settled = self.memory.state.is_settled == Flag::YES;
        self.describe(if is_settled { "showing" } else { "pending" });
        let seconds = self.memory.state.due_s.saturating_sub(self.now_s());
        say!(self, "next: an update in {seconds} s");
    }

    fn describe(&mut self, heading: &str) {
        let state = &self.memory.state;
        if state.wants_card == Flag::YES {
            say!(self, "{heading}: card");
        } else {
            say!(self, "{heading}: {}", state.wanted.as_str());
        }
    }
}
