use super::ultrachip::*;
use crate::Colors::BlackWhite;
use crate::controller::{Command, Controller, uc};
use crate::{Evidence::FieldProven, Panel, Waveform};

/// The resolution is stored in the chip.
const SETUP: &[Command] = &[Command::new(uc::PANEL_SETTING, &[0x1F, 0x0D]), WHITE_BORDER];

/// 3.1", 240×320, black and white.
pub const GDEQ031T10: Panel = Panel::new("GDEQ031T10", Controller::UC8253, 240, 320, BlackWhite)
    .with_pitch_um(196)
    .with_setup(SETUP)
    .with_full_refresh(Waveform::new(3100))
    .with_quick_refresh(Waveform::new(1000).with_commands(QUICK_AT_90))
    .with_fast_refresh(Waveform::new(650).with_commands(&[
        USE_FALSE_TEMPERATURE,
        false_temperature::<121>(),
        BORDER_FLOATS,
    ]))
    .with_evidence(FieldProven);

/// 3.7", 240×416, black and white.
pub const GDEY037T03: Panel = Panel::new("GDEY037T03", Controller::UC8253, 240, 416, BlackWhite)
    .with_pitch_um(196)
    .with_setup(SETUP)
    .with_full_refresh(Waveform::new(2950))
    .with_quick_refresh(Waveform::new(1000).with_commands(QUICK_AT_90))
    .with_fast_refresh(Waveform::new(340).with_commands(&[
        USE_FALSE_TEMPERATURE,
        false_temperature::<110>(),
        BORDER_FLOATS,
    ]))
    .with_evidence(FieldProven);
