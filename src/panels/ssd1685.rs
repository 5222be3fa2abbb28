use super::solomon::*;
use crate::Colors::BlackWhite;
use crate::controller::Controller;
use crate::{Evidence::FieldProven, Panel, Waveform};

/// 2.9", 168×384, black and white.
pub const GDEY029T71H: Panel = Panel::new("GDEY029T71H", Controller::SSD1685, 168, 384, BlackWhite)
    .with_pitch_um(176)
    .with_first_source(8)
    .with_setup(&[
        gates::<384>(),
        WHITE_BORDER,
        INTERNAL_SENSOR,
        USE_BOTH_PLANES,
    ])
    .with_full_refresh(Waveform::new(4000).with_commands(&[BYPASS_OLD_PLANE]))
    .with_quick_refresh(
        Waveform::new(1700).with_commands(&[BYPASS_OLD_PLANE, false_temperature(&[110, 0])]),
    )
    .with_fast_refresh(Waveform::new(350).with_commands(&[USE_BOTH_PLANES]))
    .with_evidence(FieldProven);
