//! Controller chips and their commands, for describing a [`Panel`](crate::Panel) of your own.

// Imports point down this list: `chips`; the families; `protocol`; the rest. Nothing here knows a
// `Panel`, which hands over a `Mount` instead.
mod chips;
mod four_color;
pub mod jd;
mod protocol;
pub(crate) mod query;
mod script;
mod solomon;
pub mod ssd;
pub(crate) mod tuning;
pub mod uc;
mod ultrachip;
pub(crate) mod waveform;

pub use chips::Controller;
pub(crate) use protocol::{Drive, Mount, Planes, Protocol, Ram, Stream};
pub(crate) use query::{Answer, Query, Question};
pub use script::Command;
pub(crate) use script::{Op, Script};
pub(crate) use tuning::{Border, Tuning};
pub(crate) use waveform::Waveform;
