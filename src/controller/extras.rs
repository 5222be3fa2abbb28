//! Settings and reads. They stay out of [`Protocol`](super::Protocol), all of whose methods are
//! linked whether or not a program calls them.

use super::{Answer, Border, Controller, Question, Script, solomon::Solomon, ultrachip::UltraChip};
use crate::Panel;

#[derive(Clone, Copy)]
pub(super) enum Family {
    UltraChip(&'static UltraChip),
    Solomon(&'static Solomon),
}

impl Controller {
    pub(crate) fn has_auto_sequence(&self) -> bool {
        matches!(self.family, Family::UltraChip(chip) if chip.has_auto_sequence)
    }

    /// The value of the VCOM register for a voltage, if the chip can make it.
    pub(crate) fn vcom_register(&self, millivolts: i16) -> Option<u8> {
        match self.family {
            Family::UltraChip(_) => UltraChip::vcom_register(millivolts),
            Family::Solomon(_) => Solomon::vcom_register(millivolts),
        }
    }

    /// The value of the register that holds the border. Most chips use only the first byte.
    pub(crate) fn border_register(&self, panel: &Panel, border: Border) -> [u8; 2] {
        match self.family {
            Family::UltraChip(chip) => chip.border_register(panel, border),
            Family::Solomon(chip) => [chip.border_register(border), 0],
        }
    }

    /// Writes what comes before the read, if the chip can answer.
    pub(crate) fn ask(&self, script: &mut Script, question: Question) -> Option<Answer> {
        match self.family {
            Family::UltraChip(chip) => chip.ask(script, question),
            Family::Solomon(chip) => chip.ask(script, question),
        }
    }
}
