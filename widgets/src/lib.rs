//! Heap-free widgets for shelf labels.

#![no_std]

mod barcode;
mod widget;

pub use barcode::{Gtin, GtinError};
pub use widget::{Extent, Widget};
