//! The panels that ship with Shelfink. None has been tried on glass by this project.
//!
//! Times are other drivers' measurements at room temperature, unless a panel says otherwise.

mod solomon;
mod uc8151;
mod uc8171;
mod uc8175;
mod uc8179;
mod uc8276;

pub use solomon::*;
pub use uc8151::*;
pub use uc8171::*;
pub use uc8175::*;
pub use uc8179::*;
pub use uc8276::*;

use crate::Panel;

/// Every panel in this module.
pub const ALL: &[&Panel] = &[
    &GDEH0213Z19,
    &GDEH042Z96,
    &GDEW0102T4,
    &GDEW0371W7,
    &GDEM1085T41,
    &GDEM1085T41_RED,
    &GDEH0154Z90,
    &GDEY0213Z98,
    &GDEY0266Z90,
    &GDEM029C90,
    &GDEY042Z98,
    &GDEH029Z13,
    &GDEW0213Z16,
    &GDEQ042Z21,
    &GDEY075Z08,
    &GDEY0213B74,
    &GDEY029T94,
    &GDEY042T81,
    &GDEY075T7,
];

/// Finds a panel by its name, in any letter case.
pub fn named(name: &str) -> Option<&'static Panel> {
    ALL.iter()
        .copied()
        .find(|panel| panel.name().eq_ignore_ascii_case(name))
}
