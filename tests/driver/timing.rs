//! Panels and hosts that are slower than usual, and when chip select moves.

use std::cell::RefCell;
use std::convert::Infallible;
use std::time::Duration;

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use shelfink::*;
use shelfink_snapshots::sim::{self, SimulatedPanel};

use crate::artwork::square;
use crate::rig::*;

/// The simulated SPI device, with something to do after each transaction.
struct Watched<F>(sim::Spi, F);

impl<F> spi::ErrorType for Watched<F> {
    type Error = sim::BusError;
}

impl<F: FnMut(&Operation<'_, u8>)> SpiDevice for Watched<F> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        self.0.transaction(operations)?;
        operations.iter().for_each(&mut self.1);
        Ok(())
    }
}

fn watched(
    sim: &SimulatedPanel,
    after: impl FnMut(&Operation<'_, u8>),
) -> Bus<impl SpiDevice, sim::ControlPin, sim::ControlPin, sim::BusyPin, sim::Delay> {
    let spi = Watched(sim.spi(), after);
    Bus::new(spi, sim.dc(), sim.reset(), sim.busy(), sim.delay())
}

#[test]
fn a_refresh_that_the_cold_slows_sixfold_is_waited_for() {
    assert_eq!(panels::GDEH042Z96.timeout_ms(), 120_000);
    for &panel in panels::ALL {
        let slow = 6 * Duration::from_millis(panel.full_refresh().duration_ms().into());
        let sim = SimulatedPanel::new(model(panel).with_full_refresh(slow));
        let mut buffer = Mode::Buffered.buffer(panel);
        show(
            &mut *tag(panel, &sim, &mut buffer),
            panel,
            &sim,
            &mut square(0),
        );
    }
}

#[test]
fn a_slow_refresh_is_not_cut_short_after_a_fault() {
    let panel = &panels::GDEH042Z96;
    let sim = SimulatedPanel::new(model(panel).with_full_refresh(Duration::from_secs(60)));
    let bus = watched(&sim, |_| {
        if sim.counters().refreshes.len() == 1 && sim.counters().resets == 1 {
            sim.inject(0, sim::Fault::FailOnce(sim::Effect::Lost));
        }
    });
    let result = Display::banded(panel, bus, &mut [0; 2048]).unwrap().erase();
    assert_eq!(result.unwrap_err().step(), Step::Refresh);
    assert_eq!(sim.counters().interrupted_refreshes, 0);
}

#[test]
fn a_host_that_stalls_through_a_fast_refresh_still_gets_its_picture() {
    for panel in [
        &panels::GDEY0213B74,
        &panels::GDEW0102T4,
        &panels::GDEH0213Z19,
    ] {
        let (sim, mut buffer) = (simulate(panel), [0; 512]);
        let bus = watched(&sim, |_| sim.advance(Duration::from_secs(1)));
        let mut display = Display::banded(panel, bus, &mut buffer).unwrap();
        display.set_rotation(Rotation::Deg0);
        display.set_policy(Policy::new().with_fast(true));
        for x in [0, 9, 30] {
            let update = display.show(&mut square(x)).unwrap();
            assert_glass(&sim, &square(x).expected(native(panel)), &update);
            assert_eq!(update.reason() == Reason::Unconfirmed, x > 0);
        }
        assert_eq!(
            display.show(&mut square(30)).unwrap().kind(),
            RefreshKind::None
        );
    }
}

#[test]
fn a_panel_unplugged_before_a_fast_refresh_is_still_missed() {
    struct Pluggable<'a>(sim::Spi, &'a std::cell::Cell<bool>);
    impl spi::ErrorType for Pluggable<'_> {
        type Error = sim::BusError;
    }
    impl SpiDevice for Pluggable<'_> {
        fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
            match self.1.get() {
                true => self.0.transaction(operations),
                false => Ok(()),
            }
        }
    }
    let panel = &panels::GDEY0213B74;
    let (sim, mut buffer, is_plugged) = (simulate(panel), [0; 512], true.into());
    let spi = Pluggable(sim.spi(), &is_plugged);
    let bus = Bus::new(spi, sim.dc(), sim.reset(), sim.busy(), sim.delay());
    let mut display = Display::banded(panel, bus, &mut buffer).unwrap();
    display.show(&mut square(0)).unwrap();
    is_plugged.set(false);
    let error = display.show(&mut square(9)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NoResponse);
}

/// A chip select that notes each rise as `^`.
struct Select<'a>(sim::ControlPin, &'a RefCell<String>);

impl digital::ErrorType for Select<'_> {
    type Error = Infallible;
}

impl OutputPin for Select<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low().unwrap();
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.1.borrow_mut().push('^');
        self.0.set_high().unwrap();
        Ok(())
    }
}

#[test]
fn a_select_that_the_driver_works_stays_low_from_a_read_command_to_its_last_byte() {
    let log = RefCell::new(String::new());
    let note = |operation: &Operation<'_, u8>| match operation {
        Operation::Write(bytes) => *log.borrow_mut() += &format!("{:02x}", bytes[0]),
        _ => log.borrow_mut().push('r'),
    };
    let panel = &panels::GDEM1085T41;
    let (sim, mut buffer) = (simulate(panel), [0; 512]);
    let bus = watched(&sim, note).readable().with_transfer_limit(1);
    let bus = bus.with_chip_selects(Select(sim.select(0), &log), sim.select(1));
    let mut display = Display::banded(panel, bus, &mut buffer).unwrap();
    assert_eq!(display.read(Query::TEMPERATURE), Ok(25));
    assert!(log.borrow().ends_with("^04^40rr^02^"), "{log:?}");

    let panel = &panels::GDEH042Z96;
    let (sim, mut buffer) = (simulate(panel), [0; 512]);
    let bus = watched(&sim, note).readable();
    let bus = bus.with_chip_select(Select(sim.select(0), &log));
    let mut display = Display::banded(panel, bus, &mut buffer).unwrap();
    assert_eq!(display.read(Query::TEMPERATURE), Ok(25));
    assert!(log.borrow().ends_with("^20^1br^"), "{log:?}");
}
