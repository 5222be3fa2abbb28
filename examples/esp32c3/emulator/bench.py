"""An emulated board, with the means to check what it drew and said."""

from pathlib import Path

import PIL.Image
import PIL.ImageChops

from . import tools
from .board import Board, Run
from .errors import require
from .image import Image
from .setups import Setup


class Bench(Board):
    """A board that runs one binary, and keeps its pictures beside that."""

    def __init__(self, setup: Setup, binary: str) -> None:
        self._elf = tools.elf(setup, binary)
        self.setup = setup
        super().__init__(Image(self._elf), setup.new_panel())

    def expect_label(self, step: str, product: dict[str, str]) -> None:
        """The glass must equal what `shelfink render` makes of the product."""
        self.expect_glass(step, tools.render(self.setup, product, self._file(step)))

    def expect_glass(self, step: str, snapshot: Path) -> None:
        """The glass must equal the picture, pixel for pixel."""
        glass = self._file(step).with_suffix(".png")
        tools.replay(self.setup, self.panel.trace, glass)
        with PIL.Image.open(glass) as actual, PIL.Image.open(snapshot) as expected:
            difference = PIL.ImageChops.difference(actual.convert("RGB"), expected.convert("RGB"))
            is_equal = actual.size == expected.size and difference.getbbox() is None
        require(is_equal, f"the glass {glass} differs from the snapshot {snapshot}")

    def _file(self, step: str) -> Path:
        return self._elf.with_name(f"{self._elf.name}-{step}")


def expect_answers(run: Run, *starts: str) -> None:
    """Of the answers that tell an outcome, there must be just these, in this order."""
    kinds = ("accepted:", "refused:", "shown:", "waiting:", "fault:", "pending:", "showing:")
    answers = [line for line in run.output.splitlines() if line.startswith(kinds)]
    require(
        len(answers) == len(starts) and all(map(str.startswith, answers, starts)),
        f"expected {starts}, but the tag said:\n{run.output}",
    )


def expect_sleep(run: Run, least_s: int, most_s: int) -> None:
    """The chip must have gone into deep sleep, for about so long."""
    require(
        run.sleep_s is not None and least_s <= run.sleep_s <= most_s,
        f"expected {least_s} to {most_s} s of deep sleep, and got {run.sleep_s}",
    )
