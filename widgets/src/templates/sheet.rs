//! What a composed label keeps. A fast refresh after deep sleep has two of them on the stack of a
//! small chip, so text is kept as finished lines rather than as widgets.

use embedded_graphics::primitives::Rectangle;
use heapless::{String, Vec};
use shelfink::{Canvas, Color, Pass};

use super::codes::{PlacedBarcode, PlacedQrCode};
use crate::text::PlacedLine;
use crate::{Numerals, Price, Product, Widget};

/// With more than either of these, a label is [attempted](super::composer::Attempt) again.
pub(super) const MOST_LINES: usize = 12;
/// For all the text that is not the product's own: amounts, units and fixed words.
const COPIED_BYTES: usize = 192;

/// The parts of a label, each with its place. Only the fill lies under any other.
#[derive(Clone, Debug, Default)]
pub(super) struct Sheet<'a> {
    pub fill: Option<(Color, Rectangle)>,
    pub price: Option<(Price, Rectangle)>,
    pub numerals: Option<(Numerals<Figures<'a>>, Rectangle)>,
    pub barcode: Option<PlacedBarcode>,
    pub qr_code: Option<PlacedQrCode>,
    lines: Vec<(Words<'a>, PlacedLine), MOST_LINES, u8>,
    copied: String<COPIED_BYTES, u8>,
}

/// What is set in large numerals, apart from the price.
#[derive(Clone, Debug)]
pub(super) enum Figures<'a> {
    Bin(&'a str),
    Saving(String<{ "−100%".len() }, u8>),
}

impl AsRef<str> for Figures<'_> {
    fn as_ref(&self) -> &str {
        match self {
            Self::Bin(text) => text,
            Self::Saving(text) => text,
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Words<'a> {
    Borrowed(&'a str),
    Copied { start: u8, end: u8 },
}

impl<'a> Sheet<'a> {
    /// In place, since a sheet is too large to build on a small stack.
    pub fn clear(&mut self) {
        self.fill = None;
        self.price = None;
        self.numerals = None;
        self.barcode = None;
        self.qr_code = None;
        self.lines.clear();
        self.copied.clear();
    }

    pub fn has_spare_lines(&self) -> bool {
        !self.lines.is_full()
    }

    /// Keeps a line, borrowing its text from `product` if that is where it lies. `None` if full.
    pub fn add_line(&mut self, text: &str, line: PlacedLine, product: &Product<'a>) -> Option<()> {
        let sources = [
            Some(product.name()),
            product.brand(),
            product.origin(),
            product.sku(),
            product.bin(),
        ];
        let borrowed = sources.iter().flatten().find_map(|source| {
            let start = text.as_ptr().addr().checked_sub(source.as_ptr().addr())?;
            source.get(start..)?.get(..text.len())
        });
        let words = match borrowed {
            Some(text) => Words::Borrowed(text),
            None => {
                let start = self.copied.len() as u8;
                self.copied.push_str(text).ok()?;
                let end = self.copied.len() as u8;
                Words::Copied { start, end }
            }
        };
        self.lines.push((words, line)).ok()
    }

    fn lines(&self) -> impl Iterator<Item = (&str, &PlacedLine)> {
        self.lines.iter().map(|(words, line)| match *words {
            Words::Borrowed(text) => (text, line),
            Words::Copied { start, end } => (
                self.copied
                    .get(start.into()..end.into())
                    .unwrap_or_default(),
                line,
            ),
        })
    }

    /// Kept out of line so that it never shares the stack with the wrapping of text.
    #[inline(never)]
    pub fn arrange(&mut self, product: &Product<'_>, pass: &mut Pass<'_>) {
        if let Some((color, bounds)) = self.fill {
            pass.paints(bounds, &color);
        }
        arrange_part(&mut self.price, pass);
        arrange_part(&mut self.numerals, pass);
        if let Some(barcode) = &self.barcode {
            barcode.arrange(product, pass);
        }
        if let Some(code) = &self.qr_code {
            (code.arrange)(code, product, pass);
        }
        for (text, line) in self.lines() {
            pass.paints(line.area(), &(text, line));
        }
    }

    pub fn draw(&self, product: &Product<'_>, canvas: &mut Canvas<'_>) {
        if let Some((color, bounds)) = self.fill {
            canvas.fill(bounds, color);
        }
        draw_part(&self.price, canvas);
        draw_part(&self.numerals, canvas);
        if let Some(barcode) = &self.barcode {
            barcode.draw(product, canvas);
        }
        if let Some(code) = &self.qr_code {
            (code.draw)(code, product, canvas);
        }
        for (text, line) in self.lines() {
            line.paint(text, canvas);
        }
    }

    /// Where everything but the fill lies.
    #[cfg(test)]
    pub fn places(&self) -> impl Iterator<Item = Rectangle> {
        let parts = [
            self.price.as_ref().map(|part| part.1),
            self.numerals.as_ref().map(|part| part.1),
            self.barcode.map(|code| code.bounds),
            self.qr_code.map(|code| code.bounds),
        ];
        parts
            .into_iter()
            .flatten()
            .chain(self.lines().map(|(_, line)| line.area()))
    }
}

// Neither of these takes a `dyn Widget`, which would link every method of every part.

fn arrange_part(part: &mut Option<(impl Widget, Rectangle)>, pass: &mut Pass<'_>) {
    if let Some((widget, bounds)) = part {
        pass.within(*bounds, |pass| widget.arrange(*bounds, pass));
    }
}

#[inline(never)]
fn draw_part(part: &Option<(impl Widget, Rectangle)>, canvas: &mut Canvas<'_>) {
    if let Some((widget, bounds)) = part
        && canvas.shows(*bounds)
    {
        widget.draw(*bounds, canvas);
    }
}
