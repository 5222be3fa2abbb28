use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{prelude::*, sample::select};
use shelfink::{Color, Colors, Note, Part, Pass, Rotation, Scene, Surface};
use shelfink_fonts::{Font, all, cjk, latin};
use shelfink_widgets::{Align, Fit, Text, Widget};

use crate::picture::{ANY_SURFACE, Picture, Placed};
use crate::{hard_text, seeded};

static SMALLER: [&Font; 2] = [&cjk::BOLD_14, &cjk::BOLD_10];
const TRUNCATED: Note = Note::TextTruncated { what: "text" };

fn size_of(text: &str, font: &'static Font) -> Size {
    Text::new(text, font)
        .measure(Size::new(999, 999), ANY_SURFACE)
        .size
}

/// Asserts that `text`, given just the room for `lines`, looks like them.
fn assert_breaks(text: &str, spare_width: u32, lines: &str) {
    let font = &cjk::BOLD_14;
    let Size { width, height } = size_of(lines, font) + Size::new(spare_width, 0);
    assert_eq!(
        Picture::of(Text::new(text, font), width, height).ink,
        Picture::of(Text::new(lines, font), width, height).ink,
        "{lines}"
    );
}

#[test]
fn it_wraps_then_shrinks_then_ends_in_an_ellipsis() {
    let mut text = Text::new("Organic whole milk", &cjk::BOLD_16).shrink_through(&SMALLER);
    for (width, height, fit, notes) in [
        (200, 40, Fit::OneLine, vec![]),
        (120, 40, Fit::Wrapped, vec![]),
        (120, 20, Fit::Shrunk, vec![]),
        (200, 12, Fit::Shrunk, vec![]),
        (60, 12, Fit::Truncated, vec![TRUNCATED]),
        (200, 5, Fit::Truncated, vec![TRUNCATED]),
    ] {
        text.measure(Size::new(width, height), ANY_SURFACE);
        assert_eq!(
            (text.fit(), Picture::of(text.clone(), width, height).notes),
            (fit, notes)
        );
    }
}

#[test]
fn a_smaller_font_is_better_than_a_broken_word() {
    let width = size_of("Vollmilch", &cjk::BOLD_14).width;
    let text = Text::new("Vollmilch", &cjk::BOLD_20).shrink_through(&SMALLER);
    assert_eq!(
        Picture::of(text, width, 99),
        Picture::of(Text::new("Vollmilch", &cjk::BOLD_14), width, 99)
    );
}

#[test]
fn lines_break_where_a_reader_expects() {
    assert_breaks("Coca-Cola", 20, "Coca-\nCola");
    assert_breaks("Voll\u{AD}milch", 20, "Voll-\nmilch");
    assert_breaks("Voll\u{200B}milch", 20, "Voll\nmilch");
    assert_breaks(
        "Prix 1\u{202F}234,50\u{A0}€",
        9,
        "Prix\n1\u{202F}234,50\u{A0}€",
    );
    assert_breaks("牛肉面包、牛", 16, "牛肉面\n包、牛");
    assert_breaks("aa bb aa bb aa bb aa", 4, "aa\nbb\naa\nbb\naa\nbb\naa");
}

#[test]
fn a_cut_never_leaves_part_of_a_number() {
    assert_breaks("Milk 1750.5 ml", 24, "Milk…");
}

#[test]
fn no_character_is_lost_at_any_width() {
    for name in [
        "Donaudampfschifffahrt",
        "Молоко пастеризованное",
        "红烧牛肉面 신라면",
        "jiffy jam",
    ] {
        let ink_in = |width| Picture::of(Text::new(name, &cjk::REGULAR_12), width, 330);
        let all_ink = ink_in(200).ink.len();
        for width in 0..70 {
            let picture = ink_in(width);
            if width >= 14 || picture.notes.is_empty() {
                assert_eq!(
                    (picture.ink.len(), picture.notes),
                    (all_ink, vec![]),
                    "{name} in {width}"
                );
            } else {
                assert_eq!(picture.notes, [TRUNCATED]);
            }
        }
    }
}

#[test]
fn overhanging_ink_counts_towards_the_size() {
    let size = size_of("jÉf", &latin::BOLD_44);
    let picture = Picture::of(Text::new("jÉf", &latin::BOLD_44), size.width, size.height);
    assert_eq!(picture.extent(), Rectangle::new(Point::zero(), size));
}

#[test]
fn the_baseline_is_where_the_letters_stand() {
    for text in ["H", "É"] {
        let mut text = Text::new(text, &latin::BOLD_14);
        let baseline = text.measure(Size::new(50, 50), ANY_SURFACE).baseline;
        assert_eq!(
            baseline,
            Some(Picture::of(text, 50, 50).extent().rows().end as u32)
        );
    }
}

#[test]
fn alignment_moves_the_text_by_the_spare_room() {
    let (text, size) = (
        Text::new("Tea", &latin::BOLD_14),
        size_of("Tea", &latin::BOLD_14),
    );
    let corner = |align| {
        let text = text.clone().align(align).vertical_align(align);
        Picture::of(text, size.width + 20, size.height + 10)
            .extent()
            .top_left
    };
    assert_eq!(
        corner(Align::Center) - corner(Align::Start),
        Point::new(10, 5)
    );
    assert_eq!(
        corner(Align::End) - corner(Align::Start),
        Point::new(20, 10)
    );
}

