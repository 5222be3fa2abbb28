//! The black and white panels on a UC8151. Each uploaded waveform is that of the GxEPD2 class for
//! its panel.

use super::ultrachip::*;
use crate::Colors::BlackWhite;
use crate::controller::uc::Level::{Ground, High, Low};
use crate::controller::{Command, Controller, uc};
use crate::{Evidence::FieldProven, Panel, Waveform};

const UPLOADED: Command = Command::new(uc::PANEL_SETTING, &[0xBF]);
const ALWAYS_UPLOADED: Command = Command::new(uc::PANEL_SETTING, &[0xBF, 0x0D]);
const POWER_AT_11_V: Command = Command::new(uc::POWER_SETTING, &[0x03, 0x00, 0x2B, 0x2B, 0x03]);
const DES_SOFT_START: Command = Command::new(uc::BOOSTER_SOFT_START, &[0x17, 0x17, 0x1F]);
const AT_50_HZ: Command = Command::new(uc::FRAME_RATE, &[0x3C]);
/// The other value at which the border floats, and 1 is white.
const BORDER_OFF: Command = Command::new(uc::DATA_INTERVAL, &[0x17]);

/// For glass with no waveform of its own.
const fn setup_for_uploads<const WIDTH: u16, const HEIGHT: u16>() -> &'static [Command] {
    const {
        &[
            POWER_AT_11_V,
            USUAL_SOFT_START,
            ALWAYS_UPLOADED,
            AT_100_HZ,
            resolution::<WIDTH, HEIGHT>(),
        ]
    }
}

const UPLOADED_FULL: Waveform =
    Waveform::new(1520).with_commands(uploading!([vcom::<0x08>(), WHITE_BORDER], Tables::FULL));
const PUSH_32: Waveform = Waveform::new(700).with_commands(uploading!(
    [UPLOADED, vcom::<0x08>(), BORDER_OFF],
    Tables::push(32)
));
const PUSH_32_AT_100_HZ: Waveform =
    Waveform::new(330).with_commands(uploading!([vcom::<0x08>(), BORDER_OFF], Tables::push(32)));
const DES_25: Tables = Tables::sustaining([High, Ground, Low, Ground], [0, 0, 25, 0], [0, 0]);

/// 1.54", 152×152, black and white, DES.
pub const GDEW0154M10: Panel = Panel::new("GDEW0154M10", Controller::UC8151, 152, 152, BlackWhite)
    .with_pitch_um(181)
    .with_setup(&[BLACK_WHITE_OTP, resolution::<152, 152>(), WHITE_BORDER])
    .with_full_refresh(Waveform::new(3700))
    .with_fast_refresh(Waveform::new(1640).with_commands(uploading!(
        [
            BLACK_WHITE_UPLOADED,
            Command::new(uc::POWER_SETTING, &[0x03, 0x00, 0x21, 0x21, 0x03]),
            vcom::<0x12>(),
            BORDER_OFF
        ],
        Tables::changing(
            [High, High, Low, Low],
            [Low, Ground, High, Ground],
            [10, 0, 60, 10]
        )
    )))
    .with_evidence(FieldProven);

/// 1.54", 152×152, black and white.
pub const GDEW0154T8: Panel = Panel::new("GDEW0154T8", Controller::UC8151, 152, 152, BlackWhite)
    .with_pitch_um(181)
    .with_setup(setup_for_uploads::<152, 152>())
    .with_full_refresh(UPLOADED_FULL)
    .with_fast_refresh(PUSH_32_AT_100_HZ)
    .with_evidence(FieldProven);

/// 2.13", 104×212, black and white, flexible.
pub const GDEW0213I5F: Panel = Panel::new("GDEW0213I5F", Controller::UC8151, 104, 212, BlackWhite)
    .with_pitch_um(229)
    .with_setup(setup_for_uploads::<104, 212>())
    .with_full_refresh(UPLOADED_FULL)
    .with_fast_refresh(
        Waveform::new(410)
            .with_commands(uploading!([vcom::<0x08>(), BORDER_OFF], Tables::push(40))),
    )
    .with_evidence(FieldProven);

