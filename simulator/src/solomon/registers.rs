//! The Solomon registers that decide the picture.

use super::address::Address;
use super::commands::*;
use super::luts;
use crate::controller::Controller;
use crate::model::Model;
use crate::quirk::Quirk;
use crate::ram::Area;
use crate::sweep::Waveform;
use crate::violation::Violation;

const GATE_ORDER: Violation = Violation::not_simulated("a gate order that is not the glass's");

#[derive(Clone, Copy, Debug)]
pub enum Temperature {
    Unset,
    Measured(i8),
    Written(i8),
}

/// All that a reset returns to its power-on value.
#[derive(Clone, Copy, Debug)]
pub struct Registers {
    pub address: Address,
    gates: usize,
    scan_backwards: bool,
    interlaced: bool,
    pub ram_options: u8,
    narrow_sources: bool,
    pub sequence: u8,
    pub border: u8,
    pub internal_sensor: bool,
    pub temperature: Temperature,
    pub vcom: Option<u8>,
    pub waveform: Option<Waveform>,
    pub booster_on: bool,
    pub supply_was_low: bool,
}

impl Registers {
    pub fn new(model: &Model) -> Self {
        let ram = ram_area(model);
        Self {
            address: Address::new(&ram),
            gates: ram.rows.end,
            scan_backwards: false,
            interlaced: false,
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

    /// Carries out a command that only sets a register.
    pub fn set(&mut self, model: &Model, command: u8, data: &[u8]) -> Result<(), Violation> {
        const NARROW_SOURCES: u8 = 1 << 7;
        const SOURCE_COUNT: u8 = 0b11 << 6;
        const BACKWARDS: u8 = 0b01;
        const INTERLACED: u8 = 0b10;
        let own_order = if model.has(Quirk::ReversedGates) {
            INTERLACED
        } else {
            0
        };
        let address = &mut self.address;
        let word = |low, high| usize::from(u16::from_le_bytes([low, high]));
        match (command, data) {
            (DRIVER_OUTPUT, &[.., value @ BACKWARDS])
                if model.controller == Controller::Ssd1677 =>
            {
                return Err(Violation::BadParameter { command, value });
            }
            (DRIVER_OUTPUT, &[low, high, scan]) if scan <= BACKWARDS || scan == own_order => {
                let gates = word(low, high) + 1;
                if gates > ram_area(model).rows.end {
                    let (width, height) = (model.size.width as usize, gates);
                    return Err(Violation::WrongResolution { width, height });
                }
                (self.gates, self.scan_backwards) = (gates, scan == BACKWARDS);
                self.interlaced = scan == INTERLACED;
            }
            (DRIVER_OUTPUT, _) => return Err(GATE_ORDER),
            (DATA_ENTRY, &[mode]) => address.set_entry_mode(mode),
            (WINDOW_X, &[start, end]) => address.x.set_window(start.into(), end.into())?,
            (WINDOW_X, &[a, b, c, d]) => address.x.set_window_in_pixels(word(a, b), word(c, d))?,
            (WINDOW_Y, &[a, b, c, d]) => address.y.set_window(word(a, b), word(c, d))?,
            (COUNTER_X, &[column]) => address.x.set_counter(column.into()),
            (COUNTER_X, &[low, high]) => address.x.set_counter(word(low, high) / 8),
            (COUNTER_Y, &[low, high]) => address.y.set_counter(word(low, high)),
            (SELECT_SENSOR, [INTERNAL_SENSOR]) => self.internal_sensor = true,
            (SELECT_SENSOR, [EXTERNAL_SENSOR]) => self.internal_sensor = false,
            (RAM_OPTIONS, &[options]) => self.ram_options = options,
            (RAM_OPTIONS, &[_, sources])
                if model.controller == Controller::Ssd1685 && sources & SOURCE_COUNT != 0 =>
            {
                return Err(Violation::not_simulated(
                    "an SSD1685 on other than 200 sources",
                ));
            }
            (RAM_OPTIONS, &[options, sources]) => {
                self.ram_options = options;
                self.narrow_sources =
                    model.controller == Controller::Ssd1680 && sources & NARROW_SOURCES != 0;
            }
            (UPDATE_SEQUENCE, &[steps]) => self.sequence = steps,
            (BORDER, &[value]) => self.border = value,
            (WRITE_LUT, _) => self.waveform = Some(luts::uploaded(model, data)),
            (DEEP_SLEEP, [STAY_AWAKE]) => {}
            (SELECT_SENSOR | DEEP_SLEEP, &[value]) => {
                return Err(Violation::BadParameter { command, value });
            }
            _ => {}
        }
        Ok(())
    }

    /// The part of RAM that shows, the part of the glass that shows it, and whether rows are reversed.
    pub fn placement(&self, model: &Model) -> Result<(Area, Area, bool), Violation> {
        let reversed = model.has(Quirk::ReversedGates);
        if self.interlaced != reversed {
            return Err(GATE_ORDER);
        }
        // RAM column 0 feeds source 8 in the narrow range and source 0 otherwise.
        let (wired, fed) = (
            usize::from(model.first_source / 8),
            usize::from(self.narrow_sources),
        );
        let (skipped, unreached) = (wired.saturating_sub(fed), fed.saturating_sub(wired));
        let columns =
            (model.columns_per_chip() - unreached).min(ram_area(model).columns.end - skipped);

        let height = model.size.height as usize;
        let rows = self.gates.min(height);
        let first_row = usize::from(self.scan_backwards) * (self.gates - rows);
        let top = usize::from(reversed) * (height - rows);
        let source = Area {
            columns: skipped..skipped + columns,
            rows: first_row..first_row + rows,
        };
        let target = Area {
            columns: unreached..unreached + columns,
            rows: top..top + rows,
        };
        Ok((source, target, self.scan_backwards || reversed))
    }
}

/// The chip's whole RAM, which may be larger than the glass.
pub fn ram_area(model: &Model) -> Area {
    let capacity = model.controller.capacity();
    Area {
        columns: 0..capacity.width as usize / 8,
        rows: 0..capacity.height as usize,
    }
}
