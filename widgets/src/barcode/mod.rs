//! Product numbers, and the linear and 2D codes that carry them.

mod gtin;

pub use gtin::{Gtin, GtinError};
