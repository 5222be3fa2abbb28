//! Writes uncompressed BMP files.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use shelfink::Color;

use super::Picture;

const FILE_HEADER_LEN: u32 = 14;
const INFO_HEADER_LEN: u32 = 40;

/// One bit per pixel for a picture of two colours, and four for one of more.
pub fn encode(picture: &Picture) -> Vec<u8> {
    let mut palette = vec![Color::White, Color::Black, Color::Red, Color::Yellow];
    palette.retain(|color| picture.pixels.contains(color));
    let depth = if palette.len() <= 2 { 1 } else { 4 };
    // Some readers expect a palette of full length, and a short one makes the widget check
    // every pixel against it.
    palette.resize(1 << depth, Color::White);
    let index = |pixel| palette.iter().position(|color| color == pixel).unwrap_or(0) as u8;
    let pack = |pixels| {
        let shifts = (0..8).step_by(depth.into()).rev();
        shifts
            .zip(pixels)
            .fold(0, |byte, (shift, pixel)| byte | index(pixel) << shift)
    };
    let rows = picture.pixels.chunks(picture.size.width as usize);
    let rows = rows.map(|row| row.chunks(usize::from(8 / depth)).map(pack));
    write(picture.size, depth, &palette, rows)
}

/// A file from `rows` of packed pixels, top row first.
pub fn write(
    size: Size,
    depth: u8,
    palette: &[Color],
    rows: impl DoubleEndedIterator<Item = impl Iterator<Item = u8>>,
) -> Vec<u8> {
    let stride = (size.width * u32::from(depth)).div_ceil(32) * 4;
    let data_start = FILE_HEADER_LEN + INFO_HEADER_LEN + 4 * palette.len() as u32;
    let data_len = stride * size.height;
    let planes_and_depth = 1 | u32::from(depth) << 16;
    let (reserved, uncompressed, unstated) = (0, 0, 0);
    let header = [
        [data_start + data_len, reserved, data_start].as_slice(),
        &[INFO_HEADER_LEN, size.width, size.height, planes_and_depth],
        &[uncompressed, data_len, unstated, unstated],
        &[palette.len() as u32, unstated],
    ]
    .concat();
    let palette = palette
        .iter()
        .map(|&color| Rgb888::from(color).into_storage());

    let mut file = b"BM".to_vec();
    file.extend(header.into_iter().chain(palette).flat_map(u32::to_le_bytes));
    for row in rows.rev() {
        let end = file.len() + stride as usize;
        file.extend(row);
        file.resize(end, 0);
    }
    file
}
