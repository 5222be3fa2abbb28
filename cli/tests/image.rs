//! `shelfink image`, run as a user runs it.

use std::{fs, io::Cursor, process::Command};

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb888, prelude::*};
use png::{BitDepth, ColorType};
use shelfink::{Colors, Frame, Surface};
use shelfink_widgets::{Dither, Image, Widget};
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    /// Holds `in.png`.
    fn with_png(width: u32, height: u32, kind: (ColorType, BitDepth), samples: &[u8]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        let file = fs::File::create(folder.0.path().join("in.png")).unwrap();
        let mut encoder = png::Encoder::new(file, width, height);
        encoder.set_color(kind.0);
        encoder.set_depth(kind.1);
        encoder
            .write_header()
            .unwrap()
            .write_image_data(samples)
            .unwrap();
        folder
    }

    fn with_gradient() -> Self {
        let samples: Vec<u8> = (0..40)
            .flat_map(|y| (0..50).flat_map(move |x| [5 * x, 6 * y, 90]))
            .collect();
        Self::with_png(50, 40, (ColorType::Rgb, BitDepth::Eight), &samples)
    }

    /// The message of a failure.
    fn run(&self, arguments: &str) -> Result<(), String> {
        let output = Command::new(env!("CARGO_BIN_EXE_shelfink"))
            .current_dir(&self.0)
            .arg("image")
            .args(arguments.split(' '))
            .output()
            .unwrap();
        if output.status.success() {
            return Ok(());
        }
        assert_eq!(output.status.code(), Some(2));
        Err(String::from_utf8(output.stderr).unwrap())
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn png(&self, name: &str) -> (Size, Vec<Rgb888>) {
        let mut decoder = png::Decoder::new(Cursor::new(self.read(name)));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut samples = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut samples).unwrap();
        let pixels = samples
            .as_chunks()
            .0
            .iter()
            .map(|&[r, g, b]| Rgb888::new(r, g, b));
        (reader.info().size().into(), pixels.collect())
    }
}

fn drawn(image: &Image<'_>, size: Size) -> (Size, Vec<Rgb888>) {
    let surface = Surface::new(size.width as u16, size.height as u16, Colors::BlackWhiteRed);
    let mut buffer = vec![0; surface.frame_bytes()];
    let mut frame = Frame::new(surface, &mut buffer).unwrap();
    image.draw(surface.bounds(), &mut frame.canvas());
    let pixels = surface
        .bounds()
        .points()
        .map(|point| frame.pixel(point).unwrap().into());
    (size, pixels.collect())
}

#[test]
fn the_bmp_is_compact_and_the_widget_shows_it_as_the_png() {
    let folder = Folder::with_gradient();
    for (options, has_red, bytes) in [
        ("", true, 118 + 28 * 40),
        (" --no-red", false, 62 + 8 * 40),
        (" --panel gdew0102t4", false, 62 + 8 * 40),
        (" --panel GDEH0213Z19", true, 118 + 28 * 40),
    ] {
        folder
            .run(&format!("in.png --out out.png{options}"))
            .unwrap();
        folder
            .run(&format!("in.png --out out.BMP{options}"))
            .unwrap();
        let (file, expected) = (folder.read("out.BMP"), folder.png("out.png"));
        assert_eq!(file.len(), bytes);
        assert_eq!(expected.1.contains(&Rgb888::RED), has_red);
        assert_eq!(
            drawn(&Image::from_bmp(&file).unwrap(), expected.0),
            expected
        );
    }
}

#[test]
fn a_panel_with_yellow_gets_it_in_both_formats() {
    let folder = Folder::with_gradient();
    for (panel, has_yellow) in [("GDEY0213F51", true), ("GDEH0213Z19", false)] {
        for (from, to) in [("in.png", "a.png"), ("in.png", "a.bmp"), ("a.bmp", "b.png")] {
            let arguments = format!("{from} --out {to} --panel {panel}");
            folder.run(&arguments).unwrap();
        }
        let picture = folder.png("a.png");
        assert_eq!(picture.1.contains(&Rgb888::YELLOW), has_yellow);
        assert_eq!(folder.png("b.png"), picture);
    }
}

