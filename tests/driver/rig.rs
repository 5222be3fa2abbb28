//! A simulated panel, and displays of every kind wired to it.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use shelfink::*;
use shelfink_snapshots::sim::{self, Model, SimulatedPanel};

use crate::artwork::{Artwork, Expected};

/// The panels whose datasheets the simulators were written from.
pub const MAIN_PANELS: &[&Panel] = panels::ALL.split_at(5).0;

pub type SimBus = Bus<sim::Spi, sim::ControlPin, sim::ControlPin, sim::BusyPin, sim::Delay>;

pub fn model(panel: &Panel) -> Model {
    Model::named(panel.name()).expect("a model of every shipped panel")
}

pub fn simulate(panel: &Panel) -> SimulatedPanel {
    SimulatedPanel::new(model(panel))
}

pub fn bus(sim: &SimulatedPanel) -> SimBus {
    Bus::new(sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay())
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Buffered,
    Banded(usize),
}

impl Mode {
    pub fn buffer(self, panel: &Panel) -> Vec<u8> {
        let len = match self {
            Self::Buffered => panel.frame_bytes(),
            Self::Banded(rows) => panel.row_bytes() * rows,
        };
        vec![0xA5; len]
    }
}

/// `Display`, whatever its bus and storage.
pub trait Tag {
    fn show(&mut self, scene: &mut dyn Scene) -> Result<Update, Error>;
    fn show_after(
        &mut self,
        previous: &mut dyn Scene,
        scene: &mut dyn Scene,
    ) -> Result<Update, Error>;
    /// Gives up, and drops the future, after `polls` polls.
    fn show_async(&mut self, scene: &mut dyn Scene, polls: usize) -> Option<Result<Update, Error>>;
    /// Gives up, and drops the future, at the first poll that `goes_on` does not allow.
    fn show_while(
        &mut self,
        previous: Option<&mut dyn Scene>,
        scene: &mut dyn Scene,
        goes_on: &mut dyn FnMut() -> bool,
    ) -> Option<Result<Update, Error>>;
    fn sleep(&mut self) -> Result<(), Error>;
    fn power_off(&mut self) -> Result<(), Error>;
    fn save(&self) -> [u8; STATE_BYTES];
    fn restore(&mut self, saved: &mut [u8; STATE_BYTES]) -> Result<(), RestoreError>;
    fn set_rotation(&mut self, rotation: Rotation);
    fn set_policy(&mut self, policy: Policy);
    fn set_time(&mut self, seconds: u32);
    fn temperature(&mut self) -> Result<i8, Error>;
}

pub fn poll<F: Future>(future: F, polls: usize) -> Option<F::Output> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| {
        match future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(output) => Some(output),
            Poll::Pending => None,
        }
    })
}

impl<I: Interface + AsyncInterface, S: Storage> Tag for Display<I, S> {
    fn show(&mut self, scene: &mut dyn Scene) -> Result<Update, Error> {
        self.show(scene)
    }
    fn show_after(
        &mut self,
        previous: &mut dyn Scene,
        scene: &mut dyn Scene,
    ) -> Result<Update, Error> {
        self.show_after(previous, scene)
    }
    fn show_async(&mut self, scene: &mut dyn Scene, polls: usize) -> Option<Result<Update, Error>> {
        poll(self.show_async(scene), polls)
    }
    fn show_while(
        &mut self,
        previous: Option<&mut dyn Scene>,
        scene: &mut dyn Scene,
        goes_on: &mut dyn FnMut() -> bool,
    ) -> Option<Result<Update, Error>> {
        let mut future = pin!(async {
            match previous {
                Some(previous) => self.show_after_async(previous, scene).await,
                None => self.show_async(scene).await,
            }
        });
        std::iter::from_fn(|| goes_on().then(|| poll(future.as_mut(), 1)))
            .flatten()
            .next()
    }
    fn sleep(&mut self) -> Result<(), Error> {
        self.sleep()
    }
    fn power_off(&mut self) -> Result<(), Error> {
        self.power_off()
    }
    fn save(&self) -> [u8; STATE_BYTES] {
        self.save()
    }
    fn restore(&mut self, saved: &mut [u8; STATE_BYTES]) -> Result<(), RestoreError> {
        self.restore(saved)
    }
    fn set_rotation(&mut self, rotation: Rotation) {
        self.set_rotation(rotation)
    }
    fn set_policy(&mut self, policy: Policy) {
        self.set_policy(policy)
    }
    fn set_time(&mut self, seconds: u32) {
        self.set_time(seconds)
    }
    fn temperature(&mut self) -> Result<i8, Error> {
        self.read(Query::TEMPERATURE)
    }
}

