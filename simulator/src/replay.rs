//! Feeds a trace to a simulated panel.

use std::time::Duration;

use super::board::Board;
use super::model::Model;
use super::panel::SimulatedPanel;
use super::trace::{Event, Trace};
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
/// The glass starts as noise, and stays so if the trace has no refresh.
///
/// # Errors
///
/// The first violation, with its line.
pub fn replay(model: Model, trace: &Trace) -> Result<SimulatedPanel, ReplayError> {
    let panel = SimulatedPanel::new(model);
    let mut bus = panel.locked();
    for (index, event) in trace.events.iter().enumerate() {
        play(&mut bus.board, event, &trace.events[index + 1..]);
        if let Some(&violation) = bus.board.violations.first() {
            let line = index + 1;
            return Err(ReplayError { line, violation });
        }
    }
    bus.board.finish_work();
    drop(bus);
    Ok(panel)
}

fn play(board: &mut Board, event: &Event, later: &[Event]) {
    match event {
        Event::Blank | Event::Comment(_) => {}
        Event::Reset => {
            board.hold_reset();
            board.advance(RESET_TIME);
            board.release_reset();
            board.advance(RESET_TIME);
        }
        Event::Wait => {
            board.finish_work();
            if board.signals_busy() {
                board.violations.push(Violation::WaitWhileAsleep);
            }
        }
        &Event::Command {
            select,
            command,
            ref data,
        } => {
            board.counters.spi_bytes += 1 + data.len() as u64;
            board.command(select, command);
            board.data(select, data);

            // The line holds all the data, so short data is its fault, unless a reset cut it off.
            let next = later.iter().find(|event| match event {
                Event::Command { select: next, .. } => {
                    next.chips().any(|chip| select.chips().contains(&chip))
                }
                other => **other == Event::Reset,
            });
            if next != Some(&Event::Reset) {
                board.end_command(select);
            }
        }
    }
}
