use crate::controller::uc::{self, Group, Level, lut};
use crate::controller::{Command, Controller};
use crate::{Colors::BlackWhite, Evidence::FieldProven, Panel, Waveform};

/// The vendor sends it before uploading a waveform; no datasheet lists it.
const UNDOCUMENTED: u8 = 0xD2;

/// The waveform of Good Display's sample.
const fn shake_then_push(away: Level, towards: Level) -> [u8; 42] {
    lut([
        Group::new([(away, 1), (towards, 1)]),
        Group::new([(towards, 15)]),
    ])
}

/// 1.02", 80×128, black and white (Waveshare 1.02").
///
/// It must rest for 180 s between updates.
pub const GDEW0102T4: Panel = Panel::new("GDEW0102T4", Controller::UC8175, 80, 128, BlackWhite)
    .with_pitch_um(170)
    .with_setup(&[
        // Later chips take bits 5:4 as the waveform source, where the datasheet's 0x4F is reserved.
        Command::new(uc::PANEL_SETTING, &[0x5F]),
        Command::new(uc::LUT_OPTION, &[0x00, 0x00]),
        // White border, 1 is white.
        Command::new(uc::DATA_INTERVAL, &[0x97]),
    ])
    .with_full_refresh(Waveform::new(3500))
    .with_fast_refresh(Waveform::new(340).with_commands(&[
        Command::new(UNDOCUMENTED, &[0x3F]),
        Command::new(uc::PANEL_SETTING, &[0x6F]),
        // ±10 V.
        Command::new(uc::POWER_SETTING, &[0x03, 0x00, 0x26, 0x26]),
        Command::new(uc::BOOSTER_SOFT_START, &[0x3F]),
        // 50 Hz.
        Command::new(uc::FRAME_RATE, &[0x13]),
        // Unchanged pixels are grounded.
        Command::new(uc::DATA_INTERVAL, &[0xF2]),
        Command::new(uc::GATE_SOURCE_TIMING, &[0x22]),
        Command::new(uc::VCOM_DC, &[0x12]),
        Command::new(uc::POWER_SAVING, &[0x33]),
        Command::new(uc::LUT_TO_WHITE, &shake_then_push(Level::High, Level::Low)),
        Command::new(uc::LUT_TO_BLACK, &shake_then_push(Level::Low, Level::High)),
    ]))
    .with_celsius(0..=50)
    .with_min_interval_s(180)
    .with_evidence(FieldProven);
