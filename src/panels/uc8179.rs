use super::ultrachip::*;
use crate::Colors::{BlackWhite, BlackWhiteRed};
use crate::controller::uc::Level::{Ground, High, Low};
use crate::controller::uc::{self, Level, lut};
use crate::controller::{Command, Controller};
use crate::{Evidence::FieldProven, Panel, Waveform};

const SOURCES_AT_15_V: Command = Command::new(uc::POWER_SETTING, &[0x07, 0x07, 0x3F, 0x3F]);
const SOFT_START: Command = Command::new(uc::BOOSTER_SOFT_START, &[0x17, 0x17, 0x28, 0x17]);
const SINGLE_SPI: Command = Command::new(uc::DUAL_SPI, &[0x00]);
const TIMING: Command = Command::new(uc::GATE_SOURCE_TIMING, &[0x22]);
const CLOCK_THE_SLAVE: Command = Command::new(uc::CASCADE, &[0x01]);
// Both give a white border, and have 1 for white.
const COPY_NEW_TO_OLD: Command = Command::new(uc::DATA_INTERVAL, &[0x29, 0x07]);
const ONE_IS_RED: Command = Command::new(uc::DATA_INTERVAL, &[0x11, 0x07]);

const fn gd7965_setup<const WIDTH: u16>(mode: Command, interval: Command) -> [Command; 6] {
    let size = resolution::<WIDTH, 480>();
    [SOURCES_AT_15_V, mode, size, SINGLE_SPI, interval, TIMING]
}

const OTP_FAST: &[Command] = &[
    USE_FALSE_TEMPERATURE,
    false_temperature::<110>(),
    // Border floats.
    Command::new(uc::DATA_INTERVAL, &[0xA9, 0x07]),
];

const fn table(levels: [Level; 4]) -> [u8; 42] {
    lut([phases(levels, [30, 5, 30, 5])])
}

const REST: &[u8] = &table([Ground; 4]);

/// The waveform of GxEPD2's 750_T7 and 583_T8.
const UPLOADED_FAST: Waveform = Waveform::new(1580).with_commands(&[
    BLACK_WHITE_UPLOADED,
    vcom::<0x26>(),
    // The border follows its own table.
    Command::new(uc::DATA_INTERVAL, &[0x39, 0x07]),
    Command::new(uc::LUT_VCOM, REST),
    Command::new(uc::LUT_WHITE_TO_WHITE, REST),
    Command::new(uc::LUT_BLACK_TO_WHITE, &table([High, High, Low, Low])),
    Command::new(uc::LUT_WHITE_TO_BLACK, &table([Low, Ground, High, Ground])),
    Command::new(uc::LUT_BLACK_TO_BLACK, REST),
    Command::new(uc::LUT_BORDER, REST),
]);

/// 5.83", 648×480, black and white.
///
/// Its resolution is stored in the chip.
pub const GDEQ0583T31: Panel = Panel::new("GDEQ0583T31", Controller::UC8179, 648, 480, BlackWhite)
    .with_pitch_um(184)
    .with_setup(&[BLACK_WHITE_OTP, COPY_NEW_TO_OLD])
    .with_full_refresh(Waveform::new(4000))
    .with_quick_refresh(Waveform::new(1200).with_commands(QUICK_AT_90))
    .with_fast_refresh(Waveform::new(490).with_commands(OTP_FAST))
    .with_evidence(FieldProven);

/// 5.83", 648×480, black and white.
pub const GDEW0583T8: Panel = Panel::new("GDEW0583T8", Controller::UC8179, 648, 480, BlackWhite)
    .with_pitch_um(184)
    .with_setup(&gd7965_setup::<648>(BLACK_WHITE_OTP, COPY_NEW_TO_OLD))
    .with_full_refresh(Waveform::new(4100))
    .with_fast_refresh(UPLOADED_FAST)
    .with_evidence(FieldProven);

/// 5.83", 648×480, black, white and red.
///
/// Its resolution is stored in the chip.
pub const GDEQ0583Z31: Panel =
    Panel::new("GDEQ0583Z31", Controller::UC8179, 648, 480, BlackWhiteRed)
        .with_pitch_um(184)
        .with_setup(&[THREE_COLOR_OTP, ONE_IS_RED])
        .with_full_refresh(Waveform::new(28_700))
        .with_evidence(FieldProven);

/// 5.83", 648×480, black, white and red.
pub const GDEW0583Z83: Panel =
    Panel::new("GDEW0583Z83", Controller::UC8179, 648, 480, BlackWhiteRed)
        .with_pitch_um(184)
        .with_setup(&gd7965_setup::<648>(THREE_COLOR_OTP, ONE_IS_RED))
        .with_full_refresh(Waveform::new(22_100))
        .with_evidence(FieldProven);

