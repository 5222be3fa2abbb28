use super::solomon::*;
use crate::Colors::{BlackWhite, BlackWhiteRed};
use crate::controller::uc::Level::{Ground, High, Low};
use crate::controller::{Command, Controller, ssd};
use crate::{Evidence::FieldProven, Panel, Waveform};

const fn soft_start<const STRENGTH: u8>() -> Command {
    Command::new(
        ssd::BOOSTER_SOFT_START,
        const { &[0xAE, 0xC7, 0xC3, 0xC0, STRENGTH] },
    )
}

const fn setup<const STRENGTH: u8, const GATES: u16>() -> &'static [Command] {
    const {
        &[
            soft_start::<STRENGTH>(),
            gates::<GATES>(),
            BORDER_LUT_1,
            INTERNAL_SENSOR,
        ]
    }
}

const SETUP_800X480: &[Command] = &[
    INTERNAL_SENSOR,
    soft_start::<0x80>(),
    // 480 gates, interlaced.
    Command::new(ssd::DRIVER_OUTPUT, &[0xDF, 0x01, 0x02]),
    BORDER_LUT_1,
];

/// The waveform of GxEPD2's 1160_T91.
const T91_FAST: &[Command] = &[
    // Border floats.
    Command::new(ssd::BORDER, &[0xC0]),
    Command::new(
        ssd::WRITE_LUT,
        &lut::<105>(&[
            (
                &[
                    ([Ground; 4], 0),
                    ([Ground; 4], 0),
                    ([Ground, Ground, Low, Ground], 5),
                    ([Ground, High, Low, Ground], 5),
                ],
                1,
            ),
            (
                &[
                    ([Ground, Ground, High, Ground], 5),
                    ([Ground, Low, High, Ground], 3),
                    ([Ground, Low, High, Ground], 5),
                    ([Ground, Low, High, Ground], 5),
                ],
                1,
            ),
        ]),
    ),
];

/// 3.97", 800×480, black and white.
pub const GDEM0397T81: Panel = Panel::new("GDEM0397T81", Controller::SSD1677, 800, 480, BlackWhite)
    .with_pitch_um(108)
    .with_reversed_gates()
    .with_setup(SETUP_800X480)
    .with_full_refresh(Waveform::new(4300).with_commands(&[BYPASS_OLD_PLANE]))
    .with_quick_refresh(
        Waveform::new(1800).with_commands(&[BYPASS_OLD_PLANE, false_temperature(&[106, 0])]),
    )
    .with_fast_refresh(Waveform::new(410).with_commands(&[USE_BOTH_PLANES]))
    .with_evidence(FieldProven);

/// 4.26", 800×480, black and white.
pub const GDEQ0426T82: Panel = Panel::new("GDEQ0426T82", Controller::SSD1677, 800, 480, BlackWhite)
    .with_pitch_um(116)
    .with_reversed_gates()
    .with_setup(SETUP_800X480)
    .with_full_refresh(Waveform::new(4000).with_commands(&[BYPASS_OLD_PLANE]))
    .with_quick_refresh(
        Waveform::new(1600).with_commands(&[BYPASS_OLD_PLANE, false_temperature(&[90, 0])]),
    )
    .with_fast_refresh(Waveform::new(500).with_commands(&[USE_BOTH_PLANES]))
    .with_evidence(FieldProven);

/// 7.5", 880×528, black, white and red.
///
/// Its connector is mirrored.
pub const GDEH075Z90: Panel =
    Panel::new("GDEH075Z90", Controller::SSD1677, 880, 528, BlackWhiteRed)
        .with_pitch_um(186)
        .with_setup(setup::<0x40, 528>())
        .with_full_refresh(Waveform::new(22_800))
        .with_evidence(FieldProven);

/// 10.2", 960×640, black and white.
pub const GDEM102T91: Panel = Panel::new("GDEM102T91", Controller::SSD1677, 960, 640, BlackWhite)
    .with_pitch_um(225)
    .with_setup(setup::<0xFF, 640>())
    .with_full_refresh(Waveform::new(5300))
    .with_fast_refresh(Waveform::new(760))
    .with_evidence(FieldProven);

/// 11.6", 960×640, black and white.
pub const GDEH116T91: Panel = Panel::new("GDEH116T91", Controller::SSD1677, 960, 640, BlackWhite)
    .with_pitch_um(255)
    .with_setup(setup::<0x40, 640>())
    .with_full_refresh(Waveform::new(6200))
    .with_fast_refresh(Waveform::new(640).with_commands(T91_FAST))
    .with_evidence(FieldProven);

/// 11.6", 960×640, black, white and red.
pub const GDEY116Z91: Panel =
    Panel::new("GDEY116Z91", Controller::SSD1677, 960, 640, BlackWhiteRed)
        .with_pitch_um(255)
        .with_setup(&[
            BORDER_LUT_1,
            // GxEPD2 omits this, but the chip starts by asking an external sensor.
            INTERNAL_SENSOR,
        ])
        .with_full_refresh(Waveform::new(22_800))
        .with_evidence(FieldProven);

/// 13.3", 960×680, black and white.
pub const GDEM133T91: Panel = Panel::new("GDEM133T91", Controller::SSD1677, 960, 680, BlackWhite)
    .with_pitch_um(287)
    .with_setup(setup::<0x80, 680>())
    .with_full_refresh(Waveform::new(4100))
    .with_fast_refresh(Waveform::new(530))
    .with_evidence(FieldProven);

/// 13.3", 960×680, black, white and red.
pub const GDEM133Z91: Panel =
    Panel::new("GDEM133Z91", Controller::SSD1677, 960, 680, BlackWhiteRed)
        .with_pitch_um(287)
        .with_setup(setup::<0x80, 680>())
        .with_full_refresh(Waveform::new(20_500))
        .with_evidence(FieldProven);
