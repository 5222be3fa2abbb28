//! The UltraChip family: BUSY low, PTL windows, and a booster that the host switches.

use super::protocol::{Drive, Mount, Protocol, Ram};
use super::query::{Answer, Question};
use super::script::{Command, Op, Script};
use super::tuning::Border;
use super::uc;
use crate::graphics::Area;
use crate::{Step, Surface};

const SCAN_ALL_GATES: u8 = 0x01;
const SLEEP_KEY: u8 = 0xA5;
const AUTO_ON_REFRESH_OFF: u8 = 0xA5;
const CLOCK_SLAVE: u8 = 0b01;
const TEMPERATURE_IS_FORCED: u8 = 0b10;
/// The data interval that leaves the border undriven, sent before sleep.
const BORDER_UNDRIVEN: [u8; 2] = [0xF7, 0x07];
/// The bit of the supply and glass checks that says all is well.
const PASSED: u8 = 0x01;
const SOFT_RESET: &[Command] = &[
    Command::new(uc::PANEL_SETTING, &[0x1E, 0x0D]),
    Command::delay_ms(1),
];

pub(super) struct UltraChip {
    /// Bytes in each x and each y of a window.
    x_bytes: usize,
    y_bytes: usize,
    /// The data interval is two bytes, with the border and polarity bits in other places.
    wide_interval: bool,
    temperature_bytes: u8,
    /// 0 where the length is not known.
    revision_bytes: u8,
    pub has_auto_sequence: bool,
    has_crc: bool,
    /// GxEPD2 finds a soft reset needed between refreshes, for no known reason. It keeps the RAM.
    needs_soft_reset: bool,
    /// A table for each of the four transitions, and not just one to white and one to black.
    has_transition_tables: bool,
}

impl UltraChip {
    pub const UC8151: Self = Self {
        x_bytes: 1,
        y_bytes: 2,
        wide_interval: false,
        temperature_bytes: 2,
        revision_bytes: 2,
        has_auto_sequence: true,
        has_crc: false,
        needs_soft_reset: false,
        has_transition_tables: true,
    };
    pub const UC8171: Self = Self {
        wide_interval: true,
        ..Self::UC8151
    };
    pub const UC8175: Self = Self {
        y_bytes: 1,
        temperature_bytes: 1,
        has_crc: true,
        has_transition_tables: false,
        ..Self::UC8151
    };
    pub const UC8179: Self = Self {
        x_bytes: 2,
        wide_interval: true,
        revision_bytes: 7,
        ..Self::UC8151
    };
    pub const UC8253: Self = Self {
        revision_bytes: 0,
        needs_soft_reset: true,
        has_auto_sequence: false,
        ..Self::UC8151
    };
    pub const UC8276: Self = Self {
        x_bytes: 2,
        has_auto_sequence: false,
        ..Self::UC8151
    };

    pub fn vcom_register(millivolts: i16) -> Option<u8> {
        (-3000..=-100)
            .contains(&millivolts)
            .then(|| ((-millivolts - 100 + 25) / 50) as u8)
    }

    pub fn ask(&self, script: &mut Script, question: Question) -> Option<Answer> {
        let failed_check = Answer::yes_if(PASSED, false).with_booster_on();
        let (code, answer) = match question {
            Question::Temperature => (
                uc::READ_TEMPERATURE,
                Answer::of(self.temperature_bytes).with_booster_on(),
            ),
            Question::LowBattery => (uc::CHECK_SUPPLY, failed_check),
            Question::BrokenGlass => (uc::CHECK_GLASS, failed_check),
            Question::Revision if self.revision_bytes == 0 => return None,
            Question::Revision => (uc::READ_REVISION, Answer::of(self.revision_bytes)),
            Question::Status => (uc::READ_STATUS, Answer::of(1)),
            Question::ImageCrc if self.has_crc => (uc::READ_CRC, Answer::of(2)),
            Question::ImageCrc | Question::UserId => return None,
        };
        // The three measurements run on the analogue supply, and take time.
        if answer.leaves_booster_on {
            Self::power_on(script);
        }
        script.step(Step::Read);
        script.request(code);
        if answer.leaves_booster_on {
            script.push(Op::Wait);
        }
        Some(answer)
    }

    /// The panel's own data interval, with other border bits.
    pub fn border_register(&self, full: &Drive, native: Surface, border: Border) -> [u8; 2] {
        let sent = |commands| Command::last_data(commands, uc::DATA_INTERVAL);
        let power_on_value: &[u8] = if self.wide_interval {
            &[0x31, 0x07]
        } else {
            &[0xD7]
        };
        let current = sent(full.waveform.commands)
            .or(sent(full.mount.setup))
            .unwrap_or(power_on_value);
        let mut bytes = [0, BORDER_UNDRIVEN[1]];
        bytes
            .iter_mut()
            .zip(current)
            .for_each(|(slot, byte)| *slot = *byte);

        let has_red = native.colors().planes() > 1;
        let table = match (border, has_red) {
            (Border::Black, true) | (Border::Floating, false) => 0b00,
            (Border::White, true) | (Border::Black | Border::Red | Border::Yellow, false) => 0b01,
            (Border::Red | Border::Yellow, true) | (Border::White, false) => 0b10,
            (Border::Floating, true) => 0b11,
        };
        // Inverting the black plane reverses the order of the border tables too.
        let table = if native.blank()[0] == 0 {
            !table & 0b11
        } else {
            table
        };
        if self.wide_interval {
            let floats = u8::from(border == Border::Floating);
            bytes[0] = bytes[0] & 0x0F | table << 4 | floats << 7;
        } else {
            bytes[0] = bytes[0] & 0x3F | table << 6;
        }
        bytes
    }

