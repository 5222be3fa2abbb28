//! Exact arithmetic on decimal numbers.

/// A number as its digits and how many of them follow the point: 1.50 is 150 and 2.
#[derive(Clone, Copy)]
pub(crate) struct Decimal {
    pub digits: u64,
    pub decimals: u8,
}

pub(crate) enum DecimalError {
    Malformed,
    TooLong,
}

impl Decimal {
    /// Reads ASCII digits with at most one point, which has digits on both sides.
    pub fn parse(text: &[u8]) -> Result<Self, DecimalError> {
        let mut digits = 0_u64;
        let mut decimals = 0;
        for (index, &byte) in text.iter().enumerate() {
            let rest = text.len() - index - 1;
            if byte.is_ascii_digit() {
                digits = digits
                    .checked_mul(10)
                    .and_then(|tens| tens.checked_add(u64::from(byte - b'0')))
                    .ok_or(DecimalError::TooLong)?;
            } else if byte == b'.' && decimals == 0 && index > 0 && rest > 0 {
                decimals = u8::try_from(rest).unwrap_or(u8::MAX);
            } else {
                return Err(DecimalError::Malformed);
            }
        }
        if text.is_empty() {
            return Err(DecimalError::Malformed);
        }
        Ok(Self { digits, decimals })
    }
}

/// The quotient, rounded down. `None` if it needs over 64 bits, as when `divisor` is zero.
///
/// This is long division, because the compiler's 128-bit routine is large on a 32-bit chip.
/// `divisor` must be below 2¹²⁷.
pub(crate) fn divide(dividend: u128, divisor: u128) -> Option<u64> {
    let mut remainder = dividend >> u64::BITS;
    if remainder >= divisor {
        return None;
    }
    // The dividend's low half leaves at the top while the quotient enters at the bottom.
    let mut bits = dividend as u64;
    for _ in 0..u64::BITS {
        remainder = remainder << 1 | u128::from(bits >> (u64::BITS - 1));
        bits <<= 1;
        if remainder >= divisor {
            remainder -= divisor;
            bits |= 1;
        }
    }
    Some(bits)
}
