use std::io::Cursor;
use std::path::Path;
use std::process::Command;
use std::{env, fs, thread};

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use shelfink::panels::{GDEH0213Z19, GDEW0102T4, GDEY029T94};
use shelfink::{Canvas, Color, Colors, Scene, Surface};
use shelfink_snapshots::{Picture, assert_no_notes, assert_snapshot, assert_snapshots};
use tempfile::{TempDir, tempdir};

use crate::{CUT, INVALID, Noting, SMALL, assert_says, block, panic_of};

const CHILD_FOLDER: &str = "SHELFINK_TEST_FOLDER";
const CI: (&str, &str) = ("CI", "true");
const UPDATE: (&str, &str) = ("SHELFINK_UPDATE", "1");

fn picture(x: i32) -> Picture {
    Picture::render(&mut block(x), SMALL).unwrap()
}

fn with_goldens(picture: &Picture, names: &[&str]) -> TempDir {
    let folder = tempdir().unwrap();
    for name in names {
        picture
            .save(folder.path().join(format!("{name}.png")))
            .unwrap();
    }
    folder
}

fn files(folder: &TempDir) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

fn read(folder: &TempDir, name: &str) -> Picture {
    Picture::open(folder.path().join(name)).unwrap()
}

/// Asserts `block(5)` as "block" in a process of its own, whose environment can be chosen.
fn assert_in_child(folder: &TempDir, variables: &[(&str, &str)]) -> Result<(), String> {
    run_child("goldens::a_missing_golden_is_written", folder, variables)
}

fn run_child(test: &str, folder: &TempDir, variables: &[(&str, &str)]) -> Result<(), String> {
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", test])
        .env_remove(CI.0)
        .env_remove(UPDATE.0)
        .env_remove("TF_BUILD")
        .env_remove("JENKINS_URL")
        .env(CHILD_FOLDER, folder.path())
        .envs(variables.iter().copied())
        .output()
        .unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_says(&text, "running 1 test");
    output.status.success().then_some(()).ok_or(text)
}

#[test]
fn a_missing_golden_is_written() {
    if let Some(folder) = env::var_os(CHILD_FOLDER) {
        return assert_snapshot!("block", &mut block(5), SMALL, folder = folder);
    }
    let folder = tempdir().unwrap();
    assert_in_child(&folder, &[("CI", "false")]).unwrap();
    assert_eq!(files(&folder), ["block.png"]);
    assert_eq!(read(&folder, "block.png"), picture(5));
}

#[test]
fn under_ci_a_missing_golden_fails() {
    let folder = tempdir().unwrap();
    assert_says(
        &assert_in_child(&folder, &[CI]).unwrap_err(),
        "has no golden",
    );
    assert_eq!(files(&folder), ["block.new.png"]);
}

#[test]
fn a_mismatch_fails_with_evidence_until_it_is_accepted() {
    let folder = with_goldens(&picture(3), &["block"]);
    let failure = assert_in_child(&folder, &[]).unwrap_err();
    assert_says(&failure, "12 pixels differ, within 7x3 at (3, 4)");
    assert_says(&failure, "SHELFINK_UPDATE=1");
    assert_says(&failure, file!());
    assert_eq!(
        files(&folder),
        ["block.diff.png", "block.new.png", "block.png"]
    );
    assert_eq!(read(&folder, "block.png"), picture(3));
    assert_eq!(read(&folder, "block.new.png"), picture(5));

    let mistyped = assert_in_child(&folder, &[(UPDATE.0, "ye")]);
    assert_says(&mistyped.unwrap_err(), "SHELFINK_UPDATE is 1 or 0");

    assert_in_child(&folder, &[UPDATE]).unwrap();
    assert_eq!(files(&folder), ["block.png"]);
    assert_eq!(read(&folder, "block.png"), picture(5));
}

#[test]
fn several_panels_report_every_mismatch() {
    let panels = [&GDEH0213Z19, &GDEW0102T4, &GDEY029T94];
    if let Some(folder) = env::var_os(CHILD_FOLDER) {
        return assert_snapshots!("block", &mut block(5), panels, folder = folder);
    }
    let folder = tempdir().unwrap();
    let path = |name: &str| folder.path().join("block").join(name);
    for (panel, x) in panels.into_iter().zip([3, 5, 4]) {
        let picture = Picture::render(&mut block(x), panel).unwrap();
        picture
            .save(path(&format!("{}.png", panel.name())))
            .unwrap();
    }
    let run = |variables| {
        run_child(
            "goldens::several_panels_report_every_mismatch",
            &folder,
            variables,
        )
    };

    let failure = run(&[]).unwrap_err();
    assert_says(
        &failure,
        "\"block/GDEH0213Z19\" does not match its golden: 12 pixels",
    );
    assert_says(
        &failure,
        "\"block/GDEY029T94\" does not match its golden: 6 pixels",
    );
    assert_says(&failure, file!());
    assert!(!failure.contains("GDEW0102T4"), "{failure}");
    assert!(path("GDEH0213Z19.new.png").exists() && path("GDEY029T94.diff.png").exists());

    run(&[UPDATE]).unwrap();
    run(&[CI]).unwrap();
}

