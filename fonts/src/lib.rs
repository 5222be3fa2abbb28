//! Type for shelf labels: bitmap fonts with fallback chains, and the outlines of prices.
//!
//! Each module holds the same seventeen [`Font`]s, `REGULAR_10` to `BOLD_64`, cut from Noto Sans.
//! The number is the em in pixels. Firmware links only the fonts that it names.
//!
//! ```
//! use shelfink_fonts::{european, latin};
//!
//! assert!(latin::BOLD_14.covers("Crème brûlée, 2 × 90 g"));
//! assert!(!latin::BOLD_14.covers("Молоко"));
//! assert!(european::BOLD_14.covers("Молоко"));
//! ```

#![no_std]

mod bitmap;
mod face;
mod font;
mod glyph;
mod glyphs;
mod line;
mod numeral;
mod scale;
mod shaping;
mod style;
mod unicode;

pub use font::Font;
pub use scale::{
    all, arabic, cjk, cyrillic, european, greek, hebrew, latin, latin_extended, symbols, thai,
};
pub use style::FontStyle;
/// The crate whose stock fonts [`Font::u8g2`] takes.
pub use u8g2_fonts;

// The rasteriser is not part of the API. `shelfink-widgets` uses it, and pins this crate's version.
#[doc(hidden)]
pub use {
    glyph::{Glyph, Lack},
    glyphs::Glyphs,
    line::{Ruler, Span},
    numeral::{Numeral, Outlines, icons},
    shaping::Flow,
};
