//! The UltraChip controllers: UC8151, UC8171, UC8175, UC8176, UC8179, UC8253 and UC8276.

mod commands;
mod luts;
mod registers;

use std::ops::Range;
use std::time::Duration;

use self::commands::*;
use self::luts::Selection;
use self::registers::*;
use super::chip::{Action, CommandSet, Expect, Sensors};
use super::controller::Controller;
use super::model::Model;
use super::quirk::Quirk;
use super::ram::{Area, Ram};
use super::sweep::Sweep;
use super::violation::Violation;

const CRC_START: u16 = 0xFFFF;
const CRC_POLYNOMIAL: u16 = 0x1021;

#[derive(Debug)]
pub(super) struct UltraChip {
    model: Model,
    /// A slave has no booster of its own.
    is_slave: bool,
    registers: Registers,
    booster_on: bool,
    /// As large as the chip's share of the glass, in the order that the host writes it.
    ram: Ram,
    /// The plane and the area that image data goes to.
    destination: (usize, Area),
    /// The planes that were written to their end since the last refresh.
    received: [bool; 2],
    crc: u16,
}

impl UltraChip {
    pub fn new(model: Model, index: usize) -> Self {
        let ram = Ram::new(model.columns_per_chip(), model.size.height as usize, index);
        Self {
            model,
            is_slave: index > 0,
            registers: Registers::default(),
            booster_on: false,
            destination: (0, ram.area()),
            ram,
            received: [false; 2],
            crc: CRC_START,
        }
    }

    /// The part of RAM that image data and a refresh cover.
    fn active_area(&self) -> Result<Area, Violation> {
        let whole = self.ram.area();
        let (width, height) = self.registers.resolution(&self.model);
        if (width / 8, height) != (whole.columns.end, whole.rows.end) {
            return Err(Violation::WrongResolution { width, height });
        }
        if !self.registers.partial_mode {
            return Ok(whole);
        }
        let window = self.registers.window.clone();
        let mut window = window.ok_or(Violation::bad_window("partial mode, but none is set"))?;
        // A window's x counts sources, whichever way the data is shifted into them.
        if !self.registers.panel_has(PSR_SHIFT_RIGHT) {
            window.columns = mirrored(&window.columns, whole.columns.end);
        }
        Ok(window)
    }

    fn sweep(&mut self, booster_on: bool) -> Result<Sweep, Violation> {
        let (registers, cascaded) = (&self.registers, self.model.chips() > 1);
        if !self.is_slave {
            if !(booster_on && registers.internal_supplies) {
                return Err(Violation::BoosterOff);
            }
            if cascaded && registers.cascade & CCSET_CLOCK_SLAVE == 0 {
                return Err(Violation::CascadeClockOff);
            }
        }
        let source = self.active_area()?;
        let selection = Selection::new(&self.model, registers)?;
        let waveform = selection.waveform()?;
        let takes_window = !cascaded && (waveform.uploaded || self.model.has(Quirk::WindowRefresh));
        if registers.partial_mode && !takes_window {
            return Err(Violation::WindowedRefresh);
        }

        let mirror_x = !registers.panel_has(PSR_SHIFT_RIGHT);
        let mirror_y = !registers.panel_has(PSR_SCAN_UP);
        let (whole, mut target) = (self.ram.area(), source.clone());
        if mirror_x {
            target.columns = mirrored(&source.columns, whole.columns.end);
        }
        if mirror_y {
            target.rows = mirrored(&source.rows, whole.rows.end);
        }
        self.received = [false; 2];
        Ok(Sweep {
            waveform,
            border: selection.border(),
            // Each waveform in the OTP brings its own voltages.
            vcom: registers.vcom.filter(|_| waveform.uploaded),
            source,
            target,
            clip: None,
            mirror_x,
            mirror_y,
            aftermath: selection.aftermath(),
            then_sleep: false,
        })
    }

