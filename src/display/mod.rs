//! The display: a panel on a bus, kept in step with a picture.

mod asynchronous;
mod blocking;
mod calls;
mod drawing;
mod job;
mod planning;
mod settings;
mod state;
mod storage;
mod strips;

pub use storage::{Banded, Buffered, Storage};

use self::state::State;
use crate::bus::{AnyInterface, Pins};
use crate::error::require;
use crate::update::History;
use crate::{BufferTooSmall, Error, Panel, RestoreError, STATE_BYTES, Surface};

/// A panel on a [`Bus`](crate::Bus).
///
/// Hand it a [`Scene`](crate::Scene) with [`show`](Self::show). It works out what changed, and
/// chooses no refresh, a fast one or a full one. A [buffered](Self::buffered) display is also a
/// `DrawTarget`: draw on it, then [`flush`](Self::flush). Each call that uses the bus has an
/// `_async` twin that sends the same bytes.
///
/// Every call leaves the booster off. After one that fails or is dropped, the next update resets
/// the panel and refreshes it fully.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use shelfink::{Bus, Canvas, Color, Display, RefreshKind, panels::GDEH0213Z19};
/// # use shelfink_snapshots::sim::{Model, SimulatedPanel};
/// # let sim = SimulatedPanel::new(Model::named("GDEH0213Z19").unwrap());
/// # let (spi, dc, reset, busy, delay) = (sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay());
///
/// let bus = Bus::new(spi, dc, reset, busy, delay);
/// let mut buffer = [0; 512];
/// let mut display = Display::banded(&GDEH0213Z19, bus, &mut buffer)?;
///
/// let mut banner = |canvas: &mut Canvas| {
///     canvas.fill(Rectangle::new(Point::zero(), Size::new(212, 30)), Color::Red);
/// };
/// assert_eq!(display.show(&mut banner)?.kind(), RefreshKind::Full);
/// assert_eq!(display.show(&mut banner)?.kind(), RefreshKind::None);
/// display.sleep()?;
/// # Ok::<(), shelfink::Error>(())
/// ```
pub struct Display<I, S> {
    bus: I,
    storage: S,
    state: State,
}

impl<'a, I: AnyInterface> Display<I, Buffered<'a>> {
    /// A white, landscape display that keeps its picture in a buffer of at least
    /// [`Panel::frame_bytes`]. Nothing is sent until the first update.
    pub fn buffered(panel: &'static Panel, bus: I, buffer: &'a mut [u8]) -> Result<Self, Error> {
        check(panel, &bus)?;
        BufferTooSmall::check(buffer, panel.frame_bytes())?;
        Ok(Self {
            bus,
            storage: Buffered::new(panel.surface(), buffer),
            state: State::new(panel),
        })
    }
}

impl<'a, I: AnyInterface> Display<I, Banded<'a>> {
    /// A landscape display that draws scenes a band at a time, in a buffer of at least
    /// [`Panel::row_bytes`]; 1 or 2 KiB is a good size. Nothing is sent until the first update.
    pub fn banded(panel: &'static Panel, bus: I, buffer: &'a mut [u8]) -> Result<Self, Error> {
        check(panel, &bus)?;
        BufferTooSmall::check(buffer, panel.row_bytes())?;
        Ok(Self {
            bus,
            storage: Banded::new(buffer),
            state: State::new(panel),
        })
    }
}

fn check(panel: &'static Panel, bus: &impl Pins) -> Result<(), Error> {
    let wiring = bus.wiring();
    let three_wire = wiring.packer.is_some();
    panel.validate()?;
    require(
        wiring.chips >= panel.chips(),
        "a two-chip panel needs `Bus::with_chip_selects`",
    )?;
    require(
        wiring.chips <= panel.chips(),
        "a one-chip panel uses the SPI device's own chip select",
    )?;
    require(
        !(three_wire && wiring.readable),
        "a three-wire bus cannot read",
    )?;
    require(
        wiring.transfer_limit > three_wire.into(),
        "the transfer limit is less than one word",
    )
}

impl<I, S> Display<I, S> {
    /// The panel.
    pub fn panel(&self) -> &'static Panel {
        self.state.panel
    }

    /// What scenes are laid out for.
    pub fn surface(&self) -> Surface {
        self.state.surface
    }

    /// What is known about the glass, to keep in RTC memory while the host sleeps.
    ///
    /// Call it after the last update. The bytes are versioned and checksummed, and later versions
    /// of Shelfink read them.
    pub fn save(&self) -> [u8; STATE_BYTES] {
        self.state.history.encode(self.state.panel)
    }

    /// Takes back what [`save`](Self::save) gave, and zeroes it.
    ///
    /// A state must not outlive the next update: if the host were reset half-way through, it
    /// would describe a picture that is gone. So pass the stored bytes themselves, or erase the
    /// stored copy before updating.
    pub fn restore(&mut self, saved: &mut [u8; STATE_BYTES]) -> Result<(), RestoreError> {
        self.state.distrust_all();
        let copy = core::mem::take(saved);
        // The zeros must reach memory now, even if a later `save` overwrites them.
        core::hint::black_box(saved);
        core::sync::atomic::compiler_fence(core::sync::atomic::Ordering::SeqCst);
        self.state.history = History::decode(&copy, self.state.panel)?;
        Ok(())
    }

    /// Says that the panel lost power, or was swapped, which the bus cannot show. The next
    /// update resets it and refreshes it fully.
    pub fn invalidate(&mut self) {
        self.state.distrust_all();
    }

    /// Gives the bus back.
    pub fn release(self) -> I {
        self.bus
    }
}

impl<I, S> core::fmt::Debug for Display<I, S> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Display")
            .field("panel", &self.panel().name())
            .field("surface", &self.surface())
            .finish_non_exhaustive()
    }
}
