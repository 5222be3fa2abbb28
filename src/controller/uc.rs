//! UltraChip command codes, and the waveform table format.
//!
//! Power, image and window commands are the driver's business, and are not listed.

/// PSR: colour mode, waveform source and scan direction.
pub const PANEL_SETTING: u8 = 0x00;
/// PWR: gate and source voltages.
pub const POWER_SETTING: u8 = 0x01;
/// BTST.
pub const BOOSTER_SOFT_START: u8 = 0x06;
/// DUSPI.
pub const DUAL_SPI: u8 = 0x15;
/// LUTC.
pub const LUT_VCOM: u8 = 0x20;
/// LUTWW.
pub const LUT_WHITE_TO_WHITE: u8 = 0x21;
/// LUTKW, which is the red table in three-colour mode.
pub const LUT_BLACK_TO_WHITE: u8 = 0x22;
/// LUTWK, which is the white table in three-colour mode.
pub const LUT_WHITE_TO_BLACK: u8 = 0x23;
/// LUTKK, which is the black table in three-colour mode.
pub const LUT_BLACK_TO_BLACK: u8 = 0x24;
/// LUTBD, on the UC8171 and UC8179.
pub const LUT_BORDER: u8 = 0x25;
/// The UC8175's LUTW.
pub const LUT_TO_WHITE: u8 = 0x23;
/// The UC8175's LUTB.
pub const LUT_TO_BLACK: u8 = 0x24;
/// LUTOPT.
pub const LUT_OPTION: u8 = 0x2A;
/// PLL.
pub const FRAME_RATE: u8 = 0x30;
/// CDI: border, data polarity and VCOM interval.
pub const DATA_INTERVAL: u8 = 0x50;
/// TCON.
pub const GATE_SOURCE_TIMING: u8 = 0x60;
/// TRES.
pub const RESOLUTION: u8 = 0x61;
/// VDCS.
pub const VCOM_DC: u8 = 0x82;
/// CCSET: the slave's clock, and whether the temperature is forced.
pub const CASCADE: u8 = 0xE0;
/// PWS.
pub const POWER_SAVING: u8 = 0xE3;
/// TSSET.
pub const FORCE_TEMPERATURE: u8 = 0xE5;

pub(super) const POWER_OFF: u8 = 0x02;
pub(super) const POWER_ON: u8 = 0x04;
pub(super) const DEEP_SLEEP: u8 = 0x07;
pub(super) const DATA_1: u8 = 0x10;
pub(super) const REFRESH: u8 = 0x12;
pub(super) const DATA_2: u8 = 0x13;
pub(super) const AUTO_SEQUENCE: u8 = 0x17;
pub(super) const READ_TEMPERATURE: u8 = 0x40;
pub(super) const CHECK_GLASS: u8 = 0x44;
pub(super) const CHECK_SUPPLY: u8 = 0x51;
pub(super) const READ_REVISION: u8 = 0x70;
pub(super) const READ_STATUS: u8 = 0x71;
pub(super) const READ_CRC: u8 = 0x72;
pub(super) const PARTIAL_WINDOW: u8 = 0x90;
pub(super) const PARTIAL_IN: u8 = 0x91;
pub(super) const PARTIAL_OUT: u8 = 0x92;

/// What a source line does during one phase of a waveform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// No drive.
    Ground,
    /// VDH, which drives towards black.
    High,
    /// VDL, which drives towards white.
    Low,
    /// VDHR, which drives towards red. On the UC8175 the line floats.
    Red,
}

/// Up to four phases, each a level held for some frames, and how often to run them.
#[derive(Clone, Copy, Debug)]
pub struct Group([u8; 6]);

impl Group {
    /// A group that runs once. More than four phases do not compile.
    pub const fn new<const PHASES: usize>(phases: [(Level, u8); PHASES]) -> Self {
        const { assert!(PHASES <= 4, "a group has at most four phases") };
        let mut bytes = [0, 0, 0, 0, 0, 1];
        let mut index = 0;
        while index < PHASES {
            let (level, frames) = phases[index];
            bytes[0] |= (level as u8) << (6 - 2 * index);
            bytes[1 + index] = frames;
            index += 1;
        }
        Self(bytes)
    }

    /// Runs the group `times` times in all.
    #[must_use]
    pub const fn repeated(mut self, times: u8) -> Self {
        self.0[5] = times;
        self
    }
}

/// A waveform table of `BYTES` bytes, padded with empty groups. Too many groups do not compile.
///
/// ```
/// use shelfink::controller::uc::{Group, Level, lut};
///
/// const TO_WHITE: [u8; 42] = lut([Group::new([(Level::High, 35), (Level::Low, 30)])]);
/// assert_eq!(TO_WHITE[..7], [0b01_10_00_00, 35, 30, 0, 0, 1, 0]);
/// ```
pub const fn lut<const BYTES: usize, const GROUPS: usize>(groups: [Group; GROUPS]) -> [u8; BYTES] {
    const { assert!(GROUPS * 6 <= BYTES, "the groups do not fit the table") };
    let mut table = [0; BYTES];
    let mut index = 0;
    while index < GROUPS * 6 {
        table[index] = groups[index / 6].0[index % 6];
        index += 1;
    }
    table
}
