//! How the labels look.

use shelfink::Panel;
use shelfink_widgets::{Locale, Money, Product, Quantity, Style, Template, TypeScale};

/// How prices and fixed words are written, until a message names another locale.
pub const LOCALE: Locale = Locale::DE_DE;

const SCRIPTS: u8 = cfg!(feature = "arabic") as u8
    + cfg!(feature = "cjk") as u8
    + cfg!(feature = "hebrew") as u8
    + cfg!(feature = "thai") as u8;

const FONTS: &TypeScale = match SCRIPTS {
    0 => &TypeScale::EUROPEAN,
    1 if cfg!(feature = "arabic") => &TypeScale::ARABIC,
    1 if cfg!(feature = "cjk") => &TypeScale::CJK,
    1 if cfg!(feature = "hebrew") => &TypeScale::HEBREW,
    1 => &TypeScale::THAI,
    _ => &TypeScale::ALL,
};

/// The tag's style, which takes any layout. It draws what `shelfink render` draws.
pub const STYLE: Style = Style::new(Template::AUTO, FONTS).with_every_element();

/// One template and the Latin fonts that suit `panel`. As a constant, it links nothing else.
pub const fn smallest_style(panel: &Panel) -> Style {
    let scale = match panel.surface().size().height {
        0..96 => &TypeScale::LATIN_TINY,
        96..150 => &TypeScale::LATIN_SMALL,
        150..=400 => &TypeScale::LATIN_MEDIUM,
        _ => &TypeScale::LATIN_LARGE,
    };
    Style::new(Template::REGULAR, scale).only_for(panel.surface(), LOCALE)
}

/// The product of the binaries that take no input.
pub fn sample_product() -> Product<'static> {
    let mut milk =
        Product::new("Organic whole milk", Money::eur(189)).with_quantity(Quantity::ml(750));
    milk.set_gtin("2001234567893".parse().ok());
    milk
}
