"""The command line of `./emulate`."""

import argparse
import sys
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path

from . import figures, scenarios, tools
from .bench import Bench
from .errors import EmulationError, require
from .figures import Cost
from .image import Image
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
    """Runs every scenario on every panel, prints the figures, and holds them to their guards."""
    tools.build_shelfink()
    tools.OUTPUT.mkdir(parents=True, exist_ok=True)
    tools.render_minimal_labels()
    plans: dict[Setup, dict[str, list[Scenario]]] = {
        setup: {"tag": [scenarios.tag], "minimal": [scenarios.minimal]} for setup in PANELS[::-1]
    }
    plans[PANELS[-1]]["embassy"] = [scenarios.embassy]
    plans[DEFAULT] |= {"embassy": [scenarios.embassy], "empty": [scenarios.empty]}
    plans[OPT_IN_FAST] = {"tag": [scenarios.tag, scenarios.mishaps]}

    jobs: dict[tuple[Scenario, Setup], Future[Cost]] = {}
    with ProcessPoolExecutor() as pool:
        for setup, plan in plans.items():
            tools.build(setup, list(plan))
            for scenario in (scenario for of_binary in plan.values() for scenario in of_binary):
                jobs[scenario, setup] = pool.submit(_measure, scenario, setup)
    results = {key: job.result() for key, job in jobs.items()}
    empty = results[scenarios.empty, DEFAULT]
    costs = {("tag", setup.panel): results[scenarios.tag, setup] for setup in PANELS}
    for setup in PANELS:
        costs["minimal", setup.panel] = figures.over(results[scenarios.minimal, setup], empty)
    print(f"{len(results)} emulated scenarios passed.\n\n{figures.table(costs)}")
    excesses = figures.excesses(costs)
    require(not excesses, "over the guard:\n" + "\n".join(excesses))


def _measure(scenario: Scenario, setup: Setup) -> Cost:
    try:
        # The tag's second start is the one with a new price.
        return figures.cost(scenario(setup), run=int(scenario is scenarios.tag))
    except EmulationError as error:
        raise EmulationError(f"{scenario.__name__}, {setup.features}: {error}") from None


def measure(setup: Setup) -> None:
    """Prints the `minimal` binary's flash, RAM and instructions."""
    tools.build(setup, ["minimal", "empty"])
    minimal, empty = Bench(setup, "minimal"), Bench(setup, "empty")
    minimal.run()
    empty.run()
    cost = figures.over(figures.cost(minimal), figures.cost(empty))
    print(figures.table({("minimal", setup.panel): cost}))
    trace = tools.elf(setup, "minimal.trace.txt")
    trace.write_text(minimal.panel.trace)
    print(f"Its bus trace, for `shelfink replay`, is in {trace}.")


def sizes(setup: Setup) -> None:
    """Prints where the `minimal` binary's flash goes, largest last."""
    tools.build(setup, ["minimal"])
    image = Image(tools.elf(setup, "minimal"))
    by_size = sorted(image.symbol_bytes.items(), key=lambda item: item[1])
    for (_, size), name in zip(by_size, tools.demangle([name for name, _ in by_size]), strict=True):
        print(f"{size:>10,} {name}")
    print(f"{image.flash_bytes - sum(image.symbol_bytes.values()):>10,} with no name")
    print(f"{image.flash_bytes:>10,} in all")


def profile(setup: Setup) -> None:
    """Prints where the `minimal` binary's instructions go, waits included."""
    tools.build(setup, ["minimal"])
    by_function = Bench(setup, "minimal").run().by_function
    names = sorted(by_function, key=lambda name: -by_function[name])[:30]
    for name, readable in zip(names, tools.demangle(names), strict=True):
        print(f"{by_function[name]:>10,} {readable}")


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
    reports = {report.__name__: report for report in (measure, sizes, profile)}
    for name, report in reports.items():
        commands.add_parser(name, parents=[panel], help=report.__doc__)
    arguments = parser.parse_args()
    try:
        if arguments.command == "draw":
            draw(setups[arguments.panel], arguments.lines, arguments.out)
        elif arguments.command in reports:
            reports[arguments.command](setups[arguments.panel])
        else:
            check()
    except (EmulationError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
