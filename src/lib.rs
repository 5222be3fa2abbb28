//! A heap-free display stack for black/white/red e-paper shelf labels.

#![no_std]

mod graphics;
mod scene;

pub use graphics::{BufferTooSmall, Canvas, Color, Colors, Frame, Rotation, Surface};
pub use scene::{Arranged, Drawing, Note, Pass, Scene};
