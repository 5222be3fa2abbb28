use crate::controller::uc::{self, Group, Level, lut};
use crate::controller::{Command, Controller};
use crate::{Colors::BlackWhite, Evidence::FieldProven, Panel, Waveform};

/// The waveform of GxEPD2's 371; the vendor gives none.
const fn balanced(away: Level, towards: Level) -> [u8; 42] {
    lut([Group::new([(away, 35), (Level::Ground, 0), (towards, 35)])])
}

const REST: &[u8] = &balanced(Level::Ground, Level::Ground);

/// 3.71", 240×416, black and white.
///
/// It must rest for 180 s between updates, and its first refresh after deep sleep is a full one.
pub const GDEW0371W7: Panel = Panel::new("GDEW0371W7", Controller::UC8171, 240, 416, BlackWhite)
    .with_pitch_um(196)
    .with_setup(&[
        Command::new(uc::POWER_SETTING, &[0x07, 0x07, 0x3F, 0x3F]),
        Command::new(uc::BOOSTER_SOFT_START, &[0x17, 0x17, 0x1D]),
        // The datasheet's 0x2F would ask for three colours and an uploaded waveform.
        Command::new(uc::PANEL_SETTING, &[0x1F]),
        Command::new(uc::RESOLUTION, &[0xF0, 0x01, 0xA0]),
        Command::new(uc::VCOM_DC, &[0x1C]),
        // White border, 1 is white.
        Command::new(uc::DATA_INTERVAL, &[0x29, 0x07]),
    ])
    .with_full_refresh(Waveform::new(2950))
    .with_fast_refresh(Waveform::new(1480).only_after_full().with_commands(&[
        Command::new(uc::PANEL_SETTING, &[0x3F]),
        // The border follows its own table.
        Command::new(uc::DATA_INTERVAL, &[0x39, 0x07]),
        Command::new(uc::LUT_VCOM, REST),
        Command::new(uc::LUT_WHITE_TO_WHITE, REST),
        Command::new(uc::LUT_BLACK_TO_WHITE, &balanced(Level::High, Level::Low)),
        Command::new(uc::LUT_WHITE_TO_BLACK, &balanced(Level::Low, Level::High)),
        Command::new(uc::LUT_BLACK_TO_BLACK, REST),
        Command::new(uc::LUT_BORDER, REST),
    ]))
    .with_celsius(0..=50)
    .with_min_interval_s(180)
    .with_evidence(FieldProven);
