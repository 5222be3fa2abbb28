//! The handle through which a test wires up, disturbs and inspects a simulated panel.

use std::fmt;
use std::sync::MutexGuard;
use std::time::Duration;

use embedded_hal::digital::PinState;
use shelfink::Color;

use super::bus::{Bus, Line, SharedBus};
use super::counters::Counters;
use super::fault::{Fault, Faults};
use super::glass::Glass;
use super::hal::{BusyPin, ControlPin, Delay, Spi};
use super::model::Model;
use super::ram::PlanesAfterRefresh;
use super::trace::Trace;
use super::violation::Violation;

/// A panel for a driver to talk to. Clones, pins and the bus all share the one panel.
///
/// It starts as a real one does when power comes on: it needs a hardware reset, and its RAM and
/// its glass hold unknown pictures, which are seeded noise here.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
/// use shelfink_simulator::{Model, SimulatedPanel, Violation};
///
/// const POWER_ON: u8 = 0x04;
/// const REFRESH: u8 = 0x12;
///
/// let panel = SimulatedPanel::new(Model::named("GDEH0213Z19").unwrap());
/// panel.reset().set_low()?;
/// panel.delay().delay_ms(2);
/// panel.reset().set_high()?;
/// panel.delay().delay_ms(10);
///
/// panel.dc().set_low()?;
/// panel.spi().write(&[POWER_ON])?;
/// assert!(panel.spi().write(&[REFRESH]).is_err());
/// assert_eq!(panel.violations(), [Violation::Busy { command: REFRESH }]);
/// # Ok::<(), shelfink_simulator::BusError>(())
/// ```
#[derive(Clone)]
pub struct SimulatedPanel(SharedBus);

/// Wiring.
impl SimulatedPanel {
    /// A panel on 4-wire SPI, at 25 °C, with no transfer limit and no faults.
    pub fn new(model: Model) -> Self {
        Self(SharedBus::new(model))
    }

    /// The panel's 4-wire bus, to hand to firmware that takes an [`Interface`](shelfink::Interface)
    /// or an [`AsyncInterface`](shelfink::AsyncInterface). A two-chip panel also needs
    /// `with_chip_selects(panel.select(0), panel.select(1))`.
    pub fn bus(&self) -> shelfink::Bus<Spi, ControlPin, ControlPin, BusyPin, Delay> {
        shelfink::Bus::new(
            self.spi(),
            self.dc(),
            self.reset(),
            self.busy(),
            self.delay(),
        )
    }

    /// Straps the panel for 3-wire SPI: 9-bit words, D/C bit first, packed into bytes from the
    /// top bit down. A word that is incomplete when its transaction ends is dropped.
    #[must_use]
    pub fn with_three_wire(self) -> Self {
        self.locked().three_wire = true;
        self
    }

    /// Fails any SPI transaction of more than `bytes`.
    #[must_use]
    pub fn with_transfer_limit(self, bytes: usize) -> Self {
        self.locked().transfer_limit = bytes;
        self
    }

    /// Chooses what a refresh does to the old and new planes, where that is not known.
    #[must_use]
    pub fn with_planes_after_refresh(self, behaviour: PlanesAfterRefresh) -> Self {
        self.locked().board.planes_after_refresh = behaviour;
        self
    }

    /// Records the bus for [`take_trace`](Self::take_trace).
    #[must_use]
    pub fn with_trace(self) -> Self {
        self.locked().board.recorder.start();
        self
    }

    /// The SPI device. On a panel with one chip it includes the chip select.
    pub fn spi(&self) -> Spi {
        Spi(self.0.clone())
    }

    /// The data/command pin.
    pub fn dc(&self) -> ControlPin {
        ControlPin(self.0.clone(), Line::DataCommand)
    }

    /// The active-low reset pin.
    pub fn reset(&self) -> ControlPin {
        ControlPin(self.0.clone(), Line::Reset)
    }

    /// The active-low select of the master (0) or the slave (1) of a two-chip panel.
    /// Any other select is connected to nothing.
    pub fn select(&self, chip: usize) -> ControlPin {
        ControlPin(self.0.clone(), Line::Select(chip))
    }

    /// The BUSY pin.
    pub fn busy(&self) -> BusyPin {
        BusyPin(self.0.clone())
    }

    /// A delay on the panel's virtual time.
    pub fn delay(&self) -> Delay {
        Delay(self.0.clone())
    }

