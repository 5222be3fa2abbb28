//! Four colours, from 2.66" to 3.7".

use super::{
    OPENING, POWER_ON, STRONG_START, UNTIMED_QUICK_MS, UPRIGHT, WHITE_BORDER,
    bare_false_temperature, false_temperature, glass, join, panel, usual_setup, windowed,
};
use crate::controller::{Command, Controller, jd};
use crate::{Panel, Waveform};

const WS_2IN9G_SETUP: [Command; 16] = joined!(
    STRONG_START,
    glass(&[0x00, 0x80, 0x01, 0x28]),
    [
        Command::new(0xB4, &[0xD0]),
        Command::new(0xB5, &[0x03]),
        Command::new(0xE9, &[0x01]),
        Command::new(jd::FRAME_RATE, &[0x08])
    ]
);

/// 2.66", 152×296. Follows Good Display's sample.
pub const GDEY0266F51: Panel = panel("GDEY0266F51", Controller::FOUR_COLOR, 152, 296, 202)
    .with_setup(&usual_setup(UPRIGHT, &[0x00, 0x98, 0x01, 0x28]));

/// 2.66", 184×360. Follows GxEPD2, Good Display and Waveshare, who agree.
pub const GDEY0266F51H: Panel = panel("GDEY0266F51H", Controller::JD79667, 184, 360, 167)
    .with_setup(&usual_setup(UPRIGHT, &[0x00, 0xB8, 0x01, 0x68]))
    .with_full_refresh(windowed(26_000));

/// 2.66", 184×360. Follows bb_epaper, but for the power-off sequence, where that has a slip.
pub const GDEY0266F52H: Panel = panel("GDEY0266F52H", Controller::FOUR_COLOR, 184, 360, 167)
    .with_setup(&joined!(
        [
            OPENING,
            Command::new(jd::PANEL_SETTING, &[0x0F, 0x09]),
            Command::new(jd::POWER_SETTING, &[0x07, 0x00, 0x22, 0x78, 0x0A, 0x22]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x10, 0x54, 0x44]),
            Command::new(
                jd::BOOSTER_SOFT_START,
                &[0x0F, 0x0A, 0x2F, 0x25, 0x22, 0x2E, 0x21]
            ),
            Command::new(jd::FRAME_RATE, &[0x08])
        ],
        glass(&[0x00, 0xB8, 0x01, 0x68]),
        [
            Command::new(jd::CASCADE, &[0x00]),
            Command::new(0xB4, &[0xD0]),
            Command::new(0xB5, &[0x03]),
            Command::new(0xE9, &[0x01])
        ]
    ))
    .with_quick_refresh(Waveform::new(UNTIMED_QUICK_MS).with_commands(&false_temperature(&[0x68])));

/// 2.9", 128×296. Follows Good Display's sample.
pub const GDEY029F51: Panel = panel("GDEY029F51", Controller::FOUR_COLOR, 128, 296, 228)
    .with_setup(&usual_setup(UPRIGHT, &[0x00, 0x80, 0x01, 0x28]));

/// 2.9", 168×384. Follows GxEPD2 and Good Display. A [`GDEY029F52`] times out on this set-up.
pub const GDEY029F51H: Panel = panel("GDEY029F51H", Controller::JD79667, 168, 384, 176)
    .with_setup(&usual_setup(UPRIGHT, &[0x00, 0xA8, 0x01, 0x80]))
    .with_full_refresh(windowed(21_400));

/// 2.9", 128×296. Follows Good Display's sample, whose quick refresh has a set-up of its own.
pub const GDEY029F52: Panel = panel("GDEY029F52", Controller::JD79661, 128, 296, 228)
    .with_full_refresh(
        Waveform::new(16_000).with_commands(&usual_setup(UPRIGHT, &[0x00, 0x80, 0x01, 0x28])),
    )
    .with_quick_refresh(
        Waveform::new(11_000)
            .with_commands(&joined!(WS_2IN9G_SETUP, bare_false_temperature(&[0x5A]))),
    );

