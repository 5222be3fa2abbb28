//! Which waveform an UltraChip part runs for each pixel and for the border.

use std::time::Duration;

use shelfink::Color;

use super::commands::{CDI, LUTBD, LUTC, LUTKK, LUTKW, LUTWK, LUTWW, has_long_cdi};
use super::registers::{DataSetting, PSR_BLACK_WHITE, PSR_UPLOADED_LUT, Registers};
use crate::controller::Controller::{Uc8151, Uc8175};
use crate::model::Model;
use crate::quirk::Quirk;
use crate::ram::PlanesAfterRefresh;
use crate::sweep::{Aftermath, Waveform};
use crate::violation::Violation;
use crate::waveform::{Drive, Ink, Level};

/// How the two planes are read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    /// Black and white, then red.
    ThreeColor,
    /// Old, then new, with a table for each of the four transitions.
    Transitions,
    /// Old, then new, with a table to white and one to black: the UC8175.
    TwoTables,
}

/// The registers, read as a refresh reads them.
pub struct Selection<'a> {
    model: &'a Model,
    registers: &'a Registers,
    mode: Mode,
    data: DataSetting,
}

impl<'a> Selection<'a> {
    pub fn new(model: &'a Model, registers: &'a Registers) -> Result<Self, Violation> {
        let data = registers.data_setting(model.controller);
        Ok(Self {
            model,
            registers,
            mode: match model.controller {
                Uc8175 => Mode::TwoTables,
                _ if registers.panel_has(PSR_BLACK_WHITE) => Mode::Transitions,
                _ => Mode::ThreeColor,
            },
            data: data.ok_or(Violation::MissingSetup { command: CDI })?,
        })
    }

    pub fn waveform(&self) -> Result<Waveform, Violation> {
        let tables = [(false, false), (true, false), (false, true), (true, true)]
            .map(|(first, second)| self.pixel_table(first, second));
        let uploaded = self.is_uploaded();
        Ok(Waveform {
            duration: if uploaded {
                self.uploaded_time(tables)?
            } else {
                self.otp_time()?
            },
            drives: tables.map(|table| self.drive(table)),
            uploaded,
            forced_temperature: self.registers.forced_temperature(),
        })
    }

    pub fn border(&self) -> Option<Color> {
        let long = has_long_cdi(self.model.controller);
        let tables = match self.mode {
            Mode::ThreeColor => [Some(LUTKK), Some(LUTWK), Some(LUTKW), long.then_some(LUTBD)],
            Mode::Transitions if long => [LUTKK, LUTWK, LUTKW, LUTBD].map(Some),
            Mode::Transitions => [None, Some(LUTWK), Some(LUTKW), None],
            Mode::TwoTables => [None, Some(LUTKK), Some(LUTWK), None],
        };
        self.drive(tables[usize::from(self.data.border?)]).ink
    }

    pub fn aftermath(&self) -> Option<Aftermath> {
        // The copy bit does not work on cascaded chips.
        let copies = self.data.copy_new_to_old && !self.data.alternate && self.model.chips() == 1;
        (self.mode != Mode::ThreeColor).then_some(Aftermath {
            new_plane: 1,
            by_transition: self.mode == Mode::Transitions && !self.is_uploaded(),
            known: has_long_cdi(self.model.controller).then_some(if copies {
                PlanesAfterRefresh::Copied
            } else {
                PlanesAfterRefresh::Kept
            }),
        })
    }

    /// The table for a pixel with these bits in DTM1 and DTM2, or `None` if it is grounded.
    fn pixel_table(&self, first: bool, second: bool) -> Option<u8> {
        let is_white = |bit| bit == self.data.one_is_white;
        let alternate = self.data.alternate;
        Some(match (self.mode, is_white(first), is_white(second)) {
            (Mode::ThreeColor, ..) if second != alternate => LUTKW,
            (Mode::ThreeColor, true, _) => LUTWK,
            (Mode::ThreeColor, false, _) => LUTKK,

            (Mode::Transitions, true, true) if !alternate => LUTWW,
            (Mode::Transitions, false, false) if !alternate => LUTKK,
            (Mode::Transitions, _, true) => LUTKW,
            (Mode::Transitions, _, false) => LUTWK,

            (Mode::TwoTables, old, new) if alternate && old == new => return None,
            (Mode::TwoTables, _, true) => LUTWK,
            (Mode::TwoTables, _, false) => LUTKK,
        })
    }

