//! Turns the chips' sweeps into one refresh of the glass.

use std::time::Duration;

use embedded_graphics::prelude::*;
use shelfink::Color;

use super::Board;
use crate::controller::Family;
use crate::counters::{Refresh, RefreshKind};
use crate::glass::Glass;
use crate::sweep::Sweep;
use crate::violation::Violation;

/// A refresh under way, and what it will leave behind.
#[derive(Debug)]
pub struct Running {
    pub refresh: Refresh,
    pub started: Duration,
    pub glass: Glass,
    pub border: Option<Color>,
}

impl Board {
    /// Whether a false temperature picked an UltraChip part's differential waveform.
    pub fn is_forced_fast(&self, refresh: &Refresh) -> bool {
        self.model.controller.family() == Family::UltraChip
            && refresh.kind == RefreshKind::Fast
            && !refresh.uploaded_waveform
    }

    /// Starts the refresh that the chips ask for, if any. The master's sweep comes first.
    pub(super) fn start_refresh(&mut self, sweeps: &[Sweep]) -> Result<(), Violation> {
        let Some(master) = sweeps.first() else {
            return Ok(());
        };
        let waveform = master.waveform;
        if sweeps.len() != self.chips.len() || sweeps.iter().any(|s| s.waveform != waveform) {
            return Err(Violation::ChipsDisagree);
        }

        let mut glass = self.glass.clone();
        let mut refresh = Refresh {
            kind: waveform.kind(),
            window: match sweeps {
                [only] => only.window(&glass),
                _ => glass.bounding_box(),
            },
            duration: waveform.duration,
            uploaded_waveform: waveform.uploaded,
            forced_temperature: waveform.forced_temperature,
            vcom: master.vcom,
            leaves_ghosts: false,
        };
        let trusted = self.trusts_old_plane && self.is_forced_fast(&refresh);
        for (index, (sweep, chip)) in sweeps.iter().zip(&mut self.chips).enumerate() {
            let left_column = index * self.model.columns_per_chip();
            let sweep = if trusted {
                &sweep.driving_unchanged_pixels()
            } else {
                sweep
            };
            let ram = chip.commands.ram();
            refresh.leaves_ghosts |= sweep.leaves_ghosts(&self.model, ram, &glass, left_column);
            let drove_red = sweep.paint(&self.model, ram, &mut glass, left_column);
            if drove_red && waveform.kind() == RefreshKind::Fast {
                return Err(Violation::FastRefreshOverRed);
            }
        }
        for (sweep, chip) in sweeps.iter().zip(&mut self.chips) {
            if let Some(aftermath) = sweep.aftermath {
                let how = aftermath.known.unwrap_or(self.planes_after_refresh);
                let ram = chip.commands.ram();
                ram.settle(&sweep.source, aftermath.new_plane, how);
            }
            chip.busy_until = self.now.saturating_add(waveform.duration);
            chip.asleep = sweep.then_sleep;
        }

        self.counters.refreshes.push(refresh);
        self.running = Some(Running {
            refresh,
            started: self.now,
            glass,
            border: master.border.map(|color| self.model.ink(color)),
        });
        Ok(())
    }
}