/// 2.9", 128×296. Follows Waveshare's driver.
pub const WS_2IN9G: Panel = panel("WS_2in9g", Controller::FOUR_COLOR, 128, 296, 228)
    .with_setup(&WS_2IN9G_SETUP)
    .with_quick_refresh(
        Waveform::new(UNTIMED_QUICK_MS).with_commands(&bare_false_temperature(&[0x5A])),
    );

/// 3.5", 184×384. Follows GxEPD2 and Waveshare.
pub const GDEM035F51: Panel = panel("GDEM035F51", Controller::JD79667, 184, 384, 209)
    .with_setup(&joined!(
        [Command::new(0x66, &[0x49, 0x55, 0x13, 0x5D, 0x05, 0x10])],
        STRONG_START,
        [
            WHITE_BORDER,
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
            Command::new(jd::RESOLUTION, &[0x00, 0xB8, 0x01, 0x80]),
            Command::new(0xE7, &[0x1C]),
            Command::new(jd::POWER_SAVING, &[0x22]),
            Command::new(0xB6, &[0x6F]),
            Command::new(0xB4, &[0xD0]),
            Command::new(0xE9, &[0x01]),
            Command::new(jd::FRAME_RATE, &[0x08])
        ]
    ))
    .with_full_refresh(windowed(21_400))
    .with_quick_refresh(Waveform::new(UNTIMED_QUICK_MS).with_commands(&false_temperature(&[0x5C])));

/// 3.52", 180×384. Follows Adafruit's driver.
pub const ADAFRUIT_3IN52: Panel = panel("Adafruit_3in52", Controller::JD79667, 180, 384, 211)
    .with_setup(&usual_setup(UPRIGHT, &[0x00, 0xB4, 0x01, 0x80]));

/// 3.7", 240×416. Follows Good Display and Waveshare, who send part of the set-up after power-
/// on.
pub const GDEM037F51: Panel = panel("GDEM037F51", Controller::IST7163, 240, 416, 196)
    .with_setup(&joined!(
        [
            UPRIGHT,
            Command::new(jd::POWER_SETTING, &[0x07, 0x00, 0x22, 0x78, 0x0A, 0x22]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x10, 0x54, 0x44]),
            Command::new(jd::BOOSTER_SOFT_START, &[0xC0, 0xC0, 0xC0]),
            Command::new(jd::FRAME_RATE, &[0x08])
        ],
        glass(&[0x00, 0xF0, 0x01, 0xA0]),
        [
            Command::new(0xFF, &[0xA5]),
            Command::new(0xEF, &[0x01, 0x1E, 0x0A, 0x1B, 0x0B, 0x17]),
            Command::new(0xC3, &[0xFD]),
            Command::new(0xDC, &[0x01]),
            Command::new(0xDD, &[0x08]),
            Command::new(0xDE, &[0x41]),
            Command::new(0xFD, &[0x01]),
            Command::new(0xE8, &[0x03]),
            Command::new(0xDA, &[0x07]),
            Command::new(0xC9, &[0x00]),
            Command::new(0xA8, &[0x0F]),
            Command::new(0xFF, &[0xE3]),
            Command::new(0xE9, &[0x01])
        ],
        POWER_ON,
        [
            Command::new(0xFF, &[0xA5]),
            Command::new(0xEF, &[0x03, 0x1E, 0x0A, 0x1B, 0x0E, 0x15]),
            Command::new(0xDC, &[0x01]),
            Command::new(0xDD, &[0x08]),
            Command::new(0xDE, &[0x41]),
            Command::new(0xFF, &[0xE3])
        ]
    ))
    .with_full_refresh(Waveform::new(20_000))
    .with_quick_refresh(Waveform::new(UNTIMED_QUICK_MS).with_commands(&false_temperature(&[0x5B])));
