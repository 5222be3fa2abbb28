//! Deciding on an update, and remembering it.

mod fingerprint;
mod history;
mod pictures;
mod plan;
mod policy;
mod profile;
mod report;

pub(crate) use fingerprint::Fingerprint;
pub(crate) use history::History;
pub use history::{RestoreError, STATE_BYTES};
pub(crate) use pictures::{Pictures, Version};
pub(crate) use plan::{Facts, Plan, RamState, plan};
pub use policy::Policy;
pub(crate) use profile::{Grid, Profile};
pub use report::{Reason, RefreshKind, Update};
