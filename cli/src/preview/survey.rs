//! The count of notes over the whole catalogue, worked out a little at a time.

use std::collections::BTreeMap;
use std::mem;
use std::time::{Duration, Instant};

use super::proof::Proofer;
use super::stock::Stock;

#[derive(Default)]
pub struct Survey {
    /// How many records have been counted.
    pub done: usize,
    /// For each panel, the count of each kind of note.
    pub counts: Vec<BTreeMap<&'static str, u64>>,
    examples: Vec<(usize, &'static str)>,
}

impl Survey {
    /// Begins again. The old examples are tried first, so that those which still hold stay in view.
    pub fn restart(&mut self, proofer: &Proofer<'_>, stock: &Stock) {
        self.done = 0;
        self.counts = vec![BTreeMap::new(); proofer.args.panels.len()];
        for (index, kind) in mem::take(&mut self.examples) {
            let has_it = stock.records.get(index).is_some_and(|record| {
                let panels = proofer.args.panels.iter();
                let mut notes = panels.flat_map(|panel| proofer.notes(record, stock.locale, panel));
                notes.any(|note| note.kind() == kind)
            });
            self.examples.extend(has_it.then_some((index, kind)));
        }
    }

    pub fn advance(&mut self, proofer: &Proofer<'_>, stock: &Stock, time: Duration) {
        let start = Instant::now();
        while let Some(record) = stock.records.get(self.done)
            && start.elapsed() < time
        {
            for (panel, counts) in proofer.args.panels.iter().zip(&mut self.counts) {
                for note in proofer.notes(record, stock.locale, panel) {
                    *counts.entry(note.kind()).or_default() += 1;
                    if self.examples.iter().all(|&(_, kind)| kind != note.kind()) {
                        self.examples.push((self.done, note.kind()));
                    }
                }
            }
            self.done += 1;
        }
    }

    pub fn is_done(&self, stock: &Stock) -> bool {
        self.done == stock.records.len()
    }

    /// For each kind of note so far, the index of a record that has it.
    pub fn examples(&self) -> &[(usize, &'static str)] {
        &self.examples
    }
}
