use core::fmt;

use embedded_graphics::prelude::Size;

/// Something on a label that is cut, missing or out of specification.
///
/// `what` names the part, such as `"name"` or `"barcode"`. A display refuses a scene with a
/// note that [is an error](Self::is_error), and shows it despite any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Note {
    /// Text ends in an ellipsis, or found no room at all.
    TextTruncated {
        /// The part.
        what: &'static str,
    },
    /// No font has this character, so a hollow box stands in its place.
    GlyphMissing {
        /// The part.
        what: &'static str,
        /// The character.
        character: char,
    },
    /// The text needs shaping or right-to-left order, so hollow boxes stand in its place.
    ScriptUnsupported {
        /// The part.
        what: &'static str,
        /// The first such character.
        character: char,
    },
    /// A barcode's modules are narrower than GS1 asks for at tills and in warehouses.
    BarcodeBelowGs1Size {
        /// The module width, in micrometres.
        module_um: u32,
        /// GS1's minimum for the symbology, in micrometres.
        minimum_um: u32,
    },
    /// A part that the label can do without was left out for lack of room.
    Omitted {
        /// The part.
        what: &'static str,
    },
    /// A part got less room than it needs, and is cut off.
    Clipped {
        /// The part.
        what: &'static str,
    },
    /// An error: a part that must be whole, such as a price or a barcode, does not fit.
    DoesNotFit {
        /// The part.
        what: &'static str,
        /// The least room that would do.
        needs: Size,
        /// The room that it got.
        has: Size,
    },
    /// An error: a part's data cannot be shown truthfully.
    Invalid {
        /// The part.
        what: &'static str,
        /// What is wrong with it.
        cause: &'static str,
    },
    /// A part is covered by another, or has the colour of its ground on this panel.
    Hidden {
        /// The part.
        what: &'static str,
    },
    /// A part was left out, and not for lack of room.
    NotShown {
        /// The part.
        what: &'static str,
        /// Why.
        cause: &'static str,
    },
}

impl Note {
    /// Whether the label must not be shown.
    pub const fn is_error(&self) -> bool {
        matches!(self, Self::DoesNotFit { .. } | Self::Invalid { .. })
    }

    /// A stable name for reports and scripts, such as `text-truncated`.
    pub const fn kind(&self) -> &'static str {
        match self {
            Self::TextTruncated { .. } => "text-truncated",
            Self::GlyphMissing { .. } => "glyph-missing",
            Self::ScriptUnsupported { .. } => "script-unsupported",
            Self::BarcodeBelowGs1Size { .. } => "barcode-below-gs1-size",
            Self::Omitted { .. } => "omitted",
            Self::Clipped { .. } => "clipped",
            Self::Hidden { .. } => "hidden",
            Self::NotShown { .. } => "not-shown",
            Self::DoesNotFit { .. } => "does-not-fit",
            Self::Invalid { .. } => "invalid",
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TextTruncated { what } => write!(f, "the {what} is cut short"),
            Self::GlyphMissing { what, character } => {
                write!(
                    f,
                    "no font has U+{:04X} in the {what}",
                    u32::from(character)
                )
            }
            Self::ScriptUnsupported { what, character } => write!(
                f,
                "U+{:04X} in the {what} needs shaping or right-to-left order",
                u32::from(character)
            ),
            Self::BarcodeBelowGs1Size {
                module_um,
                minimum_um,
            } => {
                write!(
                    f,
                    "barcode modules are {module_um} µm wide; GS1 asks for {minimum_um} µm"
                )
            }
            Self::Omitted { what } => write!(f, "no room for the {what}"),
            Self::Clipped { what } => write!(f, "the {what} is cut off"),
            Self::Hidden { what } => {
                write!(f, "the {what} is covered, or has the colour of its ground")
            }
            Self::NotShown { what, cause } => write!(f, "the {what} is not shown: {cause}"),
            Self::DoesNotFit { what, needs, has } => write!(
                f,
                "the {what} needs {}x{} px and has {}x{}",
                needs.width, needs.height, has.width, has.height
            ),
            Self::Invalid { what, cause } => write!(f, "the {what} cannot be shown: {cause}"),
        }
    }
}

impl core::error::Error for Note {}
