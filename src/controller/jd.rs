//! Command codes of the four-colour controllers, named as on the JD79661. The others share them,
//! whoever made them.
//!
//! Image and window commands are the driver's business, and are not listed. Set-ups also hold
//! codes that no maker documents. A panel that would send `0x90` or `0x91`, which program the
//! chip's waveform memory for good, is refused.

/// PSR: size, scan direction and waveform source.
pub const PANEL_SETTING: u8 = 0x00;
/// PWR: gate and source voltages.
pub const POWER_SETTING: u8 = 0x01;
/// The timing of power-off.
pub const POWER_OFF_SEQUENCE: u8 = 0x03;
/// PON. The driver sends it last, unless a panel's commands hold it, followed by a wait.
pub const POWER_ON: u8 = 0x04;
/// BTST.
pub const BOOSTER_SOFT_START: u8 = 0x06;
/// PLL.
pub const FRAME_RATE: u8 = 0x30;
/// The choice of temperature sensor.
pub const SENSOR: u8 = 0x41;
/// CDI: border, data polarity and VCOM interval.
pub const DATA_INTERVAL: u8 = 0x50;
/// TCON.
pub const GATE_SOURCE_TIMING: u8 = 0x60;
/// TRES. The driver sends an image of this size, white wherever it exceeds the glass.
pub const RESOLUTION: u8 = 0x61;
/// The first source and gate in use.
pub const ORIGIN: u8 = 0x65;
/// VDCS.
pub const VCOM_DC: u8 = 0x82;
/// Loads the waveform for the temperature again, and must be waited for.
pub const RELOAD_WAVEFORM: u8 = 0xA5;
/// Bit 0 joins two chips, and bit 1 forces the temperature.
pub const CASCADE: u8 = 0xE0;
/// PWS.
pub const POWER_SAVING: u8 = 0xE3;
/// The forced temperature. This is not UltraChip's code for it.
pub const FORCE_TEMPERATURE: u8 = 0xE6;

pub(super) const POWER_OFF: u8 = 0x02;
pub(super) const DEEP_SLEEP: u8 = 0x07;
pub(super) const DATA: u8 = 0x10;
pub(super) const REFRESH: u8 = 0x12;
pub(super) const READ_TEMPERATURE: u8 = 0x40;
pub(super) const READ_REVISION: u8 = 0x70;
pub(super) const WINDOW: u8 = 0x83;
pub(super) const PROGRAM_MODE: u8 = 0x90;
pub(super) const PROGRAM: u8 = 0x91;
/// Which of two chips on one chip select listens: 1, 2, or 0 for both.
pub(crate) const CHOOSE_CHIP: u8 = 0xA2;
/// Waveshare's 1.64" and 2.36" set this before the image, and clear it after.
pub(crate) const IMAGE_FOLLOWS: u8 = 0x68;
