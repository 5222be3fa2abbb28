//! Panels are data.

mod driving;

use core::{fmt, ops::RangeInclusive};

use embedded_graphics::prelude::Size;

use crate::controller::{Command, Controller, Mount, Waveform};
use crate::{Colors, Rotation, Surface};

/// Everything that the driver knows about one model of panel.
///
/// [`panels`](crate::panels) has the ones that ship. Your own is a constant like theirs, and a
/// shipped one can be varied, as with a custom waveform:
///
/// ```
/// use shelfink::controller::{Command, uc};
/// use shelfink::{Panel, Waveform, panels};
///
/// const QUICKER: Panel = panels::GDEY075T7.with_full_refresh(Waveform::new(1200).with_commands(&[
///     Command::new(uc::CASCADE, &[0x02]),
///     Command::new(uc::FORCE_TEMPERATURE, &[0x5A]),
/// ]));
/// assert_eq!(QUICKER.full_refresh().duration_ms(), 1200);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    name: &'static str,
    controller: Controller,
    native: Surface,
    pub(crate) mount: Mount,
    full: Waveform,
    quick: Option<Waveform>,
    fast: Option<Waveform>,
    timeout_ms: Option<u32>,
    celsius: (i8, i8),
    min_interval_s: u32,
    evidence: Evidence,
}

/// How well a descriptor is founded. This project has tried none of its own on glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Evidence {
    /// It follows a sequence that other drivers run on real panels.
    FieldProven,
    /// It is worked out from the datasheet and from related panels.
    Inferred,
}

impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::FieldProven => "follows a field-proven sequence",
            Self::Inferred => "inferred",
        })
    }
}

impl Panel {
    /// A panel of `width` sources by `height` gates.
    ///
    /// Until set otherwise: a pitch of 200 µm, 1 for white in the black plane and for red in the
    /// red one, a full refresh of 20 s and no fast one, 0 to 40 °C, and [`Evidence::Inferred`].
    pub const fn new(
        name: &'static str,
        controller: Controller,
        width: u16,
        height: u16,
        colors: Colors,
    ) -> Self {
        Self {
            name,
            controller,
            native: Surface::new(width, height, colors),
            mount: Mount {
                setup: &[],
                chips: 1,
                first_source: 0,
                top_gate: None,
            },
            full: Waveform::new(20_000),
            quick: None,
            fast: None,
            timeout_ms: None,
            celsius: (0, 40),
            min_interval_s: 0,
            evidence: Evidence::Inferred,
        }
    }

    /// Sets the distance between pixels, in micrometres.
    #[must_use]
    pub const fn with_pitch_um(mut self, pitch_um: u16) -> Self {
        self.native = self.native.with_pitch_um(pitch_um);
        self
    }

    /// Sets the commands that follow a reset. Leave out power-on, and on a Solomon controller
    /// the soft reset and RAM addressing: the driver sends those.
    #[must_use]
    pub const fn with_setup(mut self, commands: &'static [Command]) -> Self {
        self.mount.setup = commands;
        self
    }

    /// Declares that the set-up makes 0 mean red.
    #[must_use]
    pub const fn with_zero_for_red(mut self) -> Self {
        self.native = self.native.with_blank([self.native.blank()[0], 0xFF]);
        self
    }

    /// Declares that the set-up makes 1 mean black.
    #[must_use]
    pub const fn with_one_for_black(mut self) -> Self {
        self.native = self.native.with_blank([0x00, self.native.blank()[1]]);
        self
    }

    /// Declares that a master chip drives the left half and a slave the right.
    #[must_use]
    pub const fn with_two_chips(mut self) -> Self {
        self.mount.chips = 2;
        self
    }

    /// Declares that the top row hangs on the last gate of a Solomon controller that cannot scan
    /// backwards, so that the driver writes the rows in reverse.
    #[must_use]
    pub const fn with_reversed_gates(mut self) -> Self {
        self.mount.top_gate = (self.native_size().height as u16).checked_sub(1);
        self
    }

    /// Declares that the left edge hangs on this source of a Solomon controller, a multiple of 8.
    #[must_use]
    pub const fn with_first_source(mut self, source: u8) -> Self {
        self.mount.first_source = source;
        self
    }

