//! The wires between host and panel: pin levels, SPI framing, and the faults that strike them.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use embedded_hal::digital::PinState;
use embedded_hal::spi::Operation;

use super::board::Board;
use super::chip::Chip;
use super::controller::Family;
use super::fault::{BusError, Effect, Faults};
use super::model::Model;
use super::trace::Select;
use super::violation::Violation;

/// A poll takes time, so that even a host that spins on BUSY sees it clear.
const POLL_TIME: Duration = Duration::from_micros(10);

/// An output of the host.
#[derive(Clone, Copy, Debug)]
pub(super) enum Line {
    DataCommand,
    Reset,
    Select(usize),
}

/// What the panel and each of its pins hold.
#[derive(Clone)]
pub(super) struct SharedBus(Arc<Mutex<Bus>>);

impl SharedBus {
    pub fn new(model: Model) -> Self {
        Self(Arc::new(Mutex::new(Bus::new(model))))
    }

    pub fn locked(&self) -> MutexGuard<'_, Bus> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for SharedBus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.locked().board.model.name();
        f.debug_tuple("SimulatedPanel").field(&name).finish()
    }
}

#[derive(Debug)]
pub(super) struct Bus {
    pub board: Board,
    pub faults: Faults,
    pub three_wire: bool,
    pub transfer_limit: usize,
    powered: bool,
    sending_data: bool,
    selected: [bool; 2],
    polls_without_delay: u64,
}

impl Bus {
    fn new(model: Model) -> Self {
        Self {
            board: Board::new(model),
            faults: Faults::default(),
            three_wire: false,
            transfer_limit: usize::MAX,
            powered: true,
            sending_data: false,
            selected: [false; 2],
            polls_without_delay: 0,
        }
    }

    pub fn cut_power(&mut self) {
        if std::mem::take(&mut self.powered) {
            self.board.lose_power();
            self.selected = [false; 2];
        }
    }

    pub fn restore_power(&mut self) {
        self.powered = true;
    }

    pub fn delay(&mut self, time: Duration) {
        if !time.is_zero() {
            self.polls_without_delay = 0;
            self.board.advance(time);
        }
    }

    pub fn set(&mut self, line: Line, level: PinState) -> Result<(), BusError> {
        let high = level == PinState::High;
        self.operate(|bus, _| match line {
            Line::DataCommand => bus.sending_data = high,
            Line::Reset if high => bus.board.release_reset(),
            Line::Reset => bus.board.hold_reset(),
            Line::Select(chip) => {
                if let Some(selected) = bus.selected.get_mut(chip) {
                    *selected = !high;
                }
            }
        })
    }

    pub fn poll_busy(&mut self) -> Result<PinState, BusError> {
        let busy_level = PinState::from(self.board.model.controller.family() == Family::Solomon);
        let mut level = !busy_level;
        self.operate(|bus, _| {
            if bus.board.signals_busy() {
                level = busy_level;
            } else if !bus.board.is_working() {
                bus.board.recorder.wait();
            }
            level = bus.faults.stuck_busy.unwrap_or(level);

            bus.polls_without_delay += 1;
            let most = &mut bus.board.counters.most_polls_without_delay;
            *most = bus.polls_without_delay.max(*most);
            if level != busy_level {
                bus.polls_without_delay = 0;
            }
            bus.board.advance(POLL_TIME);
        })?;
        Ok(level)
    }