    fn is_uploaded(&self) -> bool {
        self.registers.panel_has(PSR_UPLOADED_LUT)
    }

    fn drive(&self, table: Option<u8>) -> Drive {
        let drive = table.and_then(|table| {
            if self.is_uploaded() {
                Some(self.run(table)?.drive(self.model.colored))
            } else {
                self.otp_drive(table)
            }
        });
        drive.unwrap_or(Drive::HOLD)
    }

    /// The time of the OTP's differential waveform, if the forced temperature selects it.
    fn otp_fast_time(&self) -> Option<Duration> {
        let selected = self.registers.forced_temperature() == Some(self.model.fast_temperature);
        let usable = self.mode == Mode::Transitions;
        self.model.fast_time.filter(|_| selected && usable)
    }

    fn otp_time(&self) -> Result<Duration, Violation> {
        let cause = match (self.otp_fast_time(), self.mode == Mode::ThreeColor) {
            _ if self.model.has(Quirk::EmptyOtp) => "none is known to be in the OTP",
            (Some(time), _) => return Ok(time),
            (None, true) if !self.model.colored => "the OTP has none for three-colour mode",
            (None, false) if self.model.colored => "the OTP has none for black and white mode",
            _ => return Ok(self.model.full_time_at(self.registers.forced_temperature())),
        };
        Err(Violation::no_waveform(cause))
    }

    fn otp_drive(&self, table: u8) -> Option<Drive> {
        let color = match (self.mode, table) {
            (_, LUTBD) => return None,
            (Mode::Transitions, LUTWW | LUTKW) => Color::White,
            (Mode::Transitions, _) | (_, LUTKK) => Color::Black,
            (_, LUTKW) => Color::Red,
            _ => Color::White,
        };
        match self.otp_fast_time() {
            Some(_) => matches!(table, LUTKW | LUTWK).then_some(Drive::push_to(color)),
            None => Some(Drive::flash_to(color)),
        }
    }

    fn uploaded_time(&self, tables: [Option<u8>; 4]) -> Result<Duration, Violation> {
        let vcom = (self.mode != Mode::TwoTables).then_some(LUTC);
        let mut frames = 0;
        for table in tables.into_iter().chain([vcom]).flatten() {
            let missing = Violation::no_waveform("a table that it needs was not uploaded");
            frames = frames.max(self.run(table).ok_or(missing)?.frames);
        }
        if frames == 0 {
            return Err(Violation::no_waveform("the uploaded tables are empty"));
        }
        Ok(Duration::from_secs(10 * frames) / self.registers.decihertz(self.model.controller))
    }

    /// Runs an uploaded table: groups of a level byte, four frame counts and a repeat count.
    fn run(&self, table: u8) -> Option<Ink> {
        let lut = self.registers.luts[usize::from(table - LUTC)]?;
        let groups = match (self.mode, self.model.controller) {
            (Mode::ThreeColor, _) => 10,
            (_, Uc8151) => 6,
            _ => 7,
        };
        let mut ink = Ink::new();
        for &[levels, a, b, c, d, times] in &lut.as_chunks().0[..groups] {
            ink.repeat(times.into(), |ink| {
                for (level, frames) in Level::unpack(levels).into_iter().zip([a, b, c, d]) {
                    let floats = level == Level::ToRed && self.mode == Mode::TwoTables;
                    ink.phase(if floats { Level::Ground } else { level }, frames);
                }
            });
        }
        Some(ink)
    }
}
