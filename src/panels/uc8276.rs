use super::ultrachip::*;
use crate::Colors::BlackWhiteRed;
use crate::controller::Controller;
use crate::{Evidence::FieldProven, Panel, Waveform};

/// 4.2", 400×300, black, white and red.
///
/// A full refresh drives only the window that changed.
pub const GDEQ042Z21: Panel = Panel::new("GDEQ042Z21", Controller::UC8276, 400, 300, BlackWhiteRed)
    .with_pitch_um(212)
    .with_zero_for_red()
    .with_setup(&[
        THREE_COLOR_OTP,
        // Batches differ in their default polarity.
        BORDER_FLOATS_ZERO_IS_RED,
    ])
    .with_full_refresh(Waveform::new(15_200).in_window())
    .with_evidence(FieldProven);
