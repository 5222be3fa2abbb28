//! Black, white, red and yellow panels. A code in hex is one that no maker documents, and is sent
//! as the panel's own drivers send it.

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
