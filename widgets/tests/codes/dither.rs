//! Scaling, and the reduction to a panel's inks.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use shelfink::{Color, Colors, Note, Surface};
use shelfink_widgets::{Dither, Image, Widget};

use crate::{
    bmp_file::BmpFile,
    picture::{Picture, Stage, surface},
};

const DITHERS: [Dither; 3] = [Dither::None, Dither::Ordered, Dither::Diffusion];
const GREY: u32 = 0x01_0101;

fn file(size: Size, rgb: impl Fn(u32, u32) -> u32) -> Vec<u8> {
    BmpFile::new(24, &[]).of(size, rgb)
}

fn reduce(side: u16, colors: Colors, dither: Dither, rgb: impl Fn(u32, u32) -> u32) -> Picture {
    let surface = Surface::new(side, side, colors);
    let file = file(surface.size(), rgb);
    let mut stage = Stage {
        widget: &mut Image::from_bmp(&file).unwrap().dither(dither),
        bounds: surface.bounds(),
        background: Color::Red,
    };
    stage.show(surface)
}

#[test]
fn pure_inks_pass_unchanged_even_among_tints() {
    let pure = [
        (0xFF_FFFF, Color::White),
        (0, Color::Black),
        (0xFF_0000, Color::Red),
        (0xFF_FF00, Color::Yellow),
    ];
    let pure_at = |x: u32, y: u32| pure.get((x * 7 + y * y) as usize % 6);
    for dither in DITHERS {
        for colors in [
            Colors::BlackWhite,
            Colors::BlackWhiteRed,
            Colors::BlackWhiteYellow,
            Colors::BlackWhiteRedYellow,
        ] {
            let picture = reduce(70, colors, dither, |x, y| {
                pure_at(x, y).map_or(0xB0_6050, |ink| ink.0)
            });
            for (y, row) in (0..).zip(picture.rows) {
                for (x, pixel) in (0..).zip(row) {
                    let lacks = |ink| ink == Color::Yellow && !colors.has_yellow();
                    assert!(
                        pure_at(x, y)
                            .is_none_or(|ink| lacks(ink.1) || colors.shown(ink.1) == pixel),
                        "{dither:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn no_grey_gets_red_even_beside_pink() {
    for dither in DITHERS {
        let rgb = |x, y| if y % 2 == 0 { 0xFF_9090 } else { 4 * x * GREY };
        let art = reduce(64, Colors::BlackWhiteRed, dither, rgb).art();
        assert!(art.iter().skip(1).step_by(2).all(|row| !row.contains('r')));
    }
}

#[test]
fn without_dither_each_pixel_takes_the_nearest_ink() {
    let rgb = |x, _| [127 * GREY, 128 * GREY, 0xC8_1E28, 0x20_30C0][x as usize];
    assert_eq!(
        reduce(4, Colors::BlackWhiteRed, Dither::None, rgb).art()[0],
        "#.r#"
    );
    assert_eq!(
        reduce(4, Colors::BlackWhite, Dither::None, rgb).art()[0],
        "#.##"
    );
}

#[test]
fn a_dithered_tint_keeps_its_shares_of_white_and_red() {
    for dither in [Dither::Ordered, Dither::Diffusion] {
        for (white, red) in [
            (4, 0),
            (64, 0),
            (128, 0),
            (251, 0),
            (0, 128),
            (200, 55),
            (85, 85),
        ] {
            let picture = reduce(96, Colors::BlackWhiteRed, dither, |_, _| {
                white * GREY + (red << 16)
            });
            for (ink, share) in [(Color::White, white), (Color::Red, red)] {
                let shown = (picture.count(ink) as f64 * 255.0 / (96.0 * 96.0)).round() as u32;
                assert!(
                    shown.abs_diff(share) <= 2,
                    "{dither:?}: {shown} for {share}"
                );
            }
        }
    }
}

#[test]
fn four_inks_mix_orange_cream_and_olive_and_leave_grey_grey() {
    let inks = [Color::White, Color::Red, Color::Yellow];
    for dither in [Dither::Ordered, Dither::Diffusion] {
        for (rgb, shares) in [
            (0xFF_8000, [0, 127, 128]),
            (0xFF_FFC8, [200, 0, 55]),
            (0x80_8000, [0, 0, 128]),
            (0xC0_8040, [64, 64, 64]),
            (0x80_8080, [128, 0, 0]),
        ] {
            let picture = reduce(96, Colors::BlackWhiteRedYellow, dither, |_, _| rgb);
            for (ink, share) in inks.into_iter().zip(shares) {
                let shown = (picture.count(ink) * 255).div_ceil(96 * 96);
                let is_close = shown.abs_diff(share) <= share.min(3);
                assert!(is_close, "{dither:?} {rgb:x}: {shown} of {ink:?}");
            }
        }
    }
}

#[test]
fn a_transparent_colour_shows_the_background_and_leaves_no_fringe() {
    const KEY: u32 = 0xFF_00FF;
    // Halved, its columns hold no key, half of it, three quarters and nothing else.
    let file = file(Size::new(8, 2), |x, y| match (x, y) {
        (0, _) | (1, _) => 0xFF_FFFF,
        (2, _) | (4, 0) => 0,
        _ => KEY,
    });
    for dither in DITHERS {
        let show = |width| {
            let image = Image::from_bmp(&file).unwrap().dither(dither);
            let mut image = image.transparent(Rgb888::MAGENTA);
            Picture::measured(&mut image, Size::new(width, 2), Color::Red).art()
        };
        assert_eq!(show(8), ["..#r#rrr", "..#rrrrr"]);
        assert_eq!(show(4), [".#rr"]);
    }
}

#[test]
fn a_picture_that_is_squeezed_to_a_smudge_says_so() {
    let notes = |own: (u32, u32), room: (u32, u32)| {
        let file = file(own.into(), |_, _| 0);
        let mut image = Image::from_bmp(&file).unwrap();
        Picture::measured(&mut image, room.into(), Color::White).notes
    };
    let smudge = [Note::Clipped { what: "image" }];
    assert_eq!(notes((40, 40), (2, 40)), smudge);
    assert_eq!(notes((200, 40), (35, 40)), smudge);
    assert_eq!(notes((40, 40), (8, 8)), []);
    assert_eq!(notes((5, 5), (9, 9)), [], "it is that small by design");
}

#[test]
fn diffusion_is_no_lighter_or_darker_where_its_tiles_meet() {
    for grey in [8, 32, 85, 128, 200, 247] {
        let rows = reduce(512, Colors::BlackWhite, Dither::Diffusion, |_, _| {
            grey * GREY
        })
        .rows;
        // White pixels at each distance from a tile's edge, across and down.
        let mut counts = [[0; 32]; 2];
        for (y, row) in rows.iter().enumerate() {
            for x in (0..512).filter(|&x| row[x] == Color::White) {
                counts[0][x % 32] += 1;
                counts[1][y % 32] += 1;
            }
        }
        for count in counts.as_flattened() {
            let shown: u32 = count * 255 / (512 * 16);
            assert!(shown.abs_diff(grey) <= 4, "{shown} for {grey}");
        }
    }
}

#[test]
fn shrinking_averages_and_enlarging_repeats() {
    let stripes = file(Size::new(400, 400), |x, _| x % 2 * 0xFF_FFFF);
    let grey = file(Size::new(20, 20), |_, _| 128 * GREY);
    let show = |file, room: (u32, u32)| {
        Picture::measured(
            &mut Image::from_bmp(file).unwrap().enlarged(),
            room.into(),
            Color::Red,
        )
    };
    assert_eq!(show(&stripes, (100, 100)).count(Color::White) / 100, 50);
    assert_eq!(show(&stripes, (20, 20)), show(&grey, (20, 20)));

    let flag = file(Size::new(2, 1), |x, _| x * 0xFF_0000);
    assert_eq!(show(&flag, (6, 9)).art(), ["###rrr"; 3]);
}

#[test]
fn a_picture_keeps_its_proportions_in_any_box() {
    for own in [Size::new(30, 20), Size::new(200, 3), Size::new(3, 200)] {
        let file = file(own, |_, _| 0);
        let mut image = Image::from_bmp(&file).unwrap();
        let mut measure = |room| image.measure(room, surface(own)).size;
        assert_eq!(measure(Size::new_equal(u32::MAX)), own);
        for room in
            (1..40).flat_map(|width| (1..40).map(move |height| Size::new(width, 5 * height)))
        {
            let size = measure(room);
            assert_eq!(size.component_min(room), size);
            assert_eq!(measure(size), size);
            assert!(size == own || size.width == room.width || size.height == room.height);
            let skew = (size.width * own.height).abs_diff(size.height * own.width);
            assert!(skew < own.width.max(own.height), "{own} as {size}");
        }
    }
}

#[test]
fn a_picture_is_centred_and_says_when_it_is_cut_or_left_out() {
    let file = file(Size::new(2, 1), |_, _| 0);
    let show = |x, width| {
        let mut stage = Stage {
            widget: &mut Image::from_bmp(&file).unwrap(),
            bounds: Rectangle::new(Point::new(x, 0), Size::new(width, 1)),
            background: Color::White,
        };
        let picture = stage.show(surface(Size::new(4, 1)));
        (picture.art().concat(), picture.notes)
    };
    let what = "image";
    assert_eq!(show(0, 4), (".##.".into(), vec![]));
    assert_eq!(show(-2, 4), ("#...".into(), vec![Note::Clipped { what }]));
    assert_eq!(
        show(i32::MAX, u32::MAX),
        ("....".into(), vec![Note::Clipped { what }])
    );
    assert_eq!(show(0, 0), ("....".into(), vec![Note::Omitted { what }]));
}
