"""A chip and a panel, followed through sleeps and resets."""

from dataclasses import dataclass
from random import Random

from .cpu import Cpu
from .errors import require
from .image import RTC_RAM, Image
from .panel import Panel
from .peripherals import Peripherals
from .usb import Usb

_POWER_ON, _DEEP_SLEEP, _USB_RESET = 0x01, 0x05, 0x15
_LONGEST_AWAKE_US = 600_000_000


@dataclass(frozen=True)
class Run:
    """What happened from one start of the chip until it stopped."""

    output: str
    instructions: int
    by_function: dict[str, int]
    stack_bytes: int
    sleep_s: float | None
    """How long the chip then slept, unless it halted or was reset."""


class Board:
    """A board that has just been given power."""

    def __init__(self, image: Image, panel: Panel) -> None:
        self.image = image
        self.panel = panel
        self.runs: list[Run] = []
        self._rtc_memory = Random(0).randbytes(len(RTC_RAM))
        self._reset_reason = _POWER_ON
        self._now_us = 0

    def run(self, typed: list[str] | None = None, *, reset_in_refresh: bool = False) -> Run:
        """Starts the chip, runs it until it stops, and lets its sleep pass.

        With `typed`, a computer is on the USB port and sends those lines.
        """
        keys = None if typed is None else "".join(f"{line}\r" for line in typed)
        usb = Usb(None if keys is None else keys.encode(errors="surrogateescape"))
        peripherals = Peripherals(self.panel, usb, self._now_us)

        def is_reset() -> bool:
            now_us = peripherals.now_us
            require(now_us - self._now_us < _LONGEST_AWAKE_US, "the chip never went to sleep")
            return reset_in_refresh and self.panel.is_refreshing(now_us)

        cpu = Cpu(self.image, peripherals, self._rtc_memory, self._reset_reason)
        cpu.run(is_reset)

        wakes_at_us = peripherals.wakes_at_us
        self._rtc_memory = cpu.rtc_memory
        self._reset_reason = _DEEP_SLEEP if wakes_at_us else _USB_RESET
        self._now_us = wakes_at_us or peripherals.now_us
        run = Run(
            output=usb.received.decode(errors="replace").replace("\r\n", "\n"),
            instructions=cpu.instructions,
            by_function=cpu.by_function(),
            stack_bytes=cpu.stack_bytes,
            sleep_s=(wakes_at_us - peripherals.now_us) / 1e6 if wakes_at_us else None,
        )
        self.runs.append(run)
        return run
