//! Our fonts in embedded-text.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::prelude::*;
use shelfink::{Color, Note, Part, Pass, Rotation};
use shelfink_fonts::{all, latin};
use shelfink_widgets::{Paragraph, Text, Widget};

use crate::picture::{ANY_SURFACE, Picture, Placed};
use crate::{hard_text, seeded};

const INGREDIENTS: &str = "Oats, water, oil, a pinch of sea salt, and vitamins D and B12.";

#[test]
fn one_line_has_the_pixels_of_a_text() {
    for font in [&latin::REGULAR_12, &latin::BOLD_44] {
        let text = Text::new("Éclair 2,49 €", font).room_for_accents();
        let paragraph = Paragraph::new(text.text(), font);
        assert_eq!(
            Picture::of(paragraph, 400, 70),
            Picture::of(&mut text.clone(), 400, 70)
        );
    }
}

#[test]
fn lines_reach_both_edges_and_a_lost_one_is_noted() {
    let mut paragraph = Paragraph::new(INGREDIENTS, &latin::REGULAR_12);
    let Size { width, height } = paragraph.measure(Size::new(130, 200), ANY_SURFACE).size;
    let whole = Picture::of(&mut paragraph, width, height);
    assert!(whole.notes.is_empty() && whole.extent().size.width >= 127);

    let cut = Picture::of(&mut paragraph, width, height - 1);
    assert_eq!(cut.notes, [Note::TextTruncated { what: "text" }]);
    assert!(cut.ink.is_subset(&whole.ink) && cut.ink.len() < whole.ink.len());

    let bounds = Rectangle::new(Point::zero(), Size::new(width, height - 1));
    let mut shown = String::new();
    let list = |part: Part| shown = part.text.unwrap().into();
    Pass::inspect(&mut Placed(paragraph, bounds), ANY_SURFACE, |_| {}, list).unwrap();
    let listed = Picture::of(Paragraph::new(shown, &latin::REGULAR_12), width, height);
    assert_eq!(listed.ink.len(), cut.ink.len());
}

#[test]
fn right_to_left_text_is_noted() {
    let picture = Picture::of(Paragraph::new("1 חלב טרי", &all::BOLD_14), 200, 50);
    assert_eq!(
        picture.notes,
        [Note::ScriptUnsupported {
            what: "text",
            character: 'ח'
        }]
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_text_stays_inside_in_any_band(text in hard_text(), width in 0..120u32, height in 0..90u32) {
        let paragraph = Paragraph::new(text + "of\u{A0}jiffy", &all::REGULAR_14);
        let banded = Picture::drawn(paragraph.clone(), Size::new(width, height), Rotation::Deg90, Color::White, Size::new(40, 999));
        prop_assert_eq!(banded, Picture::of(paragraph, width, height));
    }
}
