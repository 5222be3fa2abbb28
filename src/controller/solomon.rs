//! The Solomon Systech family: BUSY high, RAM windows, and refreshes run as a sequence of stages.

use super::protocol::{Drive, Mount, Protocol, Ram};
use super::query::{Answer, Question};
use super::script::{Command, Op, Script};
use super::ssd;
use super::tuning::Border;
use super::waveform::Waveform;
use crate::Step;
use crate::graphics::Area;

// The stages of an update sequence, in the order that they run.
const CLOCK_ON: u8 = 0x80;
const BOOSTER_ON: u8 = 0x40;
const LOAD_TEMPERATURE: u8 = 0x20;
const LOAD_WAVEFORM: u8 = 0x10;
const DIFFERENTIAL: u8 = 0x08;
const DISPLAY: u8 = 0x04;
const BOOSTER_OFF: u8 = 0x02;
const CLOCK_OFF: u8 = 0x01;

const LEFT_TO_RIGHT_TOP_DOWN: u8 = 0x03;
const LEFT_TO_RIGHT_BOTTOM_UP: u8 = 0x01;
const SLEEP_MODE_1: u8 = 0x01;
const SLEEP_MODE_2: u8 = 0x03;
const SUPPLY_THRESHOLD_2V3: u8 = 0x04;
const SUPPLY_IS_LOW: u8 = 0x10;
const BORDER_AT_VCOM: u8 = 0x80;
const BORDER_FLOATS: u8 = 0xC0;

pub(super) struct Solomon {
    /// The vendor loads the waveform in a sequence of its own, before the image.
    loads_waveform_first: bool,
    /// Set beside the border's table number.
    border_flags: u8,
    temperature_bytes: u8,
    /// Bit n is set if the code for n tenths of a volt is 4n - 1, and not 4n.
    short_vcom_codes: u32,
    /// An x is a 16-bit count of pixels, and not an 8-bit count of bytes.
    x_in_pixels: bool,
    sleep_mode: u8,
    /// Its panels upload both waveforms, and use neither the sensor nor display mode 2.
    relies_on_uploads: bool,
}

impl Solomon {
    pub const SSD1680: Self = Self {
        loads_waveform_first: false,
        border_flags: 0x04,
        temperature_bytes: 2,
        short_vcom_codes: 0,
        x_in_pixels: false,
        sleep_mode: SLEEP_MODE_1,
        relies_on_uploads: false,
    };
    pub const SSD1619: Self = Self {
        loads_waveform_first: true,
        short_vcom_codes: 0b11_0001_1000_1000_0101_0000_1100_1000,
        border_flags: 0,
        ..Self::SSD1680
    };
    pub const SSD1675: Self = Self {
        border_flags: 0,
        relies_on_uploads: true,
        ..Self::SSD1680
    };
    pub const SSD1677: Self = Self {
        border_flags: 0,
        x_in_pixels: true,
        sleep_mode: SLEEP_MODE_2,
        ..Self::SSD1680
    };
    pub const SSD1683: Self = Self {
        border_flags: 0,
        temperature_bytes: 1,
        ..Self::SSD1680
    };

    pub fn vcom_register(&self, millivolts: i16) -> Option<u8> {
        (-3000..=-200).contains(&millivolts).then(|| {
            let tenths = ((-millivolts + 50) / 100) as u8;
            4 * tenths - (self.short_vcom_codes >> tenths & 1) as u8
        })
    }

    pub fn ask(&self, script: &mut Script, question: Question) -> Option<Answer> {
        script.step(Step::Read);
        let (code, answer) = match question {
            // Measuring loads a waveform from the chip, with voltages that these panels never set.
            Question::Temperature if self.relies_on_uploads => return None,
            Question::Temperature => {
                Self::activate(
                    script,
                    CLOCK_ON | LOAD_TEMPERATURE | LOAD_WAVEFORM | CLOCK_OFF,
                    Op::Wait,
                );
                (ssd::READ_TEMPERATURE, Answer::of(self.temperature_bytes))
            }
            Question::LowBattery => {
                Self::activate(script, CLOCK_ON | BOOSTER_ON, Op::Wait);
                script.send(ssd::CHECK_SUPPLY, &[SUPPLY_THRESHOLD_2V3]);
                script.push(Op::Wait);
                (
                    ssd::READ_STATUS,
                    Answer::yes_if(SUPPLY_IS_LOW, true).with_booster_on(),
                )
            }
            Question::Status => (ssd::READ_STATUS, Answer::of(1)),
            Question::UserId => (ssd::READ_USER_ID, Answer::of(10)),
            Question::BrokenGlass | Question::Revision | Question::ImageCrc => return None,
        };
        script.request(code);
        Some(answer)
    }

    pub fn border_register(&self, border: Border) -> u8 {
        match border {
            Border::Black => self.border_flags,
            Border::White => self.border_flags | 1,
            Border::Red | Border::Yellow => self.border_flags | 2,
            Border::Floating => BORDER_FLOATS,
        }
    }

    fn activate(script: &mut Script, stages: u8, wait: Op) {
        script.send(ssd::UPDATE_SEQUENCE, &[stages]);
        script.send(ssd::ACTIVATE, &[]);
        script.push(wait);
    }

    /// The stages that fetch a waveform from the chip's own memory.
    fn loading(mount: &Mount, waveform: &Waveform, is_forced: bool) -> u8 {
        let sends = |commands, code| Command::last_data(commands, code).is_some();
        // Until it is written or loaded, the temperature register holds 127 °C.
        let is_written = is_forced
            || sends(waveform.commands, ssd::WRITE_TEMPERATURE)
            || waveform.skips_sensor && sends(mount.setup, ssd::WRITE_TEMPERATURE);
        if sends(waveform.commands, ssd::WRITE_LUT) {
            0
        } else if is_written {
            LOAD_WAVEFORM
        } else {
            LOAD_TEMPERATURE | LOAD_WAVEFORM
        }
    }

