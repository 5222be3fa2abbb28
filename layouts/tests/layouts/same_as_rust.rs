//! A file and a Rust tree that say the same draw the same pixels, and give the same notes.

use shelfink::{Color::*, Colors, Rotation, Surface};
use shelfink_snapshots::Picture;
use shelfink_widgets::{Align::*, Role::*, *};

use crate::*;

#[track_caller]
fn assert_same<W: Widget>(
    source: &str,
    product: Product<'static>,
    build: impl Fn(Theme, &Offer<'_>) -> W,
) {
    let (style, mut compared) = (style(source), 0);
    for locale in [
        Locale::EN_IE,
        Locale::FR_FR,
        Locale::EN_IE.with_wording(&Wording::HEBREW),
    ] {
        for (width, height, rotation) in [(296, 128, 0), (104, 212, 1), (60, 128, 3), (300, 400, 2)]
        {
            let surface =
                Surface::new(width, height, Colors::BlackWhiteRed).rotated(Rotation::ALL[rotation]);
            let offer = Offer::new(&product, &locale);
            let mut rust =
                Responsive::new(&TypeScale::EUROPEAN, locale, |theme| build(theme, &offer));
            let mut file = ShelfLabel::styled(product, locale, style);
            match [
                Picture::render(&mut rust, surface),
                Picture::render(&mut file, surface),
            ] {
                [Ok(rust), Ok(file)] => {
                    assert_eq!(
                        rust,
                        file,
                        "{surface:?}\n{:?}\n{:?}",
                        rust.drawn(),
                        file.drawn()
                    );
                    assert_eq!(
                        rust.notes().len(),
                        file.notes().len(),
                        "{:?} {:?}",
                        rust.notes(),
                        file.notes()
                    );
                    compared += 1;
                }
                [rust, file] => assert_eq!(rust.is_err(), file.is_err()),
            }
        }
    }
    assert!(compared >= 6);
}

#[test]
fn boxes_lengths_and_priorities() {
    let source = r#"column padding="1mm" gap="0.3em" {
        text "{name}" role=display shrink=1
        row gap=3 align=baseline optional=2 {
            text "{brand}" role=title fill=red radius=4 padding="4 1 2 1"
            rule thickness=2
            text "{sku}" border=1 color=red leftover=#true
        }
        spacer height="10%"
        first { text "A long way to say little" role=display lines=1; text "Short" }
        text "500 g" place="end end" max-width="50%" weight=1
    }"#;
    assert_same(source, coffee(), |theme, _| {
        let row = Row::new((
            theme
                .text(Title, "Casa Alta")
                .color(White)
                .padding_each(4, 1, 2, 1)
                .background(Red)
                .rounded(4),
            Rule::new(2),
            theme
                .text(Body, "10412")
                .color(Red)
                .border(1, Red)
                .leftover(),
        ));
        let column = Column::new((
            theme.shrinking(1).text(Display, "Espresso beans"),
            theme.optional(2, "brand", row.gap(3).align_baselines()),
            Spacer.height(theme.height(10)),
            First::new((
                theme.text(Display, "A long way to say little").max_lines(1),
                theme.text(Body, "Short"),
            )),
            theme
                .text(Body, "500 g")
                .at_most(theme.width(50), u32::MAX)
                .aligned(End, End)
                .weight(1),
        ));
        column.gap(theme.em(30)).padding(theme.um(1000))
    });
}

#[test]
fn grids_shapes_tints_and_turns() {
    let source = r#"row {
        text "{brand}" turn=270 fill=black
        overlay weight=1 {
            grid columns=2 gap="4 1" halftone="25%" fill=red {
                text "Fat" weight=1 halo=white; text "3.5 g" role=title align=end
                text "Sugars" weight=1; text "12 g" role=title align=end
            }
            row place="start end" align=end gap=2 {
                text "New" shape=pill fill=red
                text "Bio" shape=ribbon
                text "2" shape=starburst fill=red role=strong
                icon "star" size=14
            }
        }
    }"#;
    assert_same(source, coffee(), |theme, _| {
        let value = |words| theme.text(Title, words).align(End);
        let cells = (
            theme.text(Body, "Fat").halo(White).weight(1),
            value("3.5 g"),
            theme.text(Body, "Sugars").weight(1),
            value("12 g"),
        );
        let badge =
            |role, words, shape, color| theme.text(role, words).color(White).badge(shape, color);
        let badges = Row::new((
            badge(Body, "New", Shape::Pill, Red),
            badge(Body, "Bio", Shape::Ribbon, Black),
            badge(Strong, "2", Shape::Starburst, Red),
            Icon::STAR.max_height(14),
        ));
        let layers = (
            Grid::new(2, cells).gap(4, 1).halftone(Red, 25),
            badges.align(End).gap(2).aligned(Start, End),
        );
        let brand = theme.text(Body, "Casa Alta").color(White).background(Black);
        Row::new((
            brand.turned(Rotation::Deg270),
            Overlay::new(layers).weight(1),
        ))
    });
}

#[test]
fn prices_and_codes() {
    let source = r#"column {
        row weight=1 {
            column { text "{regular_price}"; text "{unit_price}" role=small; qr "{url}" module=1 }
            price weight=1 mark=sign size="50%" least="30%" color=red
        }
        barcode digits=#false height=12
    }"#;
    let mut plain = coffee();
    plain.set_prior_price(None);
    let loose = plain.with_sold_by_weight(UnitBase::HundredGrams);
    for product in [
        plain,
        loose,
        loose.with_loyalty_price(Money::eur(599)),
        plain.with_multi_buy(MultiBuy::new(2, Money::eur(1200))),
    ] {
        assert_same(source, product, |theme, offer| {
            let facts = Column::new((
                offer.widget(Claim::RegularPrice, &theme, Body),
                offer.widget(Claim::UnitPrice, &theme, Small),
                QrCode::new(product.url().unwrap()).unwrap().max_module(1),
            ));
            let price = PriceTag::new(offer, &theme)
                .mark(DecimalMark::Sign)
                .size(theme.height(50))
                .least(theme.height(30));
            let barcode = Barcode::new(product.gtin().unwrap()).strip().height(12);
            Column::new((
                Row::new((facts, price.color(Red).weight(1))).weight(1),
                barcode,
            ))
        });
    }
}
