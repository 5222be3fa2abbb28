//! Reading proves little: decoders forgive red bars, uneven modules and missing quiet zones.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Color, Note, Rotation};
use shelfink_widgets::{Barcode, DataMatrix, Gtin, QrCode, Widget};

use crate::picture::{Picture, ROTATIONS, Stage, assert_same_in_bands, surface};

const GTIN: &str = "2001234567893";
const ELEMENTS: &[(&str, &str)] = &[("01", "02001234567893")];

fn ean_13() -> Barcode {
    Barcode::new(GTIN.parse().unwrap())
}

struct Case {
    code: Box<dyn Widget>,
    /// In modules: the left quiet zone, the symbol and the right quiet zone.
    widths: [u32; 3],
    /// GS1's smallest module in micrometres, and its largest in pixels of 200 µm.
    limits: (u32, u32),
}

fn case(code: impl Widget + 'static, widths: [u32; 3], limits: (u32, u32)) -> Case {
    let code = Box::new(code);
    Case {
        code,
        widths,
        limits,
    }
}

fn linear() -> [Case; 7] {
    let new = |digits: &str| Barcode::new(digits.parse().unwrap());
    let upc_e = Barcode::upc_e("042100005264".parse().unwrap()).unwrap();
    [
        case(ean_13(), [11, 95, 7], (264, 3)),
        case(new("20012342"), [7, 67, 7], (264, 3)),
        case(new("042100005264"), [9, 95, 9], (264, 3)),
        case(upc_e, [9, 51, 7], (264, 3)),
        case(new("12001234567890"), [10, 135, 10], (495, 5)),
        case(Barcode::code128(GTIN).unwrap(), [10, 123, 10], (0, 255)),
        case(Barcode::gs1_128(ELEMENTS).unwrap(), [10, 134, 10], (495, 5)),
    ]
}

fn square() -> [Case; 4] {
    let gtin: Gtin = GTIN.parse().unwrap();
    [
        case(QrCode::new(GTIN).unwrap(), [4, 21, 4], (0, 255)),
        case(QrCode::digital_link(gtin).unwrap(), [4, 25, 4], (396, 4)),
        case(DataMatrix::new(GTIN).unwrap(), [1, 14, 1], (0, 255)),
        case(DataMatrix::gs1(ELEMENTS).unwrap(), [1, 16, 1], (396, 4)),
    ]
}

fn all() -> impl Iterator<Item = Case> {
    linear().into_iter().chain(square())
}

/// Fails unless `row` is whole modules, with ink that starts and ends at the quiet zones.
fn assert_modules(row: &str, [left, symbol, right]: [u32; 3], module: u32) {
    let modules: Vec<_> = row.as_bytes().chunks(module as usize).collect();
    assert_eq!(row.len() as u32, (left + symbol + right) * module, "{row}");
    assert!(
        modules
            .iter()
            .all(|pixels| pixels.iter().all(|pixel| *pixel == pixels[0])),
        "{row}"
    );
    assert_eq!(row.find('#'), Some((left * module) as usize), "{row}");
    assert_eq!(
        row.rfind('#'),
        Some(((left + symbol) * module - 1) as usize),
        "{row}"
    );
}

#[test]
fn at_every_width_bars_are_the_largest_whole_modules_or_an_error() {
    for Case {
        mut code,
        widths,
        limits,
    } in linear()
    {
        let span: u32 = widths.iter().sum();
        for width in 0..=4 * span {
            let room = Size::new(width, 40);
            let picture = Picture::of(&mut *code, room, Color::Red);
            let module = (width / span).min(limits.1);
            if module == 0 {
                assert_eq!(picture.count(Color::White) + picture.count(Color::Black), 0);
                assert!(matches!(
                    picture.notes[..],
                    [Note::DoesNotFit { needs, has, .. }] if needs.width == span && has.width == width
                ));
                continue;
            }
            assert!(!picture.notes.iter().any(Note::is_error));
            assert_modules(picture.art()[18].trim_matches('r'), widths, module);
        }
    }
}

