"""The panel's end of the wires. It plays BUSY and writes the trace; `shelfink replay` judges it."""

from dataclasses import dataclass, field

from .errors import require

# The GPIO numbers of the manual's wiring table.
BUSY, RESET, CS2, CS, DC = 1, 3, 4, 5, 10

_REFRESH_US = 3_000_000
_SHORT_US = 50_000
_LEAST_RESET_US = 100


@dataclass(frozen=True)
class Family:
    """How a family of controllers uses BUSY."""

    busy_level: bool
    busy_us: dict[int, int] = field(hash=False)
    """For each command that keeps the controller busy, how long."""


ULTRACHIP = Family(False, {0x02: _SHORT_US, 0x04: _SHORT_US, 0x12: _REFRESH_US, 0x17: _REFRESH_US})
SOLOMON = Family(True, {0x12: _SHORT_US, 0x20: _REFRESH_US})


class Panel:
    """A panel that stays powered while the chip sleeps or restarts."""

    def __init__(self, family: Family, chips: int) -> None:
        self.is_connected = True
        self._family = family
        self._selects = [CS, CS2][:chips]
        self._lines: list[str] = []
        self._levels = -1
        self._reset_since_us = 0
        self._busy_until_us = 0
        self._refreshes_until_us = 0
        self._data_select: str | None = None

    @property
    def trace(self) -> str:
        """Everything that the bus has carried."""
        return "".join(f"{line}\n" for line in self._lines)

    def is_refreshing(self, now_us: int) -> bool:
        """Whether the glass is being driven."""
        return now_us < self._refreshes_until_us

    def level(self, pin: int) -> bool:
        """The level on one of the panel's inputs."""
        return bool(self._levels >> pin & 1)

    def drive(self, levels: int, now_us: int) -> None:
        """Takes the level of every GPIO."""
        was_running = self.level(RESET)
        self._levels = levels
        if was_running and not self.level(RESET):
            self._reset_since_us = now_us
        elif not was_running and self.level(RESET) and self.is_connected:
            require(now_us - self._reset_since_us >= _LEAST_RESET_US, "a glitch on the reset pin")
            self._record("reset")
            self._busy_until_us = self._refreshes_until_us = now_us

    def read_busy(self, now_us: int) -> bool:
        """The level on BUSY. A host that sees it clear has waited."""
        is_busy = self.is_connected and now_us < self._busy_until_us
        if self.is_connected and not is_busy and self._lines[-1:] != ["wait"]:
            self._record("wait")
        return is_busy == self._family.busy_level

    def receive(self, data: bytes, now_us: int) -> None:
        """Takes one SPI transfer."""
        if not self.is_connected:
            return
        select = "".join(str(chip) for chip, pin in enumerate(self._selects) if not self.level(pin))
        require(bool(select), "an SPI transfer with no chip selected")
        if self.level(DC):
            require(select == self._data_select, "data that follows no command to its chip")
            self._lines[-1] += f" {data.hex()}"
            return
        for command in data:
            self._record(f"{select} {command:02x}")
            self._data_select = select
            if busy_us := self._family.busy_us.get(command):
                self._busy_until_us = now_us + busy_us
                if busy_us == _REFRESH_US:
                    self._refreshes_until_us = self._busy_until_us

    def _record(self, line: str) -> None:
        self._lines.append(line)
        self._data_select = None