#[test]
fn surfaces_are_named_for_their_size_or_by_the_test() {
    let folder = with_goldens(&picture(3), &["sized/37x21", "named/small"]);
    assert_snapshots!("sized", &mut block(3), [SMALL], folder = &folder);
    assert_snapshots!("named", &mut block(3), [("small", SMALL)], folder = &folder);
    assert_eq!(files(&folder), ["named", "sized"]);
    assert_eq!(
        fs::read_dir(folder.path().join("sized")).unwrap().count(),
        1
    );

    let none = panic_of(|| assert_snapshots!("none", &mut block(3), [SMALL; 0]));
    assert_says(&none, "has no panels");
    let refused =
        panic_of(|| assert_snapshots!("bad", &mut Noting(INVALID), [GDEW0102T4, GDEY029T94]));
    assert_eq!(refused.matches("the price cannot be shown").count(), 2);
}

#[test]
fn a_comparison_shows_yellow_as_yellow() {
    let surface = Surface::new(8, 8, Colors::BlackWhiteRedYellow);
    let mut scene = |canvas: &mut Canvas| canvas.fill(surface.bounds(), Color::Yellow);
    let folder = with_goldens(&Picture::render(&mut scene, surface).unwrap(), &["block"]);
    assert_in_child(&folder, &[]).unwrap_err();

    let file = fs::read(folder.path().join("block.diff.png")).unwrap();
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut samples = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut samples).unwrap();
    assert!(samples.as_chunks().0.contains(&[255, 255, 0]));
}

#[test]
fn a_damaged_golden_fails_and_is_kept() {
    let folder = tempdir().unwrap();
    let golden = folder.path().join("block.png");
    fs::write(&golden, "<<<<<<< HEAD").unwrap();
    assert_says(
        &assert_in_child(&folder, &[]).unwrap_err(),
        "cannot be read",
    );
    assert_eq!(fs::read(golden).unwrap(), b"<<<<<<< HEAD");
}

#[test]
fn a_golden_saved_another_way_passes_and_is_not_rewritten() {
    let folder = tempdir().unwrap();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 37, 21);
    encoder.set_color(png::ColorType::Rgb);
    let rgb = |ink| embedded_graphics::pixelcolor::Rgb888::from(ink).to_be_bytes();
    let samples: Vec<_> = picture(5).pixels().flat_map(rgb).collect();
    encoder
        .write_header()
        .unwrap()
        .write_image_data(&samples)
        .unwrap();
    fs::write(folder.path().join("block.png"), &file).unwrap();

    assert_in_child(&folder, &[CI]).unwrap();
    assert_in_child(&folder, &[UPDATE]).unwrap();
    assert_eq!(fs::read(folder.path().join("block.png")).unwrap(), file);
}

#[test]
fn scenes_drawables_and_pictures_are_all_taken() {
    let dot = Pixel(Point::new(2, 2), Color::Black);
    let mut scene = |canvas: &mut Canvas| canvas.paint(&dot);
    let picture = Picture::render(&mut scene, SMALL).unwrap();
    let names = ["scene", "any/scene", "drawable", "binary", "picture"];
    let folder = with_goldens(&picture, &names);

    assert_snapshot!("scene", &mut scene, SMALL, folder = &folder);
    assert_snapshot!(
        "any/scene",
        &mut scene as &mut dyn Scene,
        SMALL,
        folder = &folder
    );
    assert_snapshot!("drawable", &dot, SMALL, folder = &folder);
    assert_snapshot!(
        "binary",
        &Pixel(dot.0, BinaryColor::On),
        SMALL,
        folder = &folder
    );
    assert_snapshot!(String::from("picture"), &picture, folder = &folder);
}

#[test]
fn a_name_has_one_assertion_and_one_picture() {
    let folder = with_goldens(&picture(3), &["block"]);
    let assert = |x| assert_snapshot!("block", &picture(x), folder = &folder);
    thread::scope(|scope| (0..8).for_each(|_| drop(scope.spawn(|| assert(3)))));

    assert_says(&panic_of(|| assert(4)), "two different pictures");
    let elsewhere = panic_of(|| assert_snapshot!("BLOCK", &picture(3), folder = &folder));
    assert_says(&elsewhere, &format!("already asserted at {}", file!()));
}

#[test]
fn a_bad_name_writes_nothing() {
    let folder = tempdir().unwrap();
    let inner = Path::join(folder.path(), "inner");
    for name in [
        "", "../up", "a//b", "a/", "a\\b", "a b", "a.new", "a.diff", "a.PNG",
    ] {
        let failure = panic_of(|| assert_snapshot!(name, &picture(3), folder = &inner));
        assert_says(&failure, "bad name");
    }
    assert_eq!(files(&folder), [""; 0]);
}

#[test]
fn notes_fail_their_assertion_and_an_error_fails_a_snapshot() {
    assert_no_notes(&mut block(3), SMALL);
    let noted = panic_of(|| assert_no_notes(&mut Noting(CUT), SMALL));
    assert_says(&noted, "text-truncated: the name is cut short");
    let refused = panic_of(|| assert_snapshot!("invalid", &mut Noting(INVALID), SMALL));
    assert_says(&refused, "the price cannot be shown");
}