    pub fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.operate(|bus, effect| {
            let result = bus.clock_out(operations, effect);
            bus.board.violations.extend(result.err());
        })
    }

    /// Runs one fallible operation, as far as the faults let it.
    fn operate(&mut self, run: impl FnOnce(&mut Self, Effect)) -> Result<(), BusError> {
        self.board.counters.operations += 1;
        let verdict = self.faults.next_operation();
        if verdict.cut_power {
            self.cut_power();
        }
        if !self.powered {
            return Err(BusError::PowerCut);
        }
        let earlier_violations = self.board.violations.len();
        match verdict.failure.unwrap_or(Effect::Complete) {
            Effect::Lost => {}
            effect => run(self, effect),
        }
        if verdict.failure.is_some() {
            let chips = self.board.chips.iter_mut();
            chips.for_each(Chip::excuse_open_command);
            return Err(BusError::Injected);
        }
        let violation = self.board.violations.get(earlier_violations);
        violation.map_or(Ok(()), |&violation| Err(violation.into()))
    }

    fn clock_out(
        &mut self,
        operations: &mut [Operation<'_, u8>],
        effect: Effect,
    ) -> Result<(), Violation> {
        let (length, limit) = (operations.iter().map(wire_bytes).sum(), self.transfer_limit);
        if length > limit {
            return Err(Violation::TransferTooLong { length, limit });
        }
        let select = match self.selected {
            _ if self.board.chips.len() == 1 => Select::First,
            [true, false] => Select::First,
            [false, true] => Select::Second,
            [true, true] => Select::Both,
            [false, false] => return Err(Violation::NoChipSelected),
        };
        let mut budget = match effect {
            Effect::Partial => length / 2,
            _ => length,
        };
        self.board.counters.transactions += 1;
        self.board.counters.spi_bytes += budget as u64;

        let mut words = NineBitWords::default();
        for operation in operations {
            // There is one data line, so a full-duplex transfer goes the way that the chip expects.
            let replying = self.sending_data
                && self.board.chips[select.chips()]
                    .iter()
                    .any(Chip::is_replying);
            let written: &[u8] = match operation {
                Operation::DelayNs(ns) => {
                    self.delay(Duration::from_nanos(u64::from(*ns)));
                    continue;
                }
                Operation::Read(buffer) => {
                    self.read(select, buffer)?;
                    continue;
                }
                Operation::Transfer(buffer, _) | Operation::TransferInPlace(buffer) if replying => {
                    self.read(select, buffer)?;
                    continue;
                }
                Operation::Write(bytes) | Operation::Transfer(_, bytes) => bytes,
                Operation::TransferInPlace(bytes) => bytes,
            };
            let written = &written[..written.len().min(budget)];
            budget -= written.len();
            if self.three_wire {
                words.deliver(written, &mut self.board, select);
            } else if self.sending_data {
                self.board.data(select, written);
            } else {
                for &command in written {
                    self.board.command(select, command);
                }
            }
        }
        Ok(())
    }

    fn read(&mut self, select: Select, buffer: &mut [u8]) -> Result<(), Violation> {
        if self.three_wire {
            return Err(Violation::not_simulated("reading on 3-wire SPI"));
        }
        if !self.sending_data {
            return Err(Violation::bad_read("D/C is low"));
        }
        self.board.read(select, buffer);
        Ok(())
    }
}

fn wire_bytes(operation: &Operation<'_, u8>) -> usize {
    match operation {
        Operation::Read(bytes) | Operation::TransferInPlace(bytes) => bytes.len(),
        Operation::Write(bytes) => bytes.len(),
        Operation::Transfer(read, written) => read.len().max(written.len()),
        Operation::DelayNs(_) => 0,
    }
}

/// The chip's shift register in 3-wire mode. It lasts for one transaction.
#[derive(Default)]
struct NineBitWords {
    bits: u32,
    count: u32,
}

impl NineBitWords {
    fn deliver(&mut self, bytes: &[u8], board: &mut Board, select: Select) {
        let mut data = Vec::with_capacity(bytes.len());
        for &byte in bytes {
            self.bits = self.bits << 8 | u32::from(byte);
            self.count += 8;
            if self.count < 9 {
                continue;
            }
            self.count -= 9;
            let [value, flag, ..] = (self.bits >> self.count).to_le_bytes();
            if flag & 1 == 1 {
                data.push(value);
            } else {
                board.data(select, &data);
                data.clear();
                board.command(select, value);
            }
        }
        board.data(select, &data);
    }
}
