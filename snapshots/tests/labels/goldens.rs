use shelfink::panels::{GDEH0213Z19, GDEM1085T41};
use shelfink::{Color, Colors, Surface};
use shelfink_fonts::latin;
use shelfink_snapshots::assert_snapshot;
use shelfink_widgets::*;

use crate::products::*;

fn name(template: &str, surface: Surface) -> String {
    format!(
        "{template}/{}x{}",
        surface.size().width,
        surface.size().height
    )
}

#[test]
fn every_template_at_every_size() {
    for (template, product) in by_template() {
        for surface in surfaces() {
            // `AUTO` must choose the template that the picture is filed under.
            let mut label = ShelfLabel::new(product, Locale::EN_IE);
            assert_snapshot!(
                &name(template.name(), surface),
                &mut label,
                surface,
                folder = "golden"
            );
        }
    }
}

#[test]
fn offers_on_glass_that_has_yellow() {
    for (name, colors) in [
        ("four-inks", Colors::BlackWhiteRedYellow),
        ("no-red", Colors::BlackWhiteYellow),
    ] {
        for (template, product) in &by_template()[1..4] {
            let surface = Surface::new(296, 128, colors).with_pitch_um(227);
            let mut label = ShelfLabel::new(*product, Locale::EN_IE);
            assert_snapshot!(
                &format!("{}/296x128-{name}", template.name()),
                &mut label,
                surface,
                folder = "golden"
            );
        }
    }
}

#[test]
fn a_rail_in_landscape_and_portrait() {
    for surface in surfaces()
        .into_iter()
        .filter(|surface| surface.frame_bytes() == GDEM1085T41.frame_bytes())
    {
        let mut rail = Rail::<3>::new(&[milk(), coffee(), apples()], Locale::DE_DE);
        assert_snapshot!(
            &name("rail", surface),
            &mut rail,
            surface,
            folder = "golden"
        );
    }
}

#[test]
fn the_picture_in_the_readme() {
    let framed = |product, width: u32, height: u32| {
        ShelfLabel::new(product, Locale::DE_DE)
            .width(width)
            .height(height)
            .border(1, Color::Black)
    };
    let small = Column::new((
        framed(milk(), 212, 104),
        framed(cheese(), 212, 104),
        framed(apples(), 128, 80),
    ));
    let sheet = Row::new((small.gap(4).align(Align::Start), framed(coffee(), 400, 300))).gap(8);
    let surface = Surface::new(624, 302, Colors::BlackWhiteRed);
    assert_snapshot!(
        "showcase",
        &mut Label::new(sheet),
        surface,
        folder = "golden"
    );
}

#[test]
fn the_custom_label_in_the_manual() {
    let name = Text::new(milk().name(), &latin::BOLD_16)
        .color(Color::White)
        .max_lines(1);
    let barcode = milk().gtin().map(|gtin| Barcode::new(gtin).bar_height(24));
    let price = Price::new(Locale::DE_DE.format(milk().price())).align(Align::End);
    let mut label = Label::new(Column::new((
        name.padding(4).background(Color::Red),
        Row::new((barcode, price.weight(1)))
            .align(Align::End)
            .padding(3)
            .weight(1),
    )));
    assert_snapshot!("custom", &mut label, GDEH0213Z19, folder = "golden");
}
