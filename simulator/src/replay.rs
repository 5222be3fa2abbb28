//! Feeds a trace to a simulated panel.

use std::time::Duration;

use super::board::Board;
use super::liberty::{
    FAST_FIRST, Liberty, Remedy, excuse, may_be_bare, mode_2_without_temperature,
};
use super::model::Model;
use super::panel::SimulatedPanel;
use super::trace::{Event, Select, Trace};
use super::violation::Violation;

/// A trace has no times, so a reset is given a generous pulse and as long again to recover.
const RESET_TIME: Duration = Duration::from_millis(10);

/// The first line of a trace that the panel refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {violation}")]
pub struct ReplayError {
    line: usize,
    violation: Violation,
}

impl ReplayError {
    /// The line at fault, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// What the panel refused.
    pub fn violation(&self) -> Violation {
        self.violation
    }
}

/// Plays `trace` to a new panel of `model`, and lets a last refresh finish.
///
/// The glass starts as noise, and stays so if the trace has no refresh. So that stored traces keep
/// playing, a Solomon chip may load display mode 2 without a temperature.
///
/// # Errors
///
/// The first violation, with its line.
pub fn replay(model: Model, trace: &Trace) -> Result<SimulatedPanel, ReplayError> {
    let panel = SimulatedPanel::new(model);
    play(&mut panel.locked().board, trace, false)?;
    Ok(panel)
}

/// Like [`replay`], but lets pass the liberties that vendors' drivers take, and lists them.
///
/// ```
/// use shelfink_simulator::{Model, replay, replay_leniently};
///
/// let (model, trace) = (Model::named("GDEY029F51").unwrap(), "reset\n0 04\nwait\n0 02".parse()?);
/// assert!(replay(model, &trace).is_err());
///
/// let (panel, liberties) = replay_leniently(model, &trace)?;
/// assert_eq!(liberties[0].line(), 4);
/// assert!(!panel.booster_on());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The first violation that is no such liberty, with its line.
pub fn replay_leniently(
    model: Model,
    trace: &Trace,
) -> Result<(SimulatedPanel, Vec<Liberty>), ReplayError> {
    let panel = SimulatedPanel::new(model);
    let liberties = play(&mut panel.locked().board, trace, true)?;
    Ok((panel, liberties))
}

fn play(board: &mut Board, trace: &Trace, lenient: bool) -> Result<Vec<Liberty>, ReplayError> {
    let mut liberties = Vec::new();
    for (index, event) in trace.events.iter().enumerate() {
        let line = index + 1;
        match event {
            Event::Blank | Event::Comment(_) => {}
            Event::Reset => reset(board),
            Event::Wait => wait(board),
            &Event::Command {
                select,
                command,
                ref data,
            } => {
                let (earlier, later) = (&trace.events[..index], &trace.events[line..]);
                // A host that waits for a bare command meant it to be one.
                let is_bare =
                    lenient && may_be_bare(board, command) && later.first() == Some(&Event::Wait);
                let cut_off = !is_bare && is_cut_off(select, later);
                let transfer = Transfer {
                    select,
                    command,
                    data,
                    cut_off,
                };
                board.counters.spi_bytes += 1 + data.len() as u64;
                let taken = transfer.play(board, earlier, lenient);
                liberties.extend(taken.map(|description| Liberty { line, description }));
            }
        }
        if let Some(&violation) = board.violations.first() {
            return Err(ReplayError { line, violation });
        }
    }
    board.finish_work();
    Ok(liberties)
}

fn reset(board: &mut Board) {
    board.hold_reset();
    board.advance(RESET_TIME);
    board.release_reset();
    board.advance(RESET_TIME);
    board.finish_work();
}

fn wait(board: &mut Board) {
    board.finish_work();
    if board.signals_busy() {
        board.violations.push(Violation::WaitWhileAsleep);
    }
}

/// Whether a reset is the next thing that the selected chips hear.
fn is_cut_off(select: Select, later: &[Event]) -> bool {
    let next = later.iter().find(|event| match event {
        Event::Command { select: next, .. } => {
            next.chips().any(|chip| select.chips().contains(&chip))
        }
        other => **other == Event::Reset,
    });
    next == Some(&Event::Reset)
}

/// A command and all its data.
#[derive(Clone, Copy)]
struct Transfer<'a> {
    select: Select,
    command: u8,
    data: &'a [u8],
    /// Short data is the line's fault, unless a reset cut it off.
    cut_off: bool,
}

impl Transfer<'_> {
    fn send(self, board: &mut Board) {
        board.command(self.select, self.command);
        board.data(self.select, self.data);
        if !self.cut_off {
            board.end_command(self.select);
        }
    }

    /// Gives the liberty that it took, if any.
    fn play(self, board: &mut Board, earlier: &[Event], lenient: bool) -> Option<&'static str> {
        let is_first = lenient && board.counters.refreshes.is_empty();
        board.trusts_old_plane = is_first;
        self.send(board);
        board.trusts_old_plane = false;
        let Some(&refusal) = board.violations.first() else {
            let mut first = board.counters.refreshes.iter().take(is_first.into());
            let fast = first.any(|refresh| board.is_forced_fast(refresh));
            return fast.then_some(FAST_FIRST);
        };
        let (description, remedy) = mode_2_without_temperature(refusal, earlier)
            .or_else(|| excuse(board, refusal, self.data).filter(|_| lenient))?;
        board.violations.clear();
        match remedy {
            Remedy::Nothing => {}
            Remedy::Data(ref data) => Transfer { data, ..self }.send(board),
            Remedy::Wait => {
                board.finish_work();
                self.send(board);
            }
            Remedy::After(command, data) => {
                Transfer {
                    command,
                    data,
                    ..self
                }
                .send(board);
                board.finish_work();
                self.send(board);
            }
        }
        Some(description)
    }
}
