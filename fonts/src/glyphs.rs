use core::iter::FusedIterator;
use core::str::Chars;

use embedded_graphics::prelude::*;

use crate::Font;
use crate::bitmap::Metrics;
use crate::face::Face;
use crate::glyph::{Glyph, Lack, Shape};
use crate::unicode::{self, Class, SOFT_HYPHEN};

/// The pen stops here, so that no length of text can overflow a coordinate.
const FURTHEST_PEN: i32 = 1 << 24;
/// Accents pile no higher than this above the baseline.
const HIGHEST_ACCENT: i16 = 200;

/// The glyphs of one line, from [`Font::glyphs`].
#[derive(Clone)]
pub struct Glyphs<'a> {
    pub(crate) font: &'a Font,
    primary: &'static Face,
    text: &'a str,
    rest: Chars<'a>,
    pen: i32,
    pub(crate) anchor: Option<Anchor>,
}

/// The last letter, for an accent or a mark that does not compose with it.
#[derive(Clone, Copy)]
pub(crate) struct Anchor {
    pub pen: i32,
    pub metrics: Metrics,
}

impl<'a> Glyphs<'a> {
    #[inline]
    pub(crate) fn new(font: &'a Font, text: &'a str) -> Self {
        Self {
            font,
            primary: font.primary(),
            text,
            rest: text.chars(),
            pen: 0,
            anchor: None,
        }
    }

    /// Starts at the byte `start`. Letters still join those before it.
    pub(crate) fn from(mut self, start: usize) -> Self {
        self.rest = self.text.get(start..).unwrap_or_default().chars();
        self
    }

    /// The text that is behind it.
    pub(crate) fn read(&self) -> &'a str {
        let length = self.text.len() - self.rest().len();
        self.text.get(..length).unwrap_or_default()
    }

    pub(crate) fn has(&self, character: char) -> bool {
        self.font.find(character).is_some()
    }

    /// The text that is still to be set.
    #[inline]
    pub fn rest(&self) -> &'a str {
        self.rest.as_str()
    }

    /// How far the pen has moved.
    #[inline]
    pub const fn advance(&self) -> u32 {
        self.pen as u32
    }

    #[inline]
    fn place(&mut self, shape: Shape, character: char, metrics: Metrics) -> Glyph {
        let pen = Point::new(self.pen, 0);
        self.pen = FURTHEST_PEN.min(self.pen + i32::from(metrics.advance));
        Glyph {
            shape,
            character,
            metrics,
            pen,
        }
    }

    #[inline]
    pub(crate) fn blank(&mut self, character: char, advance: i16) -> Glyph {
        self.place(Shape::Blank, character, Metrics::blank(advance))
    }

    fn peek(&self) -> Option<char> {
        self.rest.clone().next()
    }

    fn next_in_general(&mut self) -> Option<Glyph> {
        let (character, class) = loop {
            match self.rest.next()? {
                SOFT_HYPHEN if self.rest().is_empty() => break ('-', Class::Printing),
                character => match unicode::class(character) {
                    Class::Invisible => {}
                    class => break (character, class),
                },
            }
        };
        let anchor = self.anchor.take();
        Some(match class {
            Class::Space | Class::NoBreakSpace | Class::NarrowNoBreakSpace => {
                self.space(character, class)
            }
            Class::Control => self.hollow_box(character, Lack::Glyph),
            Class::Complex => match self.font.shaper() {
                Some(shaper) => shaper.glyph(self, character, anchor),
                None => self.hollow_box(character, Lack::Shaping),
            },
            Class::Accent => self.accent(character, anchor),
            Class::Printing | Class::Invisible => self.letter(character),
        })
    }

    fn space(&mut self, mut character: char, class: Class) -> Glyph {
        let mut advance = self.primary.space;
        if class == Class::Space {
            character = ' ';
            while self.peek().map(unicode::class) == Some(Class::Space) {
                self.rest.next();
            }
        } else if class == Class::NarrowNoBreakSpace {
            advance -= advance / 3;
        }
        self.blank(character, advance)
    }

    pub(crate) fn letter(&mut self, mut character: char) -> Glyph {
        while let Some(composed) = self.peek().and_then(|next| match unicode::class(next) {
            Class::Accent => self.font.compose(character, next),
            _ => unicode::compose_hangul(character, next),
        }) {
            character = composed;
            self.rest.next();
        }
        let mut candidate = Some(character);
        while let Some(shown) = candidate {
            if let Some((face, metrics)) = self.font.find(shown) {
                self.anchor = Some(Anchor {
                    pen: self.pen,
                    metrics,
                });
                return self.place(Shape::Bitmap(face), shown, metrics);
            }
            candidate = unicode::substitute(shown);
        }
        if character != '…' {
            return self.hollow_box(character, Lack::Glyph);
        }
        let dot = self.primary.ascent / 8 + 1;
        self.own_shape(Shape::Dots, character, 5 * dot, dot)
    }

    /// Centres an accent on the last letter, and lifts it clear if it goes above.
    fn accent(&mut self, character: char, anchor: Option<Anchor>) -> Glyph {
        let (Some(mut anchor), Some((face, metrics))) = (anchor, self.font.find(character)) else {
            return self.hollow_box(character, Lack::Glyph);
        };
        let base = &mut anchor.metrics;
        let middle = anchor.pen + i32::from(base.left + base.right) / 2;
        let mut pen = Point::new(
            middle - i32::from(metrics.left + metrics.right).div_euclid(2),
            0,
        );
        if metrics.bottom > 0 {
            pen.y = i32::from(metrics.bottom - base.top - 1);
            base.top = HIGHEST_ACCENT.min(metrics.top - pen.y as i16);
        }
        self.anchor = Some(anchor);
        Glyph {
            shape: Shape::Bitmap(face),
            character,
            metrics,
            pen,
        }
    }

    pub(crate) fn hollow_box(&mut self, character: char, lack: Lack) -> Glyph {
        let height = (self.primary.ascent - self.primary.ascent / 8).max(3);
        self.own_shape(Shape::HollowBox(lack), character, height / 2 + 2, height)
    }

    /// A shape that stands on the baseline, with a pixel to spare on either side.
    fn own_shape(&mut self, shape: Shape, character: char, width: i16, height: i16) -> Glyph {
        let metrics = Metrics {
            left: 1,
            right: width + 1,
            bottom: 0,
            top: height,
            advance: width + 2,
        };
        self.place(shape, character, metrics)
    }
}

impl Iterator for Glyphs<'_> {
    type Item = Glyph;

    fn next(&mut self) -> Option<Glyph> {
        let (&byte, after) = self.rest().as_bytes().split_first()?;
        // Most glyphs are ASCII, with neither an accent nor more white space to come.
        let next = after.first().copied().unwrap_or(b'!');
        let (shape, metrics) = match self.primary.plain(byte) {
            Some(metrics) if next.is_ascii() => (Shape::Bitmap(self.primary), metrics),
            None if byte == b' ' && next > b' ' && next.is_ascii() => {
                (Shape::Blank, Metrics::blank(self.primary.space))
            }
            _ => return self.next_in_general(),
        };
        self.rest.next();
        Some(self.place(shape, byte.into(), metrics))
    }
}

impl FusedIterator for Glyphs<'_> {}

impl core::fmt::Debug for Glyphs<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Glyphs")
            .field("rest", &self.rest())
            .finish_non_exhaustive()
    }
}
