use std::ffi::OsStr;

use clap::Parser;
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use proptest::{
    collection::vec,
    prelude::*,
    sample::Index,
    test_runner::{Config, RngSeed},
};
use shelfink_fonts::u8g2_fonts::FontRenderer;
use shelfink_fonts::u8g2_fonts::types::{FontColor, VerticalPosition};

use super::*;

/// A TrueType file with an em of 1,000 units, in which each character is one polygon.
fn typeface(glyphs: &[(char, &[[i32; 2]])]) -> Vec<u8> {
    let count = glyphs.len() as i32;
    let (mut glyf, mut loca, mut hmtx) = (vec![], vec![0, 0], vec![0, 0]);
    let mut cmap = vec![
        0,
        1,
        3,
        10,
        0,
        12,
        12,
        0,
        0,
        16 + 12 * count,
        0,
        0,
        0,
        count,
    ];
    for (id, &(character, points)) in (1..).zip(glyphs) {
        let delta = |axis: usize| {
            (0..points.len()).map(move |at| {
                points[at][axis] - at.checked_sub(1).map_or(0, |before| points[before][axis])
            })
        };
        glyf.extend([1, 0, 0, 1000, 1000, points.len() as i32 - 1, 0]);
        // One byte of flags for each point: on the outline, with 16-bit coordinates.
        glyf.extend(vec![0x0101; points.len() / 2]);
        glyf.extend(delta(0).chain(delta(1)));
        loca.push(glyf.len() as i32);
        hmtx.extend([500, 0]);
        cmap.extend([0, character as i32, 0, character as i32, 0, id]);
    }
    let (mut head, mut hhea, mut maxp) = (vec![0; 27], vec![0; 18], vec![0; 16]);
    (head[0], head[9], hhea[0], hhea[17], maxp[0], maxp[2]) = (1, 1000, 1, count + 1, 1, count + 1);
    let tables = [
        (b"cmap", cmap),
        (b"glyf", glyf),
        (b"head", head),
        (b"hhea", hhea),
        (b"hmtx", hmtx),
        (b"loca", loca),
        (b"maxp", maxp),
    ];
    let bytes = |words: &[i32]| -> Vec<u8> {
        words
            .iter()
            .flat_map(|&word| (word as u16).to_be_bytes())
            .collect()
    };
    let (mut file, mut body) = (bytes(&[1, 0, tables.len() as i32, 0, 0, 0]), Vec::new());
    for (tag, words) in &tables {
        let offset = 12 + 16 * tables.len() + body.len();
        file.extend(*tag);
        file.extend(bytes(&[0, 0, 0, offset as i32, 0, 2 * words.len() as i32]));
        body.extend(bytes(words));
    }
    [file, body].concat()
}

fn sample() -> Vec<u8> {
    typeface(&[
        (
            'L',
            &[
                [0, 0],
                [0, 400],
                [100, 400],
                [100, 100],
                [300, 100],
                [300, 0],
            ],
        ),
        (
            'Г',
            &[
                [0, 0],
                [0, 400],
                [400, 400],
                [400, 300],
                [100, 300],
                [100, 0],
            ],
        ),
        ('—', &[[0, 200], [0, 300], [2000, 300], [2000, 200]]),
    ])
}

/// Runs the command on `data` in a folder of its own, and returns what it wrote to `out`.
fn font(data: &[u8], out: &str, options: &str) -> Result<Vec<u8>, String> {
    #[derive(Parser)]
    struct Line {
        #[command(flatten)]
        args: Args,
    }
    let folder = tempfile::tempdir().unwrap();
    let [input, link, out] = ["in.ttf", "link.ttf", out].map(|name| folder.path().join(name));
    fs::write(&input, data).unwrap();
    fs::hard_link(&input, link).unwrap();
    let line = [
        "font".as_ref(),
        input.as_os_str(),
        "--out".as_ref(),
        out.as_os_str(),
    ];
    let line = Line::try_parse_from(line.into_iter().chain(options.split(' ').map(OsStr::new)));
    let result = run(line.map_err(|error| error.to_string())?.args);
    assert_eq!(fs::read(input).unwrap(), data);
    result.map_err(|error| format!("{error:#}"))?;
    Ok(fs::read(out).unwrap())
}

