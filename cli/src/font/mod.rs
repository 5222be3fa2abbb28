//! `shelfink font`: a TrueType or OpenType typeface in, a u8g2 bitmap font out.

mod bitmap;
mod characters;
mod raster;
#[cfg(test)]
mod tests;
mod typeface;
mod u8g2;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::console::say;
use crate::input::Input;
use typeface::{Hinting, Typeface};

const MAX_FILE_BYTES: u64 = 128 << 20;

/// Make a u8g2 bitmap font from a TrueType or OpenType typeface
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The typeface: .ttf, .otf or .ttc, of up to 128 MiB
    file: Input,
    /// The size of the em in pixels, from 6 to 96; capitals are about 70% of it
    #[arg(long, value_name = "PX", value_parser = clap::value_parser!(u8).range(6..=96))]
    size: u8,
    /// The font file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Keep only these characters, taken literally; each must be in the typeface
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    chars: Option<String>,
    /// Keep whatever the typeface has in these hexadecimal ranges, such as 20-7E,20AC
    #[arg(long, value_name = "RANGES")]
    ranges: Option<String>,
    /// Which typeface of a .ttc collection, counted from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    index: u32,
    /// How outlines are fitted to the pixel grid
    #[arg(long, value_enum, default_value_t = Hinting::Auto)]
    hinting: Hinting,
}

/// Writes the font, or nothing at all.
pub fn run(args: Args) -> Result<()> {
    args.file.protect_from(&args.out)?;
    let data = args
        .file
        .read(MAX_FILE_BYTES)
        .with_context(|| format!("cannot read {}", args.file))?;
    let (font, glyphs) = convert(&data, &args).with_context(|| args.file.to_string())?;
    write(&args.out, &font).with_context(|| format!("cannot write {}", args.out.display()))?;
    let (out, bytes) = (args.out.display(), font.len());
    say(format_args!("{out}: {glyphs} glyphs, {bytes} bytes"));
    Ok(())
}

/// The font, and how many glyphs it has.
fn convert(data: &[u8], args: &Args) -> Result<(Vec<u8>, usize)> {
    let typeface = Typeface::new(data, args.index, args.size, args.hinting)?;
    let wanted = characters::select(args.chars.as_deref(), args.ranges.as_deref(), |character| {
        typeface.has(character)
    })?;
    let glyphs = typeface.render(&wanted)?;
    let u8g2::Encoded { font, left_out } = u8g2::encode(glyphs);
    let named = args.chars.as_deref().unwrap_or_default();
    let is_needed = |&&character: &&char| {
        character.is_ascii_alphanumeric()
            || named.contains(character)
            || left_out.len() == wanted.len()
    };
    if let Some(&character) = left_out.iter().find(is_needed) {
        let name = characters::describe(character);
        bail!("{name} is too large for a u8g2 font; lower --size, or leave it out with --chars");
    }
    if !left_out.is_empty() {
        let list = String::from_iter(&left_out);
        say(format_args!(
            "warning: left out as too large for a u8g2 font: {list:?}"
        ));
    }
    Ok((font, wanted.len() - left_out.len()))
}

/// Writes beside `path` and renames, which leaves no half of a font behind.
fn write(path: &Path, font: &[u8]) -> Result<()> {
    ensure!(!path.exists() || path.is_file(), "it is not a regular file");
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    let partial = path.with_added_extension(format!("{}.partial", std::process::id()));
    let written = fs::write(&partial, font).and_then(|()| fs::rename(&partial, path));
    if written.is_err() {
        let _ = fs::remove_file(&partial);
    }
    Ok(written?)
}
