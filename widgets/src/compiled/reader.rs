//! Reads a layout's bytes in place. Whatever lies outside them reads as nothing.

use super::format::{MOST_STEPS, Op};

#[derive(Clone, Copy, Debug)]
pub(super) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub const fn byte(self, at: usize) -> u8 {
        if at < self.0.len() { self.0[at] } else { 0 }
    }

    pub const fn word(self, at: usize) -> u16 {
        u16::from_le_bytes([self.byte(at), self.byte(at + 1)])
    }

    pub const fn op(self, node: u16) -> Option<Op> {
        Op::from_code(self.byte(node as usize))
    }

    pub const fn arguments(self, node: u16) -> usize {
        self.byte(node as usize + 1) as usize
    }

    pub const fn children(self, node: u16) -> usize {
        self.byte(node as usize + 2) as usize
    }

    pub const fn argument(self, node: u16, index: usize) -> u16 {
        if index < self.arguments(node) {
            self.word(node as usize + 3 + 2 * index)
        } else {
            0
        }
    }

    pub const fn child(self, node: u16, index: usize) -> Option<u16> {
        if index >= self.children(node) {
            return None;
        }
        Some(self.word(node as usize + 3 + 2 * (self.arguments(node) + index)))
    }

    pub fn blob(self, at: u16) -> &'a [u8] {
        let (at, length) = (usize::from(at), usize::from(self.word(at.into())));
        self.0.get(at + 2..at + 2 + length).unwrap_or_default()
    }

    pub fn text(self, at: u16) -> &'a str {
        str::from_utf8(self.blob(at)).unwrap_or_default()
    }

    pub fn steps(self, at: u16) -> &'a [Step] {
        let steps = self.blob(at).as_chunks().0;
        steps.get(..MOST_STEPS).unwrap_or(steps)
    }
}

pub(super) type Step = [u8; 3];

/// A step's code and its number.
pub(super) const fn parts([code, low, high]: Step) -> (u8, u16) {
    (code, u16::from_le_bytes([low, high]))
}
