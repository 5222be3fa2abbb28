//! The four-colour family: BUSY low, one memory of 2-bit pixels, and the whole set-up again before
//! every refresh.

mod image;

use super::jd;
use super::protocol::{Drive, Mount, Planes, Protocol, Stream};
use super::query::{Answer, Question};
use super::script::{Command, Op, Script};
use super::tuning::Border;
use crate::Step;
use crate::graphics::Area;

const SLEEP_KEY: u8 = 0xA5;
/// Good Display asks for this between power-off and sleep.
const SETTLE_MS: u16 = 100;
const TEMPERATURE_IS_FORCED: u8 = 0b10;
const WINDOW_ON: u8 = 0x01;
const START_BOTH: &[Command] = &[
    Command::new(jd::CHOOSE_CHIP, &[0x00]),
    Command::new(jd::REFRESH, &[0x00]),
];
/// The data interval after a reset. Its top three bits are the border.
const DEFAULT_INTERVAL: u8 = 0x97;

pub(super) struct FourColor {
    /// What starts a refresh.
    start: &'static [Command],
    /// It has the JD79661's commands for its temperature and revision.
    has_extras: bool,
    pair: Option<Pair>,
}

/// Two chips on one chip select, each with half of every row. They take the rows from the top
/// and the bottom in turn.
#[derive(Clone, Copy)]
struct Pair {
    left_chip: u8,
    right_chip: u8,
    starts_at_top: bool,
}

impl FourColor {
    pub const USUAL: Self = Self {
        start: &[Command::new(jd::REFRESH, &[0x00])],
        has_extras: true,
        pair: None,
    };
    pub const EARLY: Self = Self {
        has_extras: false,
        ..Self::USUAL
    };
    pub const EARLY_SMALL: Self = Self {
        start: &[
            Command::new(jd::IMAGE_FOLLOWS, &[0x00]),
            Command::new(jd::REFRESH, &[0x01]),
        ],
        ..Self::EARLY
    };
    pub const PAIR: Self = Self::pair(1, 2, false);
    pub const TURNED_PAIR: Self = Self::pair(2, 1, true);

    const fn pair(left_chip: u8, right_chip: u8, starts_at_top: bool) -> Self {
        Self {
            start: START_BOTH,
            has_extras: true,
            pair: Some(Pair {
                left_chip,
                right_chip,
                starts_at_top,
            }),
        }
    }

    pub fn ask(&self, script: &mut Script, question: Question) -> Option<Answer> {
        let (code, answer) = match question {
            Question::Temperature if self.has_extras => (jd::READ_TEMPERATURE, Answer::of(1)),
            Question::Revision if self.has_extras => (jd::READ_REVISION, Answer::of(3)),
            _ => return None,
        };
        script.step(Step::Read);
        script.request(code);
        if code == jd::READ_TEMPERATURE {
            script.push(Op::Wait);
        }
        Some(answer)
    }

    /// The panel's own data interval, with other border bits.
    pub fn border_register(drive: &Drive, border: Border) -> u8 {
        let bits = match border {
            Border::Black => 0,
            Border::White => 1,
            Border::Yellow => 2,
            Border::Red => 3,
            Border::Floating => 4,
        };
        bits << 5 | first_byte(drive, jd::DATA_INTERVAL).unwrap_or(DEFAULT_INTERVAL) & 0x1F
    }
}

/// The data that the set-up and the waveform last send with `code`.
fn sent(drive: &Drive, code: u8) -> Option<&'static [u8]> {
    Command::last_data(drive.waveform.commands, code)
        .or_else(|| Command::last_data(drive.mount.setup, code))
}

fn first_byte(drive: &Drive, code: u8) -> Option<u8> {
    sent(drive, code)?.first().copied()
}

/// The window stays in force until a reset, and limits both writing and refreshing.
fn set_window(script: &mut Script, window: Area) {
    let mut data = [WINDOW_ON; 9];
    let edges = [window.left, window.right - 1, window.top, window.bottom - 1];
    for (bytes, edge) in data.as_chunks_mut().0.iter_mut().zip(edges) {
        *bytes = (edge as u16).to_be_bytes();
    }
    script.send(jd::WINDOW, &data);
}

fn stop_booster(script: &mut Script) {
    script.step(Step::PowerOff);
    script.list(const { &[Command::new(jd::POWER_OFF, &[0x00]), Command::WAIT] });
}

impl Protocol for FourColor {
    fn busy_is_high(&self) -> bool {
        false
    }

    fn has_refresh_window(&self) -> bool {
        self.pair.is_none()
    }

    fn check(&self, drive: &Drive, glass: Area) -> Result<(), &'static str> {
        if sent(drive, jd::PROGRAM_MODE)
            .or(sent(drive, jd::PROGRAM))
            .is_some()
        {
            Err("commands 0x90 and 0x91 would program a four-colour controller's waveform memory")
        } else if self.pair.is_some() && drive.mount.chips > 1 {
            Err("these two chips share one chip select")
        } else if self.memory(drive, glass).is_none() {
            Err("the resolution must hold the glass, in a width that is a multiple of 4")
        } else {
            Ok(())
        }
    }

    fn set_up(&self, _: &mut Script, _: &Mount) {}

    fn prepare(&self, script: &mut Script, drive: &Drive) {
        script.list(drive.mount.setup);
        script.list(drive.waveform.commands);
        // A quick waveform is chosen by a false temperature of its own.
        if let Some(celsius) = drive.tuning.forced_celsius
            && self.has_extras
            && sent(drive, jd::FORCE_TEMPERATURE).is_none()
        {
            let cascade = first_byte(drive, jd::CASCADE).unwrap_or(0);
            script.send(jd::CASCADE, &[cascade | TEMPERATURE_IS_FORCED]);
            script.send(jd::FORCE_TEMPERATURE, &[celsius as u8]);
            script.list(const { &[Command::new(jd::RELOAD_WAVEFORM, &[0x00]), Command::WAIT] });
        }
        if let Some([interval, _]) = drive.tuning.border {
            script.send(jd::DATA_INTERVAL, &[interval]);
        }
        if sent(drive, jd::POWER_ON).is_none() {
            script.step(Step::PowerOn);
            script.list(const { &[Command::new(jd::POWER_ON, &[]), Command::WAIT] });
        }
    }

    fn pack(
        &self,
        script: &mut Script,
        drive: &Drive,
        stream: &mut Stream,
        planes: &mut dyn Planes,
    ) -> usize {
        self.next_chunk(script, drive, stream, planes)
    }

    fn refresh(&self, script: &mut Script, drive: &Drive, window: Option<Area>) {
        script.step(Step::Refresh);
        if let Some(window) = window {
            set_window(script, image::within_resolution(drive, window));
            let floating = Self::border_register(drive, Border::Floating);
            script.send(jd::DATA_INTERVAL, &[floating]);
        }
        script.list(self.start);
        script.push(Op::WaitForRefresh);
        stop_booster(script);
    }

    fn power_off(&self, script: &mut Script) {
        // This may follow a reset, after which the chip is busy for a while.
        script.push(Op::Wait);
        stop_booster(script);
    }

    fn sleep(&self, script: &mut Script) {
        stop_booster(script);
        script.step(Step::Sleep);
        script.delay_ms(SETTLE_MS);
        script.send(jd::DEEP_SLEEP, &[SLEEP_KEY]);
    }
}
