"""The command line of `./emulate`."""

import argparse
import sys
from pathlib import Path

from . import figures, setups, tools
from .bench import Bench
from .check import check
from .errors import EmulationError, require
from .image import Image
from .setups import Setup


def draw(bench: Bench, lines: list[str]) -> None:
    """Powers the tag up, types the lines, and saves its glass."""
    output = bench.run([*lines, "status", "sleep"]).output
    if "\npending:" in output:
        output += bench.run(["sleep"]).output
    print(output, end="")
    require("\nrefused:" not in output, "the tag refused a line")


def push(bench: Bench, arguments: list[str]) -> None:
    """Powers the tag up, runs `shelfink push` at it with what follows `--`, and saves its glass."""
    status, said = bench.push(arguments)
    print(said, end="")
    require(status == 0, f"`shelfink push` ended with status {status}")
    if "waiting:" in said:
        bench.run()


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


def _setup(name: str) -> Setup:
    setup = setups.KNOWN.get(name.upper()) or setups.from_listing(name, tools.list_panels())
    if setup is None:
        raise EmulationError(f"{name} is not in the first column of `shelfink panels`")
    return setup


def main() -> int:
    """Returns the exit status."""
    sessions = {session.__name__: session for session in (draw, push)}
    reports = {report.__name__: report for report in (measure, sizes, profile)}
    panel = argparse.ArgumentParser(add_help=False)
    panel.add_argument("--panel", default=setups.DEFAULT.panel, help="any that Shelfink has")
    parser = argparse.ArgumentParser("emulate", description="Runs the firmware without a board.")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, session in sessions.items():
        command = commands.add_parser(name, parents=[panel], help=session.__doc__)
        command.add_argument("words", nargs="*", metavar="LINE" if session is draw else "ARGUMENT")
        command.add_argument("--out", type=Path, default=Path("label.png"))
    checking = commands.add_parser("check", help=check.__doc__)
    checking.add_argument("panels", nargs="*", type=str.upper, help="only the checks on these")
    for name, report in reports.items():
        commands.add_parser(name, parents=[panel], help=report.__doc__)
    arguments = parser.parse_args()
    try:
        if arguments.command in sessions:
            picture, setup = arguments.out, _setup(arguments.panel)
            require(picture.suffix == ".png", "--out must end in .png")
            require(picture.parent.is_dir(), f"there is no folder {picture.parent}")
            tools.build(setup, ["tag"])
            bench = Bench(setup, "tag")
            try:
                sessions[arguments.command](bench, arguments.words)
            finally:
                tools.replay(setup, bench.panel.trace, picture)
                print(f"The emulated glass is in {picture}.")
        elif arguments.command in reports:
            reports[arguments.command](_setup(arguments.panel))
        else:
            check(arguments.panels)
    except (EmulationError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