    /// Power on, refresh, power off and perhaps deep sleep, under one BUSY.
    fn auto_sequence(&mut self, then_sleep: bool) -> Result<Action, Violation> {
        let mut sweep = self.sweep(self.registers.panel_has(PSR_BOOSTER_ALLOWED))?;
        let times = [self.model.power_on_time, self.model.power_off_time];
        let duration = &mut sweep.waveform.duration;
        *duration = times.into_iter().fold(*duration, Duration::saturating_add);
        sweep.then_sleep = then_sleep;
        self.booster_on = false;
        Ok(Action::Refresh(sweep))
    }

    /// Drivers in the field count on a UC8253 to keep its RAM through one.
    fn soft_reset(&mut self) {
        if self.model.controller == Controller::Uc8253 {
            (self.registers, self.booster_on) = (Registers::default(), false);
        } else {
            self.hardware_reset();
        }
    }

    fn switch_booster(&mut self, on: bool, time: Duration) -> Action {
        if self.is_slave {
            return Action::None;
        }
        self.booster_on = on && self.registers.panel_has(PSR_BOOSTER_ALLOWED);
        Action::Work(time)
    }

    fn reply(&mut self, command: u8, sensors: &Sensors, busy: bool) -> Option<Vec<u8>> {
        use Controller::*;
        const UNPROGRAMMED: u8 = 0xFF;
        let offset = self.registers.temperature_offset;
        let temperature = sensors.temperature.saturating_add(offset).cast_unsigned();
        Some(match (command, self.model.controller) {
            (TSC, Uc8175) => vec![temperature],
            (TSC, _) => vec![temperature, 0],
            (PBC, _) => vec![u8::from(!sensors.broken_glass)],
            (LPD, _) => vec![u8::from(!sensors.low_supply)],
            (REV, Uc8151) => vec![UNPROGRAMMED, 0x0D],
            (REV, Uc8171) => vec![UNPROGRAMMED, 0x0C],
            (REV, Uc8179 | Uc8179Pair) => [&[UNPROGRAMMED; 6][..], &[0x0C]].concat(),
            (REV, _) => vec![UNPROGRAMMED; 2],
            (FLG, _) => vec![self.status(busy)],
            (CRC, Uc8175) => Vec::from(std::mem::replace(&mut self.crc, CRC_START).to_be_bytes()),
            _ => return None,
        })
    }

    fn status(&self, busy: bool) -> u8 {
        let is_uc8175 = self.model.controller == Controller::Uc8175;
        let (pump_ready, i2c_error, i2c_idle) = (is_uc8175 && self.booster_on, false, !is_uc8175);
        let from_top_bit = [
            pump_ready,
            self.registers.partial_mode,
            i2c_error,
            i2c_idle,
            self.received == [true; 2],
            self.booster_on,
            !self.booster_on,
            !busy,
        ];
        let bits = from_top_bit.into_iter().map(u8::from);
        bits.fold(0, |status, bit| status << 1 | bit)
    }

    /// Carries out a command that only sets a register.
    fn set(&mut self, command: u8, data: &[u8]) -> Result<(), Violation> {
        const PWR_INTERNAL_SUPPLIES: u8 = 0b11;
        const DUSPI_ENABLE: u8 = 1 << 4;
        const TSE_EXTERNAL: u8 = 1 << 7;
        let (registers, controller) = (&mut self.registers, self.model.controller);
        let needs_clock = self.model.chips() > 1 && !self.is_slave;
        match (command, data) {
            (PSR, [value, ..]) if value & PSR_NO_RESET == 0 => self.soft_reset(),
            (PSR, &[value, ..]) => {
                registers.panel_setting = value;
                self.booster_on &= registers.panel_has(PSR_BOOSTER_ALLOWED);
            }
            (PWR, [value, ..]) => {
                registers.internal_supplies =
                    value & PWR_INTERNAL_SUPPLIES == PWR_INTERNAL_SUPPLIES;
            }
            (LUTC..=LUTBD, _) => {
                let lut = registers.luts[usize::from(command - LUTC)].get_or_insert([0; _]);
                lut[..data.len()].copy_from_slice(data);
            }
            (PLL, &[code]) => registers.frame_rate = Some(code),
            (TSE, [value]) if value & TSE_EXTERNAL != 0 => return Err(EXTERNAL_SENSOR),
            (TSE, [value]) => registers.temperature_offset = (value << 4).cast_signed() >> 4,
            (CDI, &[value, ..]) => registers.data_setting = Some(value),
            (TRES, _) => registers.resolution = Some(decode_resolution(controller, data)),
            (PTL, _) => registers.window = Some(decode_window(controller, data, &self.ram.area())?),
            (PTIN | PTOUT, _) => registers.partial_mode = command == PTIN,
            (CCSET, [value]) if needs_clock && value & CCSET_CLOCK_SLAVE == 0 => {
                return Err(Violation::CascadeClockOff);
            }
            (CCSET, &[value]) => registers.cascade = value,
            (DUSPI, [value]) if value & DUSPI_ENABLE != 0 => {
                return Err(Violation::not_simulated("dual SPI"));
            }
            (KWOPT, [1..=u8::MAX, ..]) => {
                return Err(Violation::not_simulated("the KW LUT option"));
            }
            (GSST, _) if data.iter().any(|&byte| byte != 0) => {
                return Err(Violation::not_simulated("a gate or source start offset"));
            }
            _ => {}
        }
        Ok(())
    }
}

