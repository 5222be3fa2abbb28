//! The bus trace and its text form.

use std::fmt::{self, Write};
use std::ops::Range;
use std::str::FromStr;

/// The chip selects that are low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Select {
    First,
    Second,
    Both,
}

impl Select {
    pub fn chips(self) -> Range<usize> {
        match self {
            Self::First => 0..1,
            Self::Second => 1..2,
            Self::Both => 0..2,
        }
    }

    fn text(self) -> &'static str {
        match self {
            Self::First => "0",
            Self::Second => "1",
            Self::Both => "01",
        }
    }
}

/// One line. Blank ones are kept so that an event's index gives its line number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Blank,
    Comment(Box<str>),
    Reset,
    Wait,
    Command {
        select: Select,
        command: u8,
        data: Vec<u8>,
    },
}

/// What a logic analyser would see on a panel's bus. Its text form has one event a line:
///
/// | Line | Meaning |
/// |---|---|
/// | `# row 2` | A comment |
/// | `reset` | A pulse on the reset pin |
/// | `wait` | The host waited for BUSY to clear |
/// | `0 61 6800d4` | Chip select (`0`, `1`, or `01` for both), command, and all its data, in hex |
///
/// ```
/// use shelfink_simulator::Trace;
///
/// let trace: Trace = "reset\r\n0 61 68 00 D4\r\n".parse()?;
/// assert_eq!(trace.to_string(), "reset\n0 61 6800d4\n");
///
/// let error = "reset\n0 61 680".parse::<Trace>().unwrap_err();
/// assert_eq!(error.line(), 2);
/// # Ok::<(), shelfink_simulator::ParseTraceError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trace {
    pub(super) events: Vec<Event>,
}

impl Trace {
    /// The longest text that is parsed: 1 GiB.
    pub const MAX_BYTES: usize = 1 << 30;
    /// The most lines that are parsed.
    pub const MAX_LINES: usize = 10_000_000;
    /// The longest line that is parsed: 1 MiB. The largest plane takes 120 kB.
    pub const MAX_LINE_BYTES: usize = 1 << 20;

    /// Whether there are no lines.
    pub fn is_empty(&self) -> bool {
        self.events.is_empty()
    }
}

/// Text that is not a trace.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct ParseTraceError {
    line: usize,
    cause: Cause,
}

impl ParseTraceError {
    /// The line at fault, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Cause {
    #[error("the trace is larger than {} bytes", Trace::MAX_BYTES)]
    TooLarge,
    #[error("the trace has more than {} lines", Trace::MAX_LINES)]
    TooManyLines,
    #[error("the line is longer than {} bytes", Trace::MAX_LINE_BYTES)]
    LineTooLong,
    #[error("expected `reset` or `wait` alone, a `#` comment, or a chip select: 0, 1 or 01")]
    UnknownEvent,
    #[error("expected a command of two hex digits after the chip select")]
    BadCommand,
    #[error("expected the data as pairs of hex digits")]
    BadData,
}

impl FromStr for Trace {
    type Err = ParseTraceError;

    fn from_str(text: &str) -> Result<Self, ParseTraceError> {
        if text.len() > Self::MAX_BYTES {
            let (line, cause) = (1, Cause::TooLarge);
            return Err(ParseTraceError { line, cause });
        }
        let lines = text.strip_prefix('\u{feff}').unwrap_or(text).lines();
        if lines.clone().nth(Self::MAX_LINES).is_some() {
            let (line, cause) = (Self::MAX_LINES + 1, Cause::TooManyLines);
            return Err(ParseTraceError { line, cause });
        }
        let events = lines.zip(1..).map(|(text, line)| {
            let event = if text.len() > Self::MAX_LINE_BYTES {
                Err(Cause::LineTooLong)
            } else {
                parse_event(text.trim())
            };
            event.map_err(|cause| ParseTraceError { line, cause })
        });
        let events = events.collect::<Result<_, _>>()?;
        Ok(Self { events })
    }
}

fn parse_event(line: &str) -> Result<Event, Cause> {
    if let Some(comment) = line.strip_prefix('#') {
        return Ok(Event::Comment(comment.trim().into()));
    }
    match line {
        "" => return Ok(Event::Blank),
        "reset" => return Ok(Event::Reset),
        "wait" => return Ok(Event::Wait),
        _ => {}
    }
    let mut words = line.split_ascii_whitespace();
    let first = words.next();
    let select = [Select::First, Select::Second, Select::Both]
        .into_iter()
        .find(|select| Some(select.text()) == first)
        .ok_or(Cause::UnknownEvent)?;
    let command = words.next().and_then(|word| hex_byte(word.as_bytes()));
    let pairs = words.flat_map(|word| word.as_bytes().chunks(2));
    Ok(Event::Command {
        select,
        command: command.ok_or(Cause::BadCommand)?,
        data: pairs
            .map(hex_byte)
            .collect::<Option<_>>()
            .ok_or(Cause::BadData)?,
    })
}

fn hex_byte(digits: &[u8]) -> Option<u8> {
    let &[high, low] = digits else { return None };
    let value = |digit| char::from(digit).to_digit(16);
    Some((value(high)? << 4 | value(low)?) as u8)
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for event in &self.events {
            match event {
                Event::Blank => {}
                Event::Comment(text) if text.is_empty() => f.write_char('#')?,
                Event::Comment(text) => write!(f, "# {text}")?,
                Event::Reset => f.write_str("reset")?,
                Event::Wait => f.write_str("wait")?,
                Event::Command {
                    select,
                    command,
                    data,
                } => {
                    write!(f, "{} {command:02x}", select.text())?;
                    if !data.is_empty() {
                        write!(f, " {}", hex(data))?;
                    }
                }
            }
            f.write_char('\n')?;
        }
        Ok(())
    }
}

fn hex(bytes: &[u8]) -> String {
    let digit = |nibble: u8| char::from(b"0123456789abcdef"[usize::from(nibble)]);
    let mut text = String::with_capacity(2 * bytes.len());
    for byte in bytes {
        text.push(digit(byte / 16));
        text.push(digit(byte % 16));
    }
    text
}
