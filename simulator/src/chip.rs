//! What all controllers share: a command, then its data, and no commands while busy or asleep.

use std::fmt::Debug;
use std::ops::RangeInclusive;
use std::time::Duration;

use super::ram::Ram;
use super::sweep::Sweep;
use super::violation::Violation;

/// What the chip can measure or has in its OTP.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sensors {
    pub temperature: i8,
    pub low_supply: bool,
    pub broken_glass: bool,
    pub user_id: [u8; 10],
}

/// What follows a command byte.
#[derive(Debug)]
pub(super) enum Expect {
    Parameters(RangeInclusive<usize>),
    Image(usize),
    Reply(Vec<u8>),
}

/// What a command does beyond the chip's registers.
#[derive(Debug)]
pub(super) enum Action {
    None,
    Work(Duration),
    Refresh(Sweep),
    Sleep,
    SetTemperature(i8),
    SetVcom(u8),
}

/// One maker's command set.
pub(super) trait CommandSet: Debug + Send {
    fn allowed_while_busy(&self, command: u8) -> bool;

    fn allowed_for_both_chips(&self, _command: u8) -> bool {
        true
    }

    fn begin(&mut self, command: u8, sensors: &Sensors, busy: bool) -> Result<Expect, Violation>;

    /// Called once the fewest parameters have come, and again whenever more do.
    fn execute(&mut self, command: u8, data: &[u8], sensors: &Sensors)
    -> Result<Action, Violation>;

    /// Takes image bytes, `offset` bytes after the command.
    fn write_image(&mut self, offset: usize, bytes: &[u8]);

    fn hardware_reset(&mut self);

    fn booster_on(&self) -> bool;

    fn ram(&mut self) -> &mut Ram;
}

#[derive(Debug)]
struct OpenCommand {
    command: u8,
    expect: Expect,
    parameters: Vec<u8>,
    transferred: usize,
    /// An injected fault kept the host from finishing it.
    excused: bool,
}

#[derive(Debug)]
enum Framing {
    Idle,
    Open(OpenCommand),
    /// The command was refused once; its data is not refused again.
    Refused,
}

#[derive(Debug)]
pub(super) struct Chip {
    pub commands: Box<dyn CommandSet>,
    pub busy_until: Duration,
    pub asleep: bool,
    framing: Framing,
}

impl Chip {
    pub fn new(commands: Box<dyn CommandSet>) -> Self {
        Self {
            commands,
            busy_until: Duration::ZERO,
            asleep: false,
            framing: Framing::Idle,
        }
    }

    pub fn reset(&mut self) {
        self.commands.hardware_reset();
        self.busy_until = Duration::ZERO;
        self.asleep = false;
        self.framing = Framing::Idle;
    }

    pub fn excuse_open_command(&mut self) {
        if let Framing::Open(open) = &mut self.framing {
            open.excused = true;
        }
    }

    /// Closes the open command, which must have had all its data.
    pub fn end_command(&mut self) -> Result<(), Violation> {
        let Framing::Open(open) = std::mem::replace(&mut self.framing, Framing::Idle) else {
            return Ok(());
        };
        let expected = match open.expect {
            Expect::Parameters(lengths) => *lengths.start(),
            Expect::Image(length) => length,
            Expect::Reply(_) => 0,
        };
        if open.transferred >= expected || open.excused {
            return Ok(());
        }
        Err(Violation::ShortData {
            command: open.command,
            expected,
            received: open.transferred,
        })
    }

    pub fn command(
        &mut self,
        command: u8,
        to_both: bool,
        now: Duration,
        sensors: &Sensors,
    ) -> Result<Action, Violation> {
        self.framing = Framing::Refused;
        let busy = now < self.busy_until;
        if busy && !self.commands.allowed_while_busy(command) {
            return Err(Violation::Busy { command });
        }
        if self.asleep && !busy {
            return Err(Violation::Asleep { command });
        }
        if to_both && !self.commands.allowed_for_both_chips(command) {
            return Err(Violation::ImageToBothChips);
        }
        let expect = self.commands.begin(command, sensors, busy)?;
        let action = match &expect {
            Expect::Parameters(lengths) if lengths.contains(&0) => {
                self.commands.execute(command, &[], sensors)?
            }
            _ => Action::None,
        };
        self.framing = Framing::Open(OpenCommand {
            command,
            expect,
            parameters: Vec::new(),
            transferred: 0,
            excused: false,
        });
        Ok(action)
    }

    pub fn data(&mut self, bytes: &[u8], sensors: &Sensors) -> Result<Action, Violation> {
        let result = match &mut self.framing {
            Framing::Idle => Err(Violation::DataWithoutCommand),
            Framing::Open(open) => open.take(bytes, self.commands.as_mut(), sensors),
            Framing::Refused => Ok(Action::None),
        };
        if result.is_err() {
            self.framing = Framing::Refused;
        }
        result
    }

    pub fn is_replying(&self) -> bool {
        matches!(&self.framing, Framing::Open(open) if matches!(open.expect, Expect::Reply(_)))
    }

    pub fn read(&mut self, buffer: &mut [u8]) -> Result<(), Violation> {
        let Framing::Open(OpenCommand {
            expect: Expect::Reply(reply),
            transferred,
            ..
        }) = &mut self.framing
        else {
            return Err(Violation::bad_read("the last command has no reply"));
        };
        let bytes = reply[*transferred..]
            .get(..buffer.len())
            .ok_or(Violation::bad_read("the reply is not that long"))?;
        buffer.copy_from_slice(bytes);
        *transferred += bytes.len();
        Ok(())
    }
}

impl OpenCommand {
    fn take(
        &mut self,
        bytes: &[u8],
        commands: &mut dyn CommandSet,
        sensors: &Sensors,
    ) -> Result<Action, Violation> {
        let (command, offset) = (self.command, self.transferred);
        self.transferred += bytes.len();
        match &self.expect {
            &Expect::Image(length) if self.transferred <= length => {
                commands.write_image(offset, bytes);
                Ok(Action::None)
            }
            Expect::Parameters(lengths) if self.transferred <= *lengths.end() => {
                self.parameters.extend_from_slice(bytes);
                if lengths.contains(&self.transferred) {
                    commands.execute(command, &self.parameters, sensors)
                } else {
                    Ok(Action::None)
                }
            }
            expect => {
                let most = match expect {
                    Expect::Parameters(lengths) => *lengths.end(),
                    Expect::Image(length) => *length,
                    Expect::Reply(_) => 0,
                };
                Err(Violation::ExcessData { command, most })
            }
        }
    }
}
