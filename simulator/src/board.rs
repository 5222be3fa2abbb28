//! The panel behind its connector: chips, glass and virtual time.

use std::time::Duration;

use embedded_graphics::prelude::*;
use shelfink::Color;

use super::chip::{Action, Chip, Sensors};
use super::counters::{Counters, Refresh, RefreshKind};
use super::glass::Glass;
use super::model::{Controller, Model};
use super::ram::{Noise, PlanesAfterRefresh};
use super::recorder::Recorder;
use super::sweep::{Sweep, scramble};
use super::trace::Select;
use super::violation::Violation;

/// How long a chip ignores the bus after a reset.
const RESET_RECOVERY: Duration = Duration::from_millis(1);
/// How long an UltraChip part takes to assert BUSY for a refresh.
const BUSY_LATENCY: Duration = Duration::from_micros(200);
const GLASS_SEED: usize = 7;

#[derive(Clone, Copy, Debug)]
enum Reset {
    Never,
    HeldSince(Duration),
    TooShort,
    ReadyAt(Duration),
}

/// A refresh under way, and what it will leave behind.
#[derive(Debug)]
struct Running {
    refresh: Refresh,
    started: Duration,
    glass: Glass,
    border: Option<Color>,
}

#[derive(Debug)]
pub(super) struct Board {
    pub model: Model,
    pub sensors: Sensors,
    pub planes_after_refresh: PlanesAfterRefresh,
    pub glass: Glass,
    pub border: Color,
    pub forced_temperature: Option<i8>,
    pub vcom: Option<u8>,
    pub counters: Counters,
    pub violations: Vec<Violation>,
    pub recorder: Recorder,
    pub chips: Vec<Chip>,
    now: Duration,
    reset: Reset,
    running: Option<Running>,
    noise: Noise,
}

impl Board {
    pub fn new(model: Model) -> Self {
        let (mut glass, mut noise) = (Glass::white(model.size), Noise::new(GLASS_SEED));
        let everything = glass.bounding_box();
        scramble(&mut glass, everything, model.red, &mut noise);
        Self {
            model,
            sensors: Sensors {
                temperature: 25,
                low_supply: false,
                broken_glass: false,
                user_id: [0; 10],
            },
            planes_after_refresh: PlanesAfterRefresh::default(),
            glass,
            border: Color::White,
            forced_temperature: None,
            vcom: None,
            counters: Counters::default(),
            violations: Vec::new(),
            recorder: Recorder::default(),
            chips: (0..model.chips()).map(|at| Chip::new(model, at)).collect(),
            now: Duration::ZERO,
            reset: Reset::Never,
            running: None,
            noise,
        }
    }

    pub fn advance(&mut self, time: Duration) {
        let was_working = self.is_working();
        self.now = self.now.saturating_add(time);
        self.counters.elapsed = self.counters.elapsed.saturating_add(time);
        if was_working && self.now >= self.chips[0].busy_until {
            // A host may sleep through the work instead of polling. A trace has no other way to say so.
            self.recorder.wait();
            if let Some(running) = self.running.take() {
                self.glass = running.glass;
                self.border = running.border.unwrap_or(self.border);
            }
        }
    }

    pub fn finish_work(&mut self) {
        self.advance(self.chips[0].busy_until.saturating_sub(self.now));
    }

    pub fn is_working(&self) -> bool {
        self.now < self.chips[0].busy_until || self.running.is_some()
    }

    /// Whether the master asserts BUSY. A slave's pin is not connected.
    pub fn signals_busy(&self) -> bool {
        if self.model.controller.is_solomon() {
            let starting = matches!(self.reset, Reset::ReadyAt(ready) if self.now < ready);
            return starting || self.is_working() || self.chips[0].asleep;
        }
        let is_late = |running: &Running| self.now - running.started < BUSY_LATENCY;
        self.is_working() && !self.running.as_ref().is_some_and(is_late)
    }

    pub fn booster_on(&self) -> bool {
        self.running.is_some() || self.chips[0].commands.booster_on()
    }

    pub fn asleep(&self) -> bool {
        !self.is_working() && self.chips.iter().all(|chip| chip.asleep)
    }

    pub fn hold_reset(&mut self) {
        if !matches!(self.reset, Reset::HeldSince(_)) {
            self.stop();
            self.reset = Reset::HeldSince(self.now);
            self.counters.resets += 1;
            self.recorder.reset();
        }
    }

    pub fn release_reset(&mut self) {
        let shortest = Duration::from_micros(match self.model.controller {
            Controller::Uc8175 => 100,
            _ => 50,
        });
        self.reset = match self.reset {
            Reset::HeldSince(start) if self.now - start < shortest => Reset::TooShort,
            Reset::HeldSince(_) => Reset::ReadyAt(self.now.saturating_add(RESET_RECOVERY)),
            released => released,
        };
    }

    pub fn lose_power(&mut self) {
        self.stop();
        for chip in &mut self.chips {
            chip.commands.ram().lose();
        }
        self.reset = Reset::Never;
        self.recorder.comment("power cut");
    }