    pub(super) fn locked(&self) -> MutexGuard<'_, Bus> {
        self.0.locked()
    }
}

/// Surroundings and faults.
impl SimulatedPanel {
    /// Lets virtual time pass.
    pub fn advance(&self, time: Duration) {
        self.locked().delay(time);
    }

    /// Sets what the temperature sensor measures.
    pub fn set_temperature(&self, celsius: i8) {
        self.locked().board.sensors.temperature = celsius;
    }

    /// Sets whether the supply is under the chip's low-voltage threshold.
    pub fn set_low_supply(&self, low: bool) {
        self.locked().board.sensors.low_supply = low;
    }

    /// Sets whether an UltraChip part's glass check fails.
    pub fn set_broken_glass(&self, broken: bool) {
        self.locked().board.sensors.broken_glass = broken;
    }

    /// Sets the user ID in a Solomon chip's OTP.
    pub fn set_user_id(&self, id: [u8; 10]) {
        self.locked().board.sensors.user_id = id;
    }

    /// Lets `after` more [operations](Counters::operations) pass; `fault` strikes the next.
    pub fn inject(&self, after: u64, fault: Fault) {
        self.locked().faults.schedule(after, fault);
    }

    /// Whether an injected fault has yet to strike, which tells a sweep that it is past the end.
    pub fn fault_pending(&self) -> bool {
        self.locked().faults.any_waiting()
    }

    /// Holds BUSY at `level` from now on.
    pub fn stick_busy(&self, level: PinState) {
        self.locked().faults.stuck_busy = Some(level);
    }

    /// Ends every fault, struck or waiting: operations work, BUSY is free and power is on.
    pub fn clear_faults(&self) {
        let mut bus = self.locked();
        bus.faults = Faults::default();
        bus.restore_power();
    }

    /// Cuts the supply. Registers and RAM are lost, a running refresh leaves noise on the glass,
    /// and every operation fails until [`restore_power`](Self::restore_power).
    pub fn cut_power(&self) {
        self.locked().cut_power();
    }

    /// Brings the supply back after a cut. The chip then needs a hardware reset.
    pub fn restore_power(&self) {
        self.locked().restore_power();
    }

    /// Cuts the supply and brings it back.
    pub fn power_cycle(&self) {
        self.cut_power();
        self.restore_power();
    }
}

/// Inspection. None of it counts as an operation or takes virtual time.
impl SimulatedPanel {
    /// The model that is simulated.
    pub fn model(&self) -> Model {
        self.locked().board.model
    }

    /// What the glass shows. A refresh changes it when the refresh ends.
    pub fn glass(&self) -> Glass {
        self.locked().board.glass.clone()
    }

    /// The colour of the border, which starts white.
    pub fn border(&self) -> Color {
        self.locked().board.border
    }

    /// Whether the high voltages are on.
    pub fn booster_on(&self) -> bool {
        self.locked().board.booster_on()
    }

    /// Whether every chip is in deep sleep.
    pub fn asleep(&self) -> bool {
        self.locked().board.asleep()
    }

    /// The last temperature in °C that the host wrote, even if a reset has cleared it since.
    /// Each [`Refresh`](super::Refresh) tells what was in force for it.
    pub fn forced_temperature(&self) -> Option<i8> {
        self.locked().board.forced_temperature
    }

    /// The last value that the host wrote to the VCOM register, even if a reset has cleared it since.
    pub fn vcom(&self) -> Option<u8> {
        self.locked().board.vcom
    }

    /// The totals so far.
    pub fn counters(&self) -> Counters {
        self.locked().board.counters.clone()
    }

    /// The totals so far, which then start again from zero.
    pub fn take_counters(&self) -> Counters {
        std::mem::take(&mut self.locked().board.counters)
    }

    /// All that the panel has refused, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.locked().board.violations.clone()
    }

    /// All that the panel has refused, which it then forgets.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.locked().board.violations)
    }

    /// Adds a comment to the trace, if one is being recorded.
    pub fn comment(&self, text: &str) {
        self.locked().board.recorder.comment(text);
    }

    /// The trace since the last call, or an empty one without [`with_trace`](Self::with_trace).
    /// Taken between updates, the pieces can be written one after another as one trace.
    pub fn take_trace(&self) -> Trace {
        self.locked().board.recorder.take()
    }
}

impl fmt::Debug for SimulatedPanel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
