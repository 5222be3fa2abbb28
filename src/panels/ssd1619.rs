use super::solomon::*;
use crate::Colors::BlackWhiteRed;
use crate::controller::{Command, Controller, ssd};
use crate::{Evidence::FieldProven, Panel, Waveform};

/// 4.2", 400×300, black, white and red.
pub const GDEH042Z96: Panel =
    Panel::new("GDEH042Z96", Controller::SSD1619, 400, 300, BlackWhiteRed)
        .with_pitch_um(212)
        .with_setup(&[
            ANALOG_BLOCK,
            DIGITAL_BLOCK,
            Command::new(ssd::AC_VCOM, &[0x04, 0x63]),
            // The vendor's code and the datasheet disagree; this is the code's.
            Command::new(ssd::BOOSTER_SOFT_START, &[0x8B, 0x9C, 0x96, 0x0F]),
            gates::<300>(),
            BORDER_LUT_1,
            INTERNAL_SENSOR,
        ])
        .with_full_refresh(Waveform::new(15_000))
        .with_evidence(FieldProven);
