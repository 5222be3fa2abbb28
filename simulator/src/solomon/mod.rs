//! The Solomon controllers: SSD1619A, SSD1675A and B, SSD1677, SSD1680, SSD1681, SSD1683 and SSD1685.

mod address;
pub(crate) mod commands;
mod luts;
mod registers;

use self::commands::*;
use self::registers::{Registers, Temperature, ram_area};
use super::chip::{Action, CommandSet, Expect, Sensors};
use super::controller::Controller;
use super::model::Model;
use super::quirk::Quirk;
use super::ram::Ram;
use super::sweep::{Aftermath, Sweep, Waveform};
use super::violation::Violation;

#[derive(Debug)]
pub(super) struct Solomon {
    model: Model,
    registers: Registers,
    ram: Ram,
    /// The plane that image data goes to.
    plane: usize,
}

impl Solomon {
    pub fn new(model: Model) -> Self {
        let area = ram_area(&model);
        Self {
            model,
            registers: Registers::new(&model),
            ram: Ram::new(area.columns.end, area.rows.end, 0),
            plane: 0,
        }
    }

    /// Runs the update sequence. If a step is refused, none has any effect.
    fn activate(&mut self, sensors: &Sensors) -> Result<Action, Violation> {
        let mut next = self.registers;
        let has = |step| self.registers.sequence & step != 0;
        let mut time = SHORT_TASK;
        if has(step::BOOSTER_ON) && !next.booster_on {
            next.booster_on = true;
            time = self.model.power_on_time;
        }
        if has(step::LOAD_TEMPERATURE) {
            if !next.internal_sensor {
                return Err(Violation::NoTemperature);
            }
            next.temperature = Temperature::Measured(sensors.temperature);
        }
        let finds_none = has(step::MODE_2) && self.model.has(Quirk::EmptyMode2);
        if has(step::LOAD_LUT) && !finds_none {
            next.waveform = Some(self.otp_waveform(next.temperature, has(step::MODE_2))?);
            next.vcom = None;
        }
        let sweep = has(step::DISPLAY).then(|| self.sweep(&next)).transpose()?;
        if has(step::BOOSTER_OFF) && next.booster_on {
            next.booster_on = false;
            time = time.max(self.model.power_off_time);
        }
        self.registers = next;
        Ok(sweep.map_or(Action::Work(time), Action::Refresh))
    }

    fn otp_waveform(&self, temperature: Temperature, mode_2: bool) -> Result<Waveform, Violation> {
        if self.model.has(Quirk::EmptyOtp) {
            return Err(Violation::no_waveform("none is known to be in the OTP"));
        }
        let forced = match temperature {
            Temperature::Written(celsius) => Some(celsius),
            Temperature::Measured(_) => None,
            // The register then holds 127 °C.
            Temperature::Unset => return Err(Violation::NoTemperature),
        };
        if mode_2 {
            luts::otp_fast(&self.model, forced)
        } else {
            Ok(luts::otp_full(&self.model, forced))
        }
    }

    fn sweep(&self, registers: &Registers) -> Result<Sweep, Violation> {
        if !registers.booster_on {
            return Err(Violation::BoosterOff);
        }
        let loaded = registers
            .waveform
            .filter(|lut| !lut.duration.is_zero() || !lut.uploaded);
        let tables = loaded.ok_or(Violation::no_waveform("none was loaded, or it is empty"))?;
        let drives = [0, 1, 2, 3].map(|bits| {
            let white = luts::read_bit(registers.ram_options, bits & 1);
            let red = luts::read_bit(registers.ram_options >> 4, bits >> 1);
            tables.drives[red << 1 | white]
        });

        let (source, target, mirror_y) = registers.placement(&self.model)?;
        Ok(Sweep {
            waveform: Waveform { drives, ..tables },
            border: luts::border(&self.model, registers.border, &tables),
            vcom: registers.vcom,
            source,
            target,
            clip: None,
            mirror_x: false,
            mirror_y,
            aftermath: (registers.sequence & step::MODE_2 != 0).then_some(Aftermath {
                new_plane: 0,
                by_transition: false,
                known: None,
            }),
            then_sleep: false,
        })
    }

    fn reply(&self, command: u8, sensors: &Sensors) -> Option<Vec<u8>> {
        const CHIP_ID: u8 = 0b01;
        Some(match (command, self.registers.temperature) {
            (READ_TEMPERATURE, Temperature::Unset) => UNSET_TEMPERATURE.into(),
            (READ_TEMPERATURE, Temperature::Measured(celsius) | Temperature::Written(celsius)) => {
                vec![celsius.cast_unsigned(), 0]
            }
            (READ_USER_ID, _) => sensors.user_id.into(),
            (READ_STATUS, _) => vec![u8::from(self.registers.supply_was_low) << 4 | CHIP_ID],
            _ => return None,
        })
    }
}

impl CommandSet for Solomon {
    fn allowed_while_busy(&self, _: u8) -> bool {
        false
    }

    fn begin(&mut self, command: u8, sensors: &Sensors, _: bool) -> Result<Expect, Violation> {
        if let WRITE_BLACK_WHITE | WRITE_RED = command {
            self.plane = usize::from(command == WRITE_RED);
            return self.registers.address.bytes_left().map(Expect::Image);
        }
        match self.reply(command, sensors) {
            Some(reply) => Ok(Expect::Reply(reply)),
            None => parameters(self.model.controller, command).map(Expect::Parameters),
        }
    }

    fn execute(
        &mut self,
        command: u8,
        data: &[u8],
        sensors: &Sensors,
    ) -> Result<Action, Violation> {
        Ok(match (command, data) {
            (ACTIVATE, _) => self.activate(sensors)?,
            (SOFTWARE_RESET, _) => {
                self.hardware_reset();
                Action::Work(SHORT_TASK)
            }
            (DETECT_HIGH_VOLTAGE | DETECT_SUPPLY, _) if !self.registers.booster_on => {
                return Err(Violation::BoosterOff);
            }
            (DETECT_HIGH_VOLTAGE, _) => Action::Work(SHORT_TASK),
            (DETECT_SUPPLY, _) => {
                self.registers.supply_was_low = sensors.low_supply;
                Action::Work(SHORT_TASK)
            }
            (DEEP_SLEEP, &[value @ SLEEP_KEEPING_RAM])
                if self.model.controller == Controller::Ssd1677 =>
            {
                return Err(Violation::BadParameter { command, value });
            }
            (DEEP_SLEEP, &[mode @ (SLEEP_KEEPING_RAM | SLEEP_LOSING_RAM)]) => {
                if mode == SLEEP_LOSING_RAM {
                    self.ram.lose();
                }
                self.registers.booster_on = false;
                Action::Sleep
            }
            (WRITE_VCOM, &[code]) => Action::SetVcom(*self.registers.vcom.insert(code)),
            (WRITE_TEMPERATURE, &[degrees, ..]) => {
                self.registers.temperature = Temperature::Written(degrees.cast_signed());
                Action::SetTemperature(degrees.cast_signed())
            }
            _ => {
                self.registers.set(&self.model, command, data)?;
                Action::None
            }
        })
    }

    fn write_image(&mut self, _: usize, bytes: &[u8]) {
        let address = &mut self.registers.address;
        address.write(&mut self.ram, self.plane, bytes);
    }

    /// RAM is kept: one sleep mode retains it, and only a reset ends that sleep.
    fn hardware_reset(&mut self) {
        self.registers = Registers::new(&self.model);
    }

    fn booster_on(&self) -> bool {
        self.registers.booster_on
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}