#[test]
fn whole_text_is_drawn_entirely_or_is_an_error() {
    let (text, needs) = (
        Text::new("2,52 € / l", &latin::BOLD_14).whole(),
        size_of("2,52 € / l", &latin::BOLD_14),
    );
    assert_eq!(
        Picture::of(text.clone(), needs.width, needs.height).notes,
        []
    );
    let has = Size::new(needs.width - 1, 99);
    let picture = Picture::of(text, has.width, has.height);
    assert_eq!(
        (picture.ink.len(), picture.notes),
        (
            0,
            vec![Note::DoesNotFit {
                what: "text",
                needs,
                has
            }]
        )
    );
}

#[test]
fn uncut_text_wraps_between_words_or_is_an_error() {
    let (font, lines) = (&latin::BOLD_14, "With card\n€4.79\u{A0}/\u{A0}kg");
    let text = Text::new(lines.replace('\n', " "), font).uncut();
    let Size { width, height } = size_of(lines, font);
    assert_eq!(
        Picture::of(text.clone(), width, height),
        Picture::of(Text::new(lines, font), width, height)
    );
    for (lines, has) in [(2, (width, height - 1)), (1, (width, 99)), (9, (50, 99))] {
        let picture = Picture::of(text.clone().max_lines(lines), has.0, has.1);
        let [Note::DoesNotFit { needs, .. }] = picture.notes[..] else {
            panic!("{:?}", picture.notes);
        };
        assert!(picture.ink.is_empty() && (needs.width > has.0 || needs.height > has.1));
    }
}

#[test]
fn a_text_lists_what_it_shows_and_where() {
    let text = Text::new(" one summer jam of pears", &latin::BOLD_14).max_lines(2);
    let ink = Picture::of(text.clone(), 90, 50).extent();
    let mut scene = Placed(text, Rectangle::new(Point::zero(), Size::new(90, 50)));
    let (surface, mut parts) = (Surface::new(90, 50, Colors::BlackWhite), Vec::new());
    let list = |part: Part| parts.push((part.text.map(String::from), part.is_cut, part.bounds));
    Pass::inspect(&mut scene, surface, |_| {}, list).unwrap();
    assert_eq!(
        parts,
        [(Some("one summer jam of pears".into()), false, ink)]
    );

    scene.1.size.height = 20;
    let list = |part: Part| assert_eq!((part.text, part.is_cut), (Some("one summ"), true));
    Pass::inspect(&mut scene, surface, |_| {}, list).unwrap();
}

#[test]
fn huge_texts_and_bounds_are_ordinary() {
    let long = "Wé ".repeat(20_000);
    for corner in [i32::MIN, -70_000, 0, i32::MAX] {
        for side in [0, 300, u32::MAX] {
            let bounds = Rectangle::new(Point::new_equal(corner), Size::new_equal(side));
            let mut scene = Placed(
                Text::new(&long, &latin::BOLD_44)
                    .max_lines(2)
                    .align(Align::Center),
                bounds,
            );
            let mut notes = Vec::new();
            scene.check(ANY_SURFACE, |note| notes.push(note));
            assert_eq!(notes, [TRUNCATED]);
            scene.draw(
                &mut shelfink::Frame::new(ANY_SURFACE, &mut [0; 16])
                    .unwrap()
                    .canvas(),
            );
        }
    }
}

fn any_text() -> impl Strategy<Value = Text<String>> {
    let fonts = select(vec![&cjk::BOLD_16, &all::REGULAR_12, &latin::BOLD_44]);
    let aligns = select(vec![Align::Start, Align::Center, Align::End]);
    let strings = prop_oneof![4 => hard_text(), 1 => "(?s).{0,20}"];
    (strings, fonts, aligns, 0..9u16, 0..3usize).prop_map(|(text, font, align, lines, skipped)| {
        Text::new(text, font)
            .align(align)
            .max_lines(lines)
            .shrink_through(&SMALLER[skipped..])
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn pixels_stay_inside_whatever_the_rotation_and_bands(
        text in any_text(), width in 0..160u32, height in 0..130u32,
        rotation in select(&Rotation::ALL[..]), tile in (5..60u32, 5..60u32),
    ) {
        let banded = Picture::drawn(text.clone(), Size::new(width, height), rotation, Color::White, tile.into());
        prop_assert_eq!(banded, Picture::of(text, width, height));
    }

    #[test]
    fn the_measured_size_is_enough_and_measuring_leaves_no_trace(
        text in any_text(), width in 0..160u32, height in 0..130u32, other in (0..160u32, 0..130u32),
    ) {
        let mut measured = text.clone();
        let size = measured.measure(Size::new(width, height), ANY_SURFACE).size;
        let tight = Picture::of(text.clone(), size.width, size.height);
        prop_assert_eq!(&tight, &Picture::of(measured.clone(), size.width, size.height));
        if size.width <= width && size.height <= height {
            let roomy = Picture::of(text.clone(), width, height);
            prop_assert_eq!((tight.ink.len(), tight.notes), (roomy.ink.len(), roomy.notes));
        }
        prop_assert_eq!(Picture::of(measured, other.0, other.1), Picture::of(text, other.0, other.1));
    }
}
