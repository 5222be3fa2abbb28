use shelfink_fonts::{Font, all, arabic, cjk, european, hebrew, latin, thai};

/// The fonts that a [`Theme`](crate::Theme) may use, each list from the largest down.
///
/// A theme takes the sizes nearest to those that suit the panel, so any scale works on any
/// panel. Firmware links every font of the scale that it names, and no other.
///
/// ```
/// use shelfink_fonts::european;
/// use shelfink_widgets::TypeScale;
///
/// static SMALL_EUROPEAN: TypeScale = TypeScale::new(
///     &[&european::BOLD_14, &european::BOLD_12, &european::BOLD_10],
///     &[&european::REGULAR_12, &european::REGULAR_10],
/// );
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TypeScale {
    pub(super) bold: Fonts,
    pub(super) regular: Fonts,
}

type Fonts = &'static [&'static Font];

macro_rules! scale {
    ($set:ident: $($bold:ident)+, $($regular:ident)+) => {
        Self { bold: &[$(&$set::$bold),+], regular: &[$(&$set::$regular),+] }
    };
    ($set:ident) => {
        scale!($set:
            BOLD_64 BOLD_44 BOLD_32 BOLD_24 BOLD_20 BOLD_16 BOLD_14 BOLD_12 BOLD_10,
            REGULAR_32 REGULAR_24 REGULAR_20 REGULAR_16 REGULAR_14 REGULAR_12 REGULAR_10)
    };
}

impl TypeScale {
    /// Western Latin for panels whose short side is under 96 pixels.
    pub const LATIN_TINY: Self = scale!(latin: BOLD_12 BOLD_10, REGULAR_10);
    /// Western Latin for panels whose short side is 96 to 149 pixels.
    pub const LATIN_SMALL: Self = scale!(latin: BOLD_14 BOLD_12, REGULAR_10);
    /// Western Latin for panels whose short side is 150 to 400 pixels.
    pub const LATIN_MEDIUM: Self = scale!(latin: BOLD_24 BOLD_16, REGULAR_16);
    /// Western Latin for larger panels.
    pub const LATIN_LARGE: Self = scale!(latin: BOLD_44 BOLD_32, REGULAR_24);
    /// Western Latin in every size.
    pub const LATIN: Self = scale!(latin);
    /// All Latin, Greek and Cyrillic, in every size.
    pub const EUROPEAN: Self = scale!(european);
    /// [`EUROPEAN`](Self::EUROPEAN) with Chinese, Japanese and Korean.
    pub const CJK: Self = scale!(cjk);
    /// Western Latin and Hebrew, in every size.
    pub const HEBREW: Self = scale!(hebrew);
    /// Western Latin and Arabic, with the letters of Persian and Urdu, in every size.
    pub const ARABIC: Self = scale!(arabic);
    /// Western Latin and Thai, in every size.
    pub const THAI: Self = scale!(thai);
    /// Every bundled script, in every size.
    pub const ALL: Self = scale!(all);

    /// A scale of your own. A label refuses one with an empty list.
    pub const fn new(bold: &'static [&'static Font], regular: &'static [&'static Font]) -> Self {
        Self { bold, regular }
    }
}
