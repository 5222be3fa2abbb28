//! A meeting room's door sign. It shows no price.

use shelfink::Color::{Black, White};
use shelfink::Scene;
use shelfink_widgets::{Align::*, Role::*, *};

pub fn sign<'a>(room: &'a Product<'a>, locale: &'a Locale) -> impl Scene {
    Responsive::new(&TypeScale::EUROPEAN, *locale, move |theme| {
        let (gap, small) = (theme.em(40), theme.shrinking(2));
        let field = |theme: Theme, role, name| Some(theme.text(role, room.field(name)?));

        let name = theme.text(Display, room.name()).max_lines(1).color(White);
        let floor = field(theme, Body, "floor").map(|text| text.color(White));
        let heading = Row::new((name.weight(1), floor)).gap(gap).align_baselines();
        let heading = heading.padding(gap).background(Black);

        let time = field(small, Strong, "time");
        let time = time.map(|text| text.color(White).badge(Shape::Pill, theme.accent()));
        let meeting = room.field("meeting").unwrap_or("Free");
        let meeting = small.text(Display, meeting).max_lines(2);
        let host = theme.optional(1, "host", field(small, Body, "host"));
        let now = Column::new((time, meeting, host)).gap(2);
        let now = now.justify(Center).align(Start).weight(1);

        let url = room.url().filter(|_| theme.size().height >= 200);
        let code = url.map(QrCode::new);
        let code = code.map(|code| code.at_most(u32::MAX, theme.height(40)));
        let middle = Row::new((now, code.aligned(End, Center))).gap(gap);

        let when = |name| field(theme, Strong, name);
        let what = |name| field(theme, Body, name).map(|text| text.max_lines(1).weight(1));
        let (next, later) = (what("next"), what("later"));
        let agenda = Grid::new(2, (when("next_time"), next, when("later_time"), later));

        Column::new((
            heading,
            middle.padding_xy(gap, 2).weight(1),
            Rule::new(1),
            agenda.gap(gap, 0).padding(gap),
        ))
    })
}
