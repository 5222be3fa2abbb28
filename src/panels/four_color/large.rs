//! Four colours, from 3.97", with one chip.

use super::{
    OPENING, POWER_ON, UNTIMED_MS, UNTIMED_QUICK_MS, UPRIGHT, WHITE_BORDER, bare_false_temperature,
    false_temperature, join, panel, short_setup, windowed,
};
use crate::controller::{Command, Controller, jd};
use crate::{Panel, Waveform};

const JD79668_SETUP: &[Command] = &[
    OPENING,
    UPRIGHT,
    Command::new(
        jd::BOOSTER_SOFT_START,
        &[0x0D, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10],
    ),
    Command::new(jd::FRAME_RATE, &[0x08]),
    WHITE_BORDER,
    Command::new(jd::RESOLUTION, &[0x01, 0x90, 0x01, 0x2C]),
    Command::new(0xAE, &[0xCF]),
    Command::new(0xB0, &[0x13]),
    Command::new(0xBD, &[0x07]),
    Command::new(0xBE, &[0xFE]),
    Command::new(0xE9, &[0x01]),
];
const LARGE_END: [Command; 5] = [
    Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
    Command::new(0xE7, &[0x1C]),
    Command::new(jd::POWER_SAVING, &[0x00]),
    Command::new(0xE9, &[0x01]),
    Command::new(jd::FRAME_RATE, &[0x08]),
];
const GDEY116F51_GLASS: [Command; 8] = [
    Command::new(jd::SENSOR, &[0x00]),
    WHITE_BORDER,
    Command::new(jd::GATE_SOURCE_TIMING, &[0x04, 0x02]),
    Command::new(jd::RESOLUTION, &[0x03, 0xC0, 0x02, 0x80]),
    Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
    Command::new(0xE7, &[0x16]),
    Command::new(jd::POWER_SAVING, &[0x65]),
    Command::new(jd::CASCADE, &[0x00]),
];

/// 3.97", 800×480. Follows GxEPD2, Good Display and Waveshare. The chip must be told of 680
/// rows.
pub const GDEM0397F81: Panel = panel("GDEM0397F81", Controller::SSD2677, 800, 480, 108)
    .with_setup(&[
        Command::new(jd::PANEL_SETTING, &[0x2B, 0x29]),
        Command::new(jd::BOOSTER_SOFT_START, &[0x0F, 0x8B, 0x93, 0xC1]),
        WHITE_BORDER,
        Command::new(jd::FRAME_RATE, &[0x08]),
        Command::new(jd::RESOLUTION, &[0x03, 0x20, 0x02, 0xA8]),
        Command::new(0x62, &[0x76, 0x76, 0x76, 0x5A, 0x9D, 0x8A, 0x76, 0x62]),
        Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
        Command::new(jd::CASCADE, &[0x10]),
        Command::new(0xE7, &[0xA4]),
        Command::new(0xE9, &[0x01]),
    ])
    .with_full_refresh(windowed(21_900))
    .with_quick_refresh(Waveform::new(12_000).with_commands(&[
        Command::new(0xEF, &[0x01]),
        Command::new(0xF6, &[0x20]),
        Command::new(0xEF, &[0x00]),
        Command::new(jd::CASCADE, &[0x12]),
        Command::new(jd::FORCE_TEMPERATURE, &[0x5C]),
        Command::new(jd::RELOAD_WAVEFORM, &[0x00]),
        Command::WAIT,
    ]));

/// 4.2", 400×300. Follows GxEPD2.
pub const GDEY0420F51: Panel = panel("GDEY0420F51", Controller::HX8717, 400, 300, 212)
    .with_setup(&[
        Command::new(jd::PANEL_SETTING, &[0x0F, 0x09]),
        Command::new(jd::POWER_SETTING, &[0x07, 0x00, 0x22, 0x78, 0x0A, 0x22]),
        Command::new(jd::POWER_OFF_SEQUENCE, &[0x10, 0x54, 0x44]),
        Command::new(jd::BOOSTER_SOFT_START, &[0x26, 0x26, 0x26]),
        Command::new(jd::FRAME_RATE, &[0x02]),
        Command::new(jd::SENSOR, &[0x00]),
        WHITE_BORDER,
        Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
        Command::new(jd::RESOLUTION, &[0x01, 0x90, 0x01, 0x2C]),
        Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
        Command::new(jd::VCOM_DC, &[0xAD]),
        Command::new(0xE7, &[0x1C]),
        Command::new(jd::POWER_SAVING, &[0x22]),
        Command::new(jd::CASCADE, &[0x00]),
        Command::new(0xE9, &[0x01]),
    ])
    .with_full_refresh(windowed(27_700));

/// 4.2", 400×300. Follows Good Display's sample, whose quick refresh has a set-up of its own.
pub const GDEM042F52: Panel = panel("GDEM042F52", Controller::JD79668, 400, 300, 212)
    .with_full_refresh(Waveform::new(UNTIMED_MS).with_commands(JD79668_SETUP))
    .with_quick_refresh(Waveform::new(12_000).with_commands(&joined!(
        short_setup(&[0x01, 0x90, 0x01, 0x2C]),
        POWER_ON,
        false_temperature(&[0x5A])
    )));

/// 4.2", 400×300. Follows Pimoroni's driver.
pub const INKY_WHAT_RY: Panel =
    panel("Inky_wHAT_RY", Controller::JD79668, 400, 300, 212).with_setup(JD79668_SETUP);

