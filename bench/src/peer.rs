//! One 300x400 scene through plain `embedded-graphics` calls, on our display and on the peer's.

use std::convert::Infallible;

use embedded_graphics::{image::GetPixel, prelude::*, primitives::*};
use embedded_text::TextBox;
use epd_waveshare::{color::TriColor, graphics::DisplayRotation};
use shelfink::controller::Controller;
use shelfink::{Buffered, Color, Colors, Display, Panel, Rotation, Scene, panels::GDEH042Z96};
use shelfink_fonts::Font;
use shelfink_widgets::{Barcode, Column, Label, Numerals, Row, Rule, Spacer, Text, WidgetExt};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, U8g2TextStyle, fonts};

use crate::counter::{Counter, Counts};
use crate::null_bus::bus;

const NAME: &str = "Organic whole milk, fresh from the farm 1 L";
static HELVETICA: Font = Font::u8g2::<fonts::u8g2_font_helvB18_te>();
const STEPS: [&str; 5] = ["clear", "banner", "bars", "name", "price"];
/// What totals are made of. The peer's clear is so slow that it would hide all the rest.
const DRAWING: &[&str] = STEPS.split_at(1).1;
/// The 4.2" on its side, so that the whole scene shows at 0 and 180 degrees too.
const UPRIGHT: Panel = Panel::new(
    "upright",
    Controller::UC8179,
    304,
    400,
    Colors::BlackWhiteRed,
);

fn draw<D: DrawTarget<Error = Infallible>>(
    step: &str,
    target: &mut D,
    [white, black, red]: [D::Color; 3],
) {
    let rectangle =
        |x, y, width, height| Rectangle::new(Point::new(x, y), Size::new(width, height));
    match step {
        "clear" => target.clear(white).unwrap(),
        "banner" => rectangle(3, 3, 290, 50)
            .into_styled(PrimitiveStyle::with_fill(red))
            .draw(target)
            .unwrap(),
        "bars" => (0..30).for_each(|bar| {
            rectangle(20 + 6 * bar, 300, 3, 60)
                .into_styled(PrimitiveStyle::with_fill(black))
                .draw(target)
                .unwrap();
        }),
        "name" => {
            let style = U8g2TextStyle::new(fonts::u8g2_font_helvB18_te, black);
            TextBox::new(NAME, rectangle(5, 60, 290, 80), style)
                .draw(target)
                .unwrap();
        }
        _ => {
            let (at, ink) = (Point::new(10, 250), FontColor::Transparent(black));
            let font = FontRenderer::new::<fonts::u8g2_font_logisoso78_tn>();
            font.render("12.99", at, VerticalPosition::Baseline, ink, target)
                .unwrap();
        }
    }
}

/// The same content from our widgets, with glyphs of the same height. An EAN-13 has 30 bars.
fn label() -> impl Scene {
    let barcode = Barcode::new("2001234567893".parse().unwrap());
    Label::new(Column::new((
        Rule::new(50).color(Color::Red).padding_each(3, 3, 7, 7),
        Text::new(NAME, &HELVETICA).height(80).padding_xy(5, 0),
        Numerals::new("12.99")
            .max_height(78)
            .padding_each(10, 32, 0, 0),
        Spacer,
        barcode
            .bar_height(60)
            .digits(false)
            .padding_each(0, 0, 0, 38),
    )))
}

pub fn measure(counter: &mut Counter) {
    compare::<304, 400, 30_400>(counter, &UPRIGHT, Rotation::Deg0, DisplayRotation::Rotate0);
    compare::<400, 300, 30_000>(
        counter,
        &GDEH042Z96,
        Rotation::Deg90,
        DisplayRotation::Rotate90,
    );
    compare::<304, 400, 30_400>(
        counter,
        &UPRIGHT,
        Rotation::Deg180,
        DisplayRotation::Rotate180,
    );
    compare::<400, 300, 30_000>(
        counter,
        &GDEH042Z96,
        Rotation::Deg270,
        DisplayRotation::Rotate270,
    );
}