/// 2.13", 104×212, black and white, DES.
pub const GDEW0213M21: Panel = Panel::new("GDEW0213M21", Controller::UC8151, 104, 212, BlackWhite)
    .with_pitch_um(229)
    .with_setup(&[
        BLACK_WHITE_OTP,
        WHITE_BORDER,
        DES_SOFT_START,
        resolution::<104, 212>(),
    ])
    .with_full_refresh(Waveform::new(3300))
    .with_fast_refresh(Waveform::new(540).with_commands(uploading!(
        [
            SOURCES_AT_11_V,
            UPLOADED,
            AT_50_HZ,
            vcom::<0x12>(),
            BORDER_OFF
        ],
        DES_25
    )))
    .with_evidence(FieldProven);

/// 2.13", 104×212, black and white.
pub const GDEW0213T5D: Panel = Panel::new("GDEW0213T5D", Controller::UC8151, 104, 212, BlackWhite)
    .with_pitch_um(229)
    .with_setup(&[BLACK_WHITE_OTP, resolution::<104, 212>(), WHITE_BORDER])
    .with_full_refresh(Waveform::new(4600))
    .with_fast_refresh(PUSH_32)
    .with_evidence(FieldProven);

/// 2.6", 152×296, black and white, DES.
pub const GDEW026M01: Panel = Panel::new("GDEW026M01", Controller::UC8151, 152, 296, BlackWhite)
    .with_pitch_um(202)
    .with_setup(&[
        BLACK_WHITE_OTP,
        WHITE_BORDER,
        DES_SOFT_START,
        resolution::<152, 296>(),
    ])
    .with_full_refresh(Waveform::new(3300))
    .with_fast_refresh(Waveform::new(940).with_commands(uploading!(
        [
            SOURCES_AT_11_V,
            UPLOADED,
            AT_50_HZ,
            vcom::<0x12>(),
            BORDER_OFF
        ],
        Tables::sustaining([High, High, Low, Low], [5, 0, 30, 10], [5, 0])
    )))
    .with_evidence(FieldProven);

/// 2.6", 152×296, black and white.
pub const GDEW026T0: Panel = Panel::new("GDEW026T0", Controller::UC8151, 152, 296, BlackWhite)
    .with_pitch_um(202)
    .with_setup(setup_for_uploads::<152, 296>())
    .with_full_refresh(
        Waveform::new(1520).with_commands(uploading!([vcom::<0x1C>(), BORDER_OFF], Tables::FULL)),
    )
    .with_fast_refresh(Waveform::new(1200).with_commands(uploading!(
        [vcom::<0x1C>(), BORDER_OFF],
        Tables::balanced([60, 0, 0, 60], 0)
    )))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white, flexible.
pub const GDEW029I6FD: Panel = Panel::new("GDEW029I6FD", Controller::UC8151, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(&[BLACK_WHITE_OTP, resolution::<128, 296>(), WHITE_BORDER])
    .with_full_refresh(Waveform::new(3500))
    .with_fast_refresh(Waveform::new(380).with_commands(uploading!(
        [UPLOADED, vcom::<0x08>(), BORDER_OFF],
        Tables::push(16)
    )))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white, DES.
pub const GDEW029M06: Panel = Panel::new("GDEW029M06", Controller::UC8151, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(&[
        BLACK_WHITE_OTP,
        WHITE_BORDER,
        USUAL_SOFT_START,
        resolution::<128, 296>(),
    ])
    .with_full_refresh(Waveform::new(3500))
    .with_fast_refresh(Waveform::new(540).with_commands(uploading!(
        [
            POWER_AT_11_V,
            UPLOADED,
            AT_50_HZ,
            vcom::<0x12>(),
            BORDER_OFF
        ],
        DES_25
    )))
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
pub const GDEW029T5: Panel = Panel::new("GDEW029T5", Controller::UC8151, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(setup_for_uploads::<128, 296>())
    .with_full_refresh(UPLOADED_FULL)
    .with_fast_refresh(PUSH_32_AT_100_HZ)
    .with_evidence(FieldProven);

/// 2.9", 128×296, black and white.
pub const GDEW029T5D: Panel = Panel::new("GDEW029T5D", Controller::UC8151, 128, 296, BlackWhite)
    .with_pitch_um(226)
    .with_setup(&[BLACK_WHITE_OTP, resolution::<128, 296>(), WHITE_BORDER])
    .with_full_refresh(Waveform::new(3300))
    .with_fast_refresh(PUSH_32)
    .with_evidence(FieldProven);