    fn stop(&mut self) {
        if let Some(Running { refresh, .. }) = self.running.take() {
            let with_red = self.model.red && refresh.kind == RefreshKind::Full;
            scramble(&mut self.glass, refresh.window, with_red, &mut self.noise);
            self.counters.interrupted_refreshes += 1;
        }
        self.chips.iter_mut().for_each(Chip::reset);
    }

    pub fn command(&mut self, select: Select, command: u8) {
        self.recorder.command(select, command);
        self.end_command(select);
        let now = self.now;
        self.deliver(select, |chip, sensors| chip.command(command, now, sensors));
    }

    pub fn data(&mut self, select: Select, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.recorder.data(select, bytes);
            self.deliver(select, |chip, sensors| chip.data(bytes, sensors));
        }
    }

    pub fn end_command(&mut self, select: Select) {
        let chips = self.chips.get_mut(select.chips()).unwrap_or_default();
        let short = chips.iter_mut().map(Chip::end_command);
        let first = short.fold(Ok(()), Result::and);
        self.violations.extend(first.err());
    }

    pub fn read(&mut self, select: Select, buffer: &mut [u8]) {
        let result = self
            .listening()
            .and_then(|()| match &mut self.chips[select.chips()] {
                [chip] => chip.read(buffer),
                _ => Err(Violation::bad_read("both chips are selected")),
            });
        self.violations.extend(result.err());
    }

    fn listening(&self) -> Result<(), Violation> {
        match self.reset {
            Reset::Never | Reset::HeldSince(_) => Err(Violation::NotReset),
            Reset::TooShort => Err(Violation::ResetTooShort),
            Reset::ReadyAt(ready) if self.now < ready => Err(Violation::TooSoonAfterReset),
            Reset::ReadyAt(_) => Ok(()),
        }
    }

    /// Hands traffic to the selected chips, and records the first thing wrong with it.
    fn deliver(
        &mut self,
        select: Select,
        receive: impl Fn(&mut Chip, &Sensors) -> Result<Action, Violation>,
    ) {
        let present = select.chips().end <= self.chips.len();
        let ready = self.listening();
        if let Err(violation) = ready.and(present.then_some(()).ok_or(Violation::NoChipSelected)) {
            return self.violations.push(violation);
        }
        let (mut result, mut sweeps) = (Ok(()), Vec::new());
        for chip in &mut self.chips[select.chips()] {
            match receive(chip, &self.sensors) {
                Ok(Action::None) => {}
                Ok(Action::Work(time)) => chip.busy_until = self.now.saturating_add(time),
                Ok(Action::Refresh(sweep)) => sweeps.push(sweep),
                Ok(Action::Sleep) => chip.asleep = true,
                Ok(Action::SetTemperature(celsius)) => self.forced_temperature = Some(celsius),
                Ok(Action::SetVcom(code)) => self.vcom = Some(code),
                Err(violation) => result = result.and(Err(violation)),
            }
        }
        let result = result.and_then(|()| self.start_refresh(&sweeps));
        self.violations.extend(result.err());
    }

    /// Starts the refresh that the chips ask for, if any. The master's sweep comes first.
    fn start_refresh(&mut self, sweeps: &[Sweep]) -> Result<(), Violation> {
        let Some(master) = sweeps.first() else {
            return Ok(());
        };
        let waveform = master.waveform;
        if sweeps.len() != self.chips.len() || sweeps.iter().any(|s| s.waveform != waveform) {
            return Err(Violation::ChipsDisagree);
        }

        let (mut glass, mut leaves_ghosts) = (self.glass.clone(), false);
        for (index, (sweep, chip)) in sweeps.iter().zip(&mut self.chips).enumerate() {
            let left_column = index * self.model.columns_per_chip();
            leaves_ghosts |= sweep.leaves_ghosts(chip.commands.ram(), &glass, left_column);
            let drove_red = sweep.paint(chip.commands.ram(), &mut glass, left_column);
            if drove_red && waveform.kind() == RefreshKind::Fast {
                return Err(Violation::FastRefreshOverRed);
            }
        }
        for (sweep, chip) in sweeps.iter().zip(&mut self.chips) {
            if let Some(aftermath) = sweep.aftermath {
                let how = aftermath.known.unwrap_or(self.planes_after_refresh);
                let ram = chip.commands.ram();
                ram.settle(&sweep.source, aftermath.new_plane, how);
            }
            chip.busy_until = self.now.saturating_add(waveform.duration);
            chip.asleep = sweep.then_sleep;
        }

        let refresh = Refresh {
            kind: waveform.kind(),
            window: match sweeps {
                [only] => only.window(&glass),
                _ => glass.bounding_box(),
            },
            duration: waveform.duration,
            uploaded_waveform: waveform.uploaded,
            forced_temperature: waveform.forced_temperature,
            vcom: master.vcom,
            leaves_ghosts,
        };
        self.counters.refreshes.push(refresh);
        self.running = Some(Running {
            refresh,
            started: self.now,
            glass,
            border: master.border,
        });
        Ok(())
    }
}
