//! Desktop tools for Shelfink layouts.
//!
//! - [`assert_snapshot!`] compares a label, or any drawable, with a golden PNG.
//! - [`assert_no_notes`] fails if anything on a label is cut, missing or out of specification.
//! - A [`Batch`] runs a layout over a whole [`catalogue`], as the `shelfink` command does.
//! - A [`Rig`] shows scenes through the real driver on a panel from [`sim`], and checks the glass.
//! - A [`Picture`] is a rendered label, to inspect or to save.

mod batch;
mod files;
mod picture;
mod rig;
mod snapshot;

pub use batch::{Batch, BatchError, Summary};
pub use picture::{Difference, Picture, PictureError};
pub use rig::{Rig, RigBuilder, RigError};
#[doc(inline)]
pub use shelfink_catalogue as catalogue;
#[doc(inline)]
pub use shelfink_simulator as sim;
pub use snapshot::{assert_no_notes, assert_no_notes_except};

/// What [`assert_snapshot!`] expands to. It is not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::snapshot::{assert_picture, assert_subject};
}
