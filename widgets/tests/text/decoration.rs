//! Baselines, strikes and halos.

use std::collections::BTreeSet;

use embedded_graphics::prelude::*;
use shelfink::{Color, Rotation};
use shelfink_fonts::{Font, latin};
use shelfink_widgets::{Align, Row, Text, Widget};

use crate::picture::{ANY_SURFACE, Picture};

const FONTS: [&Font; 4] = [
    &latin::REGULAR_10,
    &latin::BOLD_10,
    &latin::BOLD_14,
    &latin::BOLD_32,
];

/// The rows on which the leftmost and the rightmost letter stand.
fn feet(picture: &Picture) -> [i32; 2] {
    let foot = |x| picture.ink.range((x, 0)..(x + 1, 0)).last().unwrap().1;
    [picture.ink.first(), picture.ink.last()].map(|pixel| foot(pixel.unwrap().0))
}

#[test]
fn an_accent_does_not_move_centred_text() {
    for font in FONTS {
        let cell = |text| Text::new(text, font).vertical_align(Align::Center);
        let [accented, plain] = feet(&Picture::of(Row::new((cell("É"), cell("H"))), 90, 60));
        assert_eq!(accented, plain, "{font:?}");
    }
}

#[test]
fn with_room_for_accents_no_western_capital_moves_the_baseline() {
    for font in FONTS {
        let extent = |text| {
            let mut text = Text::new(text, font).room_for_accents();
            let extent = text.measure(Size::new(999, 999), ANY_SURFACE);
            (extent.baseline, extent.size.height)
        };
        assert_eq!(extent("ÉÅÑÜ"), extent("one"));
        assert_eq!(extent("one\nÉ"), extent("one\nE"));
    }
}

/// The ink of `text` on white, and that of its letters alone, in the same place.
fn struck_and_bare(text: Text<&str>) -> [BTreeSet<(i32, i32)>; 2] {
    let in_red = text.clone().slanted_strike(Color::Red);
    let [struck, in_red] =
        [text, in_red].map(|text| Picture::of(text.align(Align::Center), 200, 50));
    [struck.ink, in_red.black]
}

#[test]
fn a_strike_leaves_a_small_zero_open() {
    for font in [&latin::REGULAR_10, &latin::BOLD_10] {
        let zero = Text::new("0", font);
        for text in [
            zero.clone().strikethrough(),
            zero.slanted_strike(Color::Black),
        ] {
            let [struck, bare] = struck_and_bare(text);
            let inside = bare.first().unwrap().0 + 1..bare.last().unwrap().0;
            let added: Vec<_> = struck.difference(&bare).collect();
            assert!(!added.is_empty());
            assert!(added.iter().all(|(x, _)| !inside.contains(x)), "{added:?}");
        }
    }
}

#[test]
fn a_slanted_strike_rises_past_both_ends_and_behind_the_letters() {
    for font in FONTS {
        let text = Text::new("€10.49", font);
        let [struck, bare] = struck_and_bare(text.clone().slanted_strike(Color::Red));
        assert_eq!(bare.len(), Picture::of(text, 200, 50).ink.len());
        let (first, last) = (struck.first().unwrap(), struck.last().unwrap());
        assert!(first.0 < bare.first().unwrap().0 && last.0 > bare.last().unwrap().0);
        assert!(first.1 - last.1 >= font.ascent() as i32 / 2);
    }
}

#[test]
fn a_halo_surrounds_every_pixel_inside_the_measured_size_in_any_band() {
    for font in FONTS {
        let mut text = Text::new("jÉf 10\nÅgy", font).halo(Color::White);
        let size = text.measure(Size::new(999, 999), ANY_SURFACE).size;
        let on = |paper, tile| Picture::drawn(text.clone(), size, Rotation::Deg90, paper, tile).ink;
        let (letters, haloed) = (on(Color::White, size * 2), on(Color::Red, Size::new(7, 5)));
        assert_eq!(haloed, on(Color::Red, size * 2));
        assert_eq!(
            letters.len(),
            Picture::of(Text::new(text.text(), font), 200, 99).ink.len()
        );
        for (x, y) in letters {
            let neighbours = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)];
            assert!(neighbours.iter().all(|pixel| haloed.contains(pixel)));
        }
    }
}
