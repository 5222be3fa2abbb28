//! Heap-free widgets for shelf labels.

#![no_std]

mod widget;

pub use widget::{Extent, Widget};
