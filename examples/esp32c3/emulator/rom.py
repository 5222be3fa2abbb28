"""Stand-ins for the routines in the chip's mask ROM, which is not in the ELF.

Each returns the instructions that it is charged. Those are estimates, meant to err high.
"""

from unicorn import Uc
from unicorn.riscv_const import UC_RISCV_REG_A0

from .errors import EmulationError

CALL = 12
PER_ALIGNED_BYTE = 1
PER_BYTE = 5
LONG_DIVISION = 100

_WORD = (1 << 32) - 1

# Clock, cache and analogue set-up, on which nothing emulated depends.
_WITHOUT_EFFECT = {
    "ets_delay_us",
    "ets_update_cpu_frequency",
    "rom_i2c_readReg",
    "rom_i2c_readReg_Mask",
    "rom_i2c_writeReg",
    "rom_i2c_writeReg_Mask",
}


def call(cpu: Uc, name: str, reset_reason: int) -> int:
    """Has the effect of the routine `name` on registers and memory."""
    a0, a1, a2, a3 = (int(cpu.reg_read(UC_RISCV_REG_A0 + index)) for index in range(4))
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
        case "rtc_get_reset_reason":
            _return(cpu, reset_reason)
        case _ if name in _WITHOUT_EFFECT:
            _return(cpu, 0)
        case _:
            raise EmulationError(f"the firmware called the ROM's {name}, which is not emulated")
    return CALL


def _signed(value: int) -> int:
    return value - (value >> 63 << 64)


def _return(cpu: Uc, value: int) -> None:
    cpu.reg_write(UC_RISCV_REG_A0, value & _WORD)
    cpu.reg_write(UC_RISCV_REG_A0 + 1, value >> 32 & _WORD)
