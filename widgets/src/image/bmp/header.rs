//! Reads the header through `tinybmp`, and makes up for what that refuses or overlooks.

use tinybmp::{CompressionMethod, Header, ParseError, RawBmp};

use crate::image::{ImageError, MAX_SIDE};

const SIGNATURE: &[u8] = b"BM";

// Where fields lie in the file.
const DATA_START: usize = 10;
const HEADER_LEN: usize = 14;
const WIDTH: usize = 18;
const HEIGHT: usize = 22;
const DEPTH: usize = 28;
const COMPRESSION: usize = 30;
const PALETTE_LEN: usize = 46;
const MASKS: usize = 54;
const OS2_HEIGHT: usize = 20;
const OS2_DEPTH: usize = 24;

// The lengths of header versions.
const OS2: u32 = 12;
const WINDOWS_3: u32 = 40;

const BIT_FIELDS: u32 = 3;
const MAX_PALETTE_LEN: u32 = 1 << 16;

pub(super) fn parse(file: &[u8]) -> Result<Header, ImageError> {
    if !file.starts_with(SIGNATURE) {
        return Err(ImageError::NotBmp);
    }
    if word(file, HEADER_LEN)? == OS2 {
        let fields = [WIDTH, OS2_HEIGHT, OS2_DEPTH];
        return restated(file, fields, u16::MAX.into(), CompressionMethod::Rgb);
    }
    // On a 32-bit chip, tinybmp's arithmetic overflows on huge widths and palettes.
    check_side(word(file, WIDTH)?)?;
    check_side(word(file, HEIGHT)?)?;
    if word(file, PALETTE_LEN)? > MAX_PALETTE_LEN {
        return Err(ImageError::Malformed("its palette is too long"));
    }
    match RawBmp::from_slice(file) {
        Ok(bmp) => Ok(*bmp.header()),
        Err(ParseError::UnsupportedChannelMasks) => restated(
            file,
            [WIDTH, HEIGHT, DEPTH],
            u32::MAX,
            CompressionMethod::Bitfields,
        ),
        Err(error) => Err(ImageError::from_tinybmp(error)),
    }
}

/// Moves width, height and depth from `fields` into a plain header that `tinybmp` accepts.
fn restated(
    file: &[u8],
    fields: [usize; 3],
    field_mask: u32,
    compression_method: CompressionMethod,
) -> Result<Header, ImageError> {
    let [width, height, depth] = fields.map(|at| word(file, at).map(|word| word & field_mask));
    // With bit fields and a palette of one entry, it looks for no more bytes than these.
    let mut plain = [0; MASKS + 4];
    plain[..SIGNATURE.len()].copy_from_slice(SIGNATURE);
    for (at, value) in [
        (HEADER_LEN, WINDOWS_3),
        (WIDTH, check_side(width?)?),
        (HEIGHT, check_side(height?)?),
        (DEPTH, depth?),
        (COMPRESSION, BIT_FIELDS),
        (PALETTE_LEN, 1),
    ] {
        plain[at..at + 4].copy_from_slice(&value.to_le_bytes());
    }
    let bmp = RawBmp::from_slice(&plain).map_err(ImageError::from_tinybmp)?;
    Ok(Header {
        image_data_start: word(file, DATA_START)? as usize,
        compression_method,
        ..*bmp.header()
    })
}

/// Red, green, blue and alpha. `tinybmp` overlooks the masks that follow a 40-byte header.
pub(super) fn masks(file: &[u8]) -> Result<[u32; 4], ImageError> {
    let mask = |index: usize| word(file, MASKS + 4 * index);
    let has_alpha = word(file, HEADER_LEN)? > WINDOWS_3;
    Ok([
        mask(0)?,
        mask(1)?,
        mask(2)?,
        if has_alpha { mask(3)? } else { 0 },
    ])
}

/// The palette, which lies between the header and the pixels, and the length of each entry.
pub(super) fn palette(file: &[u8], data_start: usize) -> Result<(&[u8], u8), ImageError> {
    let header_len = word(file, HEADER_LEN)?;
    let room = file
        .get(HEADER_LEN + header_len as usize..data_start)
        .ok_or(ImageError::Malformed("its pixels start inside its header"))?;
    if header_len == OS2 {
        return Ok((room, 3));
    }
    let stated = room.get(..4 * word(file, PALETTE_LEN)? as usize);
    Ok((
        stated.filter(|entries| !entries.is_empty()).unwrap_or(room),
        4,
    ))
}

fn check_side(side: u32) -> Result<u32, ImageError> {
    let fits = side.cast_signed().unsigned_abs() <= MAX_SIDE;
    fits.then_some(side).ok_or(ImageError::TooLarge)
}

fn word(file: &[u8], at: usize) -> Result<u32, ImageError> {
    let bytes = file.get(at..).and_then(<[u8]>::first_chunk);
    Ok(u32::from_le_bytes(*bytes.ok_or(ImageError::Truncated)?))
}
