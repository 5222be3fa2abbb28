//! Our fonts in `embedded-graphics` and `embedded-text`.

use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{Font, Glyph, Ruler};

/// A [`Font`] in a colour, for `embedded-graphics`' `Text` and `embedded-text`'s `TextBox`, on
/// any display.
///
/// A character that the font lacks is a hollow box, and nothing reports it: ask [`Font::covers`].
/// A `TextBox` puts words from left to right, so it cannot set Hebrew or Arabic.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};
/// use embedded_graphics::{prelude::*, text::Text};
/// use shelfink_fonts::{FontStyle, latin};
///
/// let mut display = MockDisplay::new();
/// let style = FontStyle::new(&latin::BOLD_14, BinaryColor::On);
/// Text::new("2,49 €", Point::new(2, 20), style).draw(&mut display)?;
/// assert_eq!(display.affected_area().size.height, 12);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FontStyle<C> {
    font: &'static Font,
    color: Option<C>,
    background: Option<C>,
}

impl<C: PixelColor> FontStyle<C> {
    /// The background shows through.
    pub const fn new(font: &'static Font, color: C) -> Self {
        Self {
            font,
            color: Some(color),
            background: None,
        }
    }

    /// How far a line reaches above and below its baseline. A `TextBox` cuts off what is beyond,
    /// so there is room for accents, and for stacked marks in a font that has them.
    fn reach(&self) -> [u32; 2] {
        let (ascent, descent) = (self.font.ascent(), self.font.descent());
        match self.font.shaper() {
            Some(_) => [ascent * 7 / 4, descent + ascent / 2],
            None => [self.font.accented_ascent(), descent],
        }
    }

    /// The box of a line that is `width` wide.
    fn line(&self, width: u32, position: Point, baseline: Baseline) -> Rectangle {
        let last_row = self.line_height() - 1;
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Alphabetic => self.reach()[0] - 1,
            Baseline::Bottom => last_row,
        };
        Rectangle::new(
            position - Size::new(0, above),
            Size::new(width, last_row + 1),
        )
    }
}

impl<C: PixelColor> TextRenderer for FontStyle<C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let end = self.measure_string(text, position, baseline).next_position;
        self.draw_whitespace(end.x.abs_diff(position.x), position, baseline, target)?;
        let origin = self.line(0, position, baseline).top_left + Size::new(0, self.reach()[0]);
        let flow = Ruler::new(self.font, text).flow(text, 0..text.len(), false);
        let mut result = Ok(());
        self.font.set(text, flow, i32::MAX, &mut |glyph| {
            if let (Ok(()), Some(color)) = (&result, self.color) {
                result = draw_glyph(glyph, origin, color, target);
            }
        });
        result.map(|()| end)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        if let Some(color) = self.background {
            target.fill_solid(&self.line(width, position, baseline), color)?;
        }
        Ok(position + Size::new(width, 0))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let span = Ruler::new(self.font, text).span(text);
        let mut glyphs = self.font.glyphs(text);
        glyphs.by_ref().for_each(drop);
        TextMetrics {
            bounding_box: self.line(span.width(), position + Point::new(span.left, 0), baseline),
            next_position: position + Size::new(glyphs.advance(), 0),
        }
    }

    fn line_height(&self) -> u32 {
        self.reach().iter().sum()
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }
}

fn draw_glyph<D: DrawTarget>(
    glyph: &Glyph,
    origin: Point,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    let (bounds, mut tile) = (glyph.bounds(), [0; u32::BITS as usize]);
    for y in bounds.rows().step_by(tile.len()) {
        for x in bounds.columns().step_by(tile.len()) {
            glyph.fill(Point::new(x, y), &mut tile);
            let pixels = (y..)
                .zip(tile)
                .filter(|&(_, row)| row != 0)
                .flat_map(|(y, row)| {
                    let inked = (0..32 - row.trailing_zeros() as i32)
                        .filter(move |column| row << column >> 31 == 1);
                    inked.map(move |column| Pixel(origin + Point::new(x + column, y), color))
                });
            target.draw_iter(pixels)?;
        }
    }
    Ok(())
}
