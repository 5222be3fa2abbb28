//! Every kind of BMP shows its own colours, or is refused with a cause.

use embedded_graphics::{image::GetPixel, prelude::*};
use proptest::{collection::vec, prelude::*, sample::Index};
use shelfink::{Color, Colors, Frame, Surface};
use shelfink_widgets::{Dither, Image, ImageError};

use crate::{
    bmp_file::{BmpFile, OS2, RLE_4, RLE_8},
    picture::{Picture, assert_same_in_bands},
    seeded,
};

const SIZE: Size = Size::new(45, 37);
const WHITE: u32 = 0xFF_FFFF;
const RED: u32 = 0xFF_0000;
/// Every channel is off or full, which any channel layout stores exactly.
const PALETTE: [u32; 6] = [WHITE, 0, RED, 0x00_FF00, 0x00_00FF, 0xFF_00FF];

/// A picture with no symmetry, with both runs and changes from each pixel to the next.
fn index(x: u32, y: u32) -> u32 {
    (x / (1 + y % 4) + y * y / 5) % PALETTE.len() as u32
}

fn show(file: &[u8], room: Size) -> Picture {
    Picture::measured(&mut Image::from_bmp(file).unwrap(), room, Color::Red)
}

fn kinds() -> Vec<BmpFile> {
    let mut full_palette = PALETTE.to_vec();
    full_palette.resize(256, 0);
    let indexed = |depth| BmpFile::new(depth, &PALETTE);
    let rgb_565 = || BmpFile::masked(16, &[0xF800, 0x07E0, 0x001F]);
    vec![
        indexed(4),
        indexed(8),
        indexed(4).with(|file| file.compression = RLE_4),
        indexed(8).with(|file| file.compression = RLE_8),
        indexed(8).with(|file| file.top_down = true),
        indexed(8).with(|file| file.header_len = OS2),
        indexed(8).with(|file| file.header_len = 108),
        indexed(8).with(|file| file.header_len = 124),
        BmpFile::new(8, &full_palette).with(|file| file.states_lengths = false),
        BmpFile::new(16, &[]),
        BmpFile::masked(16, &[0x7C00, 0x03E0, 0x001F]),
        rgb_565(),
        rgb_565().with(|file| file.palette = PALETTE.to_vec()),
        rgb_565().with(|file| file.header_len = 56),
        indexed(24),
        BmpFile::new(24, &[]).with(|file| file.header_len = OS2),
        BmpFile::new(32, &[]),
        BmpFile::masked(32, &[0xFF00_0000, 0x0000_0FF0, 0x00FF_0000]),
        BmpFile::masked(32, &[0x3FF, 0xFFC00, 0x3FF0_0000]).with(|file| file.header_len = 124),
    ]
}

fn file_of(kind: &BmpFile) -> Vec<u8> {
    let masks = match (&kind.masks[..], kind.depth) {
        (_, ..=8) => return kind.of(SIZE, index),
        (&[red, green, blue], _) => [red, green, blue],
        (_, 16) => [0x7C00, 0x03E0, 0x001F],
        _ => [RED, 0xFF00, 0x00FF],
    };
    kind.of(SIZE, |x, y| {
        let [_, channels @ ..] = PALETTE[index(x, y) as usize].to_be_bytes();
        masks
            .iter()
            .zip(channels)
            .map(|(mask, on)| mask * u32::from(on / 255))
            .sum()
    })
}

#[test]
fn every_kind_of_file_shows_the_same_picture_at_any_size() {
    let plain = file_of(&BmpFile::new(24, &[]));
    for (y, row) in (0..).zip(show(&plain, SIZE).rows) {
        for (x, pixel) in (0..).zip(row) {
            let inks = [Color::White, Color::Black, Color::Red];
            assert!(
                inks.get(index(x, y) as usize)
                    .is_none_or(|&ink| ink == pixel)
            );
        }
    }
    for room in [
        SIZE,
        Size::new(20, 20),
        Size::new(2, 2),
        Size::new(100, 100),
    ] {
        let enlarged = |file: &[u8]| {
            Picture::measured(
                &mut Image::from_bmp(file).unwrap().enlarged(),
                room,
                Color::Red,
            )
        };
        for kind in kinds() {
            assert!(
                enlarged(&file_of(&kind)) == enlarged(&plain),
                "{kind:?} in {room}"
            );
        }
    }
}

#[test]
fn narrow_channels_are_scaled_to_the_full_range() {
    let narrow = BmpFile::masked(16, &[0x30, 0x0C, 0x03]).of(SIZE, |_, _| 0b11_10_01);
    let plain = BmpFile::new(24, &[]).of(SIZE, |_, _| 0xFF_AA55);
    assert_eq!(show(&narrow, SIZE), show(&plain, SIZE));
}

