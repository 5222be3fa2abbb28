use crate::Colors::{BlackWhite, BlackWhiteRed};
use crate::controller::{Command, Controller, ssd};
use crate::{Evidence::FieldProven, Panel, Waveform};

const INTERNAL_SENSOR: Command = Command::new(ssd::TEMPERATURE_SENSOR, &[0x80]);
const WHITE_BORDER: Command = Command::new(ssd::BORDER, &[0x05]);
/// White too, as the 4.2" panels' vendor code says it.
const BORDER_LUT_1: Command = Command::new(ssd::BORDER, &[0x01]);
/// The glass hangs on sources 8 to 167 of an SSD1680's 176.
const INNER_SOURCES: Command = Command::new(ssd::RAM_OPTIONS, &[0x00, 0x80]);
const BYPASS_OLD_PLANE: Command = Command::new(ssd::RAM_OPTIONS, &[0x40, 0x00]);
const USE_BOTH_PLANES: Command = Command::new(ssd::RAM_OPTIONS, &[0x00, 0x00]);

const fn gates(count: u16) -> [u8; 3] {
    let [low, high] = (count - 1).to_le_bytes();
    [low, high, 0x00]
}

/// The chip keeps its quick waveform under a temperature that it will never meet.
const QUICK_AT_100: &[Command] = &[Command::new(ssd::WRITE_TEMPERATURE, &[100])];

const GATES_300: Command = Command::new(ssd::DRIVER_OUTPUT, &gates(300));
const SSD1680_250_GATES: &[Command] = &[
    Command::new(ssd::DRIVER_OUTPUT, &gates(250)),
    WHITE_BORDER,
    INTERNAL_SENSOR,
    INNER_SOURCES,
];
const SSD1680_296_GATES: &[Command] = &[
    Command::new(ssd::DRIVER_OUTPUT, &gates(296)),
    WHITE_BORDER,
    INTERNAL_SENSOR,
    INNER_SOURCES,
];

/// 4.2", 400×300, three colours.
///
/// Full refresh 15 s, always of the whole glass. Follows a field-proven sequence; untried on glass
/// here.
pub const GDEH042Z96: Panel =
    Panel::new("GDEH042Z96", Controller::SSD1619, 400, 300, BlackWhiteRed)
        .with_pitch_um(212)
        .with_setup(&[
            Command::new(ssd::ANALOG_BLOCK, &[0x54]),
            Command::new(ssd::DIGITAL_BLOCK, &[0x3B]),
            Command::new(ssd::AC_VCOM, &[0x04, 0x63]),
            // The vendor's code and the datasheet disagree; this is the code's.
            Command::new(ssd::BOOSTER_SOFT_START, &[0x8B, 0x9C, 0x96, 0x0F]),
            GATES_300,
            BORDER_LUT_1,
            INTERNAL_SENSOR,
        ])
        .with_full_refresh(Waveform::new(15_000))
        .with_evidence(FieldProven);

/// 1.54", 200×200, three colours.
///
/// Full refresh 13.6 s. Follows a field-proven sequence; untried on glass here.
pub const GDEH0154Z90: Panel =
    Panel::new("GDEH0154Z90", Controller::SSD1681, 200, 200, BlackWhiteRed)
        .with_pitch_um(138)
        .with_setup(&[
            Command::new(ssd::DRIVER_OUTPUT, &gates(200)),
            WHITE_BORDER,
            INTERNAL_SENSOR,
        ])
        .with_full_refresh(Waveform::new(13_600))
        .with_evidence(FieldProven);

/// 2.13", 122×250, three colours (WeAct 2.13" red).
///
/// Full refresh 14.6 s. Follows a field-proven sequence; untried on glass here.
pub const GDEY0213Z98: Panel =
    Panel::new("GDEY0213Z98", Controller::SSD1680, 122, 250, BlackWhiteRed)
        .with_pitch_um(194)
        .with_setup(SSD1680_250_GATES)
        .with_full_refresh(Waveform::new(14_600))
        .with_evidence(FieldProven);

/// 2.66", 152×296, three colours.
///
/// Full refresh 16.9 s. Follows a field-proven sequence; untried on glass here.
pub const GDEY0266Z90: Panel =
    Panel::new("GDEY0266Z90", Controller::SSD1680, 152, 296, BlackWhiteRed)
        .with_pitch_um(202)
        .with_setup(SSD1680_296_GATES)
        .with_full_refresh(Waveform::new(16_900))
        .with_evidence(FieldProven);

/// 2.9", 128×296, three colours, the third red or yellow (WeAct 2.9" red).
///
/// Full refresh 26.1 s. Follows a field-proven sequence; untried on glass here.
pub const GDEM029C90: Panel =
    Panel::new("GDEM029C90", Controller::SSD1680, 128, 296, BlackWhiteRed)
        .with_pitch_um(226)
        .with_setup(SSD1680_296_GATES)
        .with_full_refresh(Waveform::new(26_100))
        .with_evidence(FieldProven);

/// 4.2", 400×300, three colours.
///
/// Full refresh 15 to 23 s. An opt-in fast one, 1.46 s, serves pictures with no red. Follows a
/// field-proven sequence; untried on glass here.
pub const GDEY042Z98: Panel =
    Panel::new("GDEY042Z98", Controller::SSD1683, 400, 300, BlackWhiteRed)
        .with_pitch_um(212)
        .with_setup(&[GATES_300, WHITE_BORDER, INTERNAL_SENSOR])
        .with_full_refresh(Waveform::new(23_000))
        .with_fast_refresh(Waveform::new(1460).opt_in())
        .with_evidence(FieldProven);

/// 2.13", 122×250, black and white.
///
/// Full refresh estimated at 4 s; fast 0.46 s. Follows a field-proven sequence; untried on glass
/// here.
pub const GDEY0213B74: Panel = Panel::new("GDEY0213B74", Controller::SSD1680, 122, 250, BlackWhite)
    .with_pitch_um(194)
    .with_setup(SSD1680_250_GATES)
    .with_full_refresh(Waveform::new(4000))
    .with_quick_refresh(Waveform::new(1600).with_commands(QUICK_AT_100))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
///
/// Full refresh estimated at 4 s; fast 0.36 s. Follows a field-proven sequence; untried on glass
/// here.
pub const GDEY029T94: Panel = Panel::new("GDEY029T94", Controller::SSD1680, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(SSD1680_296_GATES)
    .with_full_refresh(Waveform::new(4000))
    .with_fast_refresh(Waveform::new(360))
    .with_evidence(FieldProven);

/// 4.2", 400×300, black and white (WeAct 4.2").
///
/// Full refresh estimated at 4 s; fast 0.36 s. Follows a field-proven sequence; untried on glass
/// here.
pub const GDEY042T81: Panel = Panel::new("GDEY042T81", Controller::SSD1683, 400, 300, BlackWhite)
    .with_pitch_um(212)
    .with_setup(&[GATES_300, BORDER_LUT_1, INTERNAL_SENSOR])
    .with_full_refresh(Waveform::new(4000).with_commands(&[BYPASS_OLD_PLANE]))
    .with_fast_refresh(Waveform::new(360).with_commands(&[USE_BOTH_PLANES]))
    .with_evidence(FieldProven);