fn draw(font: Vec<u8>, text: &str) -> Option<MockDisplay<BinaryColor>> {
    let (mut display, ink) = (MockDisplay::new(), FontColor::Transparent(BinaryColor::On));
    display.set_allow_out_of_bounds_drawing(true);
    let renderer = FontRenderer::new_from_raw_data(font.leak());
    renderer
        .render(
            text,
            Point::new(0, 4),
            VerticalPosition::Baseline,
            ink,
            &mut display,
        )
        .ok()?;
    Some(display)
}

#[test]
fn arabic_forms_touch_on_the_sides_where_they_join() {
    let bar = |left, right| [[left, 0], [left, 100], [right, 100], [right, 0]];
    let typeface = typeface(&[('\u{FE91}', &bar(0, 300)), ('\u{FE92}', &bar(0, 500))]);
    let font = font(&typeface, "out", "--size 10").unwrap();
    // From the left: two medial forms, then an initial one, and another word's.
    let line = draw(font, "\u{FE92}\u{FE92}\u{FE91}\u{FE91}").unwrap();
    line.assert_pattern(&[
        "                  ", //
        "                  ", //
        "                  ", //
        "#############  ###", //
    ]);
}

#[test]
fn u8g2_fonts_draws_what_the_typeface_holds() {
    let font = font(&sample(), "new/out", "--size 10 --hinting none").unwrap();
    draw(font, "LГL").unwrap().assert_pattern(&[
        "#    #### #  ", //
        "#    #    #  ", //
        "#    #    #  ", //
        "###  #    ###", //
    ]);
}

#[test]
fn chars_makes_a_subset() {
    let font = font(&sample(), "out", "--size 12 --chars Г").unwrap();
    assert!(draw(font.clone(), "Г").is_some());
    assert!(draw(font, "L").is_none());
}

#[test]
fn a_glyph_too_large_is_left_out_unless_it_was_asked_for() {
    let whole = font(&sample(), "out", "--size 90").unwrap();
    assert!(draw(whole.clone(), "LГ").is_some());
    assert!(draw(whole, "—").is_none());
    assert!(
        font(&sample(), "out", "--size 90 --chars L—")
            .unwrap_err()
            .contains("U+2014) is too large")
    );
}

#[test]
fn the_typeface_is_never_overwritten() {
    for out in ["./in.ttf", "link.ttf"] {
        let message = font(&sample(), out, "--size 12").unwrap_err();
        assert!(message.contains("never overwritten"), "{message}");
    }
}

#[test]
fn bad_input_names_its_cause() {
    for (data, options, cause) in [
        (
            b"name,price".to_vec(),
            "--size 12",
            "in.ttf: not a TrueType or OpenType file",
        ),
        (sample(), "--size 97", "6..=96"),
        (sample(), "--size 12 --index 1", "no typeface at --index 1"),
        (sample(), "--size 12 --chars X", "has no 'X'"),
    ] {
        let message = font(&data, "out", options).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_truncated_typeface_is_an_error() {
    let data = sample();
    for length in (0..data.len()).step_by(7) {
        assert!(
            font(&data[..length], "out", "--size 12").is_err(),
            "{length}"
        );
    }
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::with_cases(100)
    })]

    #[test]
    fn a_damaged_typeface_is_refused_or_makes_a_font(edits in vec(any::<(Index, u8)>(), 1..5)) {
        let mut data = sample();
        for (place, byte) in edits {
            *place.get_mut(&mut data) = byte;
        }
        if let Ok(font) = font(&data, "out", "--size 12 --chars LГ") {
            prop_assert!(!font.is_empty());
        }
    }

    #[test]
    fn any_ranges_are_refused_or_select_what_the_typeface_has(
        ranges in "([2-7D][0-9A-F]{1,4}(-[0-9A-F]{0,4})?,?){1,2}|\\PC{0,9}",
    ) {
        if let Ok(selected) = characters::select(None, Some(&ranges), |c| c.is_ascii()) {
            prop_assert!(!selected.is_empty() && selected.iter().all(char::is_ascii));
        }
    }
}
