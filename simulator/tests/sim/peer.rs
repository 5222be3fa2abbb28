//! `epd-waveshare`, which runs on real panels, checks the simulators from outside.
//!
//! Where the two disagree the test pins the disagreement; docs/simulator.md weighs each.

use embedded_graphics::prelude::*;
use embedded_hal::digital::{ErrorType, InputPin};
use epd_waveshare::prelude::{
    QuickRefresh, RefreshLut, WaveshareDisplay, WaveshareThreeColorDisplay,
};
use epd_waveshare::{
    epd1in54_v2, epd2in9_v2, epd2in9bc, epd2in9d, epd2in13bc, epd2in66b, epd5in83_v2, epd5in83b_v2,
    epd7in5_v2, epd7in5b_v2,
};
use shelfink::Color;
use shelfink_simulator::{
    BusError, BusyPin, ControlPin, Controller, Delay, Model, RefreshKind, SimulatedPanel, Spi,
    Violation,
};

use crate::host::*;

struct Bench {
    host: Host,
    spi: Spi,
    delay: Delay,
}

impl Bench {
    fn new(model: Model) -> Self {
        let panel = SimulatedPanel::new(model);
        Self {
            spi: panel.spi(),
            delay: panel.delay(),
            host: Host::on(panel),
        }
    }

    fn custom(controller: Controller, width: u32, height: u32) -> Model {
        Model::new("peer", controller, Size::new(width, height)).unwrap()
    }

    fn connect<B: InputPin, D>(&mut self, busy: B) -> D
    where
        D: WaveshareDisplay<Spi, B, ControlPin, ControlPin, Delay>,
    {
        let (dc, reset) = (self.host.panel.dc(), self.host.panel.reset());
        D::new(&mut self.spi, busy, dc, reset, &mut self.delay, None).unwrap()
    }

    fn driver<D>(&mut self) -> D
    where
        D: WaveshareDisplay<Spi, BusyPin, ControlPin, ControlPin, Delay>,
    {
        self.connect(self.host.panel.busy())
    }

    fn bits(&self, picture: Picture, is_set: fn(Color) -> bool) -> Vec<u8> {
        picture.bits(self.host.panel.glass().bounding_box(), is_set)
    }

    /// Refreshes and waits, since some of the peer's drivers do not, and then sleeps the panel.
    fn finish<D>(&mut self, driver: &mut D, picture: Picture)
    where
        D: WaveshareDisplay<Spi, BusyPin, ControlPin, ControlPin, Delay>,
    {
        driver
            .display_frame(&mut self.spi, &mut self.delay)
            .unwrap();
        self.host.run("wait");
        driver.sleep(&mut self.spi, &mut self.delay).unwrap();
        self.host.assert_shows(|at| picture.color(at));
        assert!(self.host.panel.asleep() && !self.host.panel.booster_on());
    }

    fn load_colors<D>(&mut self, marks: fn(Color) -> bool) -> D
    where
        D: WaveshareThreeColorDisplay<Spi, BusyPin, ControlPin, ControlPin, Delay>,
    {
        let mut driver: D = self.driver();
        let (first, second) = (self.bits(COLORFUL, white), self.bits(COLORFUL, marks));
        let (spi, delay) = (&mut self.spi, &mut self.delay);
        driver
            .update_color_frame(spi, delay, &first, &second)
            .unwrap();
        driver
    }

    fn show_colors<D>(mut self, marks: fn(Color) -> bool)
    where
        D: WaveshareThreeColorDisplay<Spi, BusyPin, ControlPin, ControlPin, Delay>,
    {
        let mut driver: D = self.load_colors(marks);
        self.finish(&mut driver, COLORFUL);
    }

    fn show<D>(mut self, is_set: fn(Color) -> bool) -> Self
    where
        D: WaveshareDisplay<Spi, BusyPin, ControlPin, ControlPin, Delay>,
    {
        let (mut driver, bits): (D, _) = (self.driver(), self.bits(FIRST, is_set));
        driver
            .update_frame(&mut self.spi, &bits, &mut self.delay)
            .unwrap();
        self.finish(&mut driver, FIRST);
        self
    }
}

fn black(color: Color) -> bool {
    color == Color::Black
}

#[test]
fn three_colour_uc8151_drivers_show_the_picture() {
    for name in [Z19, "GDEW0213Z16"] {
        Bench::new(model(name)).show_colors::<epd2in13bc::Epd2in13bc<_, _, _, _, _>>(not_red);
    }
    Bench::new(model("GDEH029Z13")).show_colors::<epd2in9bc::Epd2in9bc<_, _, _, _, _>>(not_red);
}

#[test]
fn a_uc8151_driver_that_polls_at_once_misses_the_late_busy() {
    let mut bench = Bench::new(model(Z19));
    let mut driver: epd2in13bc::Epd2in13bc<_, _, _, _, _> = bench.load_colors(not_red);
    driver
        .display_frame(&mut bench.spi, &mut bench.delay)
        .unwrap();
    let result = driver.sleep(&mut bench.spi, &mut bench.delay);
    assert_eq!(result, Err(Violation::Busy { command: 0x50 }.into()));
}

