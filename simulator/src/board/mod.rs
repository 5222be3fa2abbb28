//! The panel behind its connector: chips, glass and virtual time.

mod refresh;

use std::time::Duration;

use embedded_graphics::prelude::*;
use shelfink::Color;

use self::refresh::Running;
use super::chip::{Action, Chip, Sensors};
use super::controller::{Controller, Family};
use super::counters::{Counters, RefreshKind};
use super::four_color::FourColor;
use super::glass::Glass;
use super::model::Model;
use super::ram::{Noise, PlanesAfterRefresh};
use super::recorder::Recorder;
use super::solomon::Solomon;
use super::sweep::scramble;
use super::trace::Select;
use super::ultrachip::UltraChip;
use super::violation::Violation;

/// How long a chip ignores the bus after a reset.
const RESET_RECOVERY: Duration = Duration::from_millis(1);
/// How long an UltraChip or four-colour part takes to assert BUSY for a refresh.
const BUSY_LATENCY: Duration = Duration::from_micros(200);
/// The longest that a four-colour chip was seen to hold BUSY after a reset.
const FOUR_COLOR_START: Duration = Duration::from_millis(32);
const GLASS_SEED: usize = 7;

#[derive(Clone, Copy, Debug)]
enum Reset {
    Never,
    HeldSince(Duration),
    TooShort,
    ReadyAt(Duration),
}

#[derive(Debug)]
pub(super) struct Board {
    pub model: Model,
    pub sensors: Sensors,
    pub planes_after_refresh: PlanesAfterRefresh,
    /// Whether a [forced fast](Self::is_forced_fast) refresh finds its old plane on the glass.
    pub trusts_old_plane: bool,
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
        scramble(&mut glass, everything, Some(&model), &mut noise);
        let chip = |index| {
            Chip::new(match model.controller.family() {
                Family::UltraChip => Box::new(UltraChip::new(model, index)),
                Family::Solomon => Box::new(Solomon::new(model)),
                Family::FourColor => Box::new(FourColor::new(model, index)),
            })
        };
        Self {
            model,
            sensors: Sensors {
                temperature: 25,
                low_supply: false,
                broken_glass: false,
                user_id: [0; 10],
            },
            planes_after_refresh: PlanesAfterRefresh::default(),
            trusts_old_plane: false,
            glass,
            border: Color::White,
            forced_temperature: None,
            vcom: None,
            counters: Counters::default(),
            violations: Vec::new(),
            recorder: Recorder::default(),
            chips: (0..model.chips()).map(chip).collect(),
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
        self.advance(self.work_left());
    }

    pub fn work_left(&self) -> Duration {
        self.chips[0].busy_until.saturating_sub(self.now)
    }

    pub fn is_refreshing(&self) -> bool {
        self.running.is_some()
    }

    pub fn is_working(&self) -> bool {
        self.now < self.chips[0].busy_until || self.running.is_some()
    }

    /// Whether the master asserts BUSY. A slave's pin is not connected.
    pub fn signals_busy(&self) -> bool {
        if self.model.controller.family() == Family::Solomon {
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
        match self.reset {
            Reset::HeldSince(start) if self.now - start < shortest => self.reset = Reset::TooShort,
            Reset::HeldSince(_) => {
                self.reset = Reset::ReadyAt(self.now.saturating_add(RESET_RECOVERY));
                if self.model.controller.family() == Family::FourColor {
                    let ready = self.now.saturating_add(FOUR_COLOR_START);
                    (self.chips.iter_mut()).for_each(|chip| chip.busy_until = ready);
                }
            }
            _ => {}
        }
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
            let inks = (refresh.kind == RefreshKind::Full).then_some(&self.model);
            scramble(&mut self.glass, refresh.window, inks, &mut self.noise);
            self.counters.interrupted_refreshes += 1;
        }
        self.chips.iter_mut().for_each(Chip::reset);
    }

    pub fn command(&mut self, select: Select, command: u8) {
        self.recorder.command(select, command);
        self.end_command(select);
        let (now, to_both) = (self.now, select == Select::Both);
        self.deliver(select, |chip, sensors| {
            chip.command(command, to_both, now, sensors)
        });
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
}
