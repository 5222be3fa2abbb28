"""Stand-ins for the routines in the chip's mask ROM, which is not in the ELF.

Each returns the instructions that it is charged. Those are estimates, meant to err high.
"""

from unicorn import UC_PROT_READ, Uc
from unicorn.riscv_const import UC_RISCV_REG_A0

from .errors import EmulationError, require
from .flash import ERASE_US, PAGE_BYTES, WRITE_US, Flash
from .meter import Meter, State

CALL = 12
PER_ALIGNED_BYTE = 1
PER_BYTE = 5
LONG_DIVISION = 100

_WORD = (1 << 32) - 1

# Clock, cache and analogue set-up, on which nothing emulated depends.
_WITHOUT_EFFECT = {
    "ets_update_cpu_frequency",
    "rom_i2c_readReg",
    "rom_i2c_readReg_Mask",
    "rom_i2c_writeReg",
    "rom_i2c_writeReg_Mask",
}


class Rom:
    """The routines that need more of the board than the CPU."""

    def __init__(self, reset_reason: int, flash: Flash, meter: Meter) -> None:
        self._reset_reason = reset_reason
        self._flash = flash
        self._meter = meter
        self._is_unlocked = False
        self._window = range(0)

    def call(self, cpu: Uc, name: str) -> int:
        """Has the effect of the routine `name` on registers, memory and time."""
        a0, a1, a2, a3 = (int(cpu.reg_read(UC_RISCV_REG_A0 + index)) for index in range(4))
        result = 0
        match name:
            case "rtc_get_reset_reason":
                result = self._reset_reason
            case "ets_delay_us":
                self._meter.spend(a0)
            case "esp_rom_spiflash_unlock":
                self._is_unlocked = True
            case "esp_rom_spiflash_erase_sector":
                self._flash.erase(a0)
                self._await_flash(ERASE_US)
            case "esp_rom_spiflash_write":
                require(a1 % 4 == 0, "what is written to flash is not aligned")
                self._flash.write(a0, bytes(cpu.mem_read(a1, a2)))
                self._await_flash(WRITE_US)
            case "Cache_Invalidate_Addr":
                # The CPU sees a change of the flash or of the mapping only now.
                is_mapped = a0 in self._window and a0 + a1 <= self._window.stop
                require(is_mapped, "the firmware invalidated memory that it has not mapped")
                cpu.mem_write(a0, bytes(self._flash.page[a0 - self._window.start :][:a1]))
            case _ if name not in _WITHOUT_EFFECT:
                return _compute(cpu, name, (a0, a1, a2, a3))
        _return(cpu, result)
        return CALL

    def map_flash(self, cpu: Uc, address: int, entry: int) -> None:
        """Follows a store to the cache's table."""
        require(entry == 0 and not self._window, "only one mapping, of page 0, is emulated")
        self._window = range(address, address + PAGE_BYTES)
        cpu.mem_map(address, PAGE_BYTES, UC_PROT_READ)

    def _await_flash(self, microseconds: int) -> None:
        require(self._is_unlocked, "the flash was not unlocked")
        self._meter.spend(microseconds, State.WRITING_FLASH)


def _compute(cpu: Uc, name: str, arguments: tuple[int, int, int, int]) -> int:
    a0, a1, a2, a3 = arguments
    match name:
        case "memcpy" | "memmove":
            cpu.mem_write(a0, bytes(cpu.mem_read(a1, a2)))
            is_aligned = name == "memcpy" and (a0 | a1) % 4 == 0
            return CALL + a2 * (PER_ALIGNED_BYTE if is_aligned else PER_BYTE)
        case "memset":
            cpu.mem_write(a0, bytes([a1 & 0xFF]) * a2)
            return CALL + a2 * PER_ALIGNED_BYTE
        case "memcmp":
            left, right = cpu.mem_read(a0, a2), cpu.mem_read(a1, a2)
            _return(cpu, (left > right) - (left < right))
            return CALL + a2 * PER_BYTE
        case "__udivdi3" | "__umoddi3":
            quotient, remainder = divmod(a1 << 32 | a0, a3 << 32 | a2)
            _return(cpu, quotient if name == "__udivdi3" else remainder)
            return LONG_DIVISION
        case "__divdi3":
            dividend, divisor = _signed(a1 << 32 | a0), _signed(a3 << 32 | a2)
            sign = -1 if (dividend < 0) != (divisor < 0) else 1
            _return(cpu, sign * (abs(dividend) // abs(divisor)))
            return LONG_DIVISION
        case "__ashldi3":
            _return(cpu, (a1 << 32 | a0) << a2)
        case "__lshrdi3":
            _return(cpu, (a1 << 32 | a0) >> a2)
        case "__ashrdi3":
            _return(cpu, _signed(a1 << 32 | a0) >> a2)
        case _:
            raise EmulationError(f"the firmware called the ROM's {name}, which is not emulated")
    return CALL


def _signed(value: int) -> int:
    return value - (value >> 63 << 64)


def _return(cpu: Uc, value: int) -> None:
    cpu.reg_write(UC_RISCV_REG_A0, value & _WORD)
    cpu.reg_write(UC_RISCV_REG_A0 + 1, value >> 32 & _WORD)