impl CommandSet for UltraChip {
    fn allowed_while_busy(&self, command: u8) -> bool {
        command == FLG
    }

    fn begin(&mut self, command: u8, sensors: &Sensors, busy: bool) -> Result<Expect, Violation> {
        if let DTM1 | DTM2 = command {
            self.destination = (usize::from(command == DTM2), self.active_area()?);
            return Ok(Expect::Image(self.destination.1.bytes()));
        }
        match self.reply(command, sensors, busy) {
            Some(reply) => Ok(Expect::Reply(reply)),
            None => parameters(self.model.controller, command).map(Expect::Parameters),
        }
    }

    fn execute(&mut self, command: u8, data: &[u8], _: &Sensors) -> Result<Action, Violation> {
        Ok(match (command, data) {
            (PON, _) => self.switch_booster(true, self.model.power_on_time),
            (POF, _) => self.switch_booster(false, self.model.power_off_time),
            (DSP, _) if self.received != [true; 2] => Action::None,
            (DRF | DSP, _) => Action::Refresh(self.sweep(self.booster_on)?),
            (AUTO, [AUTO_THEN_POWER_OFF]) => self.auto_sequence(false)?,
            (AUTO, [AUTO_THEN_SLEEP]) => self.auto_sequence(true)?,
            (DSLP, [SLEEP_CHECK_CODE]) if self.booster_on => {
                return Err(Violation::SleepWithBoosterOn);
            }
            (DSLP, [SLEEP_CHECK_CODE]) => Action::Sleep,
            (AUTO | DSLP, &[value]) => return Err(Violation::BadParameter { command, value }),
            (VDCS, &[code]) => Action::SetVcom(*self.registers.vcom.insert(code)),
            (TSSET, &[value]) => {
                self.registers.temperature = value.cast_signed();
                Action::SetTemperature(self.registers.temperature)
            }
            _ => {
                self.set(command, data)?;
                Action::None
            }
        })
    }

    fn write_image(&mut self, offset: usize, bytes: &[u8]) {
        let (plane, area) = &self.destination;
        self.ram.stream(*plane, area, offset, bytes);
        self.received[*plane] = offset + bytes.len() == area.bytes();
        if self.model.controller == Controller::Uc8175 {
            self.crc = bytes.iter().copied().fold(self.crc, crc_step);
        }
    }

    /// Nothing promises that RAM outlasts a reset. Deep sleep, which loses it, ends only in one.
    fn hardware_reset(&mut self) {
        self.registers = Registers::default();
        self.booster_on = false;
        self.received = [false; 2];
        self.crc = CRC_START;
        self.ram.lose();
    }

    fn booster_on(&self) -> bool {
        self.booster_on
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}

fn mirrored(range: &Range<usize>, length: usize) -> Range<usize> {
    length - range.end..length - range.start
}

fn crc_step(crc: u16, byte: u8) -> u16 {
    (0..8).fold(crc ^ u16::from(byte) << 8, |crc, _| {
        (crc << 1) ^ ((crc >> 15) * CRC_POLYNOMIAL)
    })
}
