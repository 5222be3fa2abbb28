"""The first page of the flash, as `espflash` leaves it, and as the ROM's routines change it."""

import struct
from random import Random

from .errors import require

PAGE_BYTES = 0x1_0000
SECTOR_BYTES = 4096
# Typical of the flash chips on ESP32-C3 modules.
ERASE_US = 45_000
WRITE_US = 700

_TABLE = 0x8000
_NVS = range(0x9000, 0xF000)
# espflash's own table: type, subtype, offset, size and label.
_PARTITIONS = [
    (1, 2, _NVS.start, len(_NVS), b"nvs"),
    (1, 1, 0xF000, 0x1000, b"phy_init"),
    (0, 0, 0x1_0000, 0x3F_0000, b"factory"),
]


class Flash:
    """NOR flash. Flashing leaves the `nvs` partition alone, so that starts out as noise."""

    def __init__(self) -> None:
        self.operations = 0
        self.page = bytearray(Random(1).randbytes(PAGE_BYTES))
        table = b"".join(struct.pack("<HBBII16sI", 0x50AA, *entry, 0) for entry in _PARTITIONS)
        self.page[_TABLE : _TABLE + SECTOR_BYTES] = table.ljust(SECTOR_BYTES, b"\xff")

    def erase(self, sector: int) -> None:
        """Sets every bit."""
        self._change(sector * SECTOR_BYTES, b"\xff" * SECTOR_BYTES)

    def write(self, address: int, data: bytes) -> None:
        """Can only clear bits."""
        require(address % 4 == len(data) % 4 == 0, "a write to flash is not of whole words")
        pairs = zip(self.page[address:], data, strict=False)
        self._change(address, bytes(old & new for old, new in pairs))

    def _change(self, address: int, data: bytes) -> None:
        is_within = address in _NVS and address + len(data) <= _NVS.stop
        require(is_within, f"the firmware changed flash at {address:#x}, outside its partition")
        self.page[address : address + len(data)] = data
        self.operations += 1
