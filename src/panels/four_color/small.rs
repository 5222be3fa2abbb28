//! Four colours, up to 2.15".

use super::{
    OPENING, POWER_ON, STRONG_START, UNTIMED_MS, UNTIMED_QUICK_MS, UPRIGHT, WHITE_BORDER,
    bare_false_temperature, false_temperature, glass, join, panel, short_setup, usual_setup,
    windowed,
};
use crate::controller::{Command, Controller, jd};
use crate::{Panel, Waveform};

/// 0.97", 88×184. Follows Good Display's sample.
pub const GDEM0097F51: Panel = panel("GDEM0097F51", Controller::JD79661, 88, 184, 121)
    .with_setup(&short_setup(&[0x00, 0x58, 0x00, 0xB8]))
    .with_quick_refresh(
        Waveform::new(12_000).with_commands(&joined!(POWER_ON, false_temperature(&[0x5D]))),
    );

/// 1.54", 200×200. Follows GxEPD2, Good Display and Waveshare, who agree.
pub const GDEM0154F51H: Panel = panel("GDEM0154F51H", Controller::JD79660, 200, 200, 135)
    .with_setup(&[
        OPENING,
        UPRIGHT,
        Command::new(
            jd::BOOSTER_SOFT_START,
            &[0x0D, 0x12, 0x30, 0x20, 0x19, 0x2A, 0x22],
        ),
        WHITE_BORDER,
        Command::new(jd::RESOLUTION, &[0x00, 0xC8, 0x00, 0xC8]),
        Command::new(0xE9, &[0x01]),
        Command::new(jd::FRAME_RATE, &[0x08]),
    ])
    .with_full_refresh(windowed(20_000))
    .with_quick_refresh(Waveform::new(12_000).with_commands(&false_temperature(&[0x5D])));

/// 1.54", 200×200. Follows epdsi.
pub const GDEM0154F61H: Panel = panel("GDEM0154F61H", Controller::SSD2681, 200, 200, 135)
    .with_setup(&[Command::new(0xE9, &[0x01])])
    .with_full_refresh(Waveform::new(20_600));

/// 2.13", 122×250. Follows GxEPD2 and Waveshare. The [`GDEY0213F52`] can carry the same flex
/// marking, so go by the rear sticker.
pub const GDEY0213F51: Panel = panel("GDEY0213F51", Controller::JD79661, 122, 250, 194)
    .with_setup(&usual_setup(UPRIGHT, &[0x00, 0x80, 0x00, 0xFA]))
    .with_full_refresh(windowed(21_400));

/// 2.13", 122×250. Follows Good Display's sample.
pub const GDEY0213F52: Panel = panel("GDEY0213F52", Controller::JD79676, 122, 250, 194)
    .with_full_refresh(Waveform::new(15_900).with_commands(&[Command::new(0xE9, &[0x01])]))
    .with_quick_refresh(Waveform::new(10_900).with_commands(&joined!(
        bare_false_temperature(&[0x5A]),
        [Command::new(0xE9, &[0x01])]
    )));

/// 2.13", 122×250. Follows Waveshare's driver.
pub const WS_2IN13G_V2: Panel = panel("WS_2in13g_V2", Controller::FOUR_COLOR, 122, 250, 194)
    .with_setup(&[Command::new(jd::RESOLUTION, &[0x00, 0x7C, 0x00, 0xFA])])
    .with_full_refresh(Waveform::new(UNTIMED_MS).with_commands(&[Command::new(0xE9, &[0x01])]))
    .with_quick_refresh(Waveform::new(UNTIMED_QUICK_MS).with_commands(&joined!(
        bare_false_temperature(&[0x5A]),
        [Command::new(0xE9, &[0x01])]
    )));

/// 2.13", 122×250. Follows Adafruit's driver. A false temperature does not make it quicker.
pub const ZJY122250_0213AJH_E5: Panel =
    panel("ZJY122250-0213AJH-E5", Controller::JD79661, 122, 250, 194)
        .with_setup(&usual_setup(
            Command::new(jd::PANEL_SETTING, &[0x8F, 0x29]),
            &[0x00, 0x80, 0x00, 0xFA],
        ))
        .with_full_refresh(Waveform::new(20_400));

/// 2.13", 122×250. Follows Pimoroni's driver.
pub const INKY_PHAT_RY: Panel = panel("Inky_pHAT_RY", Controller::JD79661, 122, 250, 194)
    .with_setup(&joined!(
        STRONG_START,
        [
            WHITE_BORDER,
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
            Command::new(jd::RESOLUTION, &[0x00, 0x80, 0x00, 0xFA]),
            Command::new(0xE7, &[0x1C]),
            Command::new(jd::POWER_SAVING, &[0x22]),
            Command::new(0xB6, &[0x6F]),
            Command::new(0xB4, &[0xD0]),
            Command::new(0xE9, &[0x01]),
            Command::new(jd::FRAME_RATE, &[0x08])
        ]
    ));

/// 2.15", 160×296. Follows Waveshare's driver.
pub const WS_2IN15G: Panel =
    panel("WS_2in15g", Controller::JD79661, 160, 296, 162).with_setup(&joined!(
        STRONG_START,
        [Command::new(jd::FRAME_RATE, &[0x02])],
        glass(&[0x00, 0xA0, 0x01, 0x28]),
        [
            Command::new(jd::CASCADE, &[0x00]),
            Command::new(0xB4, &[0xD0]),
            Command::new(0xB5, &[0x03]),
            Command::new(0xE9, &[0x01])
        ]
    ));
