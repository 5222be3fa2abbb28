//! Hints a typeface's outlines and spaces the bitmaps made from them.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, anyhow};
use skrifa::charmap::Charmap;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::{FontRef, MetadataProvider, OutlineGlyphCollection};

use super::{bitmap::Bitmap, characters::describe, raster::Polygon};

/// How outlines are fitted to the pixel grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Hinting {
    /// Snap stems and heights to whole pixels, for any typeface
    Auto,
    /// Follow the typeface's own hints
    Font,
    /// Leave the outlines as they are, for icons and pixel fonts
    None,
}

/// A typeface at one size.
pub struct Typeface<'a> {
    charmap: Charmap<'a>,
    metrics: GlyphMetrics<'a>,
    outlines: OutlineGlyphCollection<'a>,
    hinter: Option<HintingInstance>,
    size: Size,
}

impl<'a> Typeface<'a> {
    pub fn new(data: &'a [u8], index: u32, pixels: u8, hinting: Hinting) -> Result<Self> {
        let font = FontRef::from_index(data, index).map_err(|cause| match index {
            0 => anyhow!("not a TrueType or OpenType file ({cause})"),
            _ => anyhow!("no typeface at --index {index} ({cause})"),
        })?;
        let (size, location) = (Size::new(pixels.into()), LocationRef::default());
        let outlines = font.outline_glyphs();
        outlines
            .format()
            .context("the typeface has no outlines that can be read")?;
        let engine = match hinting {
            Hinting::Auto => Some(Engine::Auto(None)),
            Hinting::Font => Some(Engine::Interpreter),
            Hinting::None => None,
        };
        let hinter = engine
            .map(|engine| {
                let target = Target::Mono;
                HintingInstance::new(&outlines, size, location, HintingOptions { engine, target })
            })
            .transpose()
            .map_err(|cause| anyhow!("hinting failed ({cause}); try another --hinting"))?;
        Ok(Self {
            charmap: font.charmap(),
            metrics: font.glyph_metrics(size, location),
            outlines,
            hinter,
            size,
        })
    }

    pub fn has(&self, character: char) -> bool {
        self.charmap.map(character).is_some()
    }

    pub fn render(&self, characters: &BTreeSet<char>) -> Result<BTreeMap<char, Bitmap>> {
        let mut glyphs = BTreeMap::new();
        for &character in characters {
            let bitmap = self.glyph(character).with_context(|| describe(character))?;
            glyphs.insert(character, bitmap);
        }
        Ok(glyphs)
    }

    fn glyph(&self, character: char) -> Result<Bitmap> {
        let (plain, advance) = self.outline(character, None)?;
        let (hinted, _) = self.outline(character, self.hinter.as_ref())?;
        let mut bitmap = hinted
            .rasterize()
            .context("its outline is too large or too intricate")?;
        bitmap.advance = advance.round() as i32;
        if self.hinter.is_none() || bitmap.width == 0 || bitmap.advance == 0 {
            return Ok(bitmap);
        }
        if character.is_ascii_digit() || is_full_width(character) {
            // They keep their common width, unless hinting has left no gap in it.
            bitmap.advance = bitmap.advance.max(bitmap.width + 1);
            let (left, right) = plain.extent(0);
            let centred = left.midpoint(right) - bitmap.width as f32 / 2.0;
            let spare = bitmap.advance - bitmap.width;
            bitmap.left = ((centred - 0.25).round() as i32).clamp(0, spare - 1);
        } else {
            space(&mut bitmap, plain.extent(0), advance);
        }
        if is_arabic(character) {
            let em = self.size.ppem().unwrap_or_default();
            join(&mut bitmap, &plain, advance, em);
        }
        if matches!(character, '.' | ',') && bitmap.left == 0 && bitmap.width < 2 {
            // A decimal mark of one pixel is lost if it stands close to its digits.
            bitmap.left = 1;
            bitmap.advance = bitmap.advance.max(bitmap.width + 2);
        }
        Ok(bitmap)
    }

    /// The outline and its unhinted advance.
    fn outline(&self, character: char, hinter: Option<&HintingInstance>) -> Result<(Polygon, f32)> {
        let id = self.charmap.map(character).context("it has no glyph")?;
        let outline = self.outlines.get(id).context("its outline is damaged")?;
        let settings = match hinter {
            Some(hinter) => DrawSettings::hinted(hinter, false),
            None => DrawSettings::unhinted(self.size, LocationRef::default()),
        };
        let mut polygon = Polygon::default();
        (outline.draw(settings, &mut polygon))
            .map_err(|cause| anyhow!("its outline is damaged ({cause})"))?;
        let advance = self.metrics.advance_width(id).unwrap_or(0.0);
        Ok((polygon, advance.clamp(0.0, u8::MAX.into())))
    }
}

fn is_full_width(character: char) -> bool {
    matches!(character, '\u{2E80}'..='\u{D7A3}' | '\u{FF01}'..='\u{FF60}')
}

fn is_arabic(character: char) -> bool {
    matches!(character, '\u{620}'..='\u{6D5}' | '\u{FB50}'..='\u{FBFF}' | '\u{FE70}'..='\u{FEFC}')
}

/// Takes away the gap on each side where the outline's stroke runs on into the next letter.
fn join(bitmap: &mut Bitmap, outline: &Polygon, advance: f32, em: f32) {
    let strokes = outline.spans(0, em / 25.0);
    let reaches = |x: f32| {
        (strokes.iter()).any(|&(from, to)| (from - em / 99.0..to + em / 99.0).contains(&x))
    };
    let Some([first, last]) = bitmap.ends_on_baseline() else {
        return;
    };
    if reaches(advance) {
        bitmap.advance = last + 1;
    }
    if reaches(0.0) {
        bitmap.left -= first;
        bitmap.advance -= first;
    }
}

/// Gives the ink its designed side bearings. Hinting changes a glyph's width by up to a pixel,
/// and the rounded advance would pass that on to the gap beside it.
fn space(bitmap: &mut Bitmap, (left, right): (f32, f32), advance: f32) {
    /// Shifts every glyph alike, so that two half-pixel bearings make one pixel, not two or none.
    const BIAS: f32 = 0.3;
    let (before, after) = (left, advance - right);
    // Only a designed overhang, as of j or f, may reach into a neighbour.
    let least = |bearing: f32, gap: i32| if bearing > -0.3 { gap } else { i32::MIN };
    bitmap.left = ((before - BIAS - 0.25).round() as i32).max(least(before, 0));
    let after = ((after + BIAS).round() as i32).max(least(after, 1));
    bitmap.advance = (bitmap.left + bitmap.width + after).max(0);
}
