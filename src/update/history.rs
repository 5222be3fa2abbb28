//! What is known about the glass, and its saved form.
//!
//! | Bytes  | Version 1, little-endian                                       |
//! |--------|----------------------------------------------------------------|
//! | 0      | version                                                        |
//! | 1      | which are known: bit 0 picture, 1 whole refresh, 2 last update |
//! | 2..4   | partial refreshes since the last whole one                     |
//! | 4..12  | time of the last whole refresh, then of the last update        |
//! | 12..28 | fingerprints of the black and colour planes                    |
//! | 28..32 | CRC-32 of the panel's name in upper case, then bytes 0..28     |

use core::fmt;

use super::Fingerprint;
use crate::Panel;

/// The size of a display's [saved state](crate::Display::save).
pub const STATE_BYTES: usize = 32;
const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct History {
    /// The picture on the glass, known only if the update that drew it finished.
    pub glass: Option<Fingerprint>,
    pub partial_refreshes: u16,
    pub whole_refresh_at: Option<u32>,
    pub updated_at: Option<u32>,
}

impl History {
    pub fn encode(&self, panel: &Panel) -> [u8; STATE_BYTES] {
        let known = u32::from(self.glass.is_some())
            | u32::from(self.whole_refresh_at.is_some()) << 1
            | u32::from(self.updated_at.is_some()) << 2;
        let [black, red] = self.glass.unwrap_or_default().0;
        let words = [
            VERSION | known << 8 | u32::from(self.partial_refreshes) << 16,
            self.whole_refresh_at.unwrap_or(0),
            self.updated_at.unwrap_or(0),
            black as u32,
            (black >> 32) as u32,
            red as u32,
            (red >> 32) as u32,
        ];
        let mut bytes = [0; STATE_BYTES];
        for (slot, word) in bytes.as_chunks_mut().0.iter_mut().zip(words) {
            *slot = word.to_le_bytes();
        }
        let crc = crc(panel, &bytes);
        bytes[28..].copy_from_slice(&crc.to_le_bytes());
        bytes
    }

    pub fn decode(bytes: &[u8; STATE_BYTES], panel: &Panel) -> Result<Self, RestoreError> {
        let word = |index: usize| u32::from_le_bytes(bytes.as_chunks().0[index]);
        let wide = |index: usize| u64::from(word(index)) | u64::from(word(index + 1)) << 32;
        if *bytes == [0; STATE_BYTES] {
            return Err(RestoreError::Empty);
        } else if word(7) != crc(panel, bytes) {
            return Err(RestoreError::Corrupt);
        } else if u32::from(bytes[0]) != VERSION {
            return Err(RestoreError::NewerVersion);
        }
        let is_known = |bit: u8| bytes[1] & 1 << bit != 0;
        Ok(Self {
            glass: is_known(0).then(|| Fingerprint([wide(3), wide(5)])),
            partial_refreshes: (word(0) >> 16) as u16,
            whole_refresh_at: is_known(1).then(|| word(1)),
            updated_at: is_known(2).then(|| word(2)),
        })
    }
}

/// Bit by bit: the usual table would cost a kilobyte of flash to check forty bytes.
fn crc(panel: &Panel, state: &[u8; STATE_BYTES]) -> u32 {
    const POLYNOMIAL: u32 = 0xEDB8_8320;
    let name = panel.name().bytes().map(|byte| byte.to_ascii_uppercase());
    !name
        .chain(state[..28].iter().copied())
        .fold(!0, |crc, byte| {
            (0..8).fold(crc ^ u32::from(byte), |crc, _| {
                (crc >> 1) ^ ((crc & 1) * POLYNOMIAL)
            })
        })
}

/// Why a saved state was not used. The next update is then a full one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RestoreError {
    /// It is all zeros: never saved, or already used.
    Empty,
    /// It is damaged, or belongs to another panel.
    Corrupt,
    /// A later version of Shelfink saved it.
    NewerVersion,
}

impl fmt::Display for RestoreError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "no state was saved",
            Self::Corrupt => "the saved state is damaged or belongs to another panel",
            Self::NewerVersion => "the saved state comes from a later version",
        })
    }
}

impl core::error::Error for RestoreError {}
