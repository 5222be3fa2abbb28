"""The command line of `./emulate`."""

import argparse
import sys
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path

from . import scenarios, tools
from .bench import Bench
from .errors import EmulationError, require
from .figures import Figures, Usage
from .setups import DEFAULT, OPT_IN_FAST, PANELS, Setup

Scenario = Callable[[Setup], Bench]


def draw(setup: Setup, lines: list[str], picture: Path) -> None:
    """Powers the tag up, types the lines, and saves its glass."""
    require(picture.suffix == ".png", "--out must end in .png")
    require(picture.parent.is_dir(), f"there is no folder {picture.parent}")
    tools.build(setup, ["tag"])
    bench = Bench(setup, "tag")
    output = bench.run([*lines, "status", "sleep"]).output
    if "\npending:" in output:
        output += bench.run(["sleep"]).output
    print(output, end="")
    tools.replay(setup, bench.panel.trace, picture)
    print(f"The emulated glass is in {picture}.")
    require("\nrefused:" not in output, "the tag refused a line")


def check() -> None:
    """Runs every scenario on every panel, prints the figures, and holds them to their limits."""
    tools.build_shelfink()
    tools.OUTPUT.mkdir(parents=True, exist_ok=True)
    tools.render_minimal_labels()
    plans: dict[Setup, dict[str, list[Scenario]]] = {
        setup: {"tag": [scenarios.tag], "minimal": [scenarios.minimal]} for setup in PANELS[::-1]
    }
    plans[PANELS[-1]]["embassy"] = [scenarios.embassy]
    plans[DEFAULT] |= {"embassy": [scenarios.embassy], "empty": [scenarios.empty]}
    plans[OPT_IN_FAST] = {"tag": [scenarios.tag, scenarios.mishaps]}

    jobs: dict[tuple[Scenario, Setup], Future[Usage]] = {}
    with ProcessPoolExecutor() as pool:
        for setup, plan in plans.items():
            tools.build(setup, list(plan))
            for scenario in (scenario for of_binary in plan.values() for scenario in of_binary):
                jobs[scenario, setup] = pool.submit(_measure, scenario, setup)
    usage = {key: job.result() for key, job in jobs.items()}
    figures = Figures(
        empty=usage[scenarios.empty, DEFAULT],
        minimal={setup.panel: usage[scenarios.minimal, setup] for setup in PANELS},
        tag={setup.panel: usage[scenarios.tag, setup] for setup in PANELS},
    )
    print(f"{len(usage)} emulated scenarios passed.\n\n{figures.tables()}\n{figures.shortfall()}")
    excesses = figures.excesses()
    require(not excesses, "over the limit:\n" + "\n".join(excesses))


def _measure(scenario: Scenario, setup: Setup) -> Usage:
    try:
        return Usage.of(scenario(setup))
    except EmulationError as error:
        raise EmulationError(f"{scenario.__name__}, {setup.features}: {error}") from None


def profile(setup: Setup) -> None:
    """Prints where the `minimal` binary's instructions go, waits included."""
    tools.build(setup, ["minimal"])
    by_function = Bench(setup, "minimal").run().by_function
    for name, instructions in sorted(by_function.items(), key=lambda item: -item[1])[:30]:
        print(f"{instructions:>10,} {name}")


def main() -> int:
    """Returns the exit status."""
    setups = {setup.panel: setup for setup in PANELS}
    panel = argparse.ArgumentParser(add_help=False)
    panel.add_argument("--panel", type=str.upper, choices=setups, default=DEFAULT.panel)
    parser = argparse.ArgumentParser("emulate", description="Runs the firmware without a board.")
    commands = parser.add_subparsers(dest="command", required=True)
    drawing = commands.add_parser("draw", parents=[panel], help=draw.__doc__)
    drawing.add_argument("lines", nargs="*", metavar="LINE", help="such as 'price 1.49; was 1.89'")
    drawing.add_argument("--out", type=Path, default=Path("label.png"))
    commands.add_parser("check", help=check.__doc__)
    commands.add_parser("profile", parents=[panel], help=profile.__doc__)
    arguments = parser.parse_args()
    try:
        if arguments.command == "draw":
            draw(setups[arguments.panel], arguments.lines, arguments.out)
        elif arguments.command == "profile":
            profile(setups[arguments.panel])
        else:
            check()
    except (EmulationError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
