//! The tag's logic, on simulated panels.

mod any_input;
mod lines;
mod schedule;
mod shelf;
