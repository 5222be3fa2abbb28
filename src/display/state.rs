//! What a display knows about its controller and its glass.

use super::job::{Job, Transfer};
use crate::controller::Tuning;
use crate::graphics::{Dirty, Surface};
use crate::update::{History, RamState};
use crate::{Panel, Policy};

/// What the controller is doing between calls.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Chip {
    /// Anything: it has not been reset yet, a call did not finish, or a setting has changed.
    Unknown,
    Asleep,
    /// Awake, with the booster off and the panel's set-up in its registers.
    Ready,
    /// Awake, with the booster off, but a full refresh needs its registers reset.
    Altered,
}

pub(super) struct State {
    pub panel: &'static Panel,
    pub surface: Surface,
    pub policy: Policy,
    pub tuning: Tuning,
    pub now: Option<u32>,
    pub celsius: Option<i8>,
    pub full_requested: bool,
    pub history: History,
    pub chip: Chip,
    pub ram: RamState,
    /// Covers every pixel in which the latest picture may differ from the glass.
    pub dirty: Dirty,
}

impl State {
    pub fn new(panel: &'static Panel) -> Self {
        Self {
            panel,
            surface: panel.surface(),
            policy: Policy::new(),
            tuning: Tuning::default(),
            now: None,
            celsius: None,
            full_requested: false,
            history: History::default(),
            chip: Chip::Unknown,
            ram: RamState::Lost,
            dirty: Dirty::covering(panel.area()),
        }
    }

    pub fn is_awake(&self) -> bool {
        matches!(self.chip, Chip::Ready | Chip::Altered)
    }

    /// Trusts nothing about the controller. Every call does this before its first byte, so that
    /// one which fails or is dropped needs no cleaning up.
    pub fn distrust_controller(&mut self) {
        self.chip = Chip::Unknown;
        self.ram = RamState::Lost;
    }

    /// Trusts nothing about the controller or the glass.
    pub fn distrust_all(&mut self) {
        self.distrust_controller();
        self.history.glass = None;
        self.dirty.cover(self.panel.area());
    }

    /// Records a job that finished.
    pub fn commit(&mut self, job: &Job<'_>) {
        self.chip = if job.drive.is_fast || job.update.is_quick {
            Chip::Altered
        } else {
            Chip::Ready
        };
        // The reset that must follow a quick refresh rules out a window that needs one before it.
        self.ram = match job.transfer {
            Transfer::Packed if job.update.is_quick => RamState::Lost,
            _ => job.ram_after,
        };
        self.full_requested = false;
        self.dirty.clear();
        self.history.glass = job.fingerprint;
        self.history.updated_at = self.now;
        if job.drive.is_fast || job.in_window {
            self.history.partial_refreshes = self.history.partial_refreshes.saturating_add(1);
        } else {
            self.history.partial_refreshes = 0;
            self.history.whole_refresh_at = self.now;
        }
    }
}
