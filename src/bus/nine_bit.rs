//! Three-wire SPI: each byte goes as nine bits, the first of which stands for the D/C pin.

/// Room for 32 words.
pub(super) const PACKED_BYTES: usize = 36;

pub(crate) type Packer = fn(bool, bool, &[u8], &mut [u8; PACKED_BYTES]) -> usize;

/// How many words fit a transfer of at most `limit` bytes.
pub(super) fn words_per_transfer(limit: usize) -> usize {
    limit.min(PACKED_BYTES) * 8 / 9
}

/// Packs as many of `bytes` as fit, and returns the packed length. The controller drops the
/// padding bits when chip select rises.
pub(super) fn pack(
    is_data: bool,
    inverts: bool,
    bytes: &[u8],
    packed: &mut [u8; PACKED_BYTES],
) -> usize {
    packed.fill(0);
    let words = bytes.len().min(words_per_transfer(PACKED_BYTES));
    for (index, &byte) in bytes.iter().take(words).enumerate() {
        let byte = if inverts { !byte } else { byte };
        let (at, offset) = (index * 9 / 8, index % 8);
        let [high, low] =
            (u16::from_be_bytes([is_data.into(), byte]) << (7 - offset)).to_be_bytes();
        if let Some([first, second]) = packed.get_mut(at..at + 2) {
            *first |= high;
            *second = low;
        }
    }
    (words * 9).div_ceil(8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_word_starts_with_the_data_bit() {
        let mut packed = [0; PACKED_BYTES];
        assert_eq!(pack(false, false, &[0xFF], &mut packed), 2);
        assert_eq!(packed[..2], [0b0111_1111, 0b1000_0000]);
        assert_eq!(pack(true, true, &[0xFF; 8], &mut packed), 9);
        assert_eq!(
            packed[..9],
            [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00]
        );
    }
}
