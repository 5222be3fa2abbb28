//! The simulated panels, driven byte by byte as their datasheets and field-proven drivers do.

mod host;
mod sequences;
