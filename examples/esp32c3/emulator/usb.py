"""The USB serial port, which holds one packet each way."""

from collections import deque
from math import inf

from . import registers as r
from .computer import PACKET_BYTES, Computer

# An assumption: a computer waits 100 ms before it resets a new device, and then asks what it is.
_CONNECTING_US = 300_000


class Usb:
    """With no computer, nothing drains."""

    def __init__(self, computer: Computer | None, now_us: float) -> None:
        self.has_new_packet = False
        self._awaited = computer
        self._computer: Computer | None = None
        self._connects_at_us = now_us + _CONNECTING_US
        self._inbox: deque[int] = deque()
        self._outbox = bytearray()
        self._is_blocked = False

    @property
    def next_event_us(self) -> float:
        """When `advance` next has something to do."""
        if self._awaited:
            return self._connects_at_us
        return self._computer.next_packet_us if self._computer and not self._inbox else inf

    def advance(self, now_us: float) -> None:
        """Lets the computer act."""
        if now_us < self.next_event_us:
            return
        if self._awaited:
            self._computer, self._awaited = self._awaited, None
            self._computer.connect(now_us)
            self.flush()
        elif self._computer:
            self._inbox.extend(self._computer.packet(now_us))
            self.has_new_packet |= bool(self._inbox)

    def stop_clock(self) -> None:
        """In light sleep the port does not answer, and a computer gives up on it."""
        self._awaited = self._computer = None

    def sees_frames(self) -> bool:
        """Whether start-of-frame packets arrive."""
        return self._computer is not None and self._computer.is_plugged_in()

    def status(self) -> int:
        """The endpoint's flags."""
        free = 0 if self._is_blocked else r.SERIAL_IN_EP_DATA_FREE
        return free | (r.SERIAL_OUT_EP_DATA_AVAIL if self._inbox else 0)

    def read(self) -> int:
        """The next byte of the computer's packet."""
        return self._inbox.popleft() if self._inbox else 0

    def write(self, byte: int) -> None:
        """Queues a byte for the computer. A full packet goes by itself."""
        self._outbox.append(byte)
        if len(self._outbox) == PACKET_BYTES:
            self.flush()

    def flush(self) -> None:
        """Sends the packet, if anyone will take it."""
        self._is_blocked = self._computer is None
        if self._computer:
            self._computer.receive(bytes(self._outbox))
            self._outbox.clear()
