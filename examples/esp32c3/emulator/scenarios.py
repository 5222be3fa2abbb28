"""What the firmware must do. Each scenario returns its bench, whose runs give the figures."""

from . import tools
from .bench import Bench, expect_answers, expect_sleep
from .errors import require
from .setups import Setup

_DAY_S = 24 * 60 * 60
_DEMO_PACE_S = 30

# As catalogue rows, with the decimal comma of the tag's locale.
_MILK = {"name": "Organic whole milk", "quantity": "750 ml", "gtin": "2001234567893"}
# Long enough to wrap, shrink and be cut, which takes the most stack.
_COFFEE = {
    "name": "Café crème, slow-roasted whole beans of Perú y Bolívia",
    "brand": "Example",
    "quantity": "2 x 500 g",
    "gtin": "2009876543213",
}


def tag(setup: Setup) -> Bench:
    """The life of a tag: on a battery, then at a computer, with deep sleep between all steps."""
    bench = Bench(setup, "tag")
    refresh = f"shown: refresh {setup.refresh_after_sleep}"
    pace_s = max(_DEMO_PACE_S, setup.rest_s)

    expect_sleep(bench.run(), pace_s - 10, pace_s + 1)
    bench.expect_label("first", {**_MILK, "price": "1,89"})

    expect_answers(bench.run(["sleep 1"]), "accepted:", refresh)
    bench.expect_label("price-change", {**_MILK, "price": "1,79"})

    trace = bench.panel.trace
    run = bench.run(["price 1,69", "name Tea; price 1; gtin 2001234567890", "sleep 1"])
    expect_answers(run, "refused: price", "refused: gtin")
    require(bench.panel.trace == trace, "a refused line reached the panel")

    fields = "; ".join(f"{field} {value}" for field, value in _COFFEE.items())
    _send(bench, f"{fields}; price 12.99; was 15.49", "shown:")
    bench.expect_label("promotion", {**_COFFEE, "price": "12,99", "was": "15,49"})

    _send(bench, "card", "shown:")
    card = tools.PROJECT / "snapshots" / "test-card" / f"{setup.panel.lower()}.png"
    bench.expect_glass("card", card)
    return bench


def _send(bench: Bench, line: str, outcome: str) -> None:
    """Types a line soon after an update. A panel that must rest shows it after a sleep."""
    if bench.setup.rest_s:
        run = bench.run([line, "status", "sleep"])
        expect_answers(run, "accepted:", "waiting:", "pending:")
        expect_sleep(run, bench.setup.rest_s - 20, bench.setup.rest_s)
        expect_answers(bench.run(["sleep 1"]), outcome)
    else:
        expect_answers(bench.run([line, "sleep 1"]), "accepted:", outcome)


def mishaps(setup: Setup) -> Bench:
    """A price outlives a missing panel and a reset in mid-refresh, and is refreshed daily."""
    bench = Bench(setup, "tag")
    bench.run(["sleep 1"])

    bench.panel.is_connected = False
    expect_answers(bench.run(["price 2.49", "status", "sleep"]), "accepted:", "fault:", "pending:")
    bench.panel.is_connected = True
    expect_answers(bench.run([], reset_in_refresh=True))
    expect_answers(bench.run(["status", "sleep"]), "pending:")
    run = bench.run(["sleep"])
    expect_answers(run, "shown: refresh full")
    bench.expect_label("recovered", {**_MILK, "price": "2,49"})

    expect_sleep(run, _DAY_S - 30, _DAY_S + 30)
    run = bench.run(["sleep"])
    require("the periodic refresh is due" in run.output, f"no daily refresh:\n{run.output}")
    bench.expect_label("next-day", {**_MILK, "price": "2,49"})
    return bench


def minimal(setup: Setup) -> Bench:
    """The binary whose size is guarded really draws its label."""
    bench = Bench(setup, "minimal")
    bench.run()
    bench.expect_glass("label", tools.OUTPUT / f"minimal-{setup.panel}.png")
    return bench


def embassy(setup: Setup) -> Bench:
    """The async driver draws the same label, on real interrupts."""
    bench = Bench(setup, "embassy")
    bench.run()
    bench.expect_label("label", {**_MILK, "price": "1,89"})
    return bench


def empty(setup: Setup) -> Bench:
    """The program that the others are measured over leaves the panel alone."""
    bench = Bench(setup, "empty")
    bench.run()
    require(not bench.panel.trace, "the empty program used the bus")
    return bench
