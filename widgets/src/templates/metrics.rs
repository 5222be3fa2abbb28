use embedded_graphics::prelude::Size;

use super::TypeScale;
use super::type_scale::Sizes;

/// Type sizes and spacing for one size of label.
#[derive(Clone, Copy)]
pub(super) struct Metrics {
    pub size: Size,
    pub margin: u32,
    pub gap: u32,
    pub name: Sizes,
    /// For the unit price and the badge.
    pub strong: Sizes,
    pub plain: Sizes,
}

/// By the label's short side: its least length, then the sizes of name, strong and plain text,
/// and the margin.
const CLASSES: [(u16, [u8; 4]); 7] = [
    (420, [44, 32, 24, 20]),
    (290, [32, 20, 20, 12]),
    (230, [24, 20, 16, 10]),
    (150, [20, 14, 14, 6]),
    (120, [16, 14, 12, 4]),
    (96, [14, 12, 12, 4]),
    (0, [12, 10, 10, 2]),
];

impl Metrics {
    pub fn new(size: Size, scale: &TypeScale) -> Option<Self> {
        let short_side = size.width.min(size.height);
        let (_, class) = CLASSES
            .iter()
            .find(|(least, _)| short_side >= u32::from(*least))?;
        let [name, strong, plain, margin] = class.map(u32::from);
        Some(Self {
            size,
            margin,
            gap: margin / 2,
            name: Sizes::pick(scale.bold, name, if name > 24 { 3 } else { 2 })?,
            strong: Sizes::pick(scale.bold, strong, 3)?,
            plain: Sizes::pick(scale.regular, plain, 2)?,
        })
    }
}

/// `percent` of `length`.
pub(super) fn percent(length: u32, percent: u32) -> u32 {
    length.saturating_mul(percent) / 100
}
