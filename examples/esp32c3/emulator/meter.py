"""Emulated time, and the charge that passes in it."""

from collections import defaultdict
from enum import Enum


class State(Enum):
    """What the chip is doing, and the mA that its datasheet gives for that."""

    RUNNING = 22.0
    """At 80 MHz with no radio: the higher of 17 and 22."""
    IDLE = 18.0
    """Waiting for an interrupt: the higher of 13 and 18."""
    WRITING_FLASH = 42.0
    """Running, and an assumed 20 for the flash."""
    LIGHT_SLEEP = 0.13
    DEEP_SLEEP = 0.005


# At 80 MHz. Two cycles is an assumption, which allows for loads, branches and the flash's cache.
INSTRUCTION_US = 2 / 80


class Meter:
    """A clock that knows what each microsecond went on."""

    def __init__(self, now_us: float) -> None:
        self.now_us = now_us
        self.spent_us: defaultdict[State, float] = defaultdict(float)

    def spend(self, microseconds: float, state: State = State.RUNNING) -> None:
        """Lets time pass."""
        self.now_us += microseconds
        self.spent_us[state] += microseconds

    def spend_until(self, then_us: float, state: State) -> None:
        """Lets time pass, unless it has."""
        if then_us > self.now_us:
            self.spent_us[state] += then_us - self.now_us
            self.now_us = then_us

    def mas(self, state: State) -> float:
        """The charge that went on one state."""
        return self.spent_us[state] / 1e6 * state.value

    @property
    def awake_mas(self) -> float:
        """The charge from the start of the chip to its deep sleep."""
        return sum(self.mas(state) for state in State if state is not State.DEEP_SLEEP)