#[test]
fn a_low_strip_keeps_wide_modules_and_brings_its_own_white() {
    for height in 10..20 {
        let picture = Picture::of(&mut ean_13().strip(), Size::new(226, height), Color::Red);
        assert_eq!(picture.notes, []);
        let art = picture.without_border().art();
        let [top, bars @ .., bottom] = &art[..] else {
            unreachable!()
        };
        assert_eq!([top, bottom], [&".".repeat(226); 2]);
        bars.iter()
            .for_each(|row| assert_modules(row, [11, 95, 7], 2));
    }
    let too_low = Picture::of(&mut ean_13().strip(), Size::new(226, 9), Color::Red);
    assert!(matches!(too_low.notes[..], [Note::DoesNotFit { .. }]));
}

#[test]
fn at_every_size_a_code_paints_exactly_what_it_measures() {
    for Case {
        mut code, widths, ..
    } in all()
    {
        let width = 3 * widths.iter().sum::<u32>() + 2;
        for room in (0..100).map(|height| Size::new(width, height)) {
            let size = code.measure(room, surface(room)).size;
            assert_eq!(code.measure(size, surface(room)).size, size);
            let picture = Picture::of(&mut *code, room, Color::Red);
            let painted = picture.count(Color::White) + picture.count(Color::Black);
            let fits = size.height <= room.height;
            assert_eq!(painted as u32, u32::from(fits) * size.width * size.height);
            assert_eq!(picture.notes.iter().any(Note::is_error), !fits);
        }
    }
}

#[test]
fn square_codes_have_whole_modules_and_a_quiet_zone_all_round() {
    for Case {
        mut code,
        widths,
        limits,
    } in square()
    {
        let (quiet, span) = (widths[0], widths.iter().sum::<u32>());
        for width in span..6 * span {
            let art = Picture::measured(&mut *code, Size::new(width, 500), Color::Black).art();
            let module = (width / span).min(limits.1);
            let inked: Vec<_> = (0..)
                .zip(&art)
                .filter(|(_, row)| row.contains('#'))
                .collect();
            assert_eq!(inked[0].0, quiet * module);
            assert_eq!(inked.len() as u32, widths[1] * module);
            assert!(
                art.chunks(module as usize)
                    .all(|rows| rows.iter().all(|row| *row == rows[0]))
            );
            let any_ink = |x| art.iter().any(|row| row.as_bytes()[x] == b'#');
            let shadow = (0..art.len()).map(|x| if any_ink(x) { '#' } else { '.' });
            assert_modules(&shadow.collect::<String>(), widths, module);
        }
    }
}

#[test]
fn a_code_is_black_on_white_whatever_lies_behind() {
    for Case { mut code, .. } in all() {
        let [white, black, red] = [Color::White, Color::Black, Color::Red]
            .map(|behind| Picture::measured(&mut *code, Size::new(320, 70), behind));
        assert!(white == black && white == red);
        assert_eq!(red.count(Color::Red), 0);
    }
}

#[test]
fn modules_under_the_gs1_minimum_are_noted() {
    for Case {
        mut code,
        widths,
        limits: (minimum_um, _),
    } in all()
    {
        for module in 1..=3 {
            let room = Size::new(widths.iter().sum::<u32>() * module, 120);
            let module_um = 200 * module;
            let note = Note::BarcodeBelowGs1Size {
                module_um,
                minimum_um,
            };
            let expected = Vec::from_iter((module_um < minimum_um).then_some(note));
            assert_eq!(Picture::of(&mut *code, room, Color::White).notes, expected);
        }
    }
}

#[test]
fn gs1_128_stays_within_its_greatest_length() {
    let mut long = Barcode::gs1_128(&[("91", &"x".repeat(20))]).unwrap();
    let room = Size::new(2000, 400);
    // Its 308 modules would measure 185 mm at 3 pixels each.
    assert_eq!(long.measure(room, surface(room)).size.width, 2 * 308);
}

#[test]
fn a_code_that_would_be_cut_off_is_an_error_and_draws_nothing() {
    let room = Size::new(160, 40);
    for Case { mut code, .. } in all() {
        let size = code.measure(room, surface(room)).size;
        let corners = [
            (-1, 0),
            (0, -1),
            (161 - size.width as i32, 0),
            (i32::MAX, i32::MIN),
        ];
        for corner in corners {
            let mut stage = Stage {
                widget: &mut *code,
                bounds: Rectangle::new(Point::zero(), size),
                background: Color::White,
            };
            assert!(stage.show(surface(room)).count(Color::Black) > 0);
            stage.bounds.top_left = corner.into();
            let picture = stage.show(surface(room));
            assert!(matches!(picture.notes[..], [Note::DoesNotFit { .. }]));
            assert_eq!(picture.count(Color::Black), 0);
        }
    }
}