    /// The loading stages that run before the image, and those that run with the refresh.
    fn loading_stages(&self, drive: &Drive) -> (u8, u8) {
        let is_forced = drive.tuning.forced_celsius.is_some();
        let stages = Self::loading(drive.mount, drive.waveform, is_forced);
        // Loading a waveform loads the factory's VCOM with it, so an override has to come after.
        if self.loads_waveform_first || drive.tuning.vcom.is_some() {
            (stages, 0)
        } else {
            (0, stages)
        }
    }

    fn mode(&self, drive: &Drive) -> u8 {
        if drive.is_fast && !self.relies_on_uploads {
            DIFFERENTIAL
        } else {
            0
        }
    }

    /// Sends the RAM addresses of the first `count` of a window's left and right edges.
    fn send_columns(
        &self,
        script: &mut Script,
        code: u8,
        mount: &Mount,
        window: Area,
        count: usize,
    ) {
        let edges =
            [window.left, window.right - 1].map(|x| x as u16 + u16::from(mount.first_source));
        let (pixels, bytes) = (edges.map(u16::to_le_bytes), edges.map(|x| (x / 8) as u8));
        let data = match self.x_in_pixels {
            true => pixels.as_flattened().get(..2 * count),
            false => bytes.get(..count),
        };
        script.send(code, data.unwrap_or_default());
    }
}

/// The RAM addresses of a window's top and bottom rows.
fn gates(mount: &Mount, window: Area) -> [[u8; 2]; 2] {
    [window.top as u16, (window.bottom - 1) as u16]
        .map(|y| mount.top_gate.map_or(y, |top| top - y).to_le_bytes())
}

impl Protocol for Solomon {
    fn busy_is_high(&self) -> bool {
        true
    }

    fn has_refresh_window(&self) -> bool {
        false
    }

    fn may_swap_images(&self) -> bool {
        true
    }

    fn follows_temperature(&self, mount: &Mount, fast: &Waveform) -> bool {
        Self::loading(mount, fast, false) & LOAD_TEMPERATURE != 0
    }

    fn set_up(&self, script: &mut Script, mount: &Mount) {
        script.list(
            const {
                &[
                    Command::new(ssd::SOFT_RESET, &[]),
                    Command::delay_ms(10),
                    Command::WAIT,
                ]
            },
        );
        script.list(mount.setup);
        let order = match mount.top_gate {
            Some(_) => LEFT_TO_RIGHT_BOTTOM_UP,
            None => LEFT_TO_RIGHT_TOP_DOWN,
        };
        script.send(ssd::DATA_ENTRY_MODE, &[order]);
    }

    fn prepare(&self, script: &mut Script, drive: &Drive) {
        let tuning = drive.tuning;
        if let Some(celsius) = tuning.forced_celsius {
            let register = [celsius as u8, 0];
            script.send(
                ssd::WRITE_TEMPERATURE,
                register
                    .get(..self.temperature_bytes.into())
                    .unwrap_or_default(),
            );
        }
        if drive.is_fast {
            // The set-up's border table would push the border towards white, whatever it shows.
            script.send(ssd::BORDER, &[BORDER_AT_VCOM]);
        }
        script.list(drive.waveform.commands);
        if let Some([value, _]) = tuning.border.filter(|_| !drive.is_fast) {
            script.send(ssd::BORDER, &[value]);
        }
        let (loading, _) = self.loading_stages(drive);
        if loading != 0 {
            Self::activate(
                script,
                CLOCK_ON | loading | self.mode(drive) | CLOCK_OFF,
                Op::Wait,
            );
        }
        if let Some(vcom) = tuning.vcom {
            script.send(ssd::VCOM, &[vcom]);
        }
    }

    fn enter_window(&self, script: &mut Script, mount: &Mount, window: Area, _: bool) {
        self.send_columns(script, ssd::X_RANGE, mount, window, 2);
        script.send(ssd::Y_RANGE, gates(mount, window).as_flattened());
    }

    fn start_image(&self, script: &mut Script, mount: &Mount, window: Area, ram: Ram) {
        self.send_columns(script, ssd::X_COUNTER, mount, window, 1);
        script.send(ssd::Y_COUNTER, &gates(mount, window)[0]);
        let code = match ram {
            Ram::Black | Ram::New => ssd::WRITE_BLACK_RAM,
            Ram::Red | Ram::Old => ssd::WRITE_RED_RAM,
        };
        script.send(code, &[]);
    }

    fn leave_window(&self, _: &mut Script, _: bool) {}

    fn refresh(&self, script: &mut Script, drive: &Drive, _: Option<Area>) {
        let (_, loading) = self.loading_stages(drive);
        let stages = CLOCK_ON | BOOSTER_ON | loading | self.mode(drive) | DISPLAY;
        script.step(Step::Refresh);
        if drive.is_fast {
            // The field-proven fast sequences stop the booster separately.
            Self::activate(script, stages, Op::WaitForRefresh);
            self.power_off(script);
        } else {
            Self::activate(script, stages | BOOSTER_OFF | CLOCK_OFF, Op::WaitForRefresh);
        }
    }

    fn power_off(&self, script: &mut Script) {
        script.step(Step::PowerOff);
        Self::activate(script, CLOCK_ON | BOOSTER_OFF | CLOCK_OFF, Op::Wait);
    }

    fn sleep(&self, script: &mut Script) {
        // BUSY stays high in deep sleep, so there is nothing to wait for.
        script.send(ssd::DEEP_SLEEP, &[self.sleep_mode]);
        script.delay_ms(100);
    }
}
