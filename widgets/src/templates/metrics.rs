use embedded_graphics::prelude::Size;

use super::TypeScale;
use super::type_scale::Sizes;

/// Type sizes and spacing for one size of label.
#[derive(Clone, Copy)]
pub(super) struct Metrics {
    pub size: Size,
    /// The first attempt was cramped, so all type is as small as it may be.
    pub is_tight: bool,
    pub margin: u32,
    pub gap: u32,
    pub name: Sizes,
    /// For the unit price and the badge.
    pub strong: Sizes,
    pub plain: Sizes,
}

/// The least short and long side of each class of label, then the sizes of its name, strong
/// and plain text, and its margin.
const CLASSES: [([u16; 2], [u8; 4]); 8] = [
    ([420, 1000], [64, 44, 32, 24]),
    ([420, 0], [44, 32, 24, 20]),
    ([290, 0], [32, 20, 20, 12]),
    ([230, 0], [24, 20, 16, 10]),
    ([150, 0], [20, 14, 14, 6]),
    ([120, 0], [16, 14, 12, 4]),
    ([96, 0], [14, 12, 12, 4]),
    ([0, 0], [12, 10, 10, 2]),
];

impl Metrics {
    pub fn new(size: Size, scale: &TypeScale) -> Option<Self> {
        let (short_side, long_side) = (size.width.min(size.height), size.width.max(size.height));
        let (_, class) = CLASSES.iter().find(|([short, long], _)| {
            short_side >= u32::from(*short) && long_side >= u32::from(*long)
        })?;
        let [name, strong, plain, margin] = class.map(u32::from);
        Some(Self {
            size,
            is_tight: false,
            margin,
            gap: margin / 2,
            name: Sizes::pick(scale.bold, name, if name > 24 { 3 } else { 2 })?,
            strong: Sizes::pick(scale.bold, strong, 3)?,
            plain: Sizes::pick(scale.regular, plain, 2)?,
        })
    }

    pub fn tighten(&mut self) {
        self.is_tight = true;
        for sizes in [&mut self.name, &mut self.strong, &mut self.plain] {
            *sizes = sizes.only_smallest();
        }
        if self.margin <= 2 {
            self.margin = 1;
        }
    }
}

/// `percent` of `length`.
#[inline(never)]
pub(super) const fn percent(length: u32, percent: u32) -> u32 {
    length.saturating_mul(percent) / 100
}
