//! What a simulated panel refuses.

/// Something that a real panel would ignore, misread or be harmed by.
///
/// The panel records it, and the SPI call that caused it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// No hardware reset has finished since power came on, or the reset pin is still low.
    #[error("traffic before a hardware reset has finished")]
    NotReset,
    /// The last reset pulse was under 50 µs (100 µs on the UC8175).
    #[error("traffic after a reset pulse that was too short")]
    ResetTooShort,
    /// The chip ignores the bus for 1 ms after a reset.
    #[error("traffic within 1 ms of a reset")]
    TooSoonAfterReset,
    /// A command came while the chip was working.
    #[error("command {command:02x} while the chip is busy")]
    Busy {
        /// The refused command.
        command: u8,
    },
    /// Only a hardware reset ends deep sleep.
    #[error("command {command:02x} while the chip is in deep sleep")]
    Asleep {
        /// The refused command.
        command: u8,
    },
    /// A trace waits on a Solomon chip in deep sleep, which holds BUSY for good.
    #[error("wait for BUSY, which stays asserted in deep sleep")]
    WaitWhileAsleep,
    /// The command is not in this controller's table.
    #[error("this controller has no command {command:02x}")]
    UnknownCommand {
        /// The refused command.
        command: u8,
    },
    /// The chip may allow it, but the simulator cannot tell what would follow.
    #[error("{feature} is not simulated")]
    NotSimulated {
        /// What was asked for.
        feature: &'static str,
    },
    /// Data came before any command.
    #[error("data without a command")]
    DataWithoutCommand,
    /// The next command came before this one had all its data.
    #[error("short data: command {command:02x} got {received} of {expected} bytes")]
    ShortData {
        /// The unfinished command.
        command: u8,
        /// The fewest bytes that it takes.
        expected: usize,
        /// The bytes that it got.
        received: usize,
    },
    /// A command got more data than it, or its window, takes.
    #[error("excess data: command {command:02x} takes at most {most} bytes")]
    ExcessData {
        /// The overfed command.
        command: u8,
        /// The most bytes that it takes.
        most: usize,
    },
    /// A parameter has a value that the datasheet does not define.
    #[error("command {command:02x} does not take the value {value:02x}")]
    BadParameter {
        /// The refused command.
        command: u8,
        /// The refused value.
        value: u8,
    },
    /// A window or address counter is unusable.
    #[error("bad window: {cause}")]
    BadWindow {
        /// What is wrong with it.
        cause: &'static str,
    },
    /// The resolution in force is not that of the glass.
    #[error("the chip is set to {width} x {height} pixels, which is not its glass")]
    WrongResolution {
        /// The sources that are set.
        width: usize,
        /// The gates that are set.
        height: usize,
    },
    /// A refresh relies on a register whose power-on value is not known.
    #[error("refresh before command {command:02x}, whose power-on value is not known")]
    MissingSetup {
        /// The command that sets the register.
        command: u8,
    },
    /// A refresh or a voltage measurement needs the booster.
    #[error("no power: the booster is off")]
    BoosterOff,
    /// An UltraChip or four-colour part must be powered off before deep sleep.
    #[error("deep sleep with the booster on")]
    SleepWithBoosterOn,
    /// The waveform that the registers select was not uploaded or loaded, or is not in the OTP.
    #[error("no waveform: {cause}")]
    NoWaveform {
        /// Why there is none.
        cause: &'static str,
    },
    /// A Solomon chip was to pick a waveform without knowing the temperature.
    #[error("no temperature: select the internal sensor and load it, or write a temperature")]
    NoTemperature,
    /// This panel is not known to refresh a window with this waveform.
    #[error("refresh in partial mode, which this panel does not support with this waveform")]
    WindowedRefresh,
    /// A black and white waveform cannot move red ink cleanly.
    #[error("a fast refresh drives pixels that are red")]
    FastRefreshOverRed,
    /// The master of two chips must keep clocking the slave.
    #[error("the master's cascade clock is off")]
    CascadeClockOff,
    /// Two cascaded chips must refresh together, with the same waveform.
    #[error("the two chips do not start the same refresh together")]
    ChipsDisagree,
    /// Neither chip select of a two-chip panel was low, or a trace names a chip that is not there.
    #[error("the transfer selects no chip of this panel")]
    NoChipSelected,
    /// The bus was read when no single chip had anything to say.
    #[error("bad read: {cause}")]
    BadRead {
        /// What is wrong with it.
        cause: &'static str,
    },
    /// A transaction exceeded the limit set on the simulated bus.
    #[error("a transfer of {length} bytes exceeds the limit of {limit}")]
    TransferTooLong {
        /// The bytes in the transaction.
        length: usize,
        /// The limit.
        limit: usize,
    },
    /// On a four-colour chip, the UltraChip window commands open the waveform memory.
    #[error("command {command:02x} programs or reads a four-colour chip's waveform memory")]
    WaveformMemory {
        /// The refused command.
        command: u8,
    },
    /// A four-colour chip needs its set-up after every reset and refresh. Some need a reset too.
    #[error("command {command:02x} before the chip is set up anew, as each refresh needs")]
    NotSetUp {
        /// The refused command.
        command: u8,
    },
    /// Nothing promises that a four-colour chip's RAM outlasts a reset or a refresh.
    #[error("refresh of pixels that were not written since the last reset or refresh")]
    UnwrittenPixels,
    /// Cascaded four-colour chips take their halves of the image one after the other.
    #[error("image data for both chips at once")]
    ImageToBothChips,
}

impl Violation {
    pub(super) const fn bad_window(cause: &'static str) -> Self {
        Self::BadWindow { cause }
    }

    pub(super) const fn bad_read(cause: &'static str) -> Self {
        Self::BadRead { cause }
    }

    pub(super) const fn no_waveform(cause: &'static str) -> Self {
        Self::NoWaveform { cause }
    }

    pub(super) const fn not_simulated(feature: &'static str) -> Self {
        Self::NotSimulated { feature }
    }
}
