"""An emulated board, with the means to check what it drew and said."""

from pathlib import Path

import PIL.Image
import PIL.ImageChops

from . import tools
from .board import Board, Run
from .computer import Program
from .errors import require
from .image import Image
from .setups import Setup

GERMAN = ("--locale=de-DE", "--currency=EUR")


class Bench(Board):
    """A board that runs one binary, and keeps its pictures beside that."""

    def __init__(self, setup: Setup, binary: str) -> None:
        self._elf = tools.elf(setup, binary)
        self.setup = setup
        super().__init__(Image(self._elf), setup.new_panel())

    def expect_label(self, step: str, product: dict[str, str], *options: str) -> None:
        """The glass must equal what `shelfink render` makes of the product."""
        folder = self._file(step)
        arguments = [tools.catalogue(product, folder), *(options or GERMAN)]
        arguments += ["--fonts=arabic"] * ("arabic" in self.setup.features)
        self.expect_glass(step, tools.render(self.setup, arguments, folder))

    def push(self, arguments: list[str], button_after_s: float | None = None) -> tuple[int, str]:
        """Runs the real `shelfink push` at the chip, and gives its exit status and what it said."""
        program = Program([str(tools.build_shelfink()), "push", *arguments, "--port"])
        try:
            self.run(program, button_after_s=button_after_s)
        finally:
            outcome = program.finish()
        return outcome

    def expect_push(self, product: dict[str, str], options: list[str], outcome: str) -> None:
        """Pushes the product, which must end as `outcome` says. A second later, the button."""
        catalogue = tools.catalogue(product, self._file("pushed"))
        status, said = self.push([catalogue, "--row=2", *options], button_after_s=1)
        expected = 2 if outcome.startswith("refused") else 0
        require(status == expected and outcome in said, f"push: status {status}:\n{said}")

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
