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
fn an_offer_that_another_displaces_is_noted() {
    let label = ShelfLabel::new(cheese().with_prior_price(Money::eur(599)), Locale::DE_DE);
    assert_eq!(
        notes(label, GDEH042Z96),
        [Note::Omitted {
            what: "prior price"
        }]
    );
}

#[test]
fn no_template_drops_what_changes_the_meaning_of_a_price() {
    for (template, product) in by_template() {
        for surface in surfaces() {
            let product = product.with_sold_by_weight(UnitBase::Kilogram);
            let mut bare = product;
            bare.set_quantity(None);
            let by_pound = bare
                .with_sold_by_weight(UnitBase::Pound)
                .with_unit_base(UnitBase::Pound);
            let shown = picture(bare, template, surface);
            assert_ne!(
                shown,
                picture(by_pound, template, surface),
                "{template:?} {surface:?}"
            );
            assert_ne!(
                shown,
                picture(bare.with_deposit(Money::eur(25)), template, surface),
                "{template:?} {surface:?}"
            );
        }
    }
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
    assert_ne!(stock, own);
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