    /// Sets the full refresh.
    #[must_use]
    pub const fn with_full_refresh(mut self, waveform: Waveform) -> Self {
        self.full = waveform;
        self
    }

    /// Sets a shorter full refresh of the whole glass, which is used only if the
    /// [policy](crate::Policy::with_quick) asks.
    #[must_use]
    pub const fn with_quick_refresh(mut self, waveform: Waveform) -> Self {
        self.quick = Some(waveform);
        self
    }

    /// Sets the fast, black and white refresh.
    #[must_use]
    pub const fn with_fast_refresh(mut self, waveform: Waveform) -> Self {
        self.fast = Some(waveform);
        self
    }

    /// Sets how long BUSY may stay active. The default is 30 s more than six full refreshes: the
    /// cold slows them severalfold, and a timeout resets the panel in mid-waveform.
    #[must_use]
    pub const fn with_timeout_ms(mut self, milliseconds: u32) -> Self {
        self.timeout_ms = Some(milliseconds);
        self
    }

    /// Sets the temperatures at which the panel may be refreshed.
    #[must_use]
    pub const fn with_celsius(mut self, range: RangeInclusive<i8>) -> Self {
        self.celsius = (*range.start(), *range.end());
        self
    }

    /// Sets how long the panel must rest between updates.
    #[must_use]
    pub const fn with_min_interval_s(mut self, seconds: u32) -> Self {
        self.min_interval_s = seconds;
        self
    }

    /// Sets how well the descriptor is founded.
    #[must_use]
    pub const fn with_evidence(mut self, evidence: Evidence) -> Self {
        self.evidence = evidence;
        self
    }

    /// The model name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The controller.
    pub const fn controller(&self) -> Controller {
        self.controller
    }

    /// How many controller chips there are.
    pub const fn chips(&self) -> u8 {
        self.mount.chips
    }

    /// Sources by gates.
    pub const fn native_size(&self) -> Size {
        self.native.size()
    }

    /// The inks.
    pub const fn colors(&self) -> Colors {
        self.native.colors()
    }

    /// The panel in landscape.
    pub const fn surface(&self) -> Surface {
        let size = self.native_size();
        self.rotated(if size.width < size.height {
            Rotation::Deg90
        } else {
            Rotation::Deg0
        })
    }

    /// The panel, turned from native order.
    pub const fn rotated(&self, rotation: Rotation) -> Surface {
        self.native.rotated(rotation)
    }

    /// The buffer that [`Display::buffered`](crate::Display::buffered) needs.
    pub const fn frame_bytes(&self) -> usize {
        self.native.frame_bytes()
    }

    /// The least buffer that [`Display::banded`](crate::Display::banded) needs: one row.
    pub const fn row_bytes(&self) -> usize {
        // Comparing two scenes takes a checksum cell of each.
        let least = 2 * crate::graphics::CELL_BYTES * self.colors().planes();
        if self.native.row_bytes() < least {
            least
        } else {
            self.native.row_bytes()
        }
    }

    /// The full refresh.
    pub const fn full_refresh(&self) -> &Waveform {
        &self.full
    }

    /// The quick full refresh, if there is one.
    pub const fn quick_refresh(&self) -> Option<&Waveform> {
        self.quick.as_ref()
    }

    /// The fast refresh, if there is one.
    pub const fn fast_refresh(&self) -> Option<&Waveform> {
        self.fast.as_ref()
    }

    /// How long BUSY may stay active.
    pub const fn timeout_ms(&self) -> u32 {
        match self.timeout_ms {
            Some(milliseconds) => milliseconds,
            None => self
                .full
                .duration_ms()
                .saturating_mul(6)
                .saturating_add(30_000),
        }
    }

    /// The temperatures at which the panel may be refreshed.
    pub const fn celsius(&self) -> RangeInclusive<i8> {
        self.celsius.0..=self.celsius.1
    }

    /// How long the panel must rest between updates.
    pub const fn min_interval_s(&self) -> u32 {
        self.min_interval_s
    }

    /// How well the descriptor is founded.
    pub const fn evidence(&self) -> Evidence {
        self.evidence
    }
}

impl From<&Panel> for Surface {
    fn from(panel: &Panel) -> Self {
        panel.surface()
    }
}

impl From<Panel> for Surface {
    fn from(panel: Panel) -> Self {
        panel.surface()
    }
}
