//! The ways in which a panel differs from the plainest one on its controller.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quirk {
    /// The third ink is yellow.
    YellowInk,
    /// The resolution is in the OTP, so the host need not set it.
    StoredResolution,
    /// An UltraChip part refreshes a window with an OTP waveform.
    WindowRefresh,
    /// The gates are interlaced, and the last one drives the top row.
    ReversedGates,
    /// No waveform is known to be in the OTP, so the host must upload even the full one.
    EmptyOtp,
    /// The OTP has no display mode 2, and loading it leaves the waveform as it is.
    EmptyMode2,
    /// The picture is upright when the sources are shifted backwards.
    ReversedSources,
    /// The chip must be set to all its gates, though the glass has fewer.
    HiddenGates,
    /// Waveshare's first four-colour chips, whose set-up differs from the later ones'.
    FirstGeneration,
    /// The resolution's width is one byte.
    ShortResolution,
    /// Sending the set-up again is not enough for another refresh.
    ResetEachRefresh,
    /// Two chips share one select, and take rows from the top and the bottom in turn.
    Folded,
    /// The vendor counts its pixels from the opposite corner.
    UpsideDown,
}
