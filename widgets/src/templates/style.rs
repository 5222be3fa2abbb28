use super::{Template, TypeScale, composer::Composer};
use crate::layout::Room;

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
            put_qr_code: None,
        }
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