/// 5.83", 648×480. Follows Waveshare's driver.
pub const WS_5IN83G: Panel = panel("WS_5in83g", Controller::FOUR_COLOR, 648, 480, 184)
    .with_setup(&[
        OPENING,
        Command::new(jd::PANEL_SETTING, &[0x2F, 0x29]),
        Command::new(jd::POWER_SAVING, &[0x88]),
        WHITE_BORDER,
        Command::new(jd::RESOLUTION, &[0x02, 0x88, 0x01, 0xE0]),
        Command::new(jd::ORIGIN, &[0x00, 0x10, 0x00, 0x00]),
        Command::new(0xE9, &[0x01]),
    ])
    .with_full_refresh(
        Waveform::new(UNTIMED_MS).with_commands(&[Command::new(jd::FRAME_RATE, &[0x08])]),
    )
    .with_quick_refresh(
        Waveform::new(UNTIMED_QUICK_MS)
            .with_commands(&joined!(POWER_ON, bare_false_temperature(&[0x68]))),
    );

/// 7.5", 800×480. Follows GxEPD2, Good Display and Waveshare. GxEPD2 found that the quick
/// refresh leaves a residue.
pub const GDEM075F52: Panel = panel("GDEM075F52", Controller::JD79665, 800, 480, 204)
    .with_setup(&joined!(
        [
            UPRIGHT,
            Command::new(jd::BOOSTER_SOFT_START, &[0x0F, 0x8B, 0x93, 0xA1]),
            Command::new(jd::SENSOR, &[0x00]),
            WHITE_BORDER,
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
            Command::new(jd::RESOLUTION, &[0x03, 0x20, 0x01, 0xE0]),
            Command::new(0x62, &[0x98, 0x98, 0x98, 0x75, 0xCA, 0xB2, 0x98, 0x7E])
        ],
        LARGE_END
    ))
    .with_full_refresh(windowed(20_900))
    .with_quick_refresh(Waveform::new(12_000).with_commands(&false_temperature(&[0x5A])));

/// 10.2", 960×640. Follows Good Display's sample.
pub const GDEM102F51: Panel = panel("GDEM102F51", Controller::FOUR_COLOR, 960, 640, 225)
    .with_setup(&joined!(
        [
            Command::new(jd::PANEL_SETTING, &[0x2F, 0x29]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x10, 0x54, 0x44]),
            Command::new(jd::BOOSTER_SOFT_START, &[0x0F, 0x8B, 0x93, 0xA1]),
            Command::new(jd::SENSOR, &[0x00]),
            WHITE_BORDER,
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
            Command::new(jd::RESOLUTION, &[0x03, 0xC0, 0x02, 0x80])
        ],
        LARGE_END,
        [Command::new(
            0x62,
            &[0x7D, 0x7D, 0x7D, 0x60, 0xA7, 0x93, 0x7D, 0x68]
        )]
    ));

/// 10.2", 960×640. Follows Waveshare's driver. It may be other glass than the [`GDEM102F51`].
pub const WS_10IN2G: Panel =
    panel("WS_10in2g", Controller::FOUR_COLOR, 960, 640, 225).with_setup(&joined!(
        [
            UPRIGHT,
            Command::new(jd::BOOSTER_SOFT_START, &[0x0F, 0x8B, 0x93, 0xC1]),
            Command::new(jd::SENSOR, &[0x00]),
            WHITE_BORDER,
            Command::new(jd::GATE_SOURCE_TIMING, &[0x02, 0x02]),
            Command::new(jd::RESOLUTION, &[0x03, 0xC0, 0x02, 0x80]),
            Command::new(0x62, &[0x98, 0x98, 0x98, 0x75, 0xCA, 0xB2, 0x98, 0x7E])
        ],
        LARGE_END
    ));

/// 11.6", 960×640. Follows GxEPD2 and Good Display, whose quick refresh has other voltages.
pub const GDEY116F51: Panel = panel("GDEY116F51", Controller::SSD2677, 960, 640, 255)
    .with_full_refresh(windowed(19_300).with_commands(&joined!(
        [
            Command::new(jd::PANEL_SETTING, &[0x2F, 0x29]),
            Command::new(jd::POWER_SETTING, &[0x07, 0x00, 0x20, 0x1E, 0x78, 0x20]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x00, 0x00, 0x00]),
            Command::new(jd::BOOSTER_SOFT_START, &[0x0F, 0x8B, 0x9C, 0xC1]),
            Command::new(jd::FRAME_RATE, &[0x02])
        ],
        GDEY116F51_GLASS,
        [
            Command::new(0xE9, &[0x01]),
            Command::new(0x62, &[0x77, 0x77, 0x77, 0x5C, 0x9F, 0x8C, 0x77, 0x63])
        ]
    )))
    .with_quick_refresh(Waveform::new(16_000).with_commands(&joined!(
        [
            Command::new(jd::PANEL_SETTING, &[0x2F, 0x29]),
            Command::new(jd::POWER_SETTING, &[0x07, 0x00, 0x19, 0x78, 0x28, 0x19]),
            Command::new(jd::POWER_OFF_SEQUENCE, &[0x00, 0x00, 0x00]),
            Command::new(jd::BOOSTER_SOFT_START, &[0x0F, 0x98, 0xA5, 0xA0]),
            Command::new(jd::FRAME_RATE, &[0x08])
        ],
        GDEY116F51_GLASS,
        [
            Command::new(0x62, &[0x7D, 0x7D, 0x7D, 0x60, 0xA7, 0x93, 0x7D, 0x68]),
            Command::new(0xE9, &[0x01])
        ],
        bare_false_temperature(&[0x3C])
    )));
