use shelfink::Surface;
use shelfink_fonts::Outlines;

use super::compositions::{Composition, compose_any, composition_for};
use super::{Template, TypeScale, composer::Composer};
use crate::{Locale, layout::Room};

/// A template and the fonts to set it in. Firmware links only what its style names.
///
/// ```
/// use shelfink_widgets::{Style, Template, TypeScale};
///
/// const STYLE: Style = Style::new(Template::PROMOTION, &TypeScale::LATIN_SMALL);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub(super) template: Template,
    pub(super) scale: &'static TypeScale,
    pub(super) outlines: &'static Outlines,
    pub(super) composition: Composition,
    pub(super) put_qr_code: Option<fn(&mut Composer<'_, '_>, &mut Room)>,
}

impl Style {
    /// Every template, all European fonts and QR codes, which is several hundred kilobytes.
    pub const DEFAULT: Self = Self::new(Template::AUTO, &TypeScale::EUROPEAN).with_qr_codes();

    /// A style that shows no QR codes.
    pub const fn new(template: Template, scale: &'static TypeScale) -> Self {
        Self {
            template,
            scale,
            outlines: Outlines::ALL,
            composition: compose_any,
            put_qr_code: None,
        }
    }

    /// In a `const`, leaves out the code for other shapes of label and the outlines for other
    /// currencies, which saves several kilobytes of flash.
    ///
    /// A price that needs a missing outline is then refused, and a bin code is set as text. On a
    /// 2.13" strip, a barcode as wide as an ITF-14 squeezes the price instead of going under it.
    #[must_use]
    pub const fn only_for(mut self, surface: Surface, locale: Locale) -> Self {
        self.outlines = Outlines::with_sign(locale.sign());
        self.composition = composition_for(surface.size());
        self
    }

    /// Shows a product's URL as a QR code, where the label has room.
    #[must_use]
    pub const fn with_qr_codes(mut self) -> Self {
        self.put_qr_code = Some(|composer, room| composer.put_qr_code(room));
        self
    }
}

impl Default for Style {
    fn default() -> Self {
        Self::DEFAULT
    }
}
