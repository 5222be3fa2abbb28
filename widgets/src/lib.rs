//! Heap-free widgets for shelf labels.

#![no_std]

mod align;
mod barcode;
mod widget;

pub use align::Align;
pub use barcode::{Gtin, GtinError};
pub use widget::{Extent, Widget};
