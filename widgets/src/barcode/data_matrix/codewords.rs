use crate::barcode::{BarcodeError, gs1};

const PAD: u8 = 129;
const DIGIT_PAIRS: u8 = 130;
const FNC1: u8 = 232;
const UPPER_SHIFT: u8 = 235;
const ECI: u8 = 241;
/// ECI 26, stored as one more.
const UTF_8: u8 = 27;

/// Data in ASCII encodation: a codeword for each character or pair of digits.
pub(super) struct Codewords<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl<'a> Codewords<'a> {
    pub fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, len: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn encode(
        &mut self,
        data: &mut dyn Iterator<Item = u8>,
        is_utf8: bool,
    ) -> Result<(), BarcodeError> {
        if is_utf8 {
            self.push(ECI)?;
            self.push(UTF_8)?;
        }
        let mut data = data.peekable();
        while let Some(byte) = data.next() {
            let codeword = if byte == gs1::FNC1 {
                FNC1
            } else if !byte.is_ascii() {
                self.push(UPPER_SHIFT)?;
                byte - 127
            } else if let Some(ones) =
                data.next_if(|next| byte.is_ascii_digit() && next.is_ascii_digit())
            {
                DIGIT_PAIRS + (byte - b'0') * 10 + (ones - b'0')
            } else {
                byte + 1
            };
            self.push(codeword)?;
        }
        Ok(())
    }

    /// Fills up to `len`. Padding after the first is scrambled, so that it forms no pattern.
    pub fn pad(&mut self, len: usize) -> Result<(), BarcodeError> {
        if self.len < len {
            self.push(PAD)?;
        }
        while self.len < len {
            let noise = 149 * (self.len + 1) % 253;
            self.push(((usize::from(PAD) + noise) % 254 + 1) as u8)?;
        }
        Ok(())
    }

    fn push(&mut self, codeword: u8) -> Result<(), BarcodeError> {
        *self.buffer.get_mut(self.len).ok_or(BarcodeError::TooLong)? = codeword;
        self.len += 1;
        Ok(())
    }
}
