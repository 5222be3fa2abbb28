//! Black, white, red and yellow panels. A code in hex is one that no maker documents, and is sent
//! as the panel's own drivers send it.

/// Arrays of commands, one after the other.
macro_rules! joined {
    ($($part:expr),+) => {
        join::<{ 0 $(+ $part.len())+ }>(&[$(&$part),+])
    };
}

mod early;
mod large;
mod medium;
mod small;
mod two_chips;

pub use early::*;
pub use large::*;
pub use medium::*;
pub use small::*;
pub use two_chips::*;

use crate::controller::{Command, Controller, jd};
use crate::{Colors, Evidence, Panel, Waveform};

/// What these refreshes take on similar panels, for one that nobody has timed.
const UNTIMED_MS: u32 = 20_000;
const UNTIMED_QUICK_MS: u32 = 12_000;

/// What most set-ups open with.
const OPENING: Command = Command::new(0x4D, &[0x78]);
/// Unmirrored, with the chip's own waveform.
const UPRIGHT: Command = Command::new(jd::PANEL_SETTING, &[0x0F, 0x29]);
const WHITE_BORDER: Command = Command::new(jd::DATA_INTERVAL, &[0x37]);
const POWER_ON: [Command; 2] = [Command::new(jd::POWER_ON, &[]), Command::WAIT];
/// With the second of the two booster settings that small glass is driven by.
const STRONG_START: [Command; 5] = [
    OPENING,
    UPRIGHT,
    Command::new(jd::POWER_SETTING, &[0x07, 0x00]),
    Command::new(jd::POWER_OFF_SEQUENCE, &[0x10, 0x54, 0x44]),
    Command::new(
        jd::BOOSTER_SOFT_START,
        &[0x0F, 0x0A, 0x2F, 0x25, 0x22, 0x2E, 0x21],
    ),
];

const fn join<const N: usize>(parts: &[&[Command]]) -> [Command; N] {
    let (mut all, mut filled, mut index) = ([Command::WAIT; N], 0, 0);
    while index < parts.len() {
        let (_, rest) = all.split_at_mut(filled);
        rest.split_at_mut(parts[index].len())
            .0
            .copy_from_slice(parts[index]);
        (filled, index) = (filled + parts[index].len(), index + 1);
    }
    all
}

const fn panel(
    name: &'static str,
    controller: Controller,
    width: u16,
    height: u16,
    pitch_um: u16,
) -> Panel {
    Panel::new(name, controller, width, height, Colors::BlackWhiteRedYellow)
        .with_pitch_um(pitch_um)
        .with_full_refresh(Waveform::new(UNTIMED_MS))
        .with_evidence(Evidence::FieldProven)
}

/// For the panels on which GxEPD2 refreshes a window. No maker does, and the glass round it may fade.
const fn windowed(duration_ms: u32) -> Waveform {
    Waveform::new(duration_ms)
        .in_window()
        .opt_in()
        .only_after_full()
}

/// Has the chip load the shorter waveform that it keeps for hot glass.
const fn false_temperature(celsius: &'static [u8; 1]) -> [Command; 4] {
    [
        Command::new(jd::CASCADE, &[0x02]),
        Command::new(jd::FORCE_TEMPERATURE, celsius),
        Command::new(jd::RELOAD_WAVEFORM, &[0x00]),
        Command::WAIT,
    ]
}

/// The same, as the drivers that send its reload with no data have it.
const fn bare_false_temperature(celsius: &'static [u8; 1]) -> [Command; 4] {
    let mut commands = false_temperature(celsius);
    commands[2] = Command::new(jd::RELOAD_WAVEFORM, &[]);
    commands
}

/// The middle of the longer set-ups.
const fn glass(resolution: &'static [u8; 4]) -> [Command; 7] {
    [
        Command::new(jd::SENSOR, &[0x00]),
        WHITE_BORDER,
        Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
        Command::new(jd::RESOLUTION, resolution),
        Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
        Command::new(0xE7, &[0x1C]),
        Command::new(jd::POWER_SAVING, &[0x22]),
    ]
}

const fn short_setup(resolution: &'static [u8; 4]) -> [Command; 12] {
    let rest = [
        WHITE_BORDER,
        Command::new(jd::RESOLUTION, resolution),
        Command::new(jd::POWER_SAVING, &[0x22]),
        Command::new(0xB6, &[0x6F]),
        Command::new(0xB4, &[0xD0]),
        Command::new(0xE9, &[0x01]),
        Command::new(jd::FRAME_RATE, &[0x08]),
    ];
    join(&[&STRONG_START, &rest])
}

/// What most small panels on a JD79661 or JD79667 take.
const fn usual_setup(panel_setting: Command, resolution: &'static [u8; 4]) -> [Command; 14] {
    [
        OPENING,
        panel_setting,
        Command::new(jd::POWER_SETTING, &[0x07, 0x00]),
        Command::new(jd::POWER_OFF_SEQUENCE, &[0x10, 0x54, 0x44]),
        Command::new(
            jd::BOOSTER_SOFT_START,
            &[0x05, 0x00, 0x3F, 0x0A, 0x25, 0x12, 0x1A],
        ),
        WHITE_BORDER,
        Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
        Command::new(jd::RESOLUTION, resolution),
        Command::new(0xE7, &[0x1C]),
        Command::new(jd::POWER_SAVING, &[0x22]),
        Command::new(0xB4, &[0xD0]),
        Command::new(0xB5, &[0x03]),
        Command::new(0xE9, &[0x01]),
        Command::new(jd::FRAME_RATE, &[0x08]),
    ]
}