#[test]
fn scaling_and_dither_are_the_widgets() {
    let folder = Folder::with_gradient();
    folder.run("in.png --out in.bmp").unwrap();
    let file = folder.read("in.bmp");
    for (options, dither, size) in [
        ("--width 20", Dither::Diffusion, (20, 16)),
        ("--height 20 --dither ordered", Dither::Ordered, (25, 20)),
        (
            "--width 15 --height 99 --dither none",
            Dither::None,
            (15, 12),
        ),
        ("--width 100", Dither::Diffusion, (100, 80)),
    ] {
        folder
            .run(&format!("in.bmp --out out.png {options}"))
            .unwrap();
        let image = Image::from_bmp(&file).unwrap().dither(dither).enlarged();
        assert_eq!(
            folder.png("out.png"),
            drawn(&image, size.into()),
            "{options}"
        );
    }
}

#[test]
fn pngs_of_any_depth_are_laid_on_white() {
    let cases: [(_, &[u8], _); 3] = [
        (
            (ColorType::Rgba, BitDepth::Eight),
            &[0, 0, 0, 0, 255, 0, 0, 255],
            Rgb888::RED,
        ),
        (
            (ColorType::GrayscaleAlpha, BitDepth::Sixteen),
            &[0, 0, 0, 0, 0, 0, 255, 255],
            Rgb888::BLACK,
        ),
        (
            (ColorType::Grayscale, BitDepth::One),
            &[0b1000_0000],
            Rgb888::BLACK,
        ),
    ];
    for (kind, samples, second) in cases {
        let folder = Folder::with_png(2, 1, kind, samples);
        folder.run("in.png --out out.png").unwrap();
        assert_eq!(folder.png("out.png").1, [Rgb888::WHITE, second]);
    }
}

#[test]
fn the_input_is_never_overwritten() {
    let folder = Folder::with_gradient();
    let before = folder.read("in.png");
    fs::hard_link(
        folder.0.path().join("in.png"),
        folder.0.path().join("link.png"),
    )
    .unwrap();
    for out in ["in.png", "./in.png", "link.png"] {
        let message = folder.run(&format!("in.png --out {out}")).unwrap_err();
        assert!(message.contains("never overwritten"), "{message}");
    }
    assert_eq!(folder.read("in.png"), before);
}

#[test]
fn a_failure_names_the_file_and_cause_and_writes_nothing() {
    let folder = Folder::with_gradient();
    let wide = Folder::with_png(16_392, 1, (ColorType::Grayscale, BitDepth::One), &[0; 2049]);
    folder.write("wide.png", &wide.read("in.png"));
    folder.write("cut.png", &folder.read("in.png")[..100]);
    folder.write("cut.bmp", b"BM");
    folder.write("a.gif", b"GIF89a");
    for (arguments, cause) in [
        ("absent.png --out out.png", "absent.png: "),
        (
            "a.gif --out out.png",
            "a.gif: the file is neither a BMP nor a PNG",
        ),
        ("cut.png --out out.png", "cut.png: the PNG is damaged"),
        ("cut.bmp --out out.png", "cut.bmp: the BMP is cut short"),
        (
            "wide.png --out out.png",
            "wide.png: the picture is 16392x1 px",
        ),
        (
            "in.png --out out.png --width 16000",
            "the result is 16000x12800 px",
        ),
        ("in.png --out out.png --width 0", "--width"),
        (
            "in.png --out out.jpg",
            "out.jpg: --out must end in .png or .bmp",
        ),
        ("in.png --out absent/out.png", "cannot write absent/out.png"),
    ] {
        let message = folder.run(arguments).unwrap_err();
        assert!(message.contains(cause), "{message}");
        assert!(!folder.0.path().join("out.png").exists());
    }
}
