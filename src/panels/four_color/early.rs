//! Waveshare's first four-colour panels, as its drivers run them. It does not name their chips.

use super::{WHITE_BORDER, join, panel, windowed};
use crate::controller::{Command, Controller, jd};
use crate::{Panel, Waveform};

const LARGE_START: [Command; 5] = [
    Command::new(0xAA, &[0x49, 0x55, 0x20, 0x08, 0x09, 0x18]),
    Command::new(jd::POWER_SETTING, &[0x3F]),
    Command::new(jd::PANEL_SETTING, &[0x4F, 0x69]),
    Command::new(0x05, &[0x40, 0x1F, 0x1F, 0x2C]),
    Command::new(0x08, &[0x6F, 0x1F, 0x1F, 0x22]),
];

const fn small_setup(
    mode: &'static [u8],
    booster: &'static [u8],
    size: &'static [u8],
) -> [Command; 13] {
    [
        Command::new(0x66, &[0x49, 0x55, 0x13, 0x5D]),
        Command::new(0x66, &[0x49, 0x55]),
        Command::new(0xB0, &[0x03]),
        Command::new(jd::PANEL_SETTING, mode),
        Command::new(jd::POWER_OFF_SEQUENCE, &[0x00]),
        Command::new(0xF0, &[0xF6, 0x0D, 0x00, 0x00, 0x00]),
        Command::new(jd::BOOSTER_SOFT_START, booster),
        Command::new(jd::SENSOR, &[0x00]),
        Command::new(jd::DATA_INTERVAL, &[0x30]),
        Command::new(jd::GATE_SOURCE_TIMING, &[0x0C, 0x05]),
        Command::new(jd::RESOLUTION, size),
        Command::new(0x84, &[0x01]),
        Command::new(jd::IMAGE_FOLLOWS, &[0x01]),
    ]
}

/// 1.64", 168×168.
pub const WS_1IN64G: Panel = panel(
    "WS_1in64g",
    Controller::EARLY_SMALL_FOUR_COLOR,
    168,
    168,
    175,
)
.with_setup(&small_setup(
    &[0x4F, 0x6B],
    &[0xCF, 0xDF, 0x0F],
    &[0xA8, 0x00, 0xA8],
));

/// 2.36", 168×296.
pub const WS_2IN36G: Panel = panel(
    "WS_2in36g",
    Controller::EARLY_SMALL_FOUR_COLOR,
    168,
    296,
    176,
)
.with_setup(&small_setup(
    &[0x4F, 0x69],
    &[0xCF, 0xDE, 0x0F],
    &[0xA8, 0x01, 0x28],
));

/// 3.0", 168×400. It needs a reset before every refresh, so it refreshes no windows.
pub const WS_3IN0G: Panel = panel("WS_3in0g", Controller::EARLY_FOUR_COLOR, 168, 400, 176)
    .with_setup(&[
        Command::new(0x66, &[0x49, 0x55, 0x13, 0x5D, 0x05, 0x10]),
        Command::new(0xB0, &[0x00]),
        Command::new(jd::POWER_SETTING, &[0x0F, 0x00]),
        Command::new(jd::PANEL_SETTING, &[0x4F, 0x6B]),
        Command::new(jd::BOOSTER_SOFT_START, &[0xD7, 0xDE, 0x12]),
        Command::new(jd::RESOLUTION, &[0x00, 0xA8, 0x01, 0x90]),
        WHITE_BORDER,
        Command::new(jd::GATE_SOURCE_TIMING, &[0x0C, 0x05]),
        Command::new(jd::POWER_SAVING, &[0xFF]),
        Command::new(0x84, &[0x00]),
    ])
    .with_full_refresh(Waveform::new(12_400));

/// 4.37", 512×368.
pub const WS_4IN37G: Panel = panel("WS_4in37g", Controller::EARLY_FOUR_COLOR, 512, 368, 176)
    .with_setup(&joined!(
        LARGE_START,
        [
            Command::new(jd::BOOSTER_SOFT_START, &[0x6F, 0x1F, 0x17, 0x17]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x00, 0x54, 0x00, 0x44]),
            Command::new(jd::DATA_INTERVAL, &[0x3F]),
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x00]),
            Command::new(jd::FRAME_RATE, &[0x08]),
            Command::new(jd::RESOLUTION, &[0x02, 0x00, 0x01, 0x70]),
            Command::new(jd::POWER_SAVING, &[0x2F]),
            Command::new(0x84, &[0x01])
        ]
    ))
    .with_full_refresh(windowed(12_700));

/// 7.3", 800×480.
pub const WS_7IN3G: Panel = panel("WS_7in3g", Controller::EARLY_FOUR_COLOR, 800, 480, 199)
    .with_setup(&joined!(
        LARGE_START,
        [
            Command::new(jd::BOOSTER_SOFT_START, &[0x6F, 0x1F, 0x14, 0x14]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x00, 0x54, 0x00, 0x44]),
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x00]),
            Command::new(jd::FRAME_RATE, &[0x08]),
            Command::new(jd::DATA_INTERVAL, &[0x3F]),
            Command::new(jd::RESOLUTION, &[0x03, 0x20, 0x01, 0xE0]),
            Command::new(jd::POWER_SAVING, &[0x2F]),
            Command::new(0x84, &[0x01])
        ]
    ));
