//! Messages and replies on a stream of bytes that also carries lines of text.
//!
//! A frame is a line that starts with a byte which UTF-8 never has. It holds no line end, so no
//! part of a damaged frame can pass for a typed command, and a terminal driver that turns LF into
//! CR LF does it no harm.
//!
//! ```
//! use shelfink_messages::serial::{Arrival, Deframer, frame};
//!
//! let mut deframer = Deframer::new();
//! assert_eq!(deframer.push(b'?'), Some(Arrival::Text(b'?')));
//! for byte in frame(b"any\nbytes") {
//!     if let Some(arrival) = deframer.push(byte) {
//!         assert_eq!(arrival, Arrival::Frame(b"any\nbytes"));
//!     }
//! }
//! ```

use crate::Message;

const START: u8 = 0xC0;
const ESCAPE: u8 = 0xC1;
const ESCAPED_BIT: u8 = 0x20;

/// The bytes to send for one message or reply.
pub fn frame(bytes: &[u8]) -> impl Iterator<Item = u8> {
    let escaped = bytes.iter().flat_map(|&byte| match byte {
        START | ESCAPE | b'\r' | b'\n' => [Some(ESCAPE), Some(byte ^ ESCAPED_BIT)],
        _ => [Some(byte), None],
    });
    [START].into_iter().chain(escaped.flatten()).chain([b'\n'])
}

/// What a [`Deframer`] has found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrival<'a> {
    /// A byte outside any frame.
    Text(u8),
    /// A frame's contents, as yet unchecked. Of one that is too long, the rest is left out.
    Frame(&'a [u8]),
}

/// Parts the frames from the text.
#[derive(Clone, Debug)]
pub struct Deframer {
    bytes: [u8; Message::MAX_BYTES + 1],
    /// `None` outside a frame.
    len: Option<usize>,
    is_escaped: bool,
}

impl Deframer {
    /// One that is outside any frame.
    pub const fn new() -> Self {
        Self {
            bytes: [0; _],
            len: None,
            is_escaped: false,
        }
    }

    /// Takes the next byte of the stream.
    pub fn push(&mut self, byte: u8) -> Option<Arrival<'_>> {
        let is_escaped = core::mem::replace(&mut self.is_escaped, byte == ESCAPE);
        match (byte, self.len) {
            (START, _) => self.len = Some(0),
            (_, None) => return Some(Arrival::Text(byte)),
            (b'\r' | b'\n', Some(len)) => {
                self.len = None;
                return self.bytes.get(..len).map(Arrival::Frame);
            }
            (ESCAPE, _) => {}
            (_, Some(len)) => {
                *self.bytes.get_mut(len)? = if is_escaped { byte ^ ESCAPED_BIT } else { byte };
                self.len = Some(len + 1);
            }
        }
        None
    }
}

impl Default for Deframer {
    fn default() -> Self {
        Self::new()
    }
}
