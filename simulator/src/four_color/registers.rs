//! The registers of one four-colour chip, and what their bits mean.

use std::ops::Range;

use shelfink::Color::{self, Black, Red, White, Yellow};

use super::commands::*;
use crate::model::Model;
use crate::quirk::Quirk;
use crate::ram::Area;
use crate::violation::Violation;

pub const GATES_FORWARD: u8 = 1 << 3;
pub const SOURCES_FORWARD: u8 = 1 << 2;
pub const BOOSTER_ALLOWED: u8 = 1 << 1;
pub const NO_RESET: u8 = 1 << 0;
pub const CLOCK_SLAVE: u8 = 1 << 0;
const FORCE_TEMPERATURE: u8 = 1 << 1;

/// The inks in the order of their codes, for pixels and for the border.
pub const INKS: [Color; 4] = [Black, White, Yellow, Red];
pub const PIXELS_PER_BYTE: usize = 4;

#[derive(Clone, Debug)]
pub struct Registers {
    pub panel: u8,
    pub cascade: u8,
    pub vcom: Option<u8>,
    pub border: Option<Color>,
    /// The false temperature by which the waveform was loaded.
    pub loaded_temperature: Option<i8>,
    temperature: Option<i8>,
    awaits_load: bool,
    resolution: Option<(usize, usize)>,
    start: (usize, usize),
    window: Option<Area>,
    /// Whether the set-up and its resolution came since the last reset or refresh.
    marked: bool,
    sized: bool,
}

impl Default for Registers {
    fn default() -> Self {
        Self {
            panel: GATES_FORWARD | SOURCES_FORWARD | BOOSTER_ALLOWED | NO_RESET,
            cascade: 0,
            vcom: None,
            border: None,
            loaded_temperature: None,
            temperature: None,
            awaits_load: false,
            resolution: None,
            start: (0, 0),
            window: None,
            marked: false,
            sized: false,
        }
    }
}

impl Registers {
    pub fn set(&mut self, model: &Model, command: u8, data: &[u8]) -> Result<(), Violation> {
        const UPLOADED_WAVEFORM: u8 = 1 << 7;
        const POLARITY: u8 = 1 << 4;
        let word = |at: usize| usize::from(u16::from_be_bytes([data[at], data[at + 1]]));
        match (command, data) {
            (PANEL, [_, second]) if second & UPLOADED_WAVEFORM != 0 => {
                return Err(Violation::not_simulated("an uploaded four-colour waveform"));
            }
            (PANEL, &[first, _]) => self.panel = first,
            (INTERVAL, [value]) if value & POLARITY == 0 => {
                return Err(Violation::not_simulated("inverted four-colour data"));
            }
            (INTERVAL, [value]) => self.border = INKS.get(usize::from(value >> 5)).copied(),
            (RESOLUTION, &[width, _, _]) => self.set_resolution(model, width.into(), word(1))?,
            (RESOLUTION, _) => self.set_resolution(model, word(0), word(2))?,
            (START, _) => self.start = (word(0), word(2)),
            (WINDOW, [.., 0]) => self.window = None,
            (WINDOW, [.., 1]) => {
                self.set_window(model, word(0)..word(2) + 1, word(4)..word(6) + 1)?
            }
            (WINDOW, &[.., value]) => return Err(Violation::BadParameter { command, value }),
            (VCOM, &[code]) => self.vcom = Some(code),
            (CASCADE, &[value]) => self.cascade = value,
            (TEMPERATURE, &[value]) => {
                self.temperature = Some(value.cast_signed());
                self.awaits_load = true;
            }
            (LOAD_WAVEFORM, _) => {
                let forced = self.cascade & FORCE_TEMPERATURE != 0;
                self.loaded_temperature = self.temperature.filter(|_| forced);
                self.awaits_load = false;
            }
            _ => self.marked |= command == set_up_mark(model),
        }
        Ok(())
    }

    fn set_resolution(
        &mut self,
        model: &Model,
        width: usize,
        height: usize,
    ) -> Result<(), Violation> {
        let (widest, gates) = natural_resolution(model);
        let fits = (sources_per_chip(model)..=widest).contains(&width);
        if !(fits && width.is_multiple_of(PIXELS_PER_BYTE) && height == gates) {
            return Err(Violation::WrongResolution { width, height });
        }
        self.resolution = Some((width, height));
        let fits = |window: &Area| PIXELS_PER_BYTE * window.columns.end <= width;
        self.window = self.window.take().filter(fits);
        self.sized = true;
        Ok(())
    }

    fn set_window(
        &mut self,
        model: &Model,
        xs: Range<usize>,
        rows: Range<usize>,
    ) -> Result<(), Violation> {
        let frame = self.frame(model);
        let columns = xs.start / PIXELS_PER_BYTE..xs.end / PIXELS_PER_BYTE;
        let window = Area { columns, rows };
        if !(xs.start | xs.end).is_multiple_of(PIXELS_PER_BYTE) {
            Err(Violation::bad_window(
                "it does not start and end on whole bytes",
            ))
        } else if window.bytes() == 0 {
            Err(Violation::bad_window("it ends before it starts"))
        } else if window.columns.end > frame.columns.end || window.rows.end > frame.rows.end {
            Err(Violation::bad_window("it reaches past the resolution"))
        } else if model.has(Quirk::Folded) && window != frame {
            Err(Violation::not_simulated("a window on interleaved rows"))
        } else {
            self.window = Some(window);
            Ok(())
        }
    }

    /// All of RAM, in bytes of four pixels.
    pub fn frame(&self, model: &Model) -> Area {
        let (width, height) = self.resolution.unwrap_or(natural_resolution(model));
        Area {
            columns: 0..width / PIXELS_PER_BYTE,
            rows: 0..height,
        }
    }

    /// The part of RAM that image data and a refresh cover, once the chip is set up for `command`.
    pub fn active_area(&self, model: &Model, command: u8) -> Result<Area, Violation> {
        if !(self.marked && (self.sized || model.has(Quirk::StoredResolution))) {
            return Err(Violation::NotSetUp { command });
        }
        if self.start != (model.first_source.into(), 0) {
            return Err(Violation::not_simulated(
                "a start offset that is not the glass's",
            ));
        }
        if command == REFRESH && self.awaits_load {
            return Err(Violation::no_waveform(
                "none was loaded for the temperature that was written",
            ));
        }
        Ok(self.window.clone().unwrap_or_else(|| self.frame(model)))
    }

    pub fn use_up_set_up(&mut self) {
        (self.marked, self.sized) = (false, false);
    }
}

/// The visible sources of each chip, whether or not it has a chip select of its own.
pub fn sources_per_chip(model: &Model) -> usize {
    model.size.width as usize / model.chips() / (1 + usize::from(model.has(Quirk::Folded)))
}

/// Glass that does not end on a whole byte may have its rows padded to eight pixels.
fn natural_resolution(model: &Model) -> (usize, usize) {
    let width = match sources_per_chip(model) {
        whole if whole.is_multiple_of(PIXELS_PER_BYTE) => whole,
        ragged => ragged.next_multiple_of(8),
    };
    let gates = if model.has(Quirk::HiddenGates) {
        model.controller.capacity().height
    } else {
        model.size.height
    };
    (width, gates as usize)
}