#[test]
fn uc8179_drivers_show_the_picture() {
    let mono = Bench::custom(Controller::Uc8179, 648, 480);
    Bench::new(model(T7)).show::<epd7in5_v2::Epd7in5<_, _, _, _, _>>(black);
    Bench::new(mono).show::<epd5in83_v2::Epd5in83<_, _, _, _, _>>(black);
    Bench::new(mono.with_red()).show_colors::<epd5in83b_v2::Epd5in83<_, _, _, _, _>>(red);
}

#[test]
fn a_uc8179_driver_that_sends_data_stop_refreshes_twice() {
    let mut bench = Bench::new(model("GDEY075Z08"));
    let mut driver: epd7in5b_v2::Epd7in5<_, _, _, _, _> = bench.load_colors(red);
    bench.finish(&mut driver, COLORFUL);
    assert_eq!(bench.host.panel.counters().refreshes.len(), 2);
}

#[test]
fn an_ssd1680_driver_shows_the_picture_with_its_own_waveform() {
    let bench = Bench::new(model(T94)).show::<epd2in9_v2::Epd2in9<_, _, _, _, _>>(white);
    let refresh = bench.host.panel.counters().refreshes[0];
    assert!(refresh.uploaded_waveform && refresh.kind == RefreshKind::Full);
}

#[test]
fn its_quick_refresh_overruns_the_lut_register() {
    let mut bench = Bench::new(model(T94));
    let mut driver: epd2in9_v2::Epd2in9<_, _, _, _, _> = bench.driver();
    let bits = bench.bits(FIRST, white);
    let result = driver.update_new_frame(&mut bench.spi, &bits, &mut bench.delay);
    let (command, most) = (0x32, 153);
    assert_eq!(result, Err(Violation::ExcessData { command, most }.into()));
}

#[test]
fn a_three_colour_ssd1680_driver_relies_on_power_on_values() {
    let mut bench = Bench::new(model("GDEY0266Z90"));
    let mut driver: epd2in66b::Epd2in66b<_, _, _, _, _> = bench.load_colors(red);
    let result = driver.display_frame(&mut bench.spi, &mut bench.delay);
    assert_eq!(result, Err(Violation::NoTemperature.into()));

    bench.host.panel.take_violations();
    bench.host.run("18:80 22:f7");
    bench.finish(&mut driver, COLORFUL);
}

#[test]
fn an_ssd1681_driver_shows_full_and_fast_pictures_but_sends_a_command_while_busy() {
    let mut bench = Bench::new(Bench::custom(Controller::Ssd1681, 200, 200));
    let mut driver: epd1in54_v2::Epd1in54<_, _, _, _, _> = bench.driver();
    let (first, second) = (bench.bits(FIRST, white), bench.bits(SECOND, white));
    let Bench { host, spi, delay } = &mut bench;
    let expect_only_the_stray_command = |result| {
        assert_eq!(result, Err(Violation::Busy { command: 0xff }.into()));
        assert_eq!(host.panel.take_violations().len(), 1);
        host.run("wait");
    };

    expect_only_the_stray_command(driver.update_and_display_frame(spi, &first, delay));
    assert!(host.shows(FIRST));
    host.plane(0x26, FIRST, white);
    expect_only_the_stray_command(driver.set_lut(spi, delay, Some(RefreshLut::Quick)));
    expect_only_the_stray_command(driver.update_and_display_frame(spi, &second, delay));
    assert!(host.shows(SECOND));
    let refreshes = host.panel.counters().refreshes;
    let kinds: Vec<_> = refreshes.iter().map(|refresh| refresh.kind).collect();
    assert_eq!(kinds, [RefreshKind::Full, RefreshKind::Fast]);
}

struct Inverted(BusyPin);

impl ErrorType for Inverted {
    type Error = BusError;
}

impl InputPin for Inverted {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.0.is_low()
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.0.is_high()
    }
}

#[test]
fn a_two_colour_uc8151_driver_has_busy_inverted_and_ends_windows_a_pixel_early() {
    let mut bench = Bench::new(Bench::custom(Controller::Uc8151, 128, 296));
    let busy = Inverted(bench.host.panel.busy());
    let bits = bench.bits(FIRST, white);
    let mut driver: epd2in9d::Epd2in9d<_, _, _, _, _> = bench.connect(busy);
    let Bench { host, spi, delay } = &mut bench;
    driver.update_and_display_frame(spi, &bits, delay).unwrap();
    host.assert_shows(|at| FIRST.color(at));

    let result = driver.update_partial_frame(spi, delay, &bits, 0, 0, 128, 296);
    assert!(matches!(
        result,
        Err(BusError::Violation(Violation::BadWindow { .. }))
    ));
}
