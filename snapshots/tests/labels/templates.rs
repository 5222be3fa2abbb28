use embedded_graphics::{prelude::PointsIter, primitives::Rectangle};
use shelfink::{Color, Colors, Note, Scene, Surface, panels::*};
use shelfink_snapshots::Picture;
use shelfink_widgets::*;

use crate::products::*;

fn picture(product: Product, template: Template, surface: impl Into<Surface>) -> Picture {
    let style = Style::new(template, &TypeScale::EUROPEAN).with_qr_codes();
    Picture::render(
        &mut ShelfLabel::styled(product, Locale::DE_DE, style),
        surface,
    )
    .unwrap()
}

fn notes(mut scene: impl Scene, surface: impl Into<Surface>) -> Vec<Note> {
    let mut notes = Vec::new();
    scene.check(surface, |note| notes.push(note));
    notes
}

#[test]
fn auto_picks_the_template_that_the_data_calls_for() {
    for (expected, product) in by_template() {
        let auto = picture(product, Template::AUTO, GDEH042Z96);
        assert_eq!(auto, picture(product, expected, GDEH042Z96), "{expected:?}");
        assert_eq!(
            auto == picture(product, Template::REGULAR, GDEH042Z96),
            expected.name() == "regular"
        );
    }
}

#[test]
fn an_offer_that_saves_nothing_is_not_advertised() {
    let price = milk().price();
    let no_saving = milk()
        .with_prior_price(price)
        .with_loyalty_price(price)
        .with_multi_buy(MultiBuy::new(2, Money::eur(378)));
    assert_eq!(
        picture(no_saving, Template::AUTO, GDEH0213Z19),
        picture(milk(), Template::REGULAR, GDEH0213Z19)
    );
}

#[test]
fn without_red_the_same_label_is_drawn_in_black() {
    for (template, product) in by_template() {
        let [red, black] = [Colors::BlackWhiteRed, Colors::BlackWhite]
            .map(|colors| picture(product, template, Surface::new(212, 104, colors)));
        let in_black = red.pixels().map(|color| {
            if color == Color::Red {
                Color::Black
            } else {
                color
            }
        });
        assert!(in_black.eq(black.pixels()), "{template:?}");
    }
}

#[test]
fn what_cannot_be_shown_truthfully_is_an_error() {
    let errors = |scene, surface: Surface| -> Vec<String> {
        notes(scene, surface)
            .iter()
            .filter(|note| note.is_error())
            .map(Note::to_string)
            .collect()
    };
    let small = GDEW0102T4.surface();
    let mixed = ShelfLabel::new(milk().with_deposit(Money::usd(5)), Locale::DE_DE);
    assert_eq!(
        errors(mixed, small),
        ["the deposit cannot be shown: its currency is not the price's"]
    );
    let huge = ShelfLabel::new(Product::new("Yacht", Money::eur(u64::MAX)), Locale::DE_DE);
    assert!(errors(huge, small)[0].starts_with("the price needs"));
    let narrow = Surface::new(100, 100, Colors::BlackWhite);
    assert!(
        errors(ShelfLabel::new(milk(), Locale::DE_DE), narrow)[0].starts_with("the barcode needs")
    );
    static NO_FONTS: TypeScale = TypeScale::new(&[], &[]);
    let unset = ShelfLabel::styled(milk(), Locale::DE_DE, Style::new(Template::AUTO, &NO_FONTS));
    assert_eq!(
        errors(unset, small),
        ["the label cannot be shown: its type scale has no fonts"]
    );
    assert!(
        notes(
            Rail::<1>::new(&[milk(), coffee()], Locale::DE_DE),
            GDEM1085T41
        )[0]
        .is_error()
    );
}

#[test]
fn the_small_type_scales_serve_their_panels() {
    let scales = [
        (&GDEW0102T4, &TypeScale::LATIN_TINY),
        (&GDEH0213Z19, &TypeScale::LATIN_SMALL),
        (&GDEW0371W7, &TypeScale::LATIN_MEDIUM),
        (&GDEH042Z96, &TypeScale::LATIN_MEDIUM),
        (&GDEM1085T41, &TypeScale::LATIN_LARGE),
    ];
    for (panel, scale) in scales {
        for (template, product) in by_template() {
            let notes = notes(
                ShelfLabel::styled(product, Locale::EN_IE, Style::new(template, scale)),
                panel,
            );
            assert!(
                notes
                    .iter()
                    .all(|note| !note.is_error() && note.kind() != "glyph-missing"),
                "{} {template:?} {notes:?}",
                panel.name()
            );
        }
    }
}

