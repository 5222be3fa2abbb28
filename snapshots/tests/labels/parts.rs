//! Where the templates put their parts, for any product on any surface.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use shelfink::{Color, Colors, Part, Pass, Rotation, Scene, Surface};
use shelfink_snapshots::Picture;
use shelfink_widgets::*;

fn products() -> impl Strategy<Value = Product<'static>> {
    let names = [
        "",
        "Tea",
        "Organic whole milk",
        "Donaudampfschifffahrtsgesellschaftskapitän Äpfel, extra groß und süß, 12 Stück",
    ];
    (select(names.to_vec()), 0..7u32, 1..1000u64, any::<u16>()).prop_map(
        |(name, magnitude, cents, fields)| {
            let price = cents * 10u64.pow(magnitude / 2);
            let has = |field: u32| fields >> field & 1 == 1;
            let mut product =
                Product::new(name, Money::eur(price)).with_out_of_stock(has(0) && has(1));
            product.set_bin((has(2) && has(3)).then_some("A-12-03"));
            product.set_brand(has(4).then_some("Meadowbrook Farm Dairy"));
            product.set_gtin(has(5).then(|| "2001234567893".parse().unwrap()));
            product.set_quantity(has(6).then_some(Quantity::ml(750)));
            product.set_prior_price(has(7).then_some(Money::eur(price * 2)));
            product.set_loyalty_price((has(8) && has(9)).then_some(Money::eur(price / 2)));
            product.set_multi_buy(
                (has(8) && has(10)).then_some(MultiBuy::new(3, Money::eur(price * 2))),
            );
            product.set_deposit(has(11).then_some(Money::eur(25)));
            product.set_origin(has(12).then_some("Netherlands"));
            product.set_url(has(13).then_some("https://example.com/p/1"));
            product.set_sold_by_weight(has(14).then_some(UnitBase::Kilogram));
            product.set_sku(has(15).then_some("10412"));
            product
        },
    )
}

proptest! {
    #![proptest_config(Config { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn parts_stay_on_the_label_and_off_each_other(
        product in products(),
        template in select(Template::ALL),
        locale in select(Locale::ALL),
        size in prop_oneof![
            (0..500u16, 0..500u16),
            select(&[(128, 80), (80, 128), (212, 104), (104, 212), (250, 122), (1360, 480), (8000, 8000)]),
        ],
    ) {
        let surface = Surface::new(size.0, size.1, Colors::BlackWhiteRed);
        let mut label = ShelfLabel::styled(product, locale, Style::new(template, &TypeScale::EUROPEAN).with_qr_codes());
        let (mut notes, mut parts) = (Vec::new(), Vec::<(&str, Rectangle)>::new());
        let outcome = Pass::inspect(&mut label, surface, |note| notes.push(note), |part| parts.push((part.name, part.bounds)));
        if outcome.is_err() {
            prop_assert!(size.0.min(size.1) < 290, "{notes:?}");
            return Ok(());
        }
        // The price's box has the basis in its corner.
        parts.retain(|&(name, _)| name != "basis");
        for (index, &(name, place)) in parts.iter().enumerate() {
            prop_assert!(parts[..index].iter().all(|(_, other)| place.intersection(other).is_zero_sized()), "{name} {parts:?}");
        }
        let has = |part| parts.iter().any(|&(name, _)| name == part);
        prop_assert!(has("price") || has("bin"));
        prop_assert!(has("barcode") || product.gtin().is_none());
    }
}

#[test]
fn the_fullest_product_stays_within_the_default_capacity() {
    let name = "Молоко пастеризованное цельное отборное с фермы ".repeat(8);
    let product = Product::new(&name, Money::eur(123_456))
        .with_brand("Простоквашино-Запад")
        .with_origin("Нидерланды и Бельгия")
        .with_quantity(Quantity::ml(750).times(12))
        .with_gtin("2001234567893".parse().unwrap())
        .with_loyalty_price(Money::eur(111_111))
        .with_sku("1041200")
        .with_url("https://example.com/products/1041200?from=shelf")
        .with_deposit(Money::eur(300));
    for &locale in Locale::ALL {
        for (width, height) in [(300, 400), (240, 416), (480, 1360), (1360, 480)] {
            let surface = Surface::new(width, height, Colors::BlackWhiteRed);
            ShelfLabel::new(product, locale).check(surface, |note| {
                assert!(!note.is_error(), "{locale} {surface:?}: {note}");
            });
        }
    }
}

/// Fails unless the black pixels lie in the listed box, and reach to within `slack` of each edge.
fn assert_listed(code: impl Widget, symbology: &str, slack: i32) {
    let surface = Surface::new(240, 240, Colors::BlackWhite);
    let (mut label, mut listed) = (Label::new(code.padding_each(3, 5, 4, 5)), Vec::new());
    let list = |part: Part<'_>| listed.push((part.symbology, part.bounds));
    Pass::inspect(&mut label, surface, |_| (), list).unwrap();
    let [(Some(name), ink)] = listed[..] else {
        panic!("{listed:?}")
    };
    assert_eq!(name, symbology);

    let picture = Picture::render(&mut label, surface).unwrap();
    let black = || {
        let pixels = surface.bounds().points().zip(picture.pixels());
        pixels.filter_map(|(point, color)| (color == Color::Black).then_some(point))
    };
    let first = black().reduce(Point::component_min).unwrap();
    let last = black().reduce(Point::component_max).unwrap();
    for gap in [first - ink.top_left, ink.bottom_right().unwrap() - last] {
        let allowed = 0..=slack;
        assert!(
            allowed.contains(&gap.x) && allowed.contains(&gap.y),
            "{symbology}: {gap}"
        );
    }
}

#[test]
fn a_code_is_listed_with_its_symbology_and_its_ink() {
    for rotation in Rotation::ALL {
        for (digits, symbology) in [
            ("2001234567893", "ean-13"),
            ("20012342", "ean-8"),
            ("042100005264", "upc-a"),
            ("12001234567890", "itf-14"),
        ] {
            let code = || Barcode::new(digits.parse().unwrap()).rotated(rotation);
            assert_listed(code(), symbology, 1);
            assert_listed(code().strip(), symbology, 0);
        }
    }
    assert_listed(
        Barcode::code128("A-07").unwrap().digits(false),
        "code-128",
        0,
    );
    assert_listed(QrCode::new("A-07").unwrap(), "qr", 0);
    assert_listed(DataMatrix::new("A-07").unwrap(), "data-matrix", 0);
}
