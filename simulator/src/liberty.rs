//! The ways in which vendors' drivers break the rules and still work on real panels.
//!
//! The chips know nothing of these. A lenient replay matches a refusal against this list, and
//! then sends what the driver evidently meant.

use std::fmt;

use super::board::Board;
use super::controller::{Controller, Family};
use super::four_color::commands as four;
use super::quirk::Quirk;
use super::solomon::commands as solomon;
use super::trace::Event;
use super::violation::Violation::{self, *};

/// A line of a trace that breaks a rule as some vendor's driver does, and that
/// [`replay_leniently`](super::replay_leniently) let pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Liberty {
    pub(super) line: usize,
    pub(super) description: &'static str,
}

impl Liberty {
    /// The line that took it, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// What the line does, and how it was read.
    pub fn description(&self) -> &'static str {
        self.description
    }
}

impl fmt::Display for Liberty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.description)
    }
}

/// What is played in place of a refused line.
pub(super) enum Remedy {
    /// It has had its effect.
    Nothing,
    /// The same command with other data.
    Data(Vec<u8>),
    /// The same line, once the chip is idle.
    Wait,
    /// The same line, after this command and a wait.
    After(u8, &'static [u8]),
}

/// The liberty that explains why a command with this `data` was refused, if there is one.
pub(super) fn excuse(
    board: &Board,
    refusal: Violation,
    data: &[u8],
) -> Option<(&'static str, Remedy)> {
    match board.model.controller.family() {
        Family::FourColor => on_four_color(board, refusal, data),
        // No driver is known to take these with an SSD1619A, whose datasheet forbids them.
        Family::Solomon if board.model.controller == Controller::Ssd1619 => None,
        Family::Solomon => on_solomon(board, refusal, data),
        Family::UltraChip => None,
    }
}

/// The one liberty that even a strict replay lets pass, since stored traces have it.
pub(super) fn mode_2_without_temperature(
    refusal: Violation,
    earlier: &[Event],
) -> Option<(&'static str, Remedy)> {
    use solomon::step::{LOAD_TEMPERATURE, MODE_2};
    if refusal != NoTemperature {
        return None;
    }
    let sequence = earlier.iter().rev().find_map(|event| match event {
        Event::Command {
            command: solomon::UPDATE_SEQUENCE,
            data,
            ..
        } => data.first(),
        _ => None,
    })?;
    (sequence & (MODE_2 | LOAD_TEMPERATURE) == MODE_2).then_some((
        "the fast waveform is loaded without a temperature, and so for 127 °C",
        Remedy::After(solomon::WRITE_TEMPERATURE, &solomon::UNSET_TEMPERATURE),
    ))
}

/// Whether some driver sends this command without its data byte.
pub(super) fn may_be_bare(board: &Board, command: u8) -> bool {
    board.model.controller.family() == Family::FourColor
        && matches!(command, four::POWER_OFF | four::REFRESH)
}

#[rustfmt::skip]
fn on_four_color(board: &Board, refusal: Violation, data: &[u8]) -> Option<(&'static str, Remedy)> {
    let size = board.model.size;
    let visible_bytes = (size.width * size.height / 4) as usize;
    Some(match refusal {
        ShortData { command, .. } if may_be_bare(board, command) => (
            "the command lacks its data byte, which is taken as 00",
            Remedy::Data(vec![0]),
        ),
        BadParameter { command: four::REFRESH, value: 1 } => (
            "a refresh with 01 is taken as one with 00",
            Remedy::Data(vec![0]),
        ),
        Busy { command: four::DEEP_SLEEP } if !board.booster_on() => (
            "deep sleep does not wait for the power to go off",
            Remedy::Wait,
        ),
        SleepWithBoosterOn => (
            "deep sleep with the power still on",
            Remedy::After(four::POWER_OFF, &[0]),
        ),
        ExcessData { command: four::IMAGE, most } if data.len() == 2 * most => (
            "twice the image data, of which the second half is dropped",
            Remedy::Data(data[..most].into()),
        ),
        ShortData { command: four::IMAGE, received, .. }
            if board.model.has(Quirk::HiddenGates) && received == visible_bytes => (
            "the image ends with the glass, though the resolution has more rows",
            Remedy::Nothing,
        ),
        _ => return None,
    })
}

#[rustfmt::skip]
fn on_solomon(board: &Board, refusal: Violation, data: &[u8]) -> Option<(&'static str, Remedy)> {
    let is_ssd1677 = board.model.controller == Controller::Ssd1677;
    let sleep = if is_ssd1677 { solomon::SLEEP_LOSING_RAM } else { solomon::SLEEP_KEEPING_RAM };
    Some(match refusal {
        Busy { .. } if !board.is_refreshing() && board.work_left() <= solomon::SHORT_TASK => (
            "no wait after a software reset or a load; a pause of a few milliseconds is assumed",
            Remedy::Wait,
        ),
        BadParameter { command: solomon::DEEP_SLEEP, value: 0x01 | 0x11 } => (
            "a sleep mode that the datasheet does not define is taken as deep sleep",
            Remedy::Data(vec![sleep]),
        ),
        ShortData { command: solomon::WRITE_TEMPERATURE, received: 1, .. } if is_ssd1677 => (
            "the temperature lacks its second byte, which is taken as 00",
            Remedy::Data([data, &[0]].concat()),
        ),
        _ => return None,
    })
}

/// The one liberty that no chip refuses: it shows only in the picture.
pub(super) const FAST_FIRST: &str = "the first refresh is a fast one, which draws only what differs from the old plane; the glass is taken to show that plane already";
