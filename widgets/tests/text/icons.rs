use std::collections::BTreeSet;

use embedded_graphics::prelude::*;
use shelfink::Note;
use shelfink_widgets::Icon;

use crate::picture::Picture;

#[test]
fn every_icon_is_its_own_and_fills_the_largest_square() {
    for side in [10, 14, 20, 40, 150] {
        let mut seen = BTreeSet::new();
        for icon in Icon::ALL {
            let name = icon.name();
            let picture = Picture::of(Icon::named(name).unwrap(), side + 6, side);
            assert_eq!(picture.notes, [], "{name}");
            let extent = picture.extent();
            let Size { width, height } = extent.size;
            assert!(
                (side - 2..=side).contains(&width.max(height)),
                "{name} at {side}"
            );
            assert!(extent.top_left.x >= 3 && extent.columns().end <= side as i32 + 3);
            assert!(seen.insert(picture.ink), "{name} at {side}");
        }
    }
    assert!(Icon::named("unicorn").is_none());
}

#[test]
fn an_icon_with_no_room_is_left_out_with_a_note() {
    let picture = Picture::of(Icon::STAR, 40, 9);
    assert_eq!(picture.notes, [Note::Omitted { what: "icon" }]);
    assert!(picture.ink.is_empty());
}