/// A display in native order that may use opt-in fast refreshes. A buffer of a whole frame or
/// more makes it buffered.
pub fn tag<'a>(
    panel: &'static Panel,
    sim: &SimulatedPanel,
    buffer: &'a mut [u8],
) -> Box<dyn Tag + 'a> {
    tag_on(panel, sim, bus(sim), buffer)
}

pub fn tag_on<'a, DC: embedded_hal::digital::OutputPin + 'a>(
    panel: &'static Panel,
    sim: &SimulatedPanel,
    bus: Bus<sim::Spi, DC, sim::ControlPin, sim::BusyPin, sim::Delay>,
    buffer: &'a mut [u8],
) -> Box<dyn Tag + 'a> {
    fn boxed<'a>(
        panel: &'static Panel,
        bus: impl Interface + AsyncInterface + 'a,
        buffer: &'a mut [u8],
    ) -> Box<dyn Tag + 'a> {
        if buffer.len() >= panel.frame_bytes() {
            Box::new(Display::buffered(panel, bus, buffer).unwrap())
        } else {
            Box::new(Display::banded(panel, bus, buffer).unwrap())
        }
    }
    let mut tag = match panel.chips() {
        1 => boxed(panel, bus, buffer),
        _ => boxed(
            panel,
            bus.with_chip_selects(sim.select(0), sim.select(1)),
            buffer,
        ),
    };
    tag.set_rotation(Rotation::Deg0);
    tag.set_policy(Policy::new().with_fast(true));
    tag
}

pub fn native(panel: &Panel) -> Surface {
    panel.rotated(Rotation::Deg0)
}

#[track_caller]
pub fn assert_glass(sim: &SimulatedPanel, expected: &Expected, case: impl std::fmt::Debug) {
    let name = sim.model().name();
    assert_eq!(sim.violations(), [], "{name} {case:?}");
    let glass = sim.glass();
    for (y, [black, red]) in expected.rows.iter().enumerate() {
        assert_eq!(
            glass.row_bits(y as u32),
            Some((&black[..], &red[..])),
            "{name} row {y}, {case:?}"
        );
    }
    assert!(!sim.booster_on(), "{name} {case:?}");
}

/// Shows `artwork` in native order, and checks the glass.
#[track_caller]
pub fn show(
    tag: &mut dyn Tag,
    panel: &Panel,
    sim: &SimulatedPanel,
    artwork: &mut Artwork,
) -> Update {
    let update = tag
        .show(artwork)
        .unwrap_or_else(|error| panic!("{}: {error}: {:?}", panel.name(), sim.violations()));
    assert_glass(sim, &artwork.expected(native(panel)), &update);
    update
}

/// Of the UltraChip and Solomon families.
pub fn single_chip_panels() -> impl Iterator<Item = &'static Panel> {
    panels::ALL
        .iter()
        .copied()
        .filter(|panel| panel.chips() == 1 && panel.colors() != Colors::BlackWhiteRedYellow)
}

pub fn open(panel: &'static Panel) -> (SimulatedPanel, Display<SimBus, Banded<'static>>) {
    let sim = simulate(panel);
    let mut display = Display::banded(panel, bus(&sim).readable(), vec![0; 2048].leak()).unwrap();
    display.set_rotation(Rotation::Deg0);
    (sim, display)
}

pub fn is_solomon(panel: &Panel) -> bool {
    panel.controller().name().starts_with("SSD1")
}
