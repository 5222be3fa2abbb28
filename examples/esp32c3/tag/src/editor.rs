use core::fmt::Write;

use heapless::Vec;

use crate::refusal::Refusal;

/// The longest typed line.
pub const LINE_BYTES: usize = 159;

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7F;

/// Gathers keys into a line, and echoes them, since serial terminals do not.
#[derive(Default)]
pub struct Editor {
    bytes: Vec<u8, LINE_BYTES>,
    /// Keys were lost, so the line must not count, whatever is erased later.
    overflowed: bool,
    ended: bool,
}

impl Editor {
    /// Takes one byte, and gives the line if that ends it.
    pub fn key(&mut self, key: u8, echo: &mut dyn Write) -> Option<Result<&str, Refusal>> {
        if self.ended {
            *self = Self::default();
        }
        match key {
            b'\r' | b'\n' if self.bytes.is_empty() && !self.overflowed => {}
            b'\r' | b'\n' => {
                self.ended = true;
                let _ = echo.write_char('\n');
                return Some(self.line());
            }
            BACKSPACE | DELETE => {
                if let Some(start) = self.last_character() {
                    self.bytes.truncate(start);
                    let _ = echo.write_str("\u{8} \u{8}");
                }
            }
            _ if self.bytes.push(key).is_err() => self.overflowed = true,
            _ => {
                let start = self.last_character().unwrap_or(0);
                if let Ok(character) = printable(&self.bytes[start..]) {
                    let _ = echo.write_str(character);
                }
            }
        }
        None
    }

    fn line(&self) -> Result<&str, Refusal> {
        if self.overflowed {
            return Err(Refusal::TooLong);
        }
        printable(&self.bytes)
    }

    /// Where the last UTF-8 character starts.
    fn last_character(&self) -> Option<usize> {
        let start = self.bytes.iter().rposition(|byte| byte.leading_ones() != 1);
        (!self.bytes.is_empty()).then_some(start.unwrap_or(0))
    }
}

fn printable(bytes: &[u8]) -> Result<&str, Refusal> {
    str::from_utf8(bytes)
        .ok()
        .filter(|text| !text.contains(char::is_control))
        .ok_or(Refusal::NotText)
}