/// 7.5", 800×480, black and white.
pub const GDEW075T7: Panel = Panel::new("GDEW075T7", Controller::UC8179, 800, 480, BlackWhite)
    .with_pitch_um(204)
    .with_setup(&gd7965_setup::<800>(BLACK_WHITE_OTP, COPY_NEW_TO_OLD))
    .with_full_refresh(Waveform::new(4100))
    .with_fast_refresh(UPLOADED_FAST)
    .with_evidence(FieldProven);

/// 7.5", 800×480, black and white.
///
/// Early batches lack the fast waveform.
pub const GDEY075T7: Panel = Panel::new("GDEY075T7", Controller::UC8179, 800, 480, BlackWhite)
    .with_pitch_um(204)
    .with_setup(&[
        BLACK_WHITE_OTP,
        Command::new(uc::POWER_SETTING, &[0x07, 0x07, 0x3F, 0x3F, 0x09]),
        SOFT_START,
        resolution::<800, 480>(),
        SINGLE_SPI,
        COPY_NEW_TO_OLD,
        TIMING,
        Command::new(uc::POWER_SAVING, &[0x22]),
    ])
    .with_full_refresh(Waveform::new(4000))
    .with_quick_refresh(Waveform::new(1200).with_commands(QUICK_AT_90))
    .with_fast_refresh(Waveform::new(440).with_commands(OTP_FAST))
    .with_evidence(FieldProven);

/// 7.5", 800×480, black, white and red.
pub const GDEW075Z08: Panel = Panel::new("GDEW075Z08", Controller::UC8179, 800, 480, BlackWhiteRed)
    .with_pitch_um(204)
    .with_setup(&gd7965_setup::<800>(THREE_COLOR_OTP, ONE_IS_RED))
    .with_full_refresh(Waveform::new(17_100))
    .with_evidence(FieldProven);

/// 7.5", 800×480, black, white and red.
///
/// Some batches lack the quick waveform.
pub const GDEY075Z08: Panel = Panel::new("GDEY075Z08", Controller::UC8179, 800, 480, BlackWhiteRed)
    .with_pitch_um(204)
    .with_zero_for_red()
    .with_setup(&[
        SOURCES_AT_15_V,
        SOFT_START,
        THREE_COLOR_OTP,
        resolution::<800, 480>(),
        SINGLE_SPI,
        // White border, 1 is white, 0 is red.
        Command::new(uc::DATA_INTERVAL, &[0x13, 0x07]),
        TIMING,
    ])
    .with_full_refresh(Waveform::new(26_300))
    .with_quick_refresh(Waveform::new(16_800).with_commands(QUICK_AT_90))
    .with_evidence(FieldProven);

/// 10.85", 1360×480, black and white, on two chips.
///
/// **Inferred** from its datasheet and from other cascaded panels, as no driver for it is known.
/// The GDEM1085T51 has another controller.
pub const GDEM1085T41: Panel = Panel::new("GDEM1085T41", Controller::UC8179, 1360, 480, BlackWhite)
    .with_pitch_um(191)
    .with_two_chips()
    .with_celsius(0..=50)
    .with_setup(&[
        BLACK_WHITE_OTP,
        SOFT_START,
        resolution::<680, 480>(),
        SINGLE_SPI,
        // White border, 1 is white. The chip's own copy to the old plane fails in a cascade.
        Command::new(uc::DATA_INTERVAL, &[0x21, 0x07]),
        TIMING,
        CLOCK_THE_SLAVE,
    ])
    .with_full_refresh(Waveform::new(4000))
    .with_fast_refresh(Waveform::new(400).with_commands(&[
        false_temperature::<110>(),
        // Border floats.
        Command::new(uc::DATA_INTERVAL, &[0xA1, 0x07]),
    ]));

/// 10.85", 1360×480, black, white and red, on two chips.
///
/// The [`GDEM1085T41`] as its datasheet's overview describes it. The rest of that datasheet
/// describes black and white glass, so use this only if yours shows red. **Inferred.**
pub const GDEM1085T41_RED: Panel = Panel::new(
    "GDEM1085T41-RED",
    Controller::UC8179,
    1360,
    480,
    BlackWhiteRed,
)
.with_pitch_um(191)
.with_two_chips()
.with_celsius(0..=50)
.with_setup(&[
    THREE_COLOR_OTP,
    SOFT_START,
    resolution::<680, 480>(),
    SINGLE_SPI,
    ONE_IS_RED,
    TIMING,
    CLOCK_THE_SLAVE,
])
.with_full_refresh(Waveform::new(26_000));
