"""What a firmware ELF holds."""

from bisect import bisect_right
from pathlib import Path

from elftools.elf.constants import SH_FLAGS
from elftools.elf.elffile import ELFFile
from elftools.elf.sections import SymbolTableSection

DRAM = range(0x3FC8_0000, 0x3FCE_0000)
IRAM = range(0x4037_C000, 0x403E_0000)
RTC_RAM = range(0x5000_0000, 0x5000_2000)
ROM = range(0x4000_0000, 0x4006_0000)

# The linker script's placeholders, which `size` mistakes for code.
_PLACEHOLDERS = {".stack", ".rwdata_dummy", ".rotext_dummy"}


class Image:
    """The contents, sizes and symbols of one ELF."""

    def __init__(self, path: Path) -> None:
        self.contents: dict[int, bytes] = {}
        self.static_bytes = 0
        """Data in SRAM and RTC memory, initialised or not."""
        self.symbol_bytes: dict[str, int] = {}
        """The functions and constants that take flash."""
        self.addresses: dict[str, int] = {}
        self.rom_names: dict[int, str] = {}
        self._functions: list[tuple[int, str]] = []
        with path.open("rb") as file:
            elf = ELFFile(file)
            self.entry: int = elf["e_entry"]
            for section in elf.iter_sections():
                if isinstance(section, SymbolTableSection):
                    self._read_symbols(elf, section)
                if not section["sh_flags"] & SH_FLAGS.SHF_ALLOC or section.name in _PLACEHOLDERS:
                    continue
                address, size = section["sh_addr"], section["sh_size"]
                if section["sh_type"] != "SHT_NOBITS" and size:
                    self.contents[address] = section.data()
                if address in DRAM or address in RTC_RAM:
                    self.static_bytes += size

    def _read_symbols(self, elf: ELFFile, table: SymbolTableSection) -> None:
        sections = enumerate(elf.iter_sections())
        stored = {index for index, section in sections if section["sh_type"] == "SHT_PROGBITS"}
        counted = set()
        for symbol in table.iter_symbols():
            address = symbol["st_value"]
            self.addresses[symbol.name] = address
            section = symbol["st_shndx"]
            is_stored = isinstance(section, int) and section in stored
            if is_stored and symbol["st_size"] and address not in counted:
                counted.add(address)
                self.symbol_bytes[symbol.name] = symbol["st_size"]
            if address in ROM:
                # Of two names for one routine, keep the ROM's own, which is the shorter.
                known = self.rom_names.get(address, symbol.name)
                self.rom_names[address] = min(known, symbol.name, key=len)
            elif symbol["st_info"]["type"] == "STT_FUNC":
                self._functions.append((address, symbol.name))
        self._functions = sorted([*self._functions, *self.rom_names.items()])

    @property
    def flash_bytes(self) -> int:
        """Code, constants and the initial values of statics."""
        return sum(map(len, self.contents.values()))

    @property
    def stack(self) -> range:
        """The addresses that the stack may use."""
        return range(self.addresses["_stack_end"], self.addresses["_stack_start"])

    def function_at(self, address: int) -> str:
        """The mangled name of the function around `address`."""
        index = bisect_right(self._functions, address, key=lambda function: function[0])
        return self._functions[index - 1][1] if index else hex(address)
