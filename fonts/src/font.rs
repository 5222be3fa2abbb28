use core::hash::{Hash, Hasher};
use core::{fmt, ptr};

use crate::Glyphs;
use crate::bitmap::{Metrics, U8g2};
use crate::face::Face;
use crate::shaping::{Scripts, Shaper};

/// One size and weight of type: a bundled or a u8g2 font, or a chain of fonts that fall back on each other.
///
/// Keep it in a `static`. Fonts are compared by identity.
///
/// ```
/// use shelfink_fonts::{Font, cyrillic, u8g2_fonts::fonts::u8g2_font_helvB12_tf};
///
/// static HELVETICA: Font = Font::u8g2::<u8g2_font_helvB12_tf>();
/// static NAMES: Font = Font::chain(&[&HELVETICA, &cyrillic::BOLD_16]);
///
/// assert!(!HELVETICA.covers("Кефир 1 €"));
/// assert!(NAMES.covers("Кефир 1 €"));
/// ```
pub struct Font {
    source: Source,
    shaper: Option<&'static dyn Shaper>,
}

enum Source {
    File {
        face: &'static Face,
        /// Sorted triples of base, accent and the letter that they make, as big-endian UTF-16.
        accents: &'static [u8],
    },
    Chain(&'static Font, &'static [&'static Font]),
}

/// Makes a [`Font`] of a file written by `shelfink font`. The path is as for `include_bytes!`.
///
/// ```
/// use shelfink_fonts::{Font, include_font};
///
/// static BRAND: Font = include_font!("../tests/bold-32.u8g2font");
/// assert!(BRAND.covers("Casa Alta"));
/// ```
///
/// Any other kind of file does not compile:
///
/// ```compile_fail,E0080
/// static BRAND: shelfink_fonts::Font = shelfink_fonts::include_font!("../Cargo.toml");
/// ```
#[macro_export]
macro_rules! include_font {
    ($path:expr) => {{
        struct File;
        impl $crate::u8g2_fonts::Font for File {
            const DATA: &'static [u8] = include_bytes!($path);
        }
        $crate::Font::u8g2::<File>()
    }};
}

impl Font {
    /// Any font of the `u8g2-fonts` crate. Each has a licence of its own.
    pub const fn u8g2<F: u8g2_fonts::Font>() -> Self {
        Self::of(const { &Face::u8g2(const { &U8g2::new(F::DATA) }) })
    }

    pub(crate) const fn of(face: &'static Face) -> Self {
        Self {
            source: Source::File { face, accents: &[] },
            shaper: None,
        }
    }

    /// Takes each character from the first of `fonts` that has it. The first also sets the
    /// height of a line. With no fonts, it does not compile.
    pub const fn chain<const N: usize>(fonts: &'static [&'static Font; N]) -> Self {
        const { assert!(N > 0, "a chain needs at least one font") };
        let (mut shaper, mut index) = (None, 0);
        while shaper.is_none() && index < N {
            shaper = fonts[index].shaper;
            index += 1;
        }
        Self {
            source: Source::Chain(fonts[0], fonts.split_at(1).1),
            shaper,
        }
    }

    /// Has this font, and any chain with it, set Hebrew, Arabic and Thai: order, joining and marks.
    /// The bundled fonts for these scripts already do.
    ///
    /// Arabic needs the glyphs of Unicode's presentation forms, U+FB50 to U+FBFF and U+FE70 to
    /// U+FEFC, for the letters in use.
    #[must_use]
    pub const fn shaped(mut self) -> Self {
        self.shaper = Some(&Scripts);
        self
    }

    pub(crate) const fn composing(mut self, table: &'static [u8]) -> Self {
        if let Source::File { accents, .. } = &mut self.source {
            *accents = table;
        }
        self
    }

    /// How far unaccented letters and digits reach above the baseline.
    pub const fn ascent(&self) -> u32 {
        self.primary().ascent as u32
    }

    /// How far they reach below it.
    pub const fn descent(&self) -> u32 {
        self.primary().descent as u32
    }

    /// How far accented capitals such as É reach above the baseline, if the font has any.
    #[doc(hidden)]
    pub fn accented_ascent(&self) -> u32 {
        self.ascent().max(self.primary().accented_ascent as u32)
    }

    /// Whether all of `text` can be drawn, with no hollow box standing in for a character.
    pub fn covers(&self, text: &str) -> bool {
        self.glyphs(text).all(|glyph| glyph.lack().is_none())
    }

    /// Sets `text` on one line.
    ///
    /// Any run of breaking white space is one space, invisible characters are skipped, and a soft
    /// hyphen shows only at the end.
    #[doc(hidden)]
    #[inline]
    pub fn glyphs<'a>(&'a self, text: &'a str) -> Glyphs<'a> {
        Glyphs::new(self, text)
    }

    pub(crate) const fn primary(&self) -> &'static Face {
        let mut font = self;
        loop {
            match font.source {
                Source::File { face, .. } => return face,
                Source::Chain(first, _) => font = first,
            }
        }
    }

    pub(crate) const fn shaper(&self) -> Option<&'static dyn Shaper> {
        self.shaper
    }

    pub(crate) fn find(&self, character: char) -> Option<(&'static Face, Metrics)> {
        match self.source {
            Source::File { face, .. } => Some((face, face.find(character)?)),
            Source::Chain(first, rest) => (first.find(character))
                .or_else(|| rest.iter().find_map(|font| font.find(character))),
        }
    }

    /// The letter of this font that is `base` with `accent` on it.
    pub(crate) fn compose(&self, base: char, accent: char) -> Option<char> {
        match self.source {
            Source::File { accents, .. } => {
                let key = u32::from(u16::try_from(base).ok()?) << 16 | u32::from(accent);
                let (triples, _) = accents.as_chunks::<6>();
                let key_of = |&[a, b, c, d, ..]: &[u8; 6]| u32::from_be_bytes([a, b, c, d]);
                let [.., high, low] =
                    *triples.get(triples.binary_search_by_key(&key, key_of).ok()?)?;
                char::from_u32(u16::from_be_bytes([high, low]).into())
            }
            Source::Chain(first, rest) => (first.compose(base, accent))
                .or_else(|| rest.iter().find_map(|font| font.compose(base, accent))),
        }
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Font {}

impl Hash for Font {
    fn hash<H: Hasher>(&self, state: &mut H) {
        ptr::hash(self, state);
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font")
            .field("ascent", &self.ascent())
            .field("descent", &self.descent())
            .finish_non_exhaustive()
    }
}
