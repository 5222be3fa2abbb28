use core::fmt;

use embedded_graphics::primitives::Rectangle;

use crate::graphics::{Area, Dirty};

/// What an update did, and why.
///
/// It prints as `fast (only black and white changed): 2 windows, 602 bytes`.
#[derive(Clone, PartialEq, Eq)]
pub struct Update {
    pub(crate) kind: RefreshKind,
    pub(crate) reason: Reason,
    pub(crate) is_quick: bool,
    pub(crate) windows: Dirty,
    pub(crate) visible: Area,
    pub(crate) spi_bytes: u32,
    pub(crate) notes: u16,
}

impl Update {
    /// The kind of refresh.
    pub fn kind(&self) -> RefreshKind {
        self.kind
    }

    /// Why it was of that kind.
    pub fn reason(&self) -> Reason {
        self.reason
    }

    /// Whether it was a full refresh by the panel's [quick](crate::Policy::with_quick) waveform.
    pub fn is_quick(&self) -> bool {
        self.is_quick
    }

    /// The windows that were brought up to date, in the controller's native coordinates.
    pub fn windows(&self) -> impl ExactSizeIterator<Item = Rectangle> {
        self.windows
            .changes()
            .iter()
            .map(|change| change.area.intersection(self.visible).into())
    }

    /// The bytes written to the bus, commands included.
    pub fn spi_bytes(&self) -> usize {
        self.spi_bytes as usize
    }

    /// How many notes the scene had. [`Scene::check`](crate::Scene::check) lists them.
    pub fn note_count(&self) -> usize {
        self.notes.into()
    }
}

impl fmt::Display for Update {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (windows, bytes) = (self.windows().len(), self.spi_bytes);
        let plural = if windows == 1 { "" } else { "s" };
        let quick = if self.is_quick { "quick " } else { "" };
        write!(
            f,
            "{quick}{} ({}): {windows} window{plural}, {bytes} bytes",
            self.kind, self.reason
        )
    }
}

impl fmt::Debug for Update {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let windows = fmt::from_fn(|f| f.debug_list().entries(self.windows()).finish());
        f.debug_struct("Update")
            .field("kind", &self.kind)
            .field("reason", &self.reason)
            .field("is_quick", &self.is_quick)
            .field("windows", &windows)
            .field("spi_bytes", &self.spi_bytes)
            .field("note_count", &self.notes)
            .finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Update {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "{} ({}): {} windows, {} bytes",
            self.kind,
            self.reason,
            self.windows().len(),
            self.spi_bytes
        );
    }
}

/// How the glass was driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RefreshKind {
    /// Not at all; nothing was sent.
    None,
    /// Quickly and without flashing, in black and white.
    Fast,
    /// With the full waveform, which flashes.
    Full,
}

impl RefreshKind {
    /// `none`, `fast` or `full`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Fast => "fast",
            Self::Full => "full",
        }
    }
}

/// Why the planner chose a kind of refresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Reason {
    /// The glass already shows the picture.
    Unchanged,
    /// Only black and white changed, and nothing stood against a fast refresh.
    BlackChanged,
    /// Nothing is known about the glass: a first start, a fault, or no saved state.
    GlassUnknown,
    /// The caller asked for a full refresh.
    Requested,
    /// The policy's periodic refresh was due.
    Due,
    /// The policy's run of fast or windowed refreshes was used up.
    Ghosting,
    /// The panel has no fast refresh.
    NoFastRefresh,
    /// The policy forbids a fast refresh, or does not opt in to it.
    FastNotAllowed,
    /// The third ink changed, or lies where a fast refresh would drive it. That may be yellow.
    Red,
    /// The controller has lost the old image, and no matching previous scene was given.
    OldImageUnknown,
    /// This panel's first refresh after a reset must be a full one.
    FirstAfterReset,
    /// It is too cold for a fast waveform that does not follow the temperature.
    Cold,
    /// BUSY never showed the planned refresh, as when the host stalls through all of it.
    Unconfirmed,
}

impl Reason {
    /// The reason in a few words.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Unchanged => "nothing changed",
            Self::BlackChanged => "only black and white changed",
            Self::GlassUnknown => "the picture on the glass is unknown",
            Self::Requested => "asked for",
            Self::Due => "the periodic refresh is due",
            Self::Ghosting => "too many partial refreshes in a row",
            Self::NoFastRefresh => "the panel has no fast refresh",
            Self::FastNotAllowed => "the policy allows no fast refresh",
            Self::Red => "red is involved",
            Self::OldImageUnknown => "the old image is unknown",
            Self::FirstAfterReset => "first refresh after a reset",
            Self::Cold => "too cold for a fast refresh",
            Self::Unconfirmed => "the first attempt was not seen",
        }
    }
}

impl fmt::Display for RefreshKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
