use crate::controller::{Command, Controller, uc};
use crate::{Colors::BlackWhiteRed, Evidence::FieldProven, Panel, Waveform};

/// 4.2", 400×300, three colours (Waveshare 4.2" B V2, until it changed to a Solomon chip).
///
/// Full refresh 15.2 s, of only the window that changed. Follows a field-proven sequence;
/// untried on glass here.
pub const GDEQ042Z21: Panel = Panel::new("GDEQ042Z21", Controller::UC8276, 400, 300, BlackWhiteRed)
    .with_pitch_um(212)
    .with_setup(&[
        Command::new(uc::PANEL_SETTING, &[0x0F]),
        // Border floats, 0 is red. Batches differ in their default polarity.
        Command::new(uc::DATA_INTERVAL, &[0xF7]),
    ])
    .with_zero_for_red()
    .with_full_refresh(Waveform::new(15_200).in_window())
    .with_evidence(FieldProven);
