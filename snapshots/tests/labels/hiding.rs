//! What is drawn but cannot be read.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors, Pass, Rotation, Scene, Surface};
use shelfink_fonts::latin::BOLD_16;
use shelfink_widgets::{Align::*, *};

fn notes(widget: impl Widget, colors: Colors) -> Vec<String> {
    let mut notes = Vec::new();
    Label::new(widget).check(Surface::new(240, 100, colors), |note| {
        notes.push(format!("{}: {note}", note.kind()));
    });
    notes
}

fn name() -> Text<&'static str> {
    Text::new("Espresso beans", &BOLD_16).named("name")
}

fn price() -> Price {
    Price::new(Locale::EN_IE.format(Money::eur(699)))
}

fn patch(width: u32, height: u32, x: Align, y: Align) -> impl Widget {
    Spacer
        .width(width)
        .height(height)
        .background(Color::Red)
        .aligned(x, y)
}

const NAME: &str = "hidden: the name is covered, or has the colour of its ground";
const PRICE: &str =
    "invalid: the price cannot be shown: it is covered, or has the colour of its ground";
const NONE: [&str; 0] = [];

#[test]
fn black_on_red_is_noted_only_where_red_is_black() {
    let label = || {
        Column::new((name().border(1, Color::Black), price().weight(1)))
            .padding(2)
            .background(Color::Red)
    };
    assert_eq!(notes(label(), Colors::BlackWhiteRed), NONE);
    assert_eq!(notes(label(), Colors::BlackWhite), [NAME, PRICE]);
}

#[test]
fn the_ground_may_be_a_lower_layer() {
    let label = || {
        Overlay::new((
            patch(240, 100, Start, Start),
            Column::new((name(), price().weight(1))),
        ))
    };
    assert_eq!(notes(label(), Colors::BlackWhiteRed), NONE);
    assert_eq!(notes(label(), Colors::BlackWhite), [NAME, PRICE]);
}

#[test]
fn an_overlay_notes_what_it_covers_and_refuses_to_cover_a_price_or_barcode() {
    let red = Colors::BlackWhiteRed;
    assert_eq!(
        notes(Overlay::new((name(), patch(40, 40, Start, Start))), red),
        [NAME]
    );
    assert_eq!(notes(Overlay::new((name(), price())), red), [NAME]);
    assert_eq!(
        notes(Overlay::new((price(), patch(40, 40, Center, Start))), red),
        [PRICE]
    );
    let barcode = Barcode::new("2001234567893".parse().unwrap());
    let stamp = name().color(Color::Red).aligned(Center, Center);
    assert_eq!(
        notes(Overlay::new((barcode, stamp)), red),
        [PRICE.replace("price", "barcode")]
    );
}

#[test]
fn layers_that_leave_each_other_legible_are_in_order() {
    let red = Colors::BlackWhiteRed;
    assert_eq!(
        notes(Overlay::new((name(), patch(40, 40, End, End))), red),
        NONE
    );
    let under_the_cents = Text::new("per kg", &BOLD_16).aligned(End, End);
    assert_eq!(
        notes(Overlay::new((price().align(End), under_the_cents)), red),
        NONE
    );
    let shadow = price().color(Color::Red).padding_each(2, 2, 0, 0);
    assert_eq!(notes(Overlay::new((shadow, price())), red), NONE);
    let strike = Rule::new(2).width(200).aligned(Start, Center);
    assert_eq!(notes(Overlay::new((price(), strike)), red), NONE);
}

#[test]
fn no_ground_is_assumed_under_a_widget_that_paints_its_own() {
    struct Night;
    impl Widget for Night {
        fn measure(&mut self, limit: Size, _: Surface) -> Extent {
            Extent::new(limit)
        }
        fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
            pass.paints(bounds, &());
        }
        fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
            canvas.fill(bounds, Color::Black);
        }
    }
    let label = Overlay::new((Night, price().color(Color::White))).background(Color::White);
    assert_eq!(notes(label, Colors::BlackWhite), NONE);
}

const GRAZED_PRICE: &str = "hidden: the price is covered, or has the colour of its ground";

fn on_round_red<W: Widget>(widget: W, radius: u32) -> impl Widget {
    widget
        .background(Color::Red)
        .rounded(radius)
        .at_most(100, 100)
        .aligned(Start, End)
}

#[test]
fn a_round_corner_that_grazes_a_digit_is_noted_and_one_that_takes_a_third_is_an_error() {
    for rotation in Rotation::ALL {
        let found = |radius, padding| {
            let price = price().color(Color::White).padding(padding);
            notes(
                on_round_red(price, radius).turned(rotation),
                Colors::BlackWhiteRed,
            )
        };
        assert_eq!(found(8, 0), NONE);
        assert_eq!(found(18, 0), [GRAZED_PRICE]);
        assert!(found(50, 0).contains(&PRICE.into()), "{:?}", found(50, 0));
        assert_eq!(found(50, 12), NONE);
    }
}

#[test]
fn a_round_corner_hides_only_its_own_colour() {
    let red = Colors::BlackWhiteRed;
    let on = |ground, ink| on_round_red(name().color(ink).height(100), 50).background(ground);
    assert_eq!(notes(on(Color::White, Color::White), red), [NAME]);
    assert_eq!(notes(on(Color::White, Color::Black), red), NONE);
    assert_eq!(notes(on(Color::Black, Color::White), red), NONE);
    assert_eq!(notes(on(Color::Black, Color::Black), red), [NAME]);

    let bordered = || name().border(8, Color::Red).rounded(50);
    assert_eq!(notes(bordered(), red), NONE);
    assert_eq!(notes(bordered(), Colors::BlackWhite), [NAME]);
}

#[test]
fn a_round_corner_hides_nothing_that_brings_its_own_ground() {
    let white = || name().color(Color::White);
    let banner = Column::new((white().background(Color::Black), white())).background(Color::Black);
    assert_eq!(notes(on_round_red(banner, 50), Colors::BlackWhiteRed), NONE);
}
