use crate::Colors::{BlackWhite, BlackWhiteRed};
use crate::controller::{Command, Controller, uc};
use crate::{Evidence::FieldProven, Panel, Waveform};

const BLACK_WHITE_OTP: Command = Command::new(uc::PANEL_SETTING, &[0x1F]);
const THREE_COLOR_OTP: Command = Command::new(uc::PANEL_SETTING, &[0x0F]);
const SOFT_START: Command = Command::new(uc::BOOSTER_SOFT_START, &[0x17, 0x17, 0x28, 0x17]);
const SINGLE_SPI: Command = Command::new(uc::DUAL_SPI, &[0x00]);
const TIMING: Command = Command::new(uc::GATE_SOURCE_TIMING, &[0x22]);
const RESOLUTION_680X480: Command = Command::new(uc::RESOLUTION, &[0x02, 0xA8, 0x01, 0xE0]);
const RESOLUTION_800X480: Command = Command::new(uc::RESOLUTION, &[0x03, 0x20, 0x01, 0xE0]);
/// The chip keeps its fast waveform under a temperature that it will never meet.
const FAST_TEMPERATURE: Command = Command::new(uc::FORCE_TEMPERATURE, &[0x6E]);

/// 10.85", 1360×480 on two chips, black and white.
///
/// Full refresh 4 s and fast 0.4 s, by the datasheet. **Inferred** from that and from other
/// cascaded UC8179 panels, as no driver for it is known; untried on glass here. The GDEM1085T51
/// has another controller.
pub const GDEM1085T41: Panel = Panel::new("GDEM1085T41", Controller::UC8179, 1360, 480, BlackWhite)
    .with_two_chips()
    .with_pitch_um(191)
    .with_setup(&[
        BLACK_WHITE_OTP,
        SOFT_START,
        RESOLUTION_680X480,
        SINGLE_SPI,
        // White border, 1 is white. The chip's own copy to the old plane fails in a cascade.
        Command::new(uc::DATA_INTERVAL, &[0x21, 0x07]),
        TIMING,
    ])
    .with_full_refresh(Waveform::new(4000))
    .with_fast_refresh(Waveform::new(400).with_commands(&[
        FAST_TEMPERATURE,
        // Border floats.
        Command::new(uc::DATA_INTERVAL, &[0xA1, 0x07]),
    ]))
    .with_celsius(0..=50);

/// The [`GDEM1085T41`] as the three-colour panel that its datasheet's overview calls it.
///
/// The rest of that datasheet describes black and white glass, so use this only if yours shows
/// red. **Inferred**, with a full refresh guessed at 26 s; untried on glass here.
pub const GDEM1085T41_RED: Panel = Panel::new(
    "GDEM1085T41-RED",
    Controller::UC8179,
    1360,
    480,
    BlackWhiteRed,
)
.with_two_chips()
.with_pitch_um(191)
.with_setup(&[
    THREE_COLOR_OTP,
    SOFT_START,
    RESOLUTION_680X480,
    SINGLE_SPI,
    // White border, 1 is white, 1 is red.
    Command::new(uc::DATA_INTERVAL, &[0x11, 0x07]),
    TIMING,
])
.with_full_refresh(Waveform::new(26_000))
.with_celsius(0..=50);

/// 7.5", 800×480, black and white.
///
/// Full refresh estimated at 4 s; fast 0.44 s, which early batches lack. Follows a field-proven
/// sequence; untried on glass here.
pub const GDEY075T7: Panel = Panel::new("GDEY075T7", Controller::UC8179, 800, 480, BlackWhite)
    .with_pitch_um(204)
    .with_setup(&[
        BLACK_WHITE_OTP,
        Command::new(uc::POWER_SETTING, &[0x07, 0x07, 0x3F, 0x3F, 0x09]),
        SOFT_START,
        RESOLUTION_800X480,
        SINGLE_SPI,
        // White border, 1 is white.
        Command::new(uc::DATA_INTERVAL, &[0x29, 0x07]),
        TIMING,
        Command::new(uc::POWER_SAVING, &[0x22]),
    ])
    .with_full_refresh(Waveform::new(4000))
    .with_fast_refresh(Waveform::new(440).with_commands(&[
        Command::new(uc::CASCADE, &[0x02]),
        FAST_TEMPERATURE,
        // Border floats.
        Command::new(uc::DATA_INTERVAL, &[0xA9, 0x07]),
    ]))
    .with_evidence(FieldProven);

/// 7.5", 800×480, three colours.
///
/// Full refresh 26.3 s. Follows a field-proven sequence; untried on glass here.
pub const GDEY075Z08: Panel = Panel::new("GDEY075Z08", Controller::UC8179, 800, 480, BlackWhiteRed)
    .with_pitch_um(204)
    .with_setup(&[
        Command::new(uc::POWER_SETTING, &[0x07, 0x07, 0x3F, 0x3F]),
        SOFT_START,
        THREE_COLOR_OTP,
        RESOLUTION_800X480,
        SINGLE_SPI,
        // White border, 1 is white, 0 is red.
        Command::new(uc::DATA_INTERVAL, &[0x13, 0x07]),
        TIMING,
    ])
    .with_zero_for_red()
    .with_full_refresh(Waveform::new(26_300))
    .with_evidence(FieldProven);
