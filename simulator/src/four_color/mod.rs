//! The four-colour controllers, which share one protocol whoever made them.

pub(crate) mod commands;
mod image;
mod registers;
mod wiring;

use std::ops::Range;
use std::time::Duration;

use self::commands::*;
use self::image::Image;
use self::registers::*;
use self::wiring::Wiring;
use crate::chip::{Action, CommandSet, Expect, Sensors};
use crate::model::Model;
use crate::quirk::Quirk;
use crate::ram::{Area, Ram};
use crate::sweep::{Sweep, Waveform};
use crate::violation::Violation;
use crate::waveform::Drive;

/// How long loading a waveform holds BUSY. No source says.
const LOAD_TIME: Duration = Duration::from_millis(5);

/// What is behind one chip select: a chip, or two that a command chooses between.
#[derive(Debug)]
pub(super) struct FourColor {
    model: Model,
    /// A slave with a chip select of its own has no booster.
    is_slave: bool,
    chips: Vec<Registers>,
    chosen: Range<usize>,
    booster_on: bool,
    image: Image,
    /// Where image data goes.
    destination: Option<(Wiring, Area)>,
    refreshed_since_reset: bool,
    /// A fact of the glass, so it outlasts a reset.
    had_full_refresh: bool,
}

impl FourColor {
    pub fn new(model: Model, index: usize) -> Self {
        let chips = 1 + usize::from(model.has(Quirk::Folded));
        let ram = Ram::new(model.columns_per_chip(), model.size.height as usize, index);
        Self {
            model,
            is_slave: index > 0,
            chips: vec![Registers::default(); chips],
            chosen: 0..chips,
            booster_on: false,
            image: Image::new(ram),
            destination: None,
            refreshed_since_reset: false,
            had_full_refresh: false,
        }
    }

    fn is_cascade(&self) -> bool {
        self.model.chips() * self.chips.len() > 1
    }

    /// Whether the chip that runs the booster and the clock hears the command.
    fn master_listens(&self) -> bool {
        !self.is_slave && self.chosen.contains(&0)
    }

    fn reach(&self, chip: usize, command: u8) -> Result<(Wiring, Area), Violation> {
        let registers = &self.chips[chip];
        if self.refreshed_since_reset && self.model.has(Quirk::ResetEachRefresh) {
            return Err(Violation::NotSetUp { command });
        }
        let area = registers.active_area(&self.model, command)?;
        Ok((Wiring::new(&self.model, registers, chip), area))
    }

    /// The part of the glass that a refresh would cover, in columns of four pixels.
    fn refreshed_area(&self) -> Result<Area, Violation> {
        let master = &self.chips[0];
        let agree = |chip: &Registers| chip.loaded_temperature == master.loaded_temperature;
        if self.chosen.len() != self.chips.len() || !self.chips.iter().all(agree) {
            return Err(Violation::ChipsDisagree);
        }
        let share = |chip| (self.reach(chip, REFRESH)).map(|(wiring, area)| wiring.area(&area));
        let (first, last) = (share(0)?, share(self.chips.len() - 1)?);
        let (left, right) = (first.columns, last.columns);
        Ok(Area {
            columns: left.start.min(right.start)..left.end.max(right.end),
            rows: first.rows,
        })
    }

    fn sweep(&mut self) -> Result<Sweep, Violation> {
        let area = self.refreshed_area()?;
        let (master, whole) = (&self.chips[0], self.image.planes.area());
        let pixels = PIXELS_PER_BYTE * area.columns.start..PIXELS_PER_BYTE * area.columns.end;
        let width = self.model.size.width as usize / self.model.chips();
        let is_window = area.rows != whole.rows || pixels.len() < width;
        if !self.is_slave && !self.booster_on {
            return Err(Violation::BoosterOff);
        } else if !self.is_slave && self.is_cascade() && master.cascade & CLOCK_SLAVE == 0 {
            return Err(Violation::CascadeClockOff);
        } else if is_window && self.is_cascade() {
            return Err(Violation::WindowedRefresh);
        } else if is_window && !self.had_full_refresh {
            return Err(Violation::bad_window("no full refresh came before it"));
        } else if !self.image.is_fresh(&area) {
            return Err(Violation::UnwrittenPixels);
        }

        let bytes = Area {
            columns: pixels.start / 8..pixels.end.div_ceil(8),
            rows: area.rows,
        };
        let sweep = Sweep {
            waveform: Waveform {
                drives: INKS.map(Drive::flash_to),
                duration: self.model.full_time_at(master.loaded_temperature),
                uploaded: false,
                forced_temperature: master.loaded_temperature,
            },
            border: master.border,
            vcom: master.vcom,
            source: bytes.clone(),
            target: bytes,
            clip: Some(pixels),
            mirror_x: false,
            mirror_y: false,
            aftermath: None,
            then_sleep: false,
        };
        self.image.forget();
        self.chips.iter_mut().for_each(Registers::use_up_set_up);
        (self.refreshed_since_reset, self.had_full_refresh) = (true, true);
        Ok(sweep)
    }

