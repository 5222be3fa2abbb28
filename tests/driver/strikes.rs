//! Where the fault sweep strikes: at every distinct step of every panel's sequences.
//!
//! A step is an operation, with the command that it is part of and the one before. Most recur on
//! many panels, and many times in one image. Each is struck once in each family, on the smallest
//! panel that has it. Each stage of an update is also struck from every start.

use std::cell::RefCell;
use std::collections::HashSet;
use std::sync::LazyLock;

use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use shelfink::*;
use shelfink_snapshots::sim::{self, SimulatedPanel};

use crate::artwork::{Artwork, block};
use crate::rig::*;

/// A wait is as many operations as it has polls, of which only the first few differ.
const DISTINCT_OPERATIONS: u64 = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Start {
    Cold,
    Awake,
    Asleep,
    /// Awake, with a policy that asks for a quick refresh.
    Quick,
}

/// One change of picture and then deep sleep, and where to disturb it.
#[derive(Debug)]
pub struct Case {
    pub panel: &'static Panel,
    pub start: Start,
    /// Each a count of the operations that pass first.
    pub operations: Vec<u64>,
    /// The same places, as counts of polls of the update's future.
    pub polls: Vec<usize>,
}

pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let (mut panels, mut seen, mut cases) = (panels::ALL.to_vec(), HashSet::new(), Vec::new());
    panels.sort_by_key(|panel| panel.frame_bytes());
    for panel in panels {
        let quick = panel.quick_refresh().map(|_| Start::Quick);
        for start in [Start::Awake, Start::Asleep, Start::Cold]
            .into_iter()
            .chain(quick)
        {
            let mut case = Case {
                panel,
                start,
                operations: Vec::new(),
                polls: Vec::new(),
            };
            case.rehearse(&mut seen);
            cases.extend((!case.operations.is_empty()).then_some(case));
        }
    }
    cases
});

pub fn pictures(banner: Color) -> [Artwork; 2] {
    let banner = block(0, 0, 40, 10, banner);
    [
        Artwork(vec![banner, block(10, 30, 20, 9, Color::Black)]),
        // Crosses the seam of the widest panel.
        Artwork(vec![banner, block(20, 32, 700, 4, Color::Black)]),
    ]
}

impl Case {
    /// Without red, even the panels that are fast only without any are so.
    pub fn pictures(&self) -> [Artwork; 2] {
        pictures(if self.start == Start::Asleep {
            Color::Black
        } else {
            Color::Red
        })
    }

    pub fn buffer(&self) -> Vec<u8> {
        match self.start {
            Start::Asleep => Mode::Banded(self.panel.native_size().height as usize / 2),
            _ => Mode::Buffered,
        }
        .buffer(self.panel)
    }

    /// A display that is about to make the change.
    pub fn open<'a>(
        &self,
        sim: &SimulatedPanel,
        dc: impl OutputPin + 'a,
        buffer: &'a mut [u8],
    ) -> Box<dyn Tag + 'a> {
        let bus = Bus::new(sim.spi(), dc, sim.reset(), sim.busy(), sim.delay());
        let mut display = tag_on(self.panel, sim, bus, buffer);
        display.set_policy(Policy::new().with_fast(true).with_windows(true));
        if self.start != Start::Cold {
            display.show(&mut self.pictures()[0]).unwrap();
        }
        match self.start {
            Start::Asleep => display.sleep().unwrap(),
            Start::Quick => display.set_policy(Policy::new().with_fast(false).with_quick(true)),
            _ => {}
        }
        sim.take_counters();
        display
    }

    pub fn change(&self, display: &mut dyn Tag) -> Result<(), Error> {
        let [mut old, mut new] = self.pictures();
        match self.start {
            Start::Asleep => display.show_after(&mut old, &mut new)?,
            _ => display.show(&mut new)?,
        };
        display.sleep()
    }

    /// Makes the change, and drops the future once `goes_on` says no. Tells whether it finished.
    pub fn change_async(&self, display: &mut dyn Tag, goes_on: &mut dyn FnMut() -> bool) -> bool {
        let [mut old, mut new] = self.pictures();
        let previous = (self.start == Start::Asleep).then_some(&mut old as &mut dyn Scene);
        display
            .show_while(previous, &mut new, goes_on)
            .map(Result::unwrap)
            .is_some()
    }

    /// Makes the change undisturbed, and keeps the operations whose like is not yet in `seen`.
    fn rehearse(&mut self, seen: &mut HashSet<String>) {
        let (sim, mut buffer) = (simulate(self.panel).with_trace(), self.buffer());
        let transfers = RefCell::new(Vec::new());
        let dc = Noting(&sim, &transfers);
        let mut display = self.open(&sim, dc, &mut buffer);
        sim.take_trace();
        transfers.take();
        let mut operations_by_poll = Vec::new();
        self.change_async(&mut *display, &mut || {
            operations_by_poll.push(sim.counters().operations);
            true
        });
        display.sleep().unwrap();
        dc.note();

        let panel = self.panel;
        let kind = (
            is_solomon(panel),
            panel.chips(),
            [Colors::BlackWhite, Colors::BlackWhiteRedYellow].map(|inks| inks == panel.colors()),
        );
        let (mut first, mut command, mut was_data) = (0, String::new(), false);
        for Transfer { end, sent, state } in transfers.take() {
            let is_data = sent.is_empty();
            for operation in first..end {
                let place =
                    (operation + 1 < end).then(|| (operation - first).min(DISTINCT_OPERATIONS));
                let step = format!("{:?}", (kind, state, &command, was_data, &sent, place));
                let stage = (is_data, was_data, sent.contains("wait"));
                let stage = format!("{:?}", (kind, state, self.start, stage, place));
                if seen.insert(step) | seen.insert(stage) {
                    self.operations.push(operation);
                }
            }
            if !is_data {
                command = sent;
            }
            (first, was_data) = (end, is_data);
        }
        // An await lies just before or just after its operation.
        let is_struck = |done: &u64| {
            self.operations
                .iter()
                .any(|at| (*at..=at + 1).contains(done))
        };
        let polls = operations_by_poll.iter().enumerate();
        self.polls = polls
            .filter_map(|(poll, done)| is_struck(done).then_some(poll))
            .collect();
    }
}

/// One SPI transfer, and the waiting after it.
struct Transfer {
    /// The operations up to its end.
    end: u64,
    /// The chips and the command, and any wait or reset. Empty for data alone.
    sent: String,
    /// The kind of the refresh, once it has begun, and whether the booster is on.
    state: (Option<sim::RefreshKind>, bool),
}

/// The D/C pin, which is set before each transfer, and so marks the end of the last.
#[derive(Clone, Copy)]
struct Noting<'a>(&'a SimulatedPanel, &'a RefCell<Vec<Transfer>>);

impl Noting<'_> {
    fn note(self) {
        let (counters, trace) = (self.0.counters(), self.0.take_trace().to_string());
        self.1.borrow_mut().push(Transfer {
            end: counters.operations,
            sent: trace
                .lines()
                .filter(|line| !line.starts_with('#'))
                .collect(),
            state: (
                counters.refreshes.last().map(|it| it.kind),
                self.0.booster_on(),
            ),
        });
    }
}

impl ErrorType for Noting<'_> {
    type Error = sim::BusError;
}

impl OutputPin for Noting<'_> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, level: PinState) -> Result<(), Self::Error> {
        self.note();
        self.0.dc().set_state(level)
    }
}
