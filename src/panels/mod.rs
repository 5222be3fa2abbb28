//! The panels that ship with Shelfink. None has been tried on glass by this project.
//!
//! Each follows a sequence that other drivers run on real panels, unless it says that it is
//! inferred. `shelfink panels` gives their refresh times, and finds one by a product's name.

mod four_color;
mod solomon;
mod ssd1619;
mod ssd1675;
mod ssd1677;
mod ssd1680;
mod ssd1681;
mod ssd1683;
mod ssd1685;
mod uc8151;
mod uc8151_mono;
mod uc8171;
mod uc8175;
mod uc8176;
mod uc8179;
mod uc8253;
mod uc8276;
mod ultrachip;

pub use four_color::*;
pub use ssd1619::*;
pub use ssd1675::*;
pub use ssd1677::*;
pub use ssd1680::*;
pub use ssd1681::*;
pub use ssd1683::*;
pub use ssd1685::*;
pub use uc8151::*;
pub use uc8151_mono::*;
pub use uc8171::*;
pub use uc8175::*;
pub use uc8176::*;
pub use uc8179::*;
pub use uc8253::*;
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
    &DEPG0150BN,
    &DEPG0213BN,
    &DEPG0266BN,
    &DEPG0290BS,
    &GDEH0154D67,
    &GDEH0213B72,
    &GDEH0213B73,
    &GDEH075Z90,
    &GDEH116T91,
    &GDEM0213B74,
    &GDEM029C90_YELLOW,
    &GDEM029T94,
    &GDEM029T94_V2,
    &GDEM0397T81,
    &GDEM102T91,
    &GDEM133T91,
    &GDEM133Z91,
    &GDEQ031T10,
    &GDEQ0426T82,
    &GDEQ0583T31,
    &GDEQ0583Z31,
    &GDEW0154M10,
    &GDEW0154T8,
    &GDEW0213C38,
    &GDEW0213I5F,
    &GDEW0213M21,
    &GDEW0213T5D,
    &GDEW026M01,
    &GDEW026T0,
    &GDEW029C32,
    &GDEW029I6FD,
    &GDEW029M06,
    &GDEW029T5,
    &GDEW029T5D,
    &GDEW029Z10,
    &GDEW042C37,
    &GDEW042M01,
    &GDEW042T2,
    &GDEW042Z15,
    &GDEW0583T8,
    &GDEW0583Z83,
    &GDEW075T7,
    &GDEW075Z08,
    &GDEY0154D67,
    &GDEY0266T90,
    &GDEY027T91,
    &GDEY029T71H,
    &GDEY037T03,
    &GDEY116Z91,
    &GYE042A87,
];

/// Finds a panel by its name, in any letter case, and with `-` and `_` alike.
pub fn named(name: &str) -> Option<&'static Panel> {
    fn folded(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().map(|byte| match byte {
            b'_' => b'-',
            _ => byte.to_ascii_uppercase(),
        })
    }
    ALL.iter()
        .copied()
        .find(|panel| folded(panel.name()).eq(folded(name)))
}
