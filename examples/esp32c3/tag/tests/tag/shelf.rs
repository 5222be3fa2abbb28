//! A tag on a simulated panel, followed through its sleeps.

use std::{collections::VecDeque, fmt, time::Duration};

use bytemuck::Zeroable;
use shelfink::{Bus, Display, Interface, Panel, Scene, panels};
use shelfink_messages::serial::{Arrival, Deframer, frame};
use shelfink_messages::{Message, Reply};
use shelfink_snapshots::Picture;
use shelfink_snapshots::sim::{Model, SimulatedPanel};
use shelfink_tag::{Host, LOCALE, Memory, Start, Tag, sample_product};
use shelfink_widgets::{Money, Product, ShelfLabel};

use crate::flash::SimulatedFlash;

pub const PANELS: [&Panel; 5] = [
    &panels::GDEH0213Z19,
    &panels::GDEH042Z96,
    &panels::GDEW0102T4,
    &panels::GDEW0371W7,
    &panels::GDEM1085T41,
];

pub fn milk(cents: u64) -> Product<'static> {
    let mut milk = sample_product();
    milk.set_price(Money::eur(cents));
    milk
}

pub fn framed(message: Message<'_>) -> Vec<u8> {
    frame(message.encode(&mut [0; Message::MAX_BYTES]).unwrap()).collect()
}

pub struct Shelf {
    pub panel: &'static Panel,
    pub sim: SimulatedPanel,
    pub memory: Memory,
    pub flash: SimulatedFlash,
    pub start: Start,
    pub celsius: i8,
}

/// What the tag did from one start to its sleep.
pub struct Visit {
    pub output: String,
    pub replies: Vec<Reply>,
    pub awake_s: u64,
    pub listen_s: u32,
    pub sleep_s: u32,
    pub flash_bytes: usize,
    pub refreshes: usize,
    pub spi_bytes: u64,
}

impl Shelf {
    pub fn new(panel: &'static Panel) -> Self {
        Self {
            panel,
            sim: SimulatedPanel::new(Model::named(panel.name()).unwrap()),
            memory: Memory::zeroed(),
            flash: SimulatedFlash::new(),
            start: Start::Reset,
            celsius: 20,
        }
    }

    /// A tag that shows its first label, and wakes a second later.
    pub fn started(panel: &'static Panel) -> Self {
        let mut shelf = Self::new(panel);
        shelf.visit("sleep 1\n");
        shelf
    }

    /// Takes the battery out and puts it back.
    pub fn cut_power(&mut self) {
        bytemuck::bytes_of_mut(&mut self.memory).fill(0x5A);
        self.flash.restart();
        self.start = Start::Reset;
    }

    /// Starts the chip with a computer that types `keys` and leaves, then lets its sleep pass.
    pub fn visit(&mut self, keys: impl AsRef<[u8]>) -> Visit {
        let sim = &self.sim;
        let mut computer = Computer {
            keys: keys.as_ref().iter().copied().collect(),
            output: String::new(),
            replies: Vec::new(),
            listen_s: 0,
            celsius: self.celsius,
            sim,
        };
        let flash_bytes = self.flash.changed;
        sim.take_counters();
        let bus = Bus::new(sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay());
        let chip = (self.panel, &mut self.memory, &mut self.flash, self.start);
        let sleep_s = match self.panel.chips() {
            1 => run(chip, bus, &mut computer),
            _ => {
                let bus = bus.with_chip_selects(sim.select(0), sim.select(1));
                run(chip, bus, &mut computer)
            }
        };
        let counters = sim.take_counters();
        sim.advance(Duration::from_secs(sleep_s.into()));
        self.start = Start::Timer;
        Visit {
            output: computer.output,
            replies: computer.replies,
            awake_s: counters.elapsed.as_secs(),
            listen_s: computer.listen_s,
            sleep_s,
            flash_bytes: self.flash.changed - flash_bytes,
            refreshes: counters.refreshes.len(),
            spi_bytes: counters.spi_bytes,
        }
    }

    pub fn shows(&self, scene: &mut impl Scene) -> bool {
        let surface = self.panel.surface();
        let glass = Picture::from_glass(&self.sim.glass(), surface.rotation());
        glass
            .difference(&Picture::render(scene, surface).unwrap())
            .is_none()
    }

    #[track_caller]
    pub fn assert_shows(&self, product: Product<'_>) {
        self.assert_glass(&mut ShelfLabel::new(product, LOCALE));
    }

    #[track_caller]
    pub fn assert_glass(&self, scene: &mut impl Scene) {
        let name = self.panel.name();
        assert!(self.shows(scene), "{name}: wrong glass");
        assert!(self.sim.asleep() && !self.sim.booster_on(), "{name}: awake");
        assert_eq!(self.sim.violations(), [], "{name}");
    }
}

impl Visit {
    #[track_caller]
    pub fn assert_said(&self, start: &str) {
        assert!(self.said(start), "no `{start}` in:\n{}", self.output);
    }

    pub fn said(&self, start: &str) -> bool {
        self.output.lines().any(|line| line.starts_with(start))
    }
}

fn run(
    (panel, memory, flash, start): (&'static Panel, &mut Memory, &mut SimulatedFlash, Start),
    bus: impl Interface,
    computer: &mut Computer<'_>,
) -> u32 {
    let mut band = [0; 1024];
    let mut display = Display::banded(panel, bus, &mut band).unwrap();
    Tag::new(&mut display, memory, flash, computer, start).run()
}

struct Computer<'a> {
    keys: VecDeque<u8>,
    output: String,
    replies: Vec<Reply>,
    listen_s: u32,
    celsius: i8,
    sim: &'a SimulatedPanel,
}

impl fmt::Write for Computer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.output.write_str(text)
    }
}

impl Host for Computer<'_> {
    fn uptime_s(&mut self) -> u32 {
        self.sim.counters().elapsed.as_secs() as u32
    }

    fn celsius(&mut self) -> Option<i8> {
        Some(self.celsius)
    }

    fn listen_for_s(&mut self, seconds: u32) {
        self.listen_s = seconds;
    }

    fn send(&mut self, bytes: &mut dyn Iterator<Item = u8>) {
        let mut deframer = Deframer::new();
        for byte in bytes {
            if let Some(Arrival::Frame(reply)) = deframer.push(byte) {
                self.replies.push(Reply::decode(reply).unwrap());
            }
        }
    }

    fn read_byte(&mut self) -> Option<u8> {
        if self.keys.is_empty() {
            self.sim.advance(Duration::from_millis(100));
        }
        self.keys.pop_front()
    }

    fn sees_computer(&mut self) -> bool {
        !self.keys.is_empty()
    }
}