    fn switch_booster(&mut self, on: bool, time: Duration) -> Action {
        if !self.master_listens() {
            return Action::None;
        }
        self.booster_on = on && self.chips[0].panel & BOOSTER_ALLOWED != 0;
        Action::Work(time)
    }

    /// Carries out a command that only sets a register.
    fn set(&mut self, command: u8, data: &[u8]) -> Result<(), Violation> {
        const SCAN_ORDER: u8 = GATES_FORWARD | SOURCES_FORWARD;
        let needs_clock = self.is_cascade() && self.master_listens();
        if command == CASCADE && needs_clock && data[0] & CLOCK_SLAVE == 0 {
            return Err(Violation::CascadeClockOff);
        }
        for registers in &mut self.chips[self.chosen.clone()] {
            let layout = |chip: &Registers| (chip.panel & SCAN_ORDER, chip.frame(&self.model));
            let before = layout(registers);
            registers.set(&self.model, command, data)?;
            if layout(registers) != before {
                self.image.forget();
            }
        }
        self.booster_on &= self.chips[0].panel & BOOSTER_ALLOWED != 0;
        Ok(())
    }
}

impl CommandSet for FourColor {
    fn allowed_while_busy(&self, _: u8) -> bool {
        false
    }

    fn allowed_for_both_chips(&self, command: u8) -> bool {
        command != IMAGE
    }

    fn begin(&mut self, command: u8, sensors: &Sensors, _: bool) -> Result<Expect, Violation> {
        Ok(match command {
            IMAGE if self.chosen.len() > 1 => return Err(Violation::ImageToBothChips),
            IMAGE => {
                let (_, area) = self
                    .destination
                    .insert(self.reach(self.chosen.start, IMAGE)?);
                Expect::Image(area.bytes())
            }
            READ_TEMPERATURE => Expect::Reply(vec![sensors.temperature.cast_unsigned()]),
            READ_REVISION => Expect::Reply(self.model.revision.into()),
            READ_SUPPLY => Expect::Reply(vec![u8::from(!sensors.low_supply)]),
            _ => Expect::Parameters(parameters(&self.model, command)?),
        })
    }

    fn execute(&mut self, command: u8, data: &[u8], _: &Sensors) -> Result<Action, Violation> {
        match (command, data) {
            (POWER_ON, _) => return Ok(self.switch_booster(true, self.model.power_on_time)),
            (POWER_OFF, [0]) => return Ok(self.switch_booster(false, self.model.power_off_time)),
            (REFRESH, [0]) => return self.sweep().map(Action::Refresh),
            // The only driver known for these chips sends 01.
            (REFRESH, [1]) if self.model.has(Quirk::ShortResolution) => {
                return self.sweep().map(Action::Refresh);
            }
            (DEEP_SLEEP, [SLEEP_KEY]) if self.booster_on => {
                return Err(Violation::SleepWithBoosterOn);
            }
            (DEEP_SLEEP, [SLEEP_KEY]) => return Ok(Action::Sleep),
            (SELECT_CHIP, [0]) => self.chosen = 0..2,
            (SELECT_CHIP, &[chip @ (1 | 2)]) => self.chosen = usize::from(chip - 1)..chip.into(),
            (POWER_OFF | REFRESH | DEEP_SLEEP | SELECT_CHIP, &[value]) => {
                return Err(Violation::BadParameter { command, value });
            }
            (PANEL, [value, _]) if value & NO_RESET == 0 => self.hardware_reset(),
            _ => self.set(command, data)?,
        }
        Ok(match (command, data) {
            (LOAD_WAVEFORM, _) => Action::Work(LOAD_TIME),
            (TEMPERATURE, [value]) => Action::SetTemperature(value.cast_signed()),
            (VCOM, &[code]) => Action::SetVcom(code),
            _ => Action::None,
        })
    }

    fn write_image(&mut self, offset: usize, bytes: &[u8]) {
        if let Some((wiring, area)) = &self.destination {
            self.image.stream(wiring, area, offset, bytes);
        }
    }

    fn hardware_reset(&mut self) {
        self.chips.fill(Registers::default());
        self.chosen = 0..self.chips.len();
        (self.booster_on, self.refreshed_since_reset) = (false, false);
        self.image.forget();
    }

    fn booster_on(&self) -> bool {
        self.booster_on
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.image.planes
    }
}
