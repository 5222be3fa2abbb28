//! What the demo tag does, apart from any chip: the serial line, the schedule, and what is kept
//! through deep sleep. The firmware gives it a [`Host`]; the tests give it simulated panels.

#![no_std]

mod command;
mod editor;
mod entry;
mod labels;
mod memory;
mod refusal;
mod tag;

pub use entry::LINE_BYTES;
pub use labels::{LOCALE, STYLE, sample_product, smallest_style};
pub use memory::Memory;
pub use tag::{Host, Start, Tag};
