//! The simulated panels, driven byte by byte as their datasheets and field-proven drivers do.

mod bus;
mod faults;
mod four_color;
mod host;
mod liberties;
mod models;
mod peer;
mod reads;
mod refusals;
mod registers;
mod sequences;
mod trace;
