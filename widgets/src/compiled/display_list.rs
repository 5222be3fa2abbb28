//! What a laid-out label keeps, so that drawing a band costs only the band's pixels.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use heapless::{Vec, VecView};
use shelfink::{Canvas, Color, Rotation};
use shelfink_fonts::Numeral;

use super::Design;
use super::reader::{Reader, Step};
use super::values::Words;
use crate::barcode::{Painting, Placement};
use crate::text::PlacedLine;
use crate::{Product, placing::turn_between, price::paint_numeral};

/// Text that was put together, and the modules of codes, may take this much for each part.
const BYTES_PER_PART: usize = 12;

/// Draws a part from its bounds, three numbers of its own and the layout.
pub(super) type Painter = fn(Rectangle, [u16; 3], Reader<'_>, &mut Canvas<'_>);

/// Each starts with the rotation of the surface that it is upright on.
#[derive(Clone, Copy, Debug)]
pub(super) enum Item {
    /// A stretch of a stored text, or with `COPIED` of the list's own bytes.
    Line(Rotation, Step, Span, PlacedLine),
    Numeral(Rotation, Color, Corner, Numeral),
    /// Its bytes are so many of text, and then its modules.
    Code(Rotation, u8, Span, Corner, Placement),
    Painted(Rotation, [u16; 3], Bounds, Painter),
    /// The place of a rail's labels, and the width of their dividers.
    Labels(Rotation, u16, Bounds),
}

const COPIED: Step = [u8::MAX; 3];

/// A start and a length, as bytes so that they pack.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span([u8; 3]);

impl Span {
    fn new(start: usize, length: usize) -> Option<Self> {
        let [low, middle, high, _] = ((start << 11 | length) as u32).to_le_bytes();
        (start < 1 << 13 && length < 1 << 11).then_some(Self([low, middle, high]))
    }

    fn range(self) -> core::ops::Range<usize> {
        let packed = u32::from_le_bytes([self.0[0], self.0[1], self.0[2], 0]) as usize;
        let start = packed >> 11;
        start..start + (packed & 0x7FF)
    }
}

/// A point on a surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner([i16; 2]);

impl Corner {
    /// `None` for one that lies far beyond any panel.
    pub fn new(Point { x, y }: Point) -> Option<Self> {
        Some(Self([x.try_into().ok()?, y.try_into().ok()?]))
    }
}

impl From<Corner> for Point {
    fn from(Corner([x, y]): Corner) -> Self {
        Self::new(x.into(), y.into())
    }
}

/// A rectangle on a surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds(Corner, [u16; 2]);

impl Bounds {
    pub fn new(Rectangle { top_left, size }: Rectangle) -> Option<Self> {
        Some(Self(
            Corner::new(top_left)?,
            [size.width as u16, size.height as u16],
        ))
    }
}

impl From<Bounds> for Rectangle {
    fn from(Bounds(corner, [width, height]): Bounds) -> Self {
        Self::new(corner.into(), Size::new(width.into(), height.into()))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct DisplayList<const PARTS: usize> {
    items: Vec<Item, PARTS>,
    bytes: [[u8; BYTES_PER_PART]; PARTS],
}

impl<const PARTS: usize> DisplayList<PARTS> {
    pub const fn new() -> Self {
        Self {
            items: Vec::new(),
            bytes: [[0; _]; _],
        }
    }

    /// Empties the list, to fill it again.
    pub fn recorder(&mut self) -> Recorder<'_> {
        self.items.clear();
        Recorder {
            items: &mut self.items,
            bytes: self.bytes.as_flattened_mut(),
            used: 0,
            is_full: false,
        }
    }

    pub fn draw(&self, design: &Design<'_>, product: &Product<'_>, canvas: &mut Canvas<'_>) {
        for item in self.items.as_slice() {
            item.draw(self.bytes.as_flattened(), design, product, canvas);
        }
    }

    /// Where a rail's labels go, and the width of their dividers.
    pub fn labels(&self) -> Option<(Rectangle, u32)> {
        self.items.iter().find_map(|item| match *item {
            Item::Labels(_, divider, bounds) => Some((bounds.into(), divider.into())),
            _ => None,
        })
    }
}

impl Item {
    fn draw(
        &self,
        bytes: &[u8],
        design: &Design<'_>,
        product: &Product<'_>,
        canvas: &mut Canvas<'_>,
    ) -> Option<()> {
        let (Self::Line(rotation, ..)
        | Self::Numeral(rotation, ..)
        | Self::Code(rotation, ..)
        | Self::Painted(rotation, ..)
        | Self::Labels(rotation, ..)) = *self;
        let canvas = &mut canvas.turned(turn_between(canvas.surface().rotation(), rotation));
        match self {
            Self::Line(_, step, span, line) if canvas.shows(line.area()) => {
                let text = match *step {
                    COPIED => str::from_utf8(bytes.get(span.range())?).ok()?,
                    step => design.stored(step, product)?.get(span.range())?,
                };
                (design.kit.paint_line)(line, text, canvas);
            }
            &Self::Numeral(_, color, corner, numeral) => {
                let cell = Rectangle::new(corner.into(), numeral.bounds().size);
                paint_numeral(numeral, cell, color, canvas);
            }
            &Self::Code(_, text_bytes, span, corner, placement) => {
                let (text, modules) = bytes
                    .get(span.range())?
                    .split_at_checked(text_bytes.into())?;
                let corner = corner.into();
                Painting {
                    placement,
                    corner,
                    modules,
                    text,
                }
                .paint(canvas);
            }
            &Self::Painted(_, numbers, bounds, paint) if canvas.shows(bounds.into()) => {
                let canvas = &mut canvas.within(bounds.into());
                paint(bounds.into(), numbers, design.layout.reader(), canvas);
            }
            _ => {}
        }
        Some(())
    }
}

/// Fills a display list of any capacity.
pub(crate) struct Recorder<'a> {
    items: &'a mut VecView<Item>,
    bytes: &'a mut [u8],
    used: usize,
    /// Something found no room.
    pub(super) is_full: bool,
}

impl Recorder<'_> {
    pub(super) fn push(&mut self, item: Option<Item>) {
        self.is_full |= item.is_none_or(|item| self.items.push(item).is_err());
    }

    fn copy(&mut self, pieces: &[&[u8]]) -> Option<Span> {
        let start = self.used;
        for piece in pieces {
            self.bytes
                .get_mut(self.used..self.used + piece.len())?
                .copy_from_slice(piece);
            self.used += piece.len();
        }
        Span::new(start, self.used - start)
    }

    /// Keeps a line, which is a stretch of `words`.
    pub(super) fn line(
        &mut self,
        rotation: Rotation,
        words: &Words<'_>,
        text: &str,
        line: PlacedLine,
    ) {
        let kept = match words.stored {
            Some((step, whole)) if !text.is_empty() => {
                let start = text.as_ptr().addr().wrapping_sub(whole.as_ptr().addr());
                Span::new(start, text.len()).map(|span| (step, span))
            }
            _ => self.copy(&[text.as_bytes()]).map(|span| (COPIED, span)),
        };
        self.push(kept.map(|(step, span)| Item::Line(rotation, step, span, line)));
    }

    pub(super) fn code(&mut self, rotation: Rotation, code: Painting<'_>) {
        let (span, length) = (self.copy(&[code.text, code.modules]), code.text.len() as u8);
        let kept = span.zip(Corner::new(code.corner));
        self.push(
            kept.map(|(span, corner)| Item::Code(rotation, length, span, corner, code.placement)),
        );
    }
}
