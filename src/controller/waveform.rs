use super::script::Command;

/// One way to refresh a panel: the commands that choose it, and what it needs.
///
/// A fast waveform drives only the pixels in which the old and new images differ, unless it is
/// [`ignoring_old_image`](Self::ignoring_old_image).
#[derive(Clone, Copy, Debug)]
pub struct Waveform {
    pub(crate) commands: &'static [Command],
    duration_ms: u32,
    in_window: bool,
    opt_in: bool,
    pub(crate) ignores_old_image: bool,
    pub(crate) needs_full_first: bool,
    pub(crate) skips_sensor: bool,
}

impl Waveform {
    /// The waveform that the panel's set-up leaves chosen, which takes about `duration_ms`.
    pub const fn new(duration_ms: u32) -> Self {
        Self {
            commands: &[],
            duration_ms,
            in_window: false,
            opt_in: false,
            ignores_old_image: false,
            needs_full_first: false,
            skips_sensor: false,
        }
    }

    /// Sets the commands that choose or upload the waveform. They precede each refresh.
    ///
    /// A fast or quick waveform need not be undone: the controller is reset before the next full refresh.
    #[must_use]
    pub const fn with_commands(mut self, commands: &'static [Command]) -> Self {
        self.commands = commands;
        self
    }

    /// Refreshes only a window round the changes. For panels with one UltraChip or four-colour
    /// controller.
    #[must_use]
    pub const fn in_window(mut self) -> Self {
        self.in_window = true;
        self
    }

    /// Marks a fast waveform that drives every pixel of its window from the new image alone.
    #[must_use]
    pub const fn ignoring_old_image(mut self) -> Self {
        self.ignores_old_image = true;
        self.in_window()
    }

    /// Marks a fast waveform that is used only if the [policy](crate::Policy::with_fast) asks,
    /// or a full one whose window is used only if [it asks](crate::Policy::with_windows).
    #[must_use]
    pub const fn opt_in(mut self) -> Self {
        self.opt_in = true;
        self
    }

    /// Marks a fast waveform, or a full one's window, that may not be the first refresh after a
    /// reset or deep sleep.
    #[must_use]
    pub const fn only_after_full(mut self) -> Self {
        self.needs_full_first = true;
        self
    }

    /// Has a Solomon controller load the waveform for the temperature that the panel's set-up
    /// writes. If that writes none, the sensor is read all the same.
    #[must_use]
    pub const fn without_sensor(mut self) -> Self {
        self.skips_sensor = true;
        self
    }

    /// About how long a refresh takes at room temperature. A window does not shorten it.
    pub const fn duration_ms(&self) -> u32 {
        self.duration_ms
    }

    /// Whether only a window round the changes is refreshed.
    pub const fn is_in_window(&self) -> bool {
        self.in_window
    }

    /// Whether the policy has to ask for it.
    pub const fn is_opt_in(&self) -> bool {
        self.opt_in
    }
}
