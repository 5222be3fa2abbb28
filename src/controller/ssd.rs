//! Solomon Systech command codes.
//!
//! Reset, power, image and window commands are the driver's business, and are not listed.

/// The number of gates less one, little-endian, then the scan direction.
pub const DRIVER_OUTPUT: u8 = 0x01;
/// VGH.
pub const GATE_VOLTAGE: u8 = 0x03;
/// VSH1, VSH2 and VSL.
pub const SOURCE_VOLTAGE: u8 = 0x04;
/// The booster's drive strength and timing.
pub const BOOSTER_SOFT_START: u8 = 0x0C;
/// Chooses the sensor; `0x80` is the internal one.
pub const TEMPERATURE_SENSOR: u8 = 0x18;
/// The temperature that picks a waveform, when the sensor is not read.
pub const WRITE_TEMPERATURE: u8 = 0x1A;
/// Display update control 1: bypasses or inverts a plane, and picks the sources.
pub const RAM_OPTIONS: u8 = 0x21;
/// ACVCOM setting.
pub const AC_VCOM: u8 = 0x2B;
/// The VCOM voltage.
pub const VCOM: u8 = 0x2C;
/// Uploads a waveform.
pub const WRITE_LUT: u8 = 0x32;
/// The pause between frames, on the SSD1619 and SSD1675.
pub const DUMMY_LINES: u8 = 0x3A;
/// How long each gate is on, on the SSD1619 and SSD1675.
pub const GATE_LINE_WIDTH: u8 = 0x3B;
/// The border waveform.
pub const BORDER: u8 = 0x3C;
/// Analogue block control, on the SSD1619 and SSD1675.
pub const ANALOG_BLOCK: u8 = 0x74;
/// Digital block control, on the SSD1619 and SSD1675.
pub const DIGITAL_BLOCK: u8 = 0x7E;

pub(super) const DEEP_SLEEP: u8 = 0x10;
pub(super) const DATA_ENTRY_MODE: u8 = 0x11;
pub(super) const SOFT_RESET: u8 = 0x12;
pub(super) const CHECK_SUPPLY: u8 = 0x15;
pub(super) const READ_TEMPERATURE: u8 = 0x1B;
pub(super) const ACTIVATE: u8 = 0x20;
pub(super) const UPDATE_SEQUENCE: u8 = 0x22;
pub(super) const WRITE_BLACK_RAM: u8 = 0x24;
pub(super) const WRITE_RED_RAM: u8 = 0x26;
pub(super) const READ_USER_ID: u8 = 0x2E;
pub(super) const READ_STATUS: u8 = 0x2F;
pub(super) const X_RANGE: u8 = 0x44;
pub(super) const Y_RANGE: u8 = 0x45;
pub(super) const X_COUNTER: u8 = 0x4E;
pub(super) const Y_COUNTER: u8 = 0x4F;