#[test]
fn boundless_room_and_any_pitch_give_whole_modules() {
    for Case {
        mut code, widths, ..
    } in all()
    {
        for pitch_um in [0, 1, u16::MAX] {
            let surface = surface(Size::zero()).with_pitch_um(pitch_um);
            let width = code.measure(Size::new_equal(u32::MAX), surface).size.width;
            assert!(width > 0 && width % widths.iter().sum::<u32>() == 0);
        }
    }
}

#[test]
fn digits_stand_between_longer_guard_bars() {
    let barcode = &mut Barcode::new("20012342".parse().unwrap());
    let art = Picture::measured(barcode, Size::new(81, 20), Color::Red).art();
    let expected = [
        ".......#.#..#..##...##.#...##.#..##..#.#.#.##.##..#....#.#.###..##.##..#.#.......",
        ".......#.#.............................#.#.............................#.#.......",
        ".......#.#..###....###....###.....#....#.#...###....###......#....###..#.#.......",
        ".......#.#.#...#..#...#..#...#...##....#.#..#...#..#...#....##...#...#.#.#.......",
        ".......#.#.....#..#...#..#...#..#.#....#.#......#......#...#.#.......#.#.#.......",
        "..............#...#...#..#...#....#............#.....##...#..#......#............",
        ".............#....#...#..#...#....#...........#........#..#####....#.............",
        "............#.....#...#..#...#....#..........#.....#...#.....#....#..............",
        "...........#####...###....###.....#.........#####...###......#...#####...........",
        ".................................................................................",
    ];
    assert_eq!(art[10..], expected);
}

#[test]
fn digits_give_way_before_the_bars_get_too_short() {
    let show = |mut barcode: Barcode, height| {
        Picture::of(&mut barcode, Size::new(226, height), Color::White)
    };
    let what = "barcode digits";
    assert_eq!(show(ean_13(), 23).notes, []);
    assert_eq!(show(ean_13(), 22).notes, [Note::Omitted { what }]);
    assert_eq!(
        show(ean_13(), 22).rows,
        show(ean_13().digits(false), 22).rows
    );
    assert_eq!(show(ean_13().digits(false), 22).notes, []);
    assert!(!show(ean_13(), 12).notes.iter().any(Note::is_error));
    assert!(show(ean_13().bar_height(1), 11).notes[0].is_error());
}

#[test]
fn itf_14_has_bearer_bars_across_its_quiet_zones() {
    let barcode = &mut Barcode::itf14(GTIN.parse().unwrap())
        .digits(false)
        .bar_height(20);
    let art = Picture::measured(barcode, Size::new(155, 99), Color::White).art();
    let solid = (0..art.len()).filter(|&y| !art[y].contains('.'));
    assert_eq!(solid.collect::<Vec<_>>(), [1, 2, 23, 24]);
}

#[test]
fn a_turned_barcode_is_the_upright_one_turned_clockwise() {
    let mut room = Size::new(230, 50);
    let mut expected = Picture::measured(&mut ean_13(), room, Color::Red).rows;
    for rotation in [Rotation::Deg90, Rotation::Deg180, Rotation::Deg270] {
        room = Size::new(room.height, room.width);
        let column = |x| {
            expected
                .iter()
                .rev()
                .map(|row: &Vec<Color>| row[x])
                .collect()
        };
        expected = (0..expected[0].len()).map(column).collect();
        let turned = Picture::measured(&mut ean_13().rotated(rotation), room, Color::Red);
        assert!(turned.rows == expected, "{rotation:?}");
    }
}

#[test]
fn codes_are_the_same_in_any_bands() {
    for Case { mut code, .. } in all() {
        assert_same_in_bands(&mut *code, Size::new(320, 70));
    }
    for rotation in ROTATIONS {
        assert_same_in_bands(&mut ean_13().rotated(rotation), Size::new(230, 230));
    }
}
