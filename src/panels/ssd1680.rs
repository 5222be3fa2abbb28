use super::solomon::*;
use crate::Colors::{BlackWhite, BlackWhiteRed, BlackWhiteYellow};
use crate::controller::uc::Level::{Ground, High, Low};
use crate::controller::{Command, Controller, ssd};
use crate::{Evidence::FieldProven, Panel, Waveform};

/// The glass hangs on sources 8 to 167 of the 176.
const INNER_SOURCES: Command = Command::new(ssd::RAM_OPTIONS, &[0x00, 0x80]);
const GATES_250: &[Command] = &[gates::<250>(), WHITE_BORDER, INTERNAL_SENSOR, INNER_SOURCES];
const GATES_296: &[Command] = &[gates::<296>(), WHITE_BORDER, INTERNAL_SENSOR, INNER_SOURCES];

/// For glass with no fast waveform of its own: that of GxEPD2's 213_BN, 290_BS and 290_T94_V2.
const UPLOADED_FAST: &[Command] = &[Command::new(
    ssd::WRITE_LUT,
    &lut::<153>(&[
        (&[([Ground, Low, High, Ground], 10)], 3),
        (&[([High, Low, High, Low], 1)], 1),
        (&[([Ground; 4], 1)], 1),
    ]),
)];

/// 2.13", 122×250, black and white.
///
/// It is set up for 296 gates, as GxEPD2 does, which sets the length of a frame.
pub const DEPG0213BN: Panel = Panel::new("DEPG0213BN", Controller::SSD1680, 122, 250, BlackWhite)
    .with_pitch_um(194)
    .with_setup(GATES_296)
    .with_full_refresh(Waveform::new(4000))
    .with_fast_refresh(Waveform::new(740).with_commands(UPLOADED_FAST))
    .with_evidence(FieldProven);

/// 2.13", 122×250, black and white.
pub const GDEM0213B74: Panel = Panel::new("GDEM0213B74", Controller::SSD1680, 122, 250, BlackWhite)
    .with_pitch_um(194)
    .with_setup(GATES_250)
    .with_full_refresh(Waveform::new(3500))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 2.13", 122×250, black and white.
pub const GDEY0213B74: Panel = Panel::new("GDEY0213B74", Controller::SSD1680, 122, 250, BlackWhite)
    .with_pitch_um(194)
    .with_setup(GATES_250)
    .with_full_refresh(Waveform::new(4000))
    .with_quick_refresh(quick_at_100(1600))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 2.13", 122×250, black, white and red.
pub const GDEY0213Z98: Panel =
    Panel::new("GDEY0213Z98", Controller::SSD1680, 122, 250, BlackWhiteRed)
        .with_pitch_um(194)
        .with_setup(GATES_250)
        .with_full_refresh(Waveform::new(14_600))
        .with_evidence(FieldProven);

/// 2.66", 152×296, black and white.
pub const DEPG0266BN: Panel = Panel::new("DEPG0266BN", Controller::SSD1680, 152, 296, BlackWhite)
    .with_pitch_um(202)
    .with_setup(GATES_296)
    .with_full_refresh(Waveform::new(3900))
    .with_fast_refresh(Waveform::new(740).with_commands(UPLOADED_FAST))
    .with_evidence(FieldProven);

/// 2.66", 152×296, black and white.
///
/// One unit is reported to take as long for a fast refresh as for a full one.
pub const GDEY0266T90: Panel = Panel::new("GDEY0266T90", Controller::SSD1680, 152, 296, BlackWhite)
    .with_pitch_um(202)
    .with_setup(GATES_296)
    .with_full_refresh(Waveform::new(4100))
    .with_quick_refresh(quick_at_100(1600))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 2.66", 152×296, black, white and red.
pub const GDEY0266Z90: Panel =
    Panel::new("GDEY0266Z90", Controller::SSD1680, 152, 296, BlackWhiteRed)
        .with_pitch_um(202)
        .with_setup(GATES_296)
        .with_full_refresh(Waveform::new(16_900))
        .with_evidence(FieldProven);

/// 2.7", 176×264, black and white.
pub const GDEY027T91: Panel = Panel::new("GDEY027T91", Controller::SSD1680, 176, 264, BlackWhite)
    .with_pitch_um(217)
    .with_setup(&[WHITE_BORDER, INTERNAL_SENSOR])
    .with_full_refresh(Waveform::new(4000))
    .with_quick_refresh(quick_at_100(1600))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
pub const DEPG0290BS: Panel = Panel::new("DEPG0290BS", Controller::SSD1680, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(GATES_296)
    .with_full_refresh(Waveform::new(3800))
    .with_fast_refresh(Waveform::new(740).with_commands(UPLOADED_FAST))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
pub const GDEM029T94: Panel = Panel::new("GDEM029T94", Controller::SSD1680, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(GATES_296)
    .with_full_refresh(Waveform::new(3200))
    .with_fast_refresh(Waveform::new(460))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
///
/// Waveshare's variant of the [`GDEM029T94`], which has no fast waveform of its own.
pub const GDEM029T94_V2: Panel =
    Panel::new("GDEM029T94_V2", Controller::SSD1680, 128, 296, BlackWhite)
        .with_pitch_um(226)
        .with_setup(GATES_296)
        .with_full_refresh(Waveform::new(4000))
        .with_fast_refresh(Waveform::new(740).with_commands(UPLOADED_FAST))
        .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
pub const GDEY029T94: Panel = Panel::new("GDEY029T94", Controller::SSD1680, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(GATES_296)
    .with_full_refresh(Waveform::new(4000))
    .with_quick_refresh(quick_at_100(1700))
    .with_fast_refresh(Waveform::new(360))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black, white and red.
///
/// If its third ink is yellow, use [`GDEM029C90_YELLOW`].
pub const GDEM029C90: Panel =
    Panel::new("GDEM029C90", Controller::SSD1680, 128, 296, BlackWhiteRed)
        .with_pitch_um(226)
        .with_setup(GATES_296)
        .with_full_refresh(Waveform::new(26_100))
        .with_evidence(FieldProven);

/// 2.9", 128×296, black, white and yellow.
pub const GDEM029C90_YELLOW: Panel = Panel::new(
    "GDEM029C90-YELLOW",
    Controller::SSD1680,
    128,
    296,
    BlackWhiteYellow,
)
.with_pitch_um(226)
.with_setup(GATES_296)
.with_full_refresh(Waveform::new(26_100))
.with_evidence(FieldProven);
