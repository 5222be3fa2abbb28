//! A label of your own, and a tag that shows it, sleeps, and changes its price after waking.
//!
//! All but `main` is `no_std`, and goes into firmware as it is.

use embedded_graphics::{prelude::*, primitives::*};
use shelfink::{Canvas, Color, Display, Error, Interface, RefreshKind, Scene, Surface, Update};
use shelfink::{STATE_BYTES, panels::GDEY029T94};
use shelfink_fonts::latin::{BOLD_12, BOLD_16, BOLD_20, REGULAR_14};
use shelfink_snapshots::sim::{Model, SimulatedPanel};
use shelfink_widgets::*;

const LOCALE: Locale = Locale::DE_DE;

/// A name that shrinks to fit, a rating, the unit price, the price and a barcode.
pub fn label(product: Product<'_>) -> impl Scene {
    let name = Text::new(product.name(), &BOLD_20)
        .shrink_through(const { &[&BOLD_16, &BOLD_12] })
        .max_lines(1)
        .named("name");
    let unit_price = product.unit_price();
    let unit_price = unit_price.map(|each| Text::new(each.text(&LOCALE), &REGULAR_14).whole());
    let price = Price::new(LOCALE.format(product.price())).align(Align::End);
    let barcode = product.gtin().map(Barcode::new);

    let facts = Column::new((Dots(3), unit_price)).gap(4);
    let middle = Row::new((facts, price.weight(1))).align(Align::End);
    let bottom = barcode.map(|barcode| barcode.bar_height(20));
    Label::new(Column::new((name, middle.weight(1), bottom)).padding(4))
}

/// A widget of your own: a rating, as a row of dots.
#[derive(Debug)]
pub struct Dots(pub u32);

impl Widget for Dots {
    fn measure(&mut self, _limit: Size, _: Surface) -> Extent {
        Extent::new(Size::new(12 * self.0, 10))
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        for index in 0..self.0 {
            let dot = Circle::new(bounds.top_left + Size::new(12 * index, 0), 10);
            canvas.paint(&dot.into_styled(PrimitiveStyle::with_fill(Color::Black)));
        }
    }
}

/// The product on this tag.
pub fn sauce(cents: u64) -> Product<'static> {
    Product::new("Extra hot habanero sauce", Money::eur(cents))
        .with_quantity(Quantity::ml(150))
        .with_gtin("2001234567893".parse().expect("the check digit is right"))
}

/// All that outlives deep sleep.
#[derive(Default)]
struct RtcMemory {
    state: [u8; STATE_BYTES],
    cents: u64,
}

fn wake(bus: impl Interface, rtc: &mut RtcMemory, cents: u64) -> Result<Update, Error> {
    let mut buffer = [0; 1024];
    let mut display = Display::banded(&GDEY029T94, bus, &mut buffer)?;
    let _ = display.restore(&mut rtc.state); // without a state, the refresh is a full one

    let update = display.show_after(&mut label(sauce(rtc.cents)), &mut label(sauce(cents)))?;
    display.sleep()?;
    (rtc.state, rtc.cents) = (display.save(), cents);
    Ok(update)
}

fn main() -> Result<(), Error> {
    // On a board, the bus is `Bus::new(spi, dc, reset, busy, delay)`.
    let panel = SimulatedPanel::new(Model::named("GDEY029T94").expect("it is built in"));
    let mut rtc = RtcMemory::default();

    for (cents, kind) in [
        (349, RefreshKind::Full),
        (329, RefreshKind::Fast),
        (329, RefreshKind::None),
    ] {
        let update = wake(panel.bus(), &mut rtc, cents)?;
        println!("{}: {update}", Money::eur(cents));
        assert_eq!(update.kind(), kind);
        assert!(panel.asleep());
    }
    Ok(())
}