#[test]
fn one_bit_files_follow_their_palette() {
    let art = |palette| {
        show(
            &BmpFile::new(1, palette).of(Size::new(9, 1), |x, _| x / 7),
            SIZE,
        )
        .art()
    };
    assert_eq!(art(&[0, WHITE]), ["#######.."]);
    assert_eq!(art(&[WHITE, 0]), [".......##"]);
    assert_eq!(art(&[RED, 0]), ["rrrrrrr##"]);
}

#[test]
fn what_is_transparent_or_jumped_over_is_white() {
    let with_alpha = BmpFile::masked(32, &[RED, 0xFF00, 0x00FF, 0xFF00_0000])
        .with(|file| file.header_len = 124)
        .of(Size::new(3, 1), |x, _| {
            [0, 0xFF00_0000, 0xFFFF_0000][x as usize]
        });
    assert_eq!(show(&with_alpha, SIZE).art(), [".#r"]);

    // Three alternating pixels, a jump right and up, a run past the edge, and an early end.
    let runs = [3, 0x01, 0, 2, 1, 1, 9, 0x00, 0, 1];
    let file = BmpFile::new(4, &[0, RED]).with(|file| file.compression = RLE_4);
    assert_eq!(
        show(&file.around(Size::new(6, 3), &runs), SIZE).art(),
        ["......", "....##", "#r#..."]
    );
}

#[test]
fn a_file_cut_anywhere_is_refused() {
    for kind in [
        BmpFile::new(4, &PALETTE),
        BmpFile::new(8, &PALETTE).with(|file| file.header_len = OS2),
    ] {
        let file = file_of(&kind);
        for len in 2..file.len() {
            assert_eq!(
                Image::from_bmp(&file[..len]).unwrap_err(),
                ImageError::Truncated
            );
        }
    }
}

#[test]
fn a_malformed_file_is_refused_with_its_cause() {
    let message = |file: Vec<u8>| Image::from_bmp(&file).unwrap_err().to_string();
    let short_palette = BmpFile::new(8, &PALETTE[..3]);
    let compressed = short_palette.clone().with(|file| file.compression = RLE_8);
    for (file, cause) in [
        (short_palette.of(SIZE, index), "not in its palette"),
        (compressed.of(SIZE, index), "not in its palette"),
        (compressed.around(SIZE, &[4, 0, 0, 0]), "cut short"),
        (
            compressed
                .with(|file| file.depth = 24)
                .around(SIZE, &[0, 1]),
            "does not suit",
        ),
        (
            BmpFile::masked(16, &[0; 3]).of(SIZE, index),
            "masks are empty",
        ),
        (
            BmpFile::new(2, &PALETTE).around(SIZE, &[]),
            "colour depth is not supported",
        ),
        (short_palette.around(Size::new(0, 1), &[]), "no pixels"),
        (
            short_palette.around(Size::new(16_385, 1), &[]),
            "more than 16384",
        ),
        (
            short_palette.around(Size::new(1, 1 << 31), &[]),
            "more than 16384",
        ),
    ] {
        let message = message(file);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn compressed_and_plain_files_are_the_same_in_any_bands() {
    for kind in &kinds()[2..5] {
        let file = file_of(kind);
        for dither in [Dither::None, Dither::Ordered, Dither::Diffusion] {
            let mut image = Image::from_bmp(&file).unwrap().dither(dither).enlarged();
            for room in [SIZE, Size::new(34, 40), Size::new(90, 70)] {
                assert_same_in_bands(&mut image, room);
            }
        }
    }
}

#[test]
fn tinybmp_can_draw_in_the_panel_colours() {
    let file = BmpFile::new(24, &[]).of(Size::new(1, 1), |_, _| 0xC8_1010);
    let bmp = tinybmp::Bmp::<Color>::from_slice(&file).unwrap();
    let mut buffer = [0; 2];
    let mut frame = Frame::new(Surface::new(1, 1, Colors::BlackWhiteRed), &mut buffer).unwrap();
    frame
        .canvas()
        .paint(&embedded_graphics::image::Image::new(&bmp, Point::zero()));
    assert_eq!(frame.pixel(Point::zero()), Some(Color::Red));
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_mutated_file_is_refused_or_fills_its_area(
        kind in proptest::sample::select(kinds()),
        header_edits in vec((2..70usize, prop_oneof![0..5u8, Just(0x80), Just(0xFF), any::<u8>()]), 0..3),
        edits in vec((any::<Index>(), 0..4u8), 0..6),
    ) {
        let mut file = file_of(&kind);
        let len = file.len();
        let edits = edits.into_iter().map(|(at, byte)| (at.index(len), byte));
        for (at, byte) in edits.chain(header_edits) {
            file[at] = byte;
        }
        if let Ok(image) = Image::from_bmp(&file) {
            let mut image = image.enlarged();
            let [on_white, on_black] = [Color::White, Color::Black]
                .map(|behind| Picture::measured(&mut image, Size::new(9, 9), behind));
            prop_assert_eq!(on_white, on_black);
        }
    }
}
