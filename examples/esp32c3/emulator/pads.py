"""The pins, their interrupts and holds, and the two sleeps that they can end."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import inf

from . import registers as r
from .errors import require
from .meter import Meter
from .panel import Panel

RTC_HZ = 136_000
_WORD = 1 << 32


@dataclass
class RtcDomain:
    """What keeps its state through deep sleep and resets, but not through a loss of power."""

    memory: bytes
    registers: dict[int, int] = field(default_factory=dict)
    held_levels: int = 0
    powered_at_us: float = 0


class Pads:
    """Connects the GPIO and RTC registers to the panel and the button, which is not pressed."""

    def __init__(
        self, stored: defaultdict[int, int], rtc: RtcDomain, panel: Panel, meter: Meter
    ) -> None:
        self._stored = stored
        self._rtc = rtc
        self._panel = panel
        self._wiring = panel.wiring
        self._meter = meter
        self.drive()

    def drive(self) -> None:
        """Follows the registers. Undriven, PWR is taken to be pulled down and the others up."""
        stored, rtc = self._stored, self._rtc
        enabled, held = stored[r.GPIO_ENABLE], stored[r.RTC_PAD_HOLD]
        levels = stored[r.GPIO_OUT] & enabled | ~enabled & ~(1 << self._wiring.power)
        rtc.held_levels = levels & ~held | rtc.held_levels & held
        self._panel.drive(rtc.held_levels, self._meter.now_us)

    def read(self) -> int:
        """The input register."""
        wiring = self._wiring
        busy = self._panel.read_busy(self._meter.now_us)
        return busy << wiring.busy | self._is_button_pulled_up() << wiring.button

    def busy_triggers_at_us(self, purpose: int) -> float:
        """When BUSY is at the level that its register waits for, if it has one of these bits."""
        setting = self._stored[r.GPIO_PIN + 4 * self._wiring.busy]
        if not setting & purpose:
            return inf
        trigger = setting >> r.INT_TYPE_SHIFT & r.INT_TYPE_MASK
        require(trigger in (r.LOW_LEVEL, r.HIGH_LEVEL), "only level triggers are emulated")
        return self._panel.busy_reaches_at_us(trigger == r.HIGH_LEVEL, self._meter.now_us)

    def interrupts(self) -> int:
        """The pins that interrupt the CPU."""
        is_due = self.busy_triggers_at_us(r.PIN_INT_ENA) <= self._meter.now_us
        return is_due << self._wiring.busy

    def latch_rtc_time(self) -> None:
        """Copies the RTC's count to its registers."""
        ticks = int((self._meter.now_us - self._rtc.powered_at_us) * RTC_HZ / 1e6)
        self._stored[r.RTC_TIME_HIGH0], self._stored[r.RTC_TIME_LOW0] = divmod(ticks, _WORD)

    def alarm_us(self) -> float:
        """When the RTC ends a sleep."""
        stored = self._stored
        is_armed = stored[r.RTC_SLP_TIMER1] & r.MAIN_TIMER_ALARM_EN
        require(
            bool(is_armed and self.wakes_on(r.WAKEUP_TIMER)),
            "the chip went to sleep with no timer to wake it",
        )
        ticks = (stored[r.RTC_SLP_TIMER1] ^ is_armed) * _WORD + stored[r.RTC_SLP_TIMER0]
        return self._rtc.powered_at_us + ticks * 1e6 / RTC_HZ

    def wakes_on(self, source: int) -> bool:
        """Whether a source may end a sleep."""
        return bool(self._stored[r.RTC_WAKEUP_STATE] >> r.WAKEUP_ENA_SHIFT & source)

    def button_ends_deep_sleep(self) -> bool:
        """It must be armed for a low level, and its pull-up held."""
        pin, setting = self._wiring.button, self._stored[r.RTC_GPIO_WAKEUP]
        trigger = setting >> (r.PIN0_INT_TYPE_SHIFT - 3 * pin) & r.INT_TYPE_MASK
        is_armed = setting & r.PIN0_WAKEUP_ENABLE >> pin and trigger == r.LOW_LEVEL
        is_held_high = self._stored[r.RTC_PAD_HOLD] >> pin & 1 and self._is_button_pulled_up()
        return bool(self.wakes_on(r.WAKEUP_GPIO) and is_armed and is_held_high)

    def _is_button_pulled_up(self) -> bool:
        return bool(self._stored[r.IO_MUX_GPIO + 4 * self._wiring.button] & r.FUN_WPU)

    def check_deep_sleep(self) -> None:
        """A panel that has been used must be off, and stay asleep where it has no switch."""
        wiring, panel = self._wiring, self._panel
        pins = {"RST": wiring.reset, "PWR": wiring.power}
        pins |= dict(zip(["CS", "CS2"], panel.selects, strict=False))
        for name, pin in pins.items() if panel.trace else ():
            is_held = self._stored[r.RTC_PAD_HOLD] >> pin & 1
            level = "low" if name == "PWR" else "high"
            is_right = panel.level(pin) == (level == "high")
            require(bool(is_held) and is_right, f"{name} is not held {level} through deep sleep")