    fn send_interval(&self, script: &mut Script, bytes: [u8; 2]) {
        script.send(
            uc::DATA_INTERVAL,
            &bytes[..1 + usize::from(self.wide_interval)],
        );
    }

    fn power_on(script: &mut Script) {
        script.step(Step::PowerOn);
        script.list(const { &[Command::new(uc::POWER_ON, &[]), Command::WAIT] });
    }
}

impl Protocol for UltraChip {
    fn busy_is_high(&self) -> bool {
        false
    }

    fn has_refresh_window(&self) -> bool {
        true
    }

    fn may_swap_images(&self) -> bool {
        // The chips with the wide register document what they do: copy new to old, or nothing.
        !self.wide_interval
    }

    fn full_reads_old_image(&self) -> bool {
        self.has_transition_tables
    }

    fn set_up(&self, script: &mut Script, mount: &Mount) {
        script.list(mount.setup);
    }

    fn prepare(&self, script: &mut Script, drive: &Drive) {
        let tuning = drive.tuning;
        if self.needs_soft_reset {
            script.list(SOFT_RESET);
            script.list(drive.mount.setup);
        }
        // First, because a fast waveform may be chosen by a false temperature of its own.
        if let Some(celsius) = tuning.forced_celsius {
            let clock = if drive.mount.chips > 1 {
                CLOCK_SLAVE
            } else {
                0
            };
            script.send(uc::CASCADE, &[clock | TEMPERATURE_IS_FORCED]);
            script.send(uc::FORCE_TEMPERATURE, &[celsius as u8]);
        }
        script.list(drive.waveform.commands);
        if let Some(border) = tuning.border.filter(|_| !drive.is_fast) {
            self.send_interval(script, border);
        }
        if let Some(vcom) = tuning.vcom {
            script.send(uc::VCOM_DC, &[vcom]);
        }
        if !tuning.auto_sequence {
            Self::power_on(script);
        }
    }

    fn enter_window(&self, script: &mut Script, _: &Mount, window: Area, is_whole_chip: bool) {
        if is_whole_chip {
            return;
        }
        let mut data = heapless::Vec::<u8, 9>::new();
        for (edge, bytes) in &[
            (window.left, self.x_bytes),
            (window.right - 1, self.x_bytes),
            (window.top, self.y_bytes),
            (window.bottom - 1, self.y_bytes),
        ] {
            if *bytes == 2 {
                let _ = data.push((edge >> 8) as u8);
            }
            let _ = data.push(*edge as u8);
        }
        let _ = data.push(SCAN_ALL_GATES);
        script.send(uc::PARTIAL_IN, &[]);
        script.send(uc::PARTIAL_WINDOW, &data);
    }

    fn start_image(&self, script: &mut Script, _: &Mount, _: Area, ram: Ram) {
        let code = match ram {
            Ram::Black | Ram::Old => uc::DATA_1,
            Ram::Red | Ram::New => uc::DATA_2,
        };
        script.send(code, &[]);
    }

    fn leave_window(&self, script: &mut Script, is_whole_chip: bool) {
        if !is_whole_chip {
            script.send(uc::PARTIAL_OUT, &[]);
        }
    }

    fn refresh(&self, script: &mut Script, drive: &Drive, window: Option<Area>) {
        script.step(Step::Refresh);
        if let Some(window) = window {
            self.enter_window(script, drive.mount, window, false);
        }
        if drive.tuning.auto_sequence {
            script.send(uc::AUTO_SEQUENCE, &[AUTO_ON_REFRESH_OFF]);
        } else {
            script.send(uc::REFRESH, &[]);
        }
        script.push(Op::WaitForRefresh);
        self.leave_window(script, window.is_none());
        if !drive.tuning.auto_sequence {
            self.power_off(script);
        }
    }

    fn power_off(&self, script: &mut Script) {
        script.step(Step::PowerOff);
        script.list(const { &[Command::new(uc::POWER_OFF, &[]), Command::WAIT] });
    }

    fn sleep(&self, script: &mut Script) {
        self.send_interval(script, BORDER_UNDRIVEN);
        self.power_off(script);
        script.step(Step::Sleep);
        script.send(uc::DEEP_SLEEP, &[SLEEP_KEY]);
    }
}
