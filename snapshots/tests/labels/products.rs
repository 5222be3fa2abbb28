//! One invented product for each template, and the sizes that they are checked at.

use shelfink::{Panel, Rotation, Surface, panels::*};
use shelfink_widgets::*;

fn product(name: &'static str, cents: u64, gtin: &str) -> Product<'static> {
    Product::new(name, Money::eur(cents)).with_gtin(Gtin::with_check_digit(gtin).unwrap())
}

fn quantity(text: &str) -> Quantity {
    text.parse().unwrap()
}

pub fn milk() -> Product<'static> {
    product("Organic whole milk", 189, "200123456789")
        .with_brand("Meadowbrook")
        .with_quantity(quantity("750 ml"))
}

pub fn coffee() -> Product<'static> {
    product("Espresso beans", 699, "200334388040")
        .with_brand("Casa Alta")
        .with_quantity(quantity("500 g"))
        .with_prior_price(Money::eur(999))
        .with_url("https://example.com/p/42")
}

pub fn cheese() -> Product<'static> {
    product("Mature Comté", 479, "200404698457")
        .with_brand("Du Lac")
        .with_quantity(quantity("200 g"))
        .with_loyalty_price(Money::eur(399))
}

pub fn apples() -> Product<'static> {
    product("Braeburn apples", 249, "200615629708")
        .with_sold_by_weight(UnitBase::Kilogram)
        .with_origin("Italy")
}

pub fn by_template() -> [(Template, Product<'static>); 7] {
    let water = product("Sparkling water", 89, "200545319291").with_quantity(quantity("1.5 l"));
    let screws =
        Product::new("Wood screws 4 × 40", Money::eur(895)).with_quantity(quantity("200 items"));
    let cones = product("Vanilla cones", 279, "200826560959")
        .with_brand("Polar Day")
        .with_quantity(quantity("6 x 71 g"));
    [
        (Template::REGULAR, milk()),
        (Template::PROMOTION, coffee()),
        (Template::LOYALTY, cheese()),
        (
            Template::MULTI_BUY,
            water.with_multi_buy(MultiBuy::new(3, Money::eur(199))),
        ),
        (Template::PRODUCE, apples()),
        (Template::BIN, screws.with_bin("A-12-03").with_sku("255810")),
        (Template::OUT_OF_STOCK, cones.with_out_of_stock(true)),
    ]
}

/// One panel of each size class.
pub const SIZE_CLASSES: [&Panel; 8] = [
    &GDEW0102T4,
    &GDEH0213Z19,
    &GDEY0213Z98,
    &GDEM029C90,
    &GDEH0154Z90,
    &GDEW0371W7,
    &GDEH042Z96,
    &GDEM1085T41,
];

/// Each size class in landscape and in portrait.
pub fn surfaces() -> Vec<Surface> {
    let mut surfaces: Vec<_> = SIZE_CLASSES
        .iter()
        .flat_map(|panel| {
            [
                panel.rotated(Rotation::Deg0),
                panel.rotated(Rotation::Deg90),
            ]
        })
        .collect();
    surfaces.dedup_by_key(|surface| surface.size());
    surfaces
}
