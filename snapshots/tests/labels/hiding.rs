//! What is drawn but cannot be read.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors, Pass, Scene, Surface};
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
