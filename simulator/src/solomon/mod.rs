//! The Solomon controllers: SSD1619A, SSD1680, SSD1681 and SSD1683.

mod address;
mod commands;
mod luts;

use std::time::Duration;

use self::address::Address;
use self::commands::*;
use super::chip::{Action, CommandSet, Expect, Sensors};
use super::model::{Controller, Model};
use super::ram::{Area, Ram};
use super::sweep::{Aftermath, Sweep, Waveform};
use super::violation::Violation;

/// How long a software reset, a measurement or loading a waveform holds BUSY. No source says.
const SHORT_TASK: Duration = Duration::from_millis(5);

#[derive(Clone, Copy, Debug)]
enum Temperature {
    Unset,
    Measured(i8),
    Written(i8),
}

/// All that a reset returns to its power-on value.
#[derive(Clone, Copy, Debug)]
struct Registers {
    address: Address,
    gates: usize,
    scan_backwards: bool,
    ram_options: u8,
    narrow_sources: bool,
    sequence: u8,
    border: u8,
    internal_sensor: bool,
    temperature: Temperature,
    vcom: Option<u8>,
    waveform: Option<Waveform>,
    booster_on: bool,
    supply_was_low: bool,
}

impl Registers {
    fn new(ram: &Area) -> Self {
        Self {
            address: Address::new(ram),
            gates: ram.rows.end,
            scan_backwards: false,
            ram_options: 0,
            narrow_sources: false,
            sequence: u8::MAX,
            border: 0,
            internal_sensor: false,
            temperature: Temperature::Unset,
            vcom: None,
            waveform: None,
            booster_on: false,
            supply_was_low: false,
        }
    }
}

#[derive(Debug)]
pub(super) struct Solomon {
    model: Model,
    registers: Registers,
    /// The chip's whole RAM, which may be larger than the glass.
    ram: Ram,
    /// The plane that image data goes to.
    plane: usize,
}

impl Solomon {
    pub fn new(model: Model) -> Self {
        let capacity = model.controller.capacity();
        let ram = Ram::new(capacity.width as usize / 8, capacity.height as usize, 0);
        Self {
            model,
            registers: Registers::new(&ram.area()),
            ram,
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
        if has(step::LOAD_LUT) {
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

        // RAM column 0 feeds source 8 in the narrow range and source 0 otherwise.
        let skipped = usize::from(self.model.narrow_sources && !registers.narrow_sources);
        let unreached = usize::from(registers.narrow_sources && !self.model.narrow_sources);
        let glass_columns = self.model.columns_per_chip();
        let columns = (glass_columns - unreached).min(self.ram.area().columns.end - skipped);
        let rows = registers.gates.min(self.model.size.height as usize);
        let first_row = usize::from(registers.scan_backwards) * (registers.gates - rows);
        Ok(Sweep {
            waveform: Waveform { drives, ..tables },
            border: luts::border(&self.model, registers.border, &tables),
            vcom: registers.vcom,
            source: Area {
                columns: skipped..skipped + columns,
                rows: first_row..first_row + rows,
            },
            target: Area {
                columns: unreached..unreached + columns,
                rows: 0..rows,
            },
            mirror_x: false,
            mirror_y: registers.scan_backwards,
            aftermath: (registers.sequence & step::MODE_2 != 0).then_some(Aftermath {
                new_plane: 0,
                by_transition: false,
                known: None,
            }),
            then_sleep: false,
        })
    }

    fn reply(&self, command: u8, sensors: &Sensors) -> Option<Vec<u8>> {
        const UNSET_TEMPERATURE: [u8; 2] = [0x7F, 0xF0];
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

    /// Carries out a command that only sets a register.
    fn set(&mut self, command: u8, data: &[u8]) -> Result<(), Violation> {
        const NARROW_SOURCES: u8 = 1 << 7;
        let registers = &mut self.registers;
        let address = &mut registers.address;
        let word = |low, high| usize::from(u16::from_le_bytes([low, high]));
        match (command, data) {
            (DRIVER_OUTPUT, &[low, high, scan @ (0 | 1)]) => {
                let gates = word(low, high) + 1;
                if gates > self.ram.area().rows.end {
                    let (width, height) = (self.model.size.width as usize, gates);
                    return Err(Violation::WrongResolution { width, height });
                }
                (registers.gates, registers.scan_backwards) = (gates, scan == 1);
            }
            (DRIVER_OUTPUT, _) => return Err(Violation::not_simulated("interlaced gate order")),
            (DATA_ENTRY, &[mode]) => address.set_entry_mode(mode),
            (WINDOW_X, &[start, end]) => address.x.set_window(start.into(), end.into())?,
            (WINDOW_Y, &[a, b, c, d]) => address.y.set_window(word(a, b), word(c, d))?,
            (COUNTER_X, &[column]) => address.x.set_counter(column.into()),
            (COUNTER_Y, &[low, high]) => address.y.set_counter(word(low, high)),
            (SELECT_SENSOR, [INTERNAL_SENSOR]) => registers.internal_sensor = true,
            (SELECT_SENSOR, [EXTERNAL_SENSOR]) => registers.internal_sensor = false,
            (RAM_OPTIONS, &[options]) => registers.ram_options = options,
            (RAM_OPTIONS, &[options, sources]) => {
                registers.ram_options = options;
                registers.narrow_sources =
                    self.model.controller == Controller::Ssd1680 && sources & NARROW_SOURCES != 0;
            }
            (UPDATE_SEQUENCE, &[steps]) => registers.sequence = steps,
            (BORDER, &[value]) => registers.border = value,
            (WRITE_LUT, _) => registers.waveform = Some(luts::uploaded(&self.model, data)),
            (DEEP_SLEEP, [STAY_AWAKE]) => {}
            (SELECT_SENSOR | DEEP_SLEEP, &[value]) => {
                return Err(Violation::BadParameter { command, value });
            }
            _ => {}
        }
        Ok(())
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
                self.set(command, data)?;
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
        self.registers = Registers::new(&self.ram.area());
    }

    fn booster_on(&self) -> bool {
        self.registers.booster_on
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}
