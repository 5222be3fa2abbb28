/// What a full refresh does to the strip of glass round the pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Border {
    /// Drives it white.
    White,
    /// Drives it black.
    Black,
    /// Drives it red, on a panel that has red.
    Red,
    /// Leaves it as it is.
    Floating,
    /// Drives it yellow, on a panel that has yellow.
    Yellow,
}

/// The user's overrides of a panel's set-up.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Tuning {
    /// This and `vcom` are register values.
    pub border: Option<[u8; 2]>,
    pub vcom: Option<u8>,
    pub forced_celsius: Option<i8>,
    pub auto_sequence: bool,
}
