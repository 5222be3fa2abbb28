"""The chip's peripherals. A register with no behaviour here reads back what was written."""

from collections import defaultdict

from . import panel as pins
from . import registers as r
from .errors import require
from .panel import Panel
from .usb import Usb

_XTAL_HZ = 40_000_000
_RTC_HZ = 136_000
_SYSTIMER_TICKS_PER_US = 16
_WORD = 1 << 32

# Time passes only when the firmware looks at it, and faster the longer it does nothing else.
_FIRST_STEP_US = 2
_LONGEST_STEP_US = 20_000


class Peripherals:
    """The registers from one start of the chip to its next sleep or reset."""

    def __init__(self, panel: Panel, usb: Usb, now_us: int) -> None:
        self.now_us = now_us
        self.wakes_at_us: int | None = None
        """Set when the chip enters deep sleep."""
        self.is_spinning = False
        """The last thing done was to read the time."""
        self.may_interrupt = False
        self._panel = panel
        self._usb = usb
        self._started_us = now_us
        self._step_us = _FIRST_STEP_US
        self._alarm_us: int | None = None
        self._stored: defaultdict[int, int] = defaultdict(int)
        self._stored[r.EFUSE_RD_MAC_SPI_SYS_3] = r.WAFER_VERSION_MINOR_4

    def read(self, address: int) -> int:
        """A load by the CPU."""
        stored = self._stored
        match address:
            case r.GPIO_IN:
                self._stop_spinning()
                return self._panel.read_busy(self.now_us) << pins.BUSY
            case r.TIMG0_RTCCALICFG:
                return stored[address] | r.RTC_CALI_RDY
            case r.TIMG0_RTCCALICFG1:
                cycles = stored[r.TIMG0_RTCCALICFG] >> r.RTC_CALI_MAX_SHIFT & r.RTC_CALI_MAX_MASK
                return cycles * _XTAL_HZ // _RTC_HZ << r.RTC_CALI_VALUE_SHIFT
            case r.SYSTIMER_UNIT0_OP:
                return r.VALUE_VALID
            case r.SPI2_CMD:
                return 0
            case r.USB_EP1:
                return self._usb.read()
            case r.USB_EP1_CONF:
                return self._usb.status()
            case r.USB_INT_RAW:
                return r.SOF if self._usb.has_computer else 0
            case r.INTERRUPT_STATUS0 | r.INTERRUPT_STATUS1:
                status = sum(1 << source for source in self._raised_sources())
                return status // _WORD if address == r.INTERRUPT_STATUS1 else status % _WORD
        return stored[address]

    def write(self, address: int, value: int) -> None:
        """A store by the CPU."""
        stored = self._stored
        stored[address] = value
        match address:
            case r.SYSTIMER_UNIT0_OP:
                self._latch_time()
            case r.SYSTIMER_COMP0_LOAD:
                ticks = stored[r.SYSTIMER_TRGT0_HI] * _WORD + stored[r.SYSTIMER_TRGT0_LO]
                self._alarm_us = self._started_us + ticks // _SYSTIMER_TICKS_PER_US + 1
            case r.SYSTIMER_INT_CLR:
                stored[r.SYSTIMER_INT_RAW] &= ~value
            case r.GPIO_OUT_W1TS | r.GPIO_OUT_W1TC:
                self._set_bits(r.GPIO_OUT, value, address == r.GPIO_OUT_W1TS)
            case r.GPIO_ENABLE_W1TS | r.GPIO_ENABLE_W1TC:
                self._set_bits(r.GPIO_ENABLE, value, address == r.GPIO_ENABLE_W1TS)
            case r.SPI2_CMD if value & r.USR:
                self._transfer()
            case r.SPI2_DMA_INT_CLR:
                stored[r.SPI2_DMA_INT_RAW] &= ~value
            case r.USB_EP1:
                self._stop_spinning()
                self._usb.write(value & 0xFF)
            case r.USB_EP1_CONF if value & r.WR_DONE:
                self._usb.flush()
            case r.RTC_TIME_UPDATE:
                ticks = self.now_us * _RTC_HZ // 1_000_000
                stored[r.RTC_TIME_HIGH0], stored[r.RTC_TIME_LOW0] = divmod(ticks, _WORD)
            case r.RTC_STATE0 if value & r.SLEEP_EN:
                self._sleep()
        self.may_interrupt = bool(self._raised_sources())

    def interrupt(self) -> int | None:
        """The CPU interrupt that the interrupt matrix is raising, if any."""
        stored = self._stored
        lines = (stored[r.INTERRUPT_MAP + 4 * source] for source in self._raised_sources())
        enabled = [line for line in lines if line and stored[r.CPU_INT_ENABLE] >> line & 1]
        ranked = [(stored[r.CPU_INT_PRI + 4 * line], line) for line in enabled]
        priority, line = max(ranked, default=(-1, 0))
        return line if priority >= stored[r.CPU_INT_THRESH] else None

    def await_interrupt(self) -> bool:
        """Skips to the next interrupt. False if none will ever come."""
        self._stop_spinning()
        if self.interrupt() is None and self._alarm_us is not None:
            self.now_us = max(self.now_us, self._alarm_us)
        self.may_interrupt = bool(self._raised_sources())
        return self.interrupt() is not None

    def _raised_sources(self) -> list[int]:
        stored = self._stored
        is_due = self._alarm_us is not None and self.now_us >= self._alarm_us
        if is_due and stored[r.SYSTIMER_CONF] & r.TARGET0_WORK_EN:
            self._alarm_us = None
            stored[r.SYSTIMER_INT_RAW] |= r.TARGET0
        raised = {
            r.SPI2: stored[r.SPI2_DMA_INT_RAW] & stored[r.SPI2_DMA_INT_ENA],
            r.SYSTIMER_TARGET0: stored[r.SYSTIMER_INT_RAW] & stored[r.SYSTIMER_INT_ENA],
            r.FROM_CPU_INTR0: stored[r.SYSTEM_CPU_INTR_FROM_CPU0],
        }
        return [source for source, bits in raised.items() if bits]

    def _stop_spinning(self) -> None:
        self.is_spinning = False
        self._step_us = _FIRST_STEP_US

    def _latch_time(self) -> None:
        self.is_spinning = True
        self.now_us += self._step_us
        self._step_us = min(self._step_us * 3 // 2, _LONGEST_STEP_US)
        high, low = divmod((self.now_us - self._started_us) * _SYSTIMER_TICKS_PER_US, _WORD)
        self._stored[r.SYSTIMER_UNIT0_VALUE_HI] = high
        self._stored[r.SYSTIMER_UNIT0_VALUE_LO] = low

    def _set_bits(self, register: int, bits: int, to_one: bool) -> None:
        stored = self._stored
        stored[register] = stored[register] | bits if to_one else stored[register] & ~bits
        self._stop_spinning()
        # A pin that is not driven is taken to be pulled up.
        self._panel.drive(stored[r.GPIO_OUT] | ~stored[r.GPIO_ENABLE], self.now_us)

    def _transfer(self) -> None:
        stored = self._stored
        require(
            not stored[r.SPI2_MISC] & r.CK_IDLE_EDGE
            and not stored[r.SPI2_USER] & r.CK_OUT_EDGE
            and not stored[r.SPI2_CTRL] & r.WR_BIT_ORDER,
            "SPI is not in mode 0 with the most significant bit first",
        )
        length = (stored[r.SPI2_MS_DLEN] + 1) // 8
        words = (stored[r.SPI2_W0 + offset] for offset in range(0, length, 4))
        data = b"".join(word.to_bytes(4, "little") for word in words)
        self._panel.receive(data[:length], self.now_us)
        stored[r.SPI2_DMA_INT_RAW] |= r.TRANS_DONE
        self._stop_spinning()

    def _sleep(self) -> None:
        stored = self._stored
        require(bool(stored[r.RTC_DIG_PWC] & r.DG_WRAP_PD_EN), "light sleep is not emulated")
        is_armed = stored[r.RTC_SLP_TIMER1] & r.MAIN_TIMER_ALARM_EN
        require(
            bool(is_armed and stored[r.RTC_WAKEUP_STATE] & r.WAKEUP_ENA_TIMER),
            "the chip went to sleep with no timer to wake it",
        )
        require(
            bool(stored[r.RTC_PAD_HOLD] >> pins.RESET & 1) and self._panel.level(pins.RESET),
            "the panel's reset pin is not held high through deep sleep",
        )
        ticks = (stored[r.RTC_SLP_TIMER1] ^ is_armed) * _WORD + stored[r.RTC_SLP_TIMER0]
        self.wakes_at_us = ticks * 1_000_000 // _RTC_HZ
        require(self.wakes_at_us > self.now_us, "the wake-up time has already passed")
