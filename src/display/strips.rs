//! The windows of an update, as the controller is given them.

use crate::Panel;
use crate::graphics::{Area, Dirty, Inks};

/// One controller window.
pub(super) struct Strip {
    pub chip: u8,
    pub area: Area,
    pub inks: Inks,
}

/// Cuts windows at the seam between chips, and into strips that can be drawn once for both planes.
pub(super) struct Strips {
    panel: &'static Panel,
    bytes_per_plane: usize,
    everything: bool,
    /// Counts through each chip's share of each window.
    shares_taken: u8,
    rest: Strip,
}

impl Strips {
    pub fn new(panel: &'static Panel, bytes_per_plane: usize, everything: bool) -> Self {
        let rest = Strip {
            chip: 0,
            area: Area::EMPTY,
            inks: Inks::BOTH,
        };
        Self {
            panel,
            bytes_per_plane,
            everything,
            shares_taken: 0,
            rest,
        }
    }

    pub fn next(&mut self, windows: &Dirty) -> Option<Strip> {
        while self.rest.area.is_empty() {
            let chips = self.panel.chips().max(1);
            let (index, chip) = (self.shares_taken / chips, self.shares_taken % chips);
            let (window, inks) = if self.everything {
                (index == 0).then(|| (self.panel.area(), Inks::BOTH))?
            } else {
                windows
                    .changes()
                    .get(usize::from(index))
                    .map(|change| (change.area, change.inks))?
            };
            let chip_area = self.panel.chip_area(chip);
            self.rest = Strip {
                chip,
                area: window.intersection(chip_area).at_least_window(chip_area),
                inks,
            };
            self.shares_taken += 1;
        }
        let rest = &mut self.rest.area;
        // No window may be one row high, the last included.
        let rows = match (self.bytes_per_plane / rest.row_bytes().max(1)).max(2) {
            rows if rows >= rest.height() => rest.height(),
            2 if rest.height() == 3 => 3,
            rows if rows + 1 == rest.height() => rows - 1,
            rows => rows,
        };
        let area = Area {
            bottom: rest.top + rows as i32,
            ..*rest
        };
        rest.top = area.bottom;
        Some(Strip { area, ..self.rest })
    }
}
