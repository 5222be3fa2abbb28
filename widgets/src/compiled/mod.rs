//! Layouts as data: the format, and the engine that lays one out with no heap.

mod boxes;
mod codes;
mod design;
mod display_list;
mod engine;
mod fills;
pub mod format;
mod kit;
mod layout;
mod node;
mod reach;
mod reader;
mod values;
mod words;

pub(crate) use design::Design;
pub(crate) use display_list::DisplayList;
pub(crate) use engine::Output;
pub use engine::Placing;
pub(crate) use kit::Kit;
pub use layout::{Layout, LayoutError};
