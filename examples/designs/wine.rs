//! A wine shop's card, for a panel that stands upright.

use shelfink::Color::{Black, White};
use shelfink::Scene;
use shelfink_widgets::{Align::*, Role::*, *};

pub fn card<'a>(wine: &'a Product<'a>, locale: &'a Locale) -> impl Scene {
    let offer = Offer::new(wine, locale).only(&[Deal::Reduction]);
    let rating = wine.field("stars").and_then(|stars| stars.parse().ok());

    Responsive::new(&TypeScale::EUROPEAN, *locale, move |theme| {
        let (gap, small, accent) = (theme.em(30), theme.shrinking(1), theme.accent());

        let vintage = wine.field("vintage").map(|year| {
            let year = theme.text(Title, year).color(White);
            year.badge(Shape::Ribbon, accent).aligned(Center, Start)
        });
        let name = small.text(Title, wine.name()).max_lines(3).align(Center);
        let maker = wine.brand().map(|it| theme.text(Body, it).align(Center));
        let star = Icon::STAR.color(accent).max_height(theme.em(100));
        let stars = [1, 2, 3, 4, 5].map(|number| (rating >= Some(number)).then_some(star));

        let key = |words| small.text(Small, words);
        let value = |it: Option<_>| it.map(|it| small.text(Caption, it).align(End).weight(1));
        let facts = (
            key("Region"),
            value(wine.origin()),
            key("Grape"),
            value(wine.field("grape")),
            key("Alcohol"),
            value(wine.field("alcohol")),
        );
        let taste = wine.field("taste").map(|it| small.text(Body, it));

        let prior_price = offer.struck_price(&theme, Strong, accent);
        let price = PriceTag::new(&offer, &theme);
        let price = price.size(theme.height(20)).least(theme.height(12));
        let quantity = wine.quantity().map(|it| theme.text(Small, it.text(locale)));
        let unit_price = offer.widget(Claim::UnitPrice, &theme, Caption);

        let card = Column::new((
            vintage,
            name,
            theme.optional(3, "brand", maker),
            Row::new(stars).justify(Center).gap(2),
            Rule::new(1),
            Grid::new(2, facts).gap(gap, 2),
            Rule::new(1),
            theme.optional(2, "taste", taste.map(|text| text.align(Center))),
            prior_price.map(|text| text.align(Center)),
            price.align(Center).vertical_align(Center).weight(1),
            quantity.map(|text| text.align(Center)),
            unit_price.map(|text| text.align(Center)),
        ));
        card.gap(gap).padding(gap).border(1, Black)
    })
}
