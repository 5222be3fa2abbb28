//! These panels upload both waveforms, which are those of GxEPD2's 213_B72 and 213_B73.

use super::solomon::*;
use crate::Colors::BlackWhite;
use crate::controller::uc::Level::{Ground, High, Low};
use crate::controller::{Command, Controller, ssd};
use crate::{Evidence::FieldProven, Panel, Waveform};

const BORDER_LUT_3: Command = Command::new(ssd::BORDER, &[0x03]);
const GATES_AT_19_V: Command = Command::new(ssd::GATE_VOLTAGE, &[0x15]);
const SOURCES_AT_15_V: Command = Command::new(ssd::SOURCE_VOLTAGE, &[0x41, 0xA8, 0x32]);
const FAST_VCOM: Command = Command::new(ssd::VCOM, &[0x26]);

const fn setup(vcom: &'static [u8], pause: &'static [u8], line: &'static [u8]) -> [Command; 9] {
    [
        ANALOG_BLOCK,
        DIGITAL_BLOCK,
        gates::<250>(),
        BORDER_LUT_3,
        Command::new(ssd::VCOM, vcom),
        GATES_AT_19_V,
        SOURCES_AT_15_V,
        Command::new(ssd::DUMMY_LINES, pause),
        Command::new(ssd::GATE_LINE_WIDTH, line),
    ]
}

const B72_FULL: [u8; 70] = lut(&[
    (
        &[
            ([Low, Ground, Low, Ground], 3),
            ([Ground, High, Ground, High], 3),
        ],
        3,
    ),
    (&[([High; 4], 9), ([Low; 4], 9)], 3),
    (
        &[
            ([High, Ground, High, Ground], 3),
            ([Ground, Low, Ground, Low], 3),
        ],
        3,
    ),
]);
const B72_FAST: [u8; 70] = lut(&[(&[([Ground, Low, High, Ground], 10)], 1)]);

const B73_FULL: [u8; 100] = lut(&[
    (&[([Low, High, Low, High], 15); 2], 1),
    (&[([Low; 4], 15), ([High; 4], 15)], 4),
    (&[([High, Low, High, Low], 15); 2], 1),
]);
const B73_FAST: [u8; 100] = lut(&[(&[([High, Low, High, Low], 10)], 1)]);

/// 2.13", 122×250, black and white.
pub const GDEH0213B72: Panel =
    Panel::new("GDEH0213B72", Controller::SSD1675A, 122, 250, BlackWhite)
        .with_pitch_um(194)
        .with_setup(&setup(&[0x70], &[0x30], &[0x0A]))
        .with_full_refresh(
            Waveform::new(1700).with_commands(&[Command::new(ssd::WRITE_LUT, &B72_FULL)]),
        )
        .with_fast_refresh(
            Waveform::new(200).with_commands(&[FAST_VCOM, Command::new(ssd::WRITE_LUT, &B72_FAST)]),
        )
        .with_evidence(FieldProven);

/// 2.13", 122×250, black and white.
///
/// Its fast refresh drives unchanged pixels too, towards the colour that they have.
pub const GDEH0213B73: Panel =
    Panel::new("GDEH0213B73", Controller::SSD1675B, 122, 250, BlackWhite)
        .with_pitch_um(194)
        .with_setup(&setup(&[0x50], &[0x2C], &[0x0B]))
        .with_full_refresh(
            Waveform::new(3800).with_commands(&[Command::new(ssd::WRITE_LUT, &B73_FULL)]),
        )
        .with_fast_refresh(
            Waveform::new(200).with_commands(&[FAST_VCOM, Command::new(ssd::WRITE_LUT, &B73_FAST)]),
        )
        .with_evidence(FieldProven);
