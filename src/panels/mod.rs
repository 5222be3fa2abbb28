//! The panels that ship with Shelfink. None has been tried on glass by this project.
//!
//! Times are other drivers' measurements at room temperature, unless a panel says otherwise.

mod four_color;
mod solomon;
mod uc8151;
mod uc8171;
mod uc8175;
mod uc8179;
mod uc8276;

pub use four_color::*;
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
    &GDEM0097F51,
    &GDEM0154F51H,
    &GDEM0154F61H,
    &GDEY0213F51,
    &GDEY0213F52,
    &WS_2IN13G_V2,
    &ZJY122250_0213AJH_E5,
    &INKY_PHAT_RY,
    &WS_2IN15G,
    &GDEY0266F51,
    &GDEY0266F51H,
    &GDEY0266F52H,
    &GDEY029F51,
    &GDEY029F51H,
    &GDEY029F52,
    &WS_2IN9G,
    &GDEM035F51,
    &ADAFRUIT_3IN52,
    &GDEM037F51,
    &GDEM0397F81,
    &GDEY0420F51,
    &GDEM042F52,
    &INKY_WHAT_RY,
    &WS_5IN83G,
    &GDEM075F52,
    &GDEM102F51,
    &WS_10IN2G,
    &GDEY116F51,
    &WS_1IN64G,
    &WS_2IN36G,
    &WS_3IN0G,
    &WS_4IN37G,
    &WS_7IN3G,
    &GDEY0579F51,
    &GDEY0579F52,
    &WS_5IN79G,
    &WS_10IN85G,
];

/// Finds a panel by its name, in any letter case.
pub fn named(name: &str) -> Option<&'static Panel> {
    ALL.iter()
        .copied()
        .find(|panel| panel.name().eq_ignore_ascii_case(name))
}
