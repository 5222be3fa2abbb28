//! Layouts and templates, as pictures and through the simulated panels.

mod containers;
mod goldens;
mod hiding;
mod offers;
mod parts;
mod products;
mod repainting;
mod scanning;
mod templates;
