//! A minimal host that speaks to a panel in short scripts, and the pictures that it sends.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use shelfink::Color;
use shelfink_simulator::{BusError, Model, SimulatedPanel, Violation};

pub const Z19: &str = "GDEH0213Z19";
pub const Z96: &str = "GDEH042Z96";
pub const T4: &str = "GDEW0102T4";
pub const W7: &str = "GDEW0371W7";
pub const T41: &str = "GDEM1085T41";
pub const T94: &str = "GDEY029T94";
pub const T7: &str = "GDEY075T7";

/// A two- or three-colour panel for each controller and each way of wiring it.
pub const ONE_OF_EACH: [&str; 16] = [
    Z19,
    Z96,
    T4,
    W7,
    T41,
    T94,
    T7,
    "GDEM1085T41-RED",
    "GDEH0154Z90",
    "GDEY0213Z98",
    "GDEY042T81",
    "GDEQ042Z21",
    "GDEW042Z15",
    "GDEY037T03",
    "GDEY029T71H",
    "GDEQ0426T82",
];

pub fn model(name: &str) -> Model {
    Model::named(name).unwrap()
}

pub fn is_solomon(model: Model) -> bool {
    format!("{:?}", model.controller()).starts_with("Ssd")
}

/// The start-up sequence that drivers use on the real panel, up to the first image data.
pub fn start_up(name: &str) -> String {
    let size = model(name).size();
    let ([low, high, ..], right) = ((size.height - 1).to_le_bytes(), (size.width - 1) / 8);
    let gates = format!("01:{low:02x}{high:02x}00");
    let address = format!("11:03 44:00{right:02x} 45:0000{low:02x}{high:02x} 4e:00 4f:0000");
    let solomon = |extras| format!("wait 12 wait {gates} 3c:05 18:80 {extras} {address}");
    let steps = match name {
        Z19 => "04 wait 00:0f89 61:6800d4 50:77",
        Z96 => &format!(
            "wait 12 wait 74:54 7e:3b 2b:0463 0c:8b9c960f {gates} {address} 3c:01 18:80 22:b1 20 wait"
        ),
        T4 => "wait 00:5f 2a:0000 04 wait 50:97",
        W7 => "01:07073f3f 06:17171d 04 wait 00:1f 61:f001a0 82:1c 50:2907",
        T41 => "wait 00:1f 06:17172817 61:02a801e0 15:00 50:2107 60:22 e0:03 e5:14 04 wait",
        "GDEM1085T41-RED" => "00:0f 61:02a801e0 50:1307 e0:01 @0 04 wait @01",
        "GDEH029Z13" => "00:8f 61:800128 50:77 04 wait",
        "GDEW0213Z16" => "06:171717 00:8f 50:77 61:6800d4 04 wait",
        "GDEQ042Z21" => "00:0f 50:f7 04 wait",
        T7 => "00:1f 01:07073f3f09 06:17172817 61:032001e0 15:00 50:2907 60:22 e3:22 04 wait",
        "GDEY075Z08" => "01:07073f3f 06:17172817 00:0f 61:032001e0 15:00 50:1307 60:22 04 wait",
        "GDEH0154Z90" | "GDEY042Z98" => &solomon(""),
        "GDEW042Z15" => "06:171717 00:0f 61:0190012c 50:f7 04 wait",
        "GDEY037T03" => "00:1e0d 00:1f0d 50:97 04 wait",
        "GDEY029T71H" => &(solomon("21:0000") + " 44:0115 4e:01"),
        "GDEQ0426T82" => {
            "12 wait 18:80 0c:aec7c3c080 01:df0102 3c:01 11:01 44:00001f03 45:df010000 4e:0000 4f:df01"
        }
        "GDEH116T91" => "12 wait 01:7f0200 3c:01 18:80 44:0000bf03 45:00007f02",
        "GDEY042T81" => &solomon("3c:01 21:4000"),
        _ => &solomon("21:0080"),
    };
    format!("reset {steps}")
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A script step that uploads a table which starts with `groups` and is otherwise empty.
pub fn table(command: &str, groups: &str) -> String {
    format!("{command}:{groups:0<84}")
}

pub struct Host {
    pub panel: SimulatedPanel,
}

impl Host {
    pub fn on(panel: SimulatedPanel) -> Self {
        Self { panel }
    }

    pub fn new(name: &str) -> Self {
        Self::on(SimulatedPanel::new(model(name)))
    }

    pub fn started(name: &str) -> Self {
        Self::new(name).start()
    }

    pub fn start(self) -> Self {
        self.run(&start_up(self.panel.model().name()));
        self
    }

    /// Runs steps such as `reset`, `wait`, `61:6800d4`, and `@0`, `@1` or `@01` to select chips.
    /// A reset selects both.
    pub fn try_run(&self, script: &str) -> Result<(), BusError> {
        script.split_whitespace().try_for_each(|step| match step {
            "reset" => self.reset().and_then(|()| self.select("01")),
            "wait" => self.wait(),
            _ if step.starts_with('@') => self.select(step),
            _ => {
                let digits = step.replace(':', "");
                let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
                let bytes: Vec<u8> = (0..digits.len()).step_by(2).map(byte).collect();
                self.send(bytes[0], &bytes[1..])
            }
        })
    }

    #[track_caller]
    pub fn run(&self, script: &str) {
        self.try_run(script).unwrap();
    }

    /// Runs a script that must fail, and gives the one violation that it records.
    #[track_caller]
    pub fn refusal(&self, script: &str) -> Violation {
        let Err(BusError::Violation(violation)) = self.try_run(script) else {
            panic!("the panel accepted `{script}`");
        };
        assert_eq!(self.panel.take_violations(), [violation]);
        violation
    }

    pub fn send(&self, command: u8, data: &[u8]) -> Result<(), BusError> {
        self.panel.dc().set_low()?;
        self.panel.spi().write(&[command])?;
        self.panel.dc().set_high()?;
        match data {
            [] => Ok(()),
            _ => self.panel.spi().write(data),
        }
    }

    pub fn read<const N: usize>(&self, command: &str) -> [u8; N] {
        let mut reply = [0; N];
        self.run(command);
        self.panel.spi().read(&mut reply).unwrap();
        reply
    }

    fn reset(&self) -> Result<(), BusError> {
        self.panel.reset().set_low()?;
        self.panel.delay().delay_ms(2);
        self.panel.reset().set_high()?;
        self.panel.delay().delay_ms(10);
        Ok(())
    }

    fn select(&self, chips: &str) -> Result<(), BusError> {
        for (chip, digit) in ['0', '1'].into_iter().enumerate() {
            let high = !chips.contains(digit);
            self.panel.select(chip).set_state(high.into())?;
        }
        Ok(())
    }

    pub fn is_busy(&self) -> Result<bool, BusError> {
        Ok(self.panel.busy().is_high()? == is_solomon(self.panel.model()))
    }

    fn wait(&self) -> Result<(), BusError> {
        for _ in 0..60 {
            self.panel.delay().delay_ms(1_000);
            if !self.is_busy()? {
                return Ok(());
            }
        }
        panic!("BUSY did not clear in a minute");
    }

    /// Sends a whole plane, in which `is_set` picks the 1 bits, with each chip getting its share.
    pub fn try_plane(
        &self,
        command: u8,
        picture: Picture,
        is_set: fn(Color) -> bool,
    ) -> Result<(), BusError> {
        let model = self.panel.model();
        let share = Size::new(
            model.size().width / model.chips() as u32,
            model.size().height,
        );
        for chip in 0..model.chips() {
            let corner = Point::new(chip as i32 * share.width as i32, 0);
            self.select(&chip.to_string())?;
            self.send(
                command,
                &picture.bits(Rectangle::new(corner, share), is_set),
            )?;
        }
        self.select("01")
    }

    #[track_caller]
    pub fn plane(&self, command: u8, picture: Picture, is_set: fn(Color) -> bool) {
        self.try_plane(command, picture, is_set).unwrap();
    }

    /// Writes both planes as the start-up sequence expects them.
    pub fn try_load(&self, picture: Picture) -> Result<(), BusError> {
        let model = self.panel.model();
        let (first, second, marks): (_, _, fn(Color) -> bool) = match model.has_red() {
            true if is_solomon(model) => (0x24, 0x26, red),
            false if is_solomon(model) => (0x24, 0x26, white),
            true => (0x10, 0x13, not_red),
            false => (0x10, 0x13, white),
        };
        self.try_plane(first, picture, white)?;
        self.try_plane(second, picture, marks)
    }

    #[track_caller]
    pub fn load(&self, picture: Picture) {
        self.try_load(picture).unwrap();
    }

    pub fn try_show(&self, picture: Picture) -> Result<(), BusError> {
        self.try_load(picture)?;
        self.try_run(match self.panel.model() {
            model if model.name() == Z96 => "22:c7 20 wait",
            model if is_solomon(model) => "22:f7 20 wait",
            _ => "12 wait",
        })
    }

    #[track_caller]
    pub fn show(&self, picture: Picture) {
        self.try_show(picture).unwrap();
        self.assert_shows(|at| picture.color(at));
    }

    fn first_difference(&self, expected: impl Fn(Point) -> Color) -> Option<Point> {
        let glass = self.panel.glass();
        let mut pixels = glass.bounding_box().points().zip(glass.pixels());
        let difference = pixels.find(|&(at, color)| color != expected(at));
        difference.map(|(at, _)| at)
    }

    pub fn shows(&self, picture: Picture) -> bool {
        self.first_difference(|at| picture.color(at)).is_none()
    }

    #[track_caller]
    pub fn assert_shows(&self, expected: impl Fn(Point) -> Color) {
        assert_eq!(self.first_difference(expected), None, "{:?}", self.panel);
        assert_eq!(self.panel.violations(), []);
    }
}

pub fn white(color: Color) -> bool {
    color == Color::White
}

pub fn red(color: Color) -> bool {
    color == Color::Red
}

pub fn not_red(color: Color) -> bool {
    color != Color::Red
}

/// A pattern with no symmetry, so that any mirroring or shift shows.
#[derive(Clone, Copy)]
pub struct Picture {
    seed: u32,
    inks: u32,
}

pub const FIRST: Picture = Picture { seed: 1, inks: 2 };
pub const SECOND: Picture = Picture { seed: 2, inks: 2 };
pub const THIRD: Picture = Picture { seed: 3, inks: 2 };
pub const COLORFUL: Picture = Picture { seed: 4, inks: 3 };
pub const FOUR_INKS: Picture = Picture { seed: 5, inks: 4 };

impl Picture {
    pub fn for_model(model: Model) -> Self {
        if model.has_red() { COLORFUL } else { FIRST }
    }

    pub fn color(self, at: Point) -> Color {
        let index = (at.y * 2_000 + at.x).cast_unsigned() ^ self.seed << 24;
        let mixed = index.wrapping_mul(0x9E37_79B9);
        let mixed = (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B) >> 16;
        [Color::White, Color::Black, Color::Red, Color::Yellow][(mixed % self.inks) as usize]
    }

    /// This picture inside `window`, and `rest` outside.
    pub fn over(self, rest: Self, window: Rectangle) -> impl Fn(Point) -> Color {
        move |at| if window.contains(at) { self } else { rest }.color(at)
    }

    pub fn bits(self, area: Rectangle, is_set: fn(Color) -> bool) -> Vec<u8> {
        let mut bytes = Vec::new();
        for y in area.rows() {
            for left in area.columns().step_by(8) {
                let bit = |x| u8::from(is_set(self.color(Point::new(x, y))));
                bytes.push((left..left + 8).fold(0, |byte, x| byte << 1 | bit(x)));
            }
        }
        bytes
    }
}

pub const fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}