#[test]
fn fixed_wording_can_be_replaced() {
    const WORDS: Wording = Wording::ENGLISH.with(Word::LoyaltyPrice, "Club price");
    let [stock, own] = [Locale::EN_IE, Locale::EN_IE.with_wording(&WORDS)].map(|locale| {
        Picture::render(&mut ShelfLabel::new(cheese(), locale), GDEH0213Z19).unwrap()
    });
    assert_eq!(stock.reads("condition").unwrap(), "With card");
    assert_eq!(own.reads("condition").unwrap(), "Club price");
}

#[test]
fn a_long_basis_ends_in_an_ellipsis() {
    const LONG: &str = "each and every one of the single items that are in the box";
    const WORDS: Wording = Wording::ENGLISH.with(Word::Item, LONG);
    let locale = Locale::EN_IE.with_wording(&WORDS);
    let eggs = Product::new("Eggs", Money::eur(300)).with_quantity(Quantity::items(6));
    let text = Offer::new(&eggs, &locale).text(Claim::UnitPrice).unwrap();
    assert_eq!(text.as_str(), format!("€0.50\u{a0}/ {}…", &LONG[..44]));
}

#[test]
fn a_unit_price_breaks_only_after_its_stroke() {
    let tea = Product::new("Tea", Money::eur(250)).with_quantity(Quantity::g(50));
    let tea = tea.with_unit_base(UnitBase::HundredGrams);
    let text = Offer::new(&tea, &Locale::EN_IE)
        .text(Claim::UnitPrice)
        .unwrap();
    let pieces: Vec<_> = text.as_str().split(' ').collect();
    assert_eq!(pieces, ["€5.00\u{a0}/", "100\u{a0}g"]);
}

#[test]
fn a_style_cut_down_for_one_panel_draws_the_same_or_refuses() {
    let render = |product, locale, style, surface| {
        Picture::render(&mut ShelfLabel::styled(product, locale, style), surface)
    };
    for surface in surfaces() {
        for (template, product) in by_template() {
            let whole = Style::new(template, &TypeScale::LATIN);
            let cut = whole.only_for(surface, Locale::EN_IE);
            let [whole, cut] =
                [whole, cut].map(|style| render(product, Locale::EN_IE, style, surface).unwrap());
            // A bin code's letters fall back on text.
            assert_eq!(
                whole == cut,
                product.bin().is_none(),
                "{template:?} {surface:?}"
            );
        }
    }
    let (surface, style) = (
        GDEH0213Z19.surface(),
        Style::new(Template::REGULAR, &TypeScale::LATIN),
    );
    for &locale in Locale::ALL {
        let product = Product::new("Tea", Money::new(123_456, locale.currency()));
        let [whole, cut] = [style, style.only_for(surface, locale)]
            .map(|style| render(product, locale, style, surface).unwrap());
        assert_eq!(whole, cut, "{}", locale.tag());
    }
    let francs = Product::new("Tea", Money::new(250, Currency::CHF));
    assert!(
        render(
            francs,
            Locale::DE_DE,
            style.only_for(surface, Locale::DE_DE),
            surface
        )
        .is_err()
    );
}

#[test]
fn a_label_can_be_a_constant() {
    const TEA: ShelfLabel = ShelfLabel::new(Product::new("Tea", Money::eur(199)), Locale::EN_IE);
    let picture = Picture::render(&mut { TEA }, GDEH0213Z19).unwrap();
    assert_eq!(picture.reads("price").unwrap(), "€1.99");
}

#[test]
fn an_empty_bin_keeps_its_place_and_its_barcode() {
    let screws = Product::unpriced("Screws")
        .with_bin("A-12-03")
        .with_sku("HK-2041");
    let picture = picture(screws.with_out_of_stock(true), Template::AUTO, GDEM029C90);
    let reads = ["bin", "barcode", "stock", "price"].map(|part| picture.reads(part));
    let expected = [Some("A-12-03"), Some("HK-2041"), Some("Ausverkauft"), None];
    assert_eq!(reads.each_ref().map(Option::as_deref), expected);
    assert_eq!(picture.notes(), []);
}

