//! The bundled fonts and outlines.

use std::collections::HashSet;

use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use shelfink_fonts::{Font, Numeral, cjk, european, latin};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::fonts::{u8g2_font_9x15_m_symbols, u8g2_font_crox2hb_tf, u8g2_font_helvB18_te};
use u8g2_fonts::types::{FontColor, VerticalPosition};

const NUMERALS: &str =
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.,'’%+-–−×/:$¢£¥￥€₩₪₫₱₴₸₹₺₽฿eiklprtzčł";

macro_rules! all_fonts {
    ($module:ident) => {{
        use $module::*;
        [
            &REGULAR_10,
            &REGULAR_12,
            &REGULAR_14,
            &REGULAR_16,
            &REGULAR_20,
            &REGULAR_24,
            &REGULAR_32,
            &REGULAR_44,
            &BOLD_10,
            &BOLD_12,
            &BOLD_14,
            &BOLD_16,
            &BOLD_20,
            &BOLD_24,
            &BOLD_32,
            &BOLD_44,
            &BOLD_64,
        ]
    }};
}

/// The inked pixels of 64 columns and `height` rows from `corner`.
fn ink(corner: Point, height: usize, fill: impl Fn(Point, &mut [u32])) -> HashSet<Point> {
    let (mut ink, mut rows) = (HashSet::new(), vec![0; height]);
    for corner in [corner, corner + Point::new(32, 0)] {
        fill(corner, &mut rows);
        for (y, row) in (0..).zip(&rows) {
            ink.extend(
                (0..32)
                    .filter(|x| row << x >> 31 == 1)
                    .map(|x| corner + Point::new(x, y)),
            );
        }
    }
    ink
}

/// Asserts that each character is there as itself, with ink, all of it inside its bounds.
fn assert_draws(fonts: [&Font; 17], characters: impl Iterator<Item = char> + Clone) {
    for font in fonts {
        for character in characters.clone() {
            let glyph = font
                .glyphs(character.encode_utf8(&mut [0; 4]))
                .next()
                .unwrap();
            assert_eq!(
                (glyph.character(), glyph.lack()),
                (character, None),
                "{font:?}"
            );
            let ink = ink(Point::new(-8, -56), 80, |corner, rows| {
                glyph.fill(corner, rows)
            });
            assert!(
                !ink.is_empty() && ink.iter().all(|&point| glyph.bounds().contains(point)),
                "{glyph:?}"
            );
        }
    }
}

#[test]
fn every_size_draws_its_scripts() {
    assert_draws(
        all_fonts!(latin),
        ('!'..='~')
            .chain('À'..='ÿ')
            .chain("Œœ€£¥¢₩₹₺₽łč²·℮…–—‘’“”„«»™½".chars()),
    );
    let alphabets = [
        'Ā'..='ſ',
        'Ș'..='ț',
        'Ạ'..='ỹ',
        'Α'..='Ρ',
        'Σ'..='ώ',
        'Ѐ'..='џ',
        'Ґ'..='ґ',
    ];
    assert_draws(all_fonts!(european), alphabets.into_iter().flatten());
    assert_draws(all_fonts!(cjk), "一面麵麺龟あンｱ가힘、（".chars());
}

fn assert_matches_u8g2_fonts<F: u8g2_fonts::Font>() {
    let (font, pen, text) = (Font::u8g2::<F>(), Point::new(4, 40), "jÄ€g");
    let mut display = MockDisplay::new();
    let color = FontColor::Transparent(BinaryColor::On);
    let drawn =
        FontRenderer::new::<F>().render(text, pen, VerticalPosition::Baseline, color, &mut display);
    let expected = display
        .bounding_box()
        .points()
        .filter(|&point| display.get_pixel(point).is_some());

    let mut glyphs = font.glyphs(text);
    let ours =
        (&mut glyphs).flat_map(|glyph| ink(-pen, 64, |corner, rows| glyph.fill(corner, rows)));
    assert_eq!(
        ours.map(|point| point + pen).collect::<HashSet<_>>(),
        expected.collect()
    );
    assert_eq!(glyphs.advance() as i32, drawn.unwrap().advance.x);
}

#[test]
fn stock_fonts_look_as_u8g2_fonts_draws_them() {
    assert_matches_u8g2_fonts::<u8g2_font_helvB18_te>();
    assert_matches_u8g2_fonts::<u8g2_font_9x15_m_symbols>();
}

#[test]
fn a_glyph_is_found_in_a_stock_font_that_is_out_of_order() {
    assert!(Font::u8g2::<u8g2_font_crox2hb_tf>().covers("¤"));
}

#[test]
fn digits_and_decimal_marks_never_touch() {
    for font in all_fonts!(latin) {
        let mut previous_right = -2;
        for glyph in font.glyphs("01234567890.4.4,044") {
            let ink = ink(glyph.bounds().top_left, 48, |corner, rows| {
                glyph.fill(corner, rows)
            });
            let columns = || ink.iter().map(|point| point.x);
            assert!(
                columns().min() > Some(previous_right + 1),
                "{glyph:?} in {font:?}"
            );
            previous_right = columns().max().unwrap();
        }
    }
}

/// The share of its bounds that a numeral inks, in thousandths. Fails on ink outside them.
fn coverage(numeral: Numeral) -> u32 {
    let bounds = numeral.bounds();
    let count = |area: embedded_graphics::primitives::Rectangle| -> u32 {
        let mut rows = vec![0; area.size.height as usize];
        let windows = (0..area.size.width).step_by(32).map(|x| {
            numeral.fill(
                area.top_left + Size::new(x, 0),
                area.size.width - x,
                &mut rows,
            );
            rows.iter().map(|row| row.count_ones()).sum::<u32>()
        });
        windows.sum()
    };
    assert_eq!(count(bounds), count(bounds.offset(5)));
    count(bounds) * 1000 / (bounds.size.width * bounds.size.height)
}

#[test]
fn every_numeral_keeps_its_weight_from_12_to_400_px() {
    for character in NUMERALS.chars() {
        let numeral = Numeral::new(character).unwrap();
        let ideal = coverage(numeral);
        for height in (12..60).chain((60..=400).step_by(17)) {
            let actual = coverage(numeral.scaled(height, 70 + height % 31));
            assert!(
                actual > 200 && actual.abs_diff(ideal) < 20 + 4000 / height,
                "{character} at {height}: {actual}, not {ideal}"
            );
        }
    }
}

#[test]
fn large_numerals_are_not_made_of_doubled_pixels() {
    let seven = Numeral::new('7').unwrap().scaled(400, 100);
    let left_edge = |y| {
        (0..400).find(|&x| {
            let mut row = [0];
            seven.fill(Point::new(x, y), 1, &mut row);
            row != [0]
        })
    };
    let diagonal: Vec<i32> = (-300..0).filter_map(left_edge).collect();
    assert_eq!(diagonal.len(), 300);
    assert!(
        diagonal
            .windows(2)
            .all(|pair| matches!(pair[0] - pair[1], 0 | 1))
    );
}
