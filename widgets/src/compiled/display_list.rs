//! What a laid-out label keeps, so that drawing a band costs only the band's pixels.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use heapless::{Vec, VecView};
use shelfink::{Canvas, Color, Rotation};
use shelfink_fonts::Numeral;

use super::reader::{Reader, Step};
use super::values::{Words, stored};
use crate::barcode::{Painting, Placement};
use crate::text::PlacedLine;
use crate::{Layout, Product, price::paint_numeral};

/// Text that was put together, and the modules of codes, may take this much for each part.
const BYTES_PER_PART: usize = 12;

/// Draws a part from its bounds, three numbers of its own and the layout.
pub(super) type Painter = fn(Rectangle, [u16; 3], Reader<'_>, &mut Canvas<'_>);

/// Each starts with the rotation of the surface that it is upright on.
#[derive(Clone, Copy, Debug)]
pub(super) enum Item {
    /// A stretch of a stored text, or with `COPIED` of the list's own bytes.
    Line(Rotation, Step, Span, PlacedLine),
    Numeral(Rotation, Color, [i16; 2], Numeral),
    /// Its bytes are its bounds, its modules and so many of text.
    Code(Rotation, u8, Span, Placement),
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

/// A rectangle on a surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds([[u8; 2]; 4]);

impl From<Rectangle> for Bounds {
    fn from(Rectangle { top_left, size }: Rectangle) -> Self {
        let sides = [
            top_left.x as u16,
            top_left.y as u16,
            size.width as u16,
            size.height as u16,
        ];
        Self(sides.map(u16::to_le_bytes))
    }
}

impl From<Bounds> for Rectangle {
    fn from(Bounds(sides): Bounds) -> Self {
        let [x, y, width, height] = sides.map(u16::from_le_bytes);
        Self::new(
            Point::new(x.into(), y.into()),
            Size::new(width.into(), height.into()),
        )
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

    pub fn draw(&self, layout: Layout<'_>, product: &Product<'_>, canvas: &mut Canvas<'_>) {
        for item in &self.items {
            item.draw(self.bytes.as_flattened(), layout.reader(), product, canvas);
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
        reader: Reader<'_>,
        product: &Product<'_>,
        canvas: &mut Canvas<'_>,
    ) -> Option<()> {
        let (Self::Line(rotation, ..)
        | Self::Numeral(rotation, ..)
        | Self::Code(rotation, ..)
        | Self::Painted(rotation, ..)
        | Self::Labels(rotation, ..)) = *self;
        let turns = rotation as usize + 4 - canvas.surface().rotation() as usize;
        let canvas = &mut canvas.turned(Rotation::ALL[turns % 4]);
        match *self {
            Self::Line(_, step, span, line) if canvas.shows(line.area()) => {
                let text = match step {
                    COPIED => str::from_utf8(bytes.get(span.range())?).ok()?,
                    _ => stored(step, product, reader)?.get(span.range())?,
                };
                line.paint(text, canvas);
            }
            Self::Numeral(_, color, [x, y], numeral) => {
                let cell = Rectangle::new(Point::new(x.into(), y.into()), numeral.bounds().size);
                paint_numeral(numeral, cell, color, canvas);
            }
            Self::Code(_, text_bytes, span, placement) => {
                let (sides, rest) = bytes
                    .get(span.range())?
                    .split_at_checked(size_of::<Bounds>())?;
                let (text, modules) = rest.split_at_checked(text_bytes.into())?;
                let bounds = Bounds(*sides.as_chunks().0.first_chunk()?).into();
                Painting {
                    placement,
                    modules,
                    text,
                }
                .paint(bounds, canvas);
            }
            Self::Painted(_, numbers, bounds, paint) if canvas.shows(bounds.into()) => {
                paint(
                    bounds.into(),
                    numbers,
                    reader,
                    &mut canvas.within(bounds.into()),
                );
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

    pub(super) fn code(&mut self, rotation: Rotation, bounds: Rectangle, code: Painting<'_>) {
        let span = self.copy(&[
            Bounds::from(bounds).0.as_flattened(),
            code.text,
            code.modules,
        ]);
        self.push(
            span.map(|span| Item::Code(rotation, code.text.len() as u8, span, code.placement)),
        );
    }
}