#[test]
fn goods_with_only_an_item_number_get_its_barcode_or_a_note() {
    let tea = Product::new("Tea", Money::eur(199));
    let outcome = |product| {
        let picture = picture(product, Template::AUTO, GDEM029C90);
        let notes = picture
            .notes()
            .iter()
            .filter(|note| note.to_string().contains("barcode"));
        (
            picture.reads("barcode"),
            notes.map(Note::kind).collect::<Vec<_>>(),
        )
    };
    assert_eq!(
        outcome(tea.with_sku("HK-2041")),
        (Some("HK-2041".into()), vec![])
    );
    assert_eq!(
        outcome(tea.with_sku("HK-2041").with_shop_code("2801")),
        (Some("2801".into()), vec![])
    );
    assert_eq!(outcome(tea.with_sku("Größe-7")), (None, vec!["not-shown"]));
    assert_eq!(
        outcome(tea.with_sku("AN-ITEM-NUMBER-OF-GREAT-LENGTH")),
        (None, vec!["omitted"])
    );
}

#[test]
fn a_product_with_no_price_gets_no_price_label() {
    let notes = notes(
        ShelfLabel::new(Product::unpriced("Tea"), Locale::DE_DE),
        GDEM029C90,
    );
    assert_eq!(
        notes[0].to_string(),
        "the price cannot be shown: the product has none"
    );
}

#[test]
fn a_long_name_takes_the_room_that_is_there() {
    let name =
        "Crème glacée vanille de Madagascar aux éclats de noix de pécan caramélisées, pot familial";
    for panel in [&GDEY0213Z98, &GDEM029C90, &GDEY0266Z90] {
        let mut product = milk();
        product.set_name(name);
        assert_eq!(
            picture(product, Template::AUTO, panel)
                .reads("name")
                .unwrap(),
            name
        );
    }
}

#[test]
fn a_right_to_left_label_is_mirrored_and_its_barcode_is_not() {
    let [usual, mirrored] =
        [Locale::EN_IE, Locale::EN_IE.with_wording(&Wording::HEBREW)].map(|locale| {
            Picture::render(
                &mut ShelfLabel::new(
                    Product::new("Tea", Money::eur(199)).with_gtin(milk().gtin().unwrap()),
                    locale,
                ),
                GDEM029C90,
            )
            .unwrap()
        });
    for (usual_part, part) in usual.drawn().iter().zip(mirrored.drawn()) {
        let (before, after) = (usual_part.bounds, part.bounds);
        let right = after.top_left.x + after.size.width as i32;
        assert_eq!((&part.text, after.size), (&usual_part.text, before.size));
        // A barcode's quiet zones are not equal.
        assert!((296 - right - before.top_left.x).abs() <= 8, "{part:?}");
        let ink = |picture: &Picture, area: Rectangle| {
            area.points()
                .map(|point| picture.pixel(point))
                .collect::<Vec<_>>()
        };
        assert_eq!(ink(&usual, before), ink(&mirrored, after), "{}", part.part);
    }
    assert_eq!(usual.drawn().len(), 3);
}

#[test]
fn a_wide_price_keeps_the_margins_and_its_unit_price_keeps_to_one_line() {
    let lotion = |price| Product::new("Sun lotion", price).with_quantity(Quantity::ml(200));
    for panel in [GDEY0213Z98, GDEM029C90, GDEY0266Z90, GDEH042Z96] {
        let bounds = |price, part: &str| {
            let mut label = ShelfLabel::new(lotion(price), Locale::EN_US);
            let picture = Picture::render(&mut label, panel).unwrap();
            let found = picture.drawn().iter().find(|drawn| drawn.part == part);
            found.unwrap().bounds
        };
        let short = Money::eur(199);
        for minor_units in [9_500, 13_390, 99_999] {
            let wide = Money::new(minor_units, "NOK".parse().unwrap());
            assert_eq!(bounds(wide, "name"), bounds(short, "name"), "{wide:?}");
            let [height, one_line] = [wide, short].map(|it| bounds(it, "unit-price").size.height);
            assert!(height < one_line * 3 / 2, "{wide:?}: {height} px");
        }
    }
}