fn compare<const WIDTH: u32, const HEIGHT: u32, const BYTES: usize>(
    counter: &mut Counter,
    panel: &'static Panel,
    rotation: Rotation,
    peer_rotation: DisplayRotation,
) {
    let degrees = rotation.degrees();
    let mut peer =
        epd_waveshare::graphics::Display::<WIDTH, HEIGHT, false, BYTES, TriColor>::default();
    peer.set_rotation(peer_rotation);
    for step in STEPS {
        let colors = [TriColor::White, TriColor::Black, TriColor::Chromatic];
        counter.count(&format!("peer-{step}-{degrees}"), || {
            draw(step, &mut peer, colors)
        });
    }

    let mut buffer = [0; BYTES];
    let mut ours = Display::buffered(panel, bus(), &mut buffer).unwrap();
    ours.set_rotation(rotation);
    // Start from a flushed label, so that clearing has ink to remove and every change is tracked.
    let colors = [Color::White, Color::Black, Color::Red];
    STEPS.iter().for_each(|step| draw(step, &mut ours, colors));
    ours.flush().unwrap();
    for step in STEPS {
        counter.count(&format!("ours-{step}-{degrees}"), || {
            draw(step, &mut ours, colors)
        });
    }

    ours.set_rotation(Rotation::Deg0);
    for (index, point) in ours.bounding_box().points().enumerate() {
        let is_set = |plane: &[u8]| plane[index / 8] & (0x80 >> (index % 8)) != 0;
        let theirs = match (is_set(peer.bw_buffer()), is_set(peer.chromatic_buffer())) {
            (_, true) => Color::Red,
            (true, _) => Color::White,
            _ => Color::Black,
        };
        assert_eq!(
            ours.pixel(point),
            Some(theirs),
            "the two differ at {point}, turned by {degrees}"
        );
    }

    ours.set_rotation(rotation);
    let restart = |ours: &mut Display<_, Buffered<'_>>| {
        ours.clear(Color::White).unwrap();
        ours.flush().unwrap();
    };
    restart(&mut ours);
    counter.count(&format!("widgets-{degrees}"), || show(label(), &mut ours));

    restart(&mut ours);
    draw("name", &mut ours, colors);
    let expected = inked_rows(&ours);
    restart(&mut ours);
    counter.count(&format!("text-{degrees}"), || {
        let name = Text::new(NAME, &HELVETICA)
            .width(290)
            .padding_each(5, 60, 0, 0);
        show(Label::new(Row::new((name, Spacer))), &mut ours);
    });
    assert!(inked_rows(&ours) == expected, "`Text` drew another name");
}

fn show<I>(mut scene: impl Scene, display: &mut Display<I, Buffered<'_>>) {
    scene.check(display.surface(), |note| panic!("{note}"));
    scene.draw(&mut display.canvas());
}

/// Without the blank rows, since two layouts need not space their lines alike.
fn inked_rows<I>(display: &Display<I, Buffered<'_>>) -> Vec<Vec<i32>> {
    let bounds = display.bounding_box();
    let row = |y| {
        let is_inked = |&x: &i32| display.pixel(Point::new(x, y)) == Some(Color::Black);
        bounds.columns().filter(is_inked).collect::<Vec<_>>()
    };
    let rows = bounds.rows().map(row);
    rows.filter(|row| !row.is_empty()).collect()
}

pub fn report(counts: &Counts) {
    let count = |who: &str, steps: &[&str], degrees| -> u64 {
        steps
            .iter()
            .map(|step| counts[&format!("{who}-{step}-{degrees}")])
            .sum()
    };
    println!("| Step | Peer at 90° | Ours at 90° | Ratio at 0° | 90° | 180° | 270° |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let row = |name: &str, steps: &[&str], ours: &dyn Fn(u16) -> u64| {
        print!("| {name} | {} | {} |", count("peer", steps, 90), ours(90));
        for degrees in Rotation::ALL.map(Rotation::degrees) {
            let ratio = count("peer", steps, degrees) as f64 / ours(degrees) as f64;
            print!(" {ratio:.1}x |");
        }
        println!();
    };
    for step in STEPS {
        row(step, &[step], &|degrees| count("ours", &[step], degrees));
    }
    row("all but the clear", DRAWING, &|degrees| {
        count("ours", DRAWING, degrees)
    });
    row("name, as a `Text`", &["name"], &|degrees| {
        counts[&format!("text-{degrees}")]
    });
    row("all but the clear, as widgets", DRAWING, &|degrees| {
        counts[&format!("widgets-{degrees}")]
    });
}
