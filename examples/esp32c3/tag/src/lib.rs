//! What the tag does, apart from any chip: its serial line, its schedule, and what it keeps in
//! flash and through deep sleep. The firmware gives it a [`Host`] and a [`Flash`]; the tests give
//! it simulated ones.

#![no_std]

mod command;
mod editor;
mod labels;
mod memory;
mod refusal;
mod store;
mod tag;
mod typed;

pub use editor::LINE_BYTES;
pub use labels::{LOCALE, STYLE, sample_product, smallest_style};
pub use memory::Memory;
pub use store::{FLASH_BYTES, Flash, FlashError, Held, LAYOUT_BYTES, SECTOR_BYTES, Store};
pub use tag::{Host, Start, Tag};
