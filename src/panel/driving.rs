//! What the driver works out from a descriptor, and the descriptors that it refuses.

use super::Panel;
use crate::controller::{Border, Drive, Protocol, Tuning, Waveform};
use crate::error::require;
use crate::graphics::Area;
use crate::{Colors, Error};

impl Panel {
    pub(crate) fn protocol(&self) -> &'static dyn Protocol {
        self.controller.protocol
    }

    /// A refresh by `waveform`, with no settings.
    fn drive(&'static self, waveform: &'static Waveform) -> Drive {
        Drive {
            mount: &self.mount,
            waveform,
            is_fast: false,
            tuning: Tuning::default(),
        }
    }

    pub(crate) fn border_register(&'static self, border: Border) -> [u8; 2] {
        let full = self.drive(&self.full);
        self.controller.border_register(&full, self.native, border)
    }

    /// All of the controller RAM in use, which is whole bytes wide.
    pub(crate) const fn area(&self) -> Area {
        self.native.native_area().whole_bytes()
    }

    pub(crate) fn chip_area(&self, chip: u8) -> Area {
        let whole = self.area();
        let width = whole.right >> (self.mount.chips - 1);
        Area::new(
            width * i32::from(chip),
            0,
            width * i32::from(chip + 1),
            whole.bottom,
        )
    }

    pub(crate) fn validate(&'static self) -> Result<(), Error> {
        let has_four_colors = self.controller.has_four_colors();
        require(
            has_four_colors == (self.colors() == Colors::BlackWhiteRedYellow),
            "four-colour glass and a four-colour controller go only with each other",
        )?;
        require(
            !has_four_colors || self.fast.is_none(),
            "a four-colour controller has no fast refresh",
        )?;
        for waveform in [&self.full, self.quick.as_ref().unwrap_or(&self.full)] {
            let glass = self.native.native_area();
            let checked = self.protocol().check(&self.drive(waveform), glass);
            checked.or_else(|cause| require(false, cause))?;
        }
        let chip = self.chip_area(0);
        let (sources, gates) = self.controller.limit;
        let fits = (16..=sources.into()).contains(&chip.right)
            && chip.right + i32::from(self.mount.first_source) <= sources.into()
            && (2..=gates.into()).contains(&chip.bottom);
        require(fits, "the controller cannot drive a panel of this size")?;
        require(
            chip.right % 8 == 0,
            "the chips must meet at a multiple of 8 pixels",
        )?;
        let (first_source, top_gate) = (self.mount.first_source, self.mount.top_gate);
        require(
            first_source % 8 == 0
                && (self.controller.is_solomon() || (first_source, top_gate) == (0, None)),
            "only a Solomon controller reverses its gates, or skips whole bytes of sources",
        )?;
        let has_windows = self.mount.chips == 1 && self.protocol().has_refresh_window();
        let uses_windows =
            self.full.is_in_window() || self.fast.is_some_and(|fast| fast.is_in_window());
        require(
            has_windows || !uses_windows,
            "only a single UltraChip or four-colour controller refreshes a window",
        )
    }
}
