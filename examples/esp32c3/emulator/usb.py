"""The USB serial port, with or without a computer on it."""

from collections import deque

from . import registers as r

_PACKET_BYTES = 64


class Usb:
    """`typed` is what a computer sends. With `None` there is no computer, and nothing drains."""

    def __init__(self, typed: bytes | None) -> None:
        self.has_computer = typed is not None
        self.received = bytearray()
        self._typed = deque(typed or b"")
        self._packet = bytearray()
        self._is_blocked = False

    def status(self) -> int:
        """The endpoint's flags."""
        free = 0 if self._is_blocked else r.SERIAL_IN_EP_DATA_FREE
        return free | (r.SERIAL_OUT_EP_DATA_AVAIL if self._typed else 0)

    def read(self) -> int:
        """The next typed byte."""
        return self._typed.popleft() if self._typed else 0

    def write(self, byte: int) -> None:
        """Queues a byte for the computer. A full packet goes by itself."""
        self._packet.append(byte)
        if len(self._packet) == _PACKET_BYTES:
            self.flush()

    def flush(self) -> None:
        """Sends the packet, if anyone will take it."""
        if self.has_computer:
            self.received += self._packet
            self._packet.clear()
        else:
            self._is_blocked = True
