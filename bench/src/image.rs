//! Error diffusion of a 400x300 picture in 24 bits.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Colors, Frame, Surface};
use shelfink_widgets::{Image, Widget};

use crate::counter::{Counter, Counts};

const SURFACE: Surface = Surface::new(400, 300, Colors::BlackWhiteRed);
const BANDS: [(&str, Size); 3] = [
    ("Whole", SURFACE.size()),
    ("In bands of 20 rows", Size::new(400, 20)),
    ("In bands of 20 columns", Size::new(20, 300)),
];

/// A gradient in which no pixel is a pure ink.
fn bmp() -> Vec<u8> {
    let Size { width, height } = SURFACE.size();
    let (data_start, planes_and_depth) = (54, 1 | 24 << 16);
    let file_header = [data_start + 3 * width * height, 0, data_start];
    let info_header = [40, width, height, planes_and_depth, 0, 0, 0, 0, 0, 0];
    let header = file_header.into_iter().chain(info_header);
    let pixels = SURFACE.bounds().points();
    let mut file = b"BM".to_vec();
    file.extend(header.flat_map(u32::to_le_bytes));
    file.extend(pixels.flat_map(|Point { x, y }| [90, (y * 3 / 4) as u8, (x * 5 / 8) as u8]));
    file
}

pub fn measure(counter: &mut Counter) {
    let (file, mut buffer) = (bmp(), vec![0; SURFACE.frame_bytes()]);
    let image = Image::from_bmp(&file).unwrap();
    let mut frame = Frame::new(SURFACE, &mut buffer).unwrap();
    for (index, (_, size)) in BANDS.into_iter().enumerate() {
        counter.count(&format!("image-{index}"), || {
            for y in SURFACE.bounds().rows().step_by(size.height as usize) {
                for x in SURFACE.bounds().columns().step_by(size.width as usize) {
                    let band = Rectangle::new(Point::new(x, y), size);
                    image.draw(SURFACE.bounds(), &mut frame.canvas().within(band));
                }
            }
        });
    }
}

pub fn report(counts: &Counts) {
    println!("\n| 400x300 px, 24-bit, diffused | Instructions |\n|---|--:|");
    for (index, (name, _)) in BANDS.into_iter().enumerate() {
        println!("| {name} | {} |", counts[&format!("image-{index}")]);
    }
}
