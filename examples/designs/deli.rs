//! A deli counter's slate: white on black, with the price on a card of its own.

use shelfink::Color::{Black, White, Yellow};
use shelfink::Scene;
use shelfink_widgets::{Align::*, Role::*, *};

pub fn slate<'a>(dish: &'a Product<'a>, locale: &'a Locale) -> impl Scene {
    let offer = Offer::new(dish, locale);

    Responsive::new(&TypeScale::EUROPEAN, *locale, move |theme| {
        let (gap, small) = (theme.em(40), theme.shrinking(1));
        let chalk = |role, words| theme.text(role, words).color(White);

        let name = chalk(Display, dish.name()).max_lines(3).leftover();
        let origin = dish.origin().map(|origin| {
            // Firmware has `heapless::format!` for this.
            let sentence = theme.text(Body, format!("Made in {origin}")).color(White);
            First::new((sentence.max_lines(1), chalk(Body, origin).max_lines(1)))
        });
        let [vegan, spicy] = [Icon::VEGAN, Icon::SPICY].map(|icon| {
            let applies = dish.fields().is_set(icon.name());
            applies.then(|| icon.color(White).max_height(theme.em(150)))
        });
        let allergens = dish.field("allergens");
        let allergens = allergens.map(|words| chalk(Caption, words).uncut().weight(1));
        let diet = Row::new((vegan, spicy, allergens)).gap(gap).align(Center);
        let words = Column::new((name, origin, Spacer, diet)).gap(2);

        let price = PriceTag::new(&offer, &small).color(theme.accent());
        let price = price.size(theme.height(50)).least(theme.height(25));
        let regular_price = offer.widget(Claim::RegularPrice, &small, Caption);
        let amounts = Column::new((
            offer.struck_price(&small, Strong, Black),
            price.vertical_align(Center).weight(1),
            regular_price.map(|text| text.max_lines(1)),
            offer.widget(Claim::UnitPrice, &small, Small),
        ));
        let card = amounts.gap(1).align(End).padding(gap);
        let card = card.background(theme.ink(&[Yellow, White])).rounded(gap);

        let slate = Row::new((words.weight(1), card.width(theme.width(55))));
        slate.gap(gap).padding(gap).background(Black)
    })
}
