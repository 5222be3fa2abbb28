//! A supermarket's own label. label.kdl is the same as a file, and draws the same pixels.

use shelfink::Color::{Black, White};
use shelfink::{Rotation, Scene};
use shelfink_widgets::{Align::*, Role::*, *};

const LOGO: &[u8] = include_bytes!("logo.bmp");

/// The label, for 212x104, 296x128 and 400x300.
pub fn label<'a>(product: &'a Product<'a>, locale: &'a Locale, footer: &'a str) -> impl Scene {
    let offer = Offer::new(product, locale);
    Responsive::new(&TypeScale::EUROPEAN, *locale, move |theme| {
        let (gap, small, accent) = (theme.em(25), theme.shrinking(1), theme.accent());
        let brand = product.brand().map(|brand| {
            let text = theme.text(Caption, brand).max_lines(1).align(Center);
            let strip = text.color(White).padding(1).background(Black);
            strip.turned(Rotation::Deg270)
        });

        let logo = Image::from_bmp(LOGO).map(|logo| logo.dither(Dither::None));
        let logo = logo.height(theme.em(180));
        let name = theme.shrinking(2).text(Title, product.name()).max_lines(2);
        let heading = Row::new((logo, name.named("name").weight(1)));
        let heading = heading.gap(gap).align(Start).padding(gap);

        let score = product.field("score").map(|score| {
            let grades = ["A", "B", "C", "D", "E"].map(|letter| {
                let (role, fill) = match letter == score {
                    true => (Strong, Black),
                    false => (Small, White),
                };
                let letter = small.text(role, letter).color(theme.on(fill));
                letter.padding_xy(2, 1).background(fill)
            });
            Row::new(grades).align(Center).border(1, Black)
        });
        let [organic, vegan] = [Icon::ORGANIC, Icon::VEGAN].map(|icon| {
            let applies = product.fields().is_set(icon.name());
            applies.then(|| icon.max_height(theme.em(110)))
        });
        let seals = Row::new((score, organic, vegan)).align(Center).gap(2);
        let unit_price = offer.widget(Claim::UnitPrice, &small, Strong);
        let unit_price = unit_price.map(|text| text.padding_xy(2, 1).border(1, Black));

        // A label that is nearly square has room for the sale over the unit price.
        let is_wide = theme.size().width * 10 >= theme.size().height * 17;
        let sale = || {
            let saving = offer.saving().map(|saving| small.text(Caption, saving));
            let burst = saving.map(|text| text.color(White).badge(Shape::Starburst, accent));
            let prior_price = offer.struck_price(&small, Strong, accent);
            let sale = Column::new((theme.optional(3, "saving", burst), prior_price));
            sale.align(Center).justify(End)
        };
        let above = (!is_wide).then(|| sale().padding_xy(0, gap));
        let facts = Column::new((seals, Spacer, above, unit_price)).align(Start);

        let price = PriceTag::new(&offer, &theme);
        let price = price.size(theme.height(45)).least(theme.height(30));
        let middle = Row::new((facts, is_wide.then(sale), price.weight(1)));
        let middle = middle.gap(gap).padding_each(gap, 0, gap, gap).weight(1);

        let footer = theme.text(Caption, footer).max_lines(1).align(Center);
        let footer = footer.halo(White).halftone(accent, 25);
        let barcode = product.gtin().map(|gtin| Barcode::new(gtin).strip());
        let barcode = barcode.map(|bars| bars.max_module(2).height(theme.em(100)));

        let face = Column::new((heading, middle, footer, barcode));
        Row::new((brand, face.weight(1)))
    })
}
