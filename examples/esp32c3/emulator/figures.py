"""Flash, RAM and instruction counts, and their limits."""

from dataclasses import dataclass

from .bench import Bench

KIB = 1024
FLASH_TARGET = 80 * KIB
# The larger panels' fonts take them over the target. Their limits may only come down.
FLASH_LIMITS = {
    "GDEW0102T4": FLASH_TARGET,
    "GDEH0213Z19": FLASH_TARGET,
    "GDEW0371W7": 85 * KIB,
    "GDEH042Z96": 85 * KIB,
    "GDEM1085T41": 95 * KIB,
}
RAM_LIMIT = 8 * KIB
INSTRUCTION_LIMIT = 1_600_000


@dataclass(frozen=True)
class Usage:
    """What one binary took in its scenario."""

    flash: int
    statics: int
    stack: int
    instructions: list[int]
    """For each start of the chip."""

    @classmethod
    def of(cls, bench: Bench) -> "Usage":
        """Reads the figures off a bench that has run."""
        return cls(
            flash=bench.image.flash_bytes,
            statics=bench.image.static_bytes,
            stack=max(run.stack_bytes for run in bench.runs),
            instructions=[run.instructions for run in bench.runs],
        )

    @property
    def ram(self) -> int:
        """The band buffer is on the stack, and RTC memory is among the statics."""
        return self.statics + self.stack


@dataclass(frozen=True)
class Figures:
    """The usage of `empty`, and by panel that of `minimal` and `tag`."""

    empty: Usage
    minimal: dict[str, Usage]
    tag: dict[str, Usage]

    def tables(self) -> str:
        """As they stand in the manual."""
        minimal = _table(
            ["`minimal`", "Flash over `empty`", "Statics", "Peak stack", "RAM", "Instructions"],
            {
                panel: [self._flash(panel), it.statics, it.stack, it.ram, self._instructions(panel)]
                for panel, it in self.minimal.items()
            },
        )
        tag = _table(
            ["`tag`", "Flash", "Statics", "Peak stack", "RAM", "Instructions, new price"],
            {
                panel: [it.flash, it.statics, it.stack, it.ram, it.instructions[1]]
                for panel, it in self.tag.items()
            },
        )
        empty = f"`empty` has {self.empty.flash:,} B of flash and {self.empty.statics:,} of statics"
        return f"{minimal}\n\n{tag}\n\n{empty}."

    def shortfall(self) -> str:
        """How the flash stands to its target, which is not every panel's limit."""
        over = [self._flash(panel) - FLASH_TARGET for panel in self.minimal]
        return f"Flash is {min(over):+,} to {max(over):+,} B from its target of {FLASH_TARGET:,}."

    def excesses(self) -> list[str]:
        """Each figure that is over its limit."""
        guarded = [
            *((f"{panel} flash", self._flash(panel), most) for panel, most in FLASH_LIMITS.items()),
            *((f"{panel} RAM of minimal", it.ram, RAM_LIMIT) for panel, it in self.minimal.items()),
            *((f"{panel} RAM of tag", it.ram, RAM_LIMIT) for panel, it in self.tag.items()),
            ("GDEH0213Z19 instructions", self._instructions("GDEH0213Z19"), INSTRUCTION_LIMIT),
        ]
        return [f"{what}: {value:,} > {limit:,}" for what, value, limit in guarded if value > limit]

    def _flash(self, panel: str) -> int:
        return self.minimal[panel].flash - self.empty.flash

    def _instructions(self, panel: str) -> int:
        return self.minimal[panel].instructions[0] - self.empty.instructions[0]


def _table(headings: list[str], rows: dict[str, list[int]]) -> str:
    lines = [
        headings,
        ["---", *["---:"] * (len(headings) - 1)],
        *([name, *(f"{value:,}" for value in values)] for name, values in rows.items()),
    ]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
