"""What the firmware must do. Each scenario gives its bench, whose runs give the figures."""

from . import tools
from .bench import GERMAN, Bench, expect_answers, expect_sleep
from .errors import require
from .meter import State
from .setups import Setup, controllers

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


def new_price(setup: Setup) -> Bench:
    """On a battery: the first label, and then a new price, which is the second run."""
    bench = Bench(setup, "tag")
    expect_sleep(bench.run(), _DEMO_PACE_S - 10, _DEMO_PACE_S + 1)
    bench.expect_label("first", {**_MILK, "price": "1,89"})
    bench.run(button_after_s=1)
    bench.expect_label("price-change", {**_MILK, "price": "1,79"})

    run = bench.run(["price 1.69", "sleep"])
    expect_answers(run, "accepted:", f"shown: refresh {setup.refresh_after_sleep}")
    bench.expect_label("typed-price", {**_MILK, "price": "1,69"})
    return bench


def typing(setup: Setup) -> Bench:
    """Lines are answered, and none is lost though all are typed during the first refresh."""
    bench = Bench(setup, "tag")
    fields = "; ".join(f"{field} {value}" for field, value in _COFFEE.items())
    lines = ["price 1,69", "name Tea; price 1; gtin 2001234567890"]
    run = bench.run([*lines, f"{fields}; price 12.99; was 15.49", "sleep 1"])
    expect_answers(run, "shown:", "refused: price", "refused: gtin", "accepted:", "shown:")
    bench.expect_label("promotion", {**_COFFEE, "price": "12,99", "was": "15,49"})

    expect_answers(bench.run(["card", "sleep 1"]), "accepted:", "shown:")
    card = tools.PROJECT / "snapshots" / "test-card" / f"{setup.panel.lower()}.png"
    bench.expect_glass("card", card)
    return bench


def mishaps(setup: Setup) -> Bench:
    """A price outlives a missing panel and a reset in mid-refresh."""
    bench = Bench(setup, "tag")
    bench.run(["sleep 1"])

    bench.panel.is_connected = False
    expect_answers(bench.run(["price 2.49", "status", "sleep"]), "accepted:", "fault:", "pending:")
    bench.panel.is_connected = True
    expect_answers(bench.run([], reset_in_refresh=True))
    expect_answers(bench.run(["status", "sleep"]), "pending:")
    expect_answers(bench.run(["sleep"]), "shown: refresh full")
    bench.expect_label("recovered", {**_MILK, "price": "2,49"})
    return bench


def on_the_shelf(setup: Setup) -> Bench:
    """A pushed layout and product outlive a loss of power. The last run is a daily refresh."""
    bench = Bench(setup, "tag")
    layout = tools.PROJECT / "examples" / "supermarket" / "label.kdl"
    look = ["--locale=fr-FR", "--currency=EUR", f"--layout={layout}"]
    oats = {"name": "Flocons d'avoine", "brand": "Example", "gtin": "2009876543213"}
    oats |= {"quantity": "500 g", "sku": "10412", "price": "1,29", "was": "1,59"}
    oats |= {"score": "B", "organic": "yes", "vegan": "no", "facings": "4", "valid_until": "31/01"}
    bench.expect_push(oats, look, "shown: refresh full")
    bench.expect_label("pushed", oats, *look)

    bench.cut_power()
    bench.run(button_after_s=3600)
    bench.expect_label("restarted", oats, *look)

    trace = bench.panel.trace
    bench.expect_push({**_MILK, "price": "0,10"}, [*GERMAN, "--price-only"], "refused: the price")
    require(bench.panel.trace == trace, "the button or a refused price reached the panel")
    expect_sleep(bench.runs[-1], _DAY_S - 4800, _DAY_S - 3500)

    oats["price"] = "1,19"
    bench.expect_push(oats, [*look, "--price-only"], "shown: refresh")
    bench.expect_label("repriced", oats, *look)

    bench.run()
    refreshes = bench.panel.refreshes
    run = bench.run()
    require(bench.panel.refreshes == refreshes + 1, "there was no daily refresh")
    require(run.meter.spent_us[State.RUNNING] < 1e6, "a timer wake stayed awake to listen")
    require(not run.flash_operations, "a daily refresh wrote flash")
    expect_sleep(run, _DAY_S - 60, _DAY_S + 60)
    bench.expect_label("next-day", oats, *look)
    return bench


def arabic(setup: Setup) -> Bench:
    """A label that is joined, reordered and mirrored on the chip equals the desktop's."""
    bench = Bench(setup, "tag")
    milk = {
        "name": "حليب طازج كامل الدسم (3.5%)",
        "quantity": "1 l",
        "price": "6.50",
        "was": "7.95",
    }
    bench.expect_push(milk, ["--locale=ar-AE"], "shown: refresh full")
    require("no font" not in bench.runs[-1].output, "the tag lacks a glyph")
    bench.expect_label("arabic", milk, "--locale=ar-AE")
    return bench


def minimal(setup: Setup) -> Bench:
    """The binary whose size is guarded really draws its label, and links no other panel."""
    bench = Bench(setup, "minimal")
    expect_sleep(bench.run(), _DAY_S - 60, _DAY_S + 60)
    bench.expect_glass("label", tools.OUTPUT / f"minimal-{setup.panel}.png")

    contents = b"".join(bench.image.contents.values())
    linked = [name for name in controllers(tools.list_panels()) if name.encode() in contents]
    others = [name for name in linked if name not in setup.panel]
    require(not others, f"it also links {others}")
    return bench


def embassy(setup: Setup) -> Bench:
    """The async driver draws the same label on real interrupts, and awaits BUSY."""
    bench = Bench(setup, "embassy")
    run = bench.run()
    expect_sleep(run, _DAY_S - 60, _DAY_S + 60)
    bench.expect_label("label", {**_MILK, "price": "1,89"})
    idle_s = run.meter.spent_us[State.IDLE] / 1e6
    require(setup.refresh_s < idle_s < setup.refresh_s + 1, f"it was idle for {idle_s} s")
    require(bench.panel.busy_reads < 20, f"it polled BUSY {bench.panel.busy_reads} times")
    return bench


def empty(setup: Setup) -> Bench:
    """The program that the others are measured over leaves the panel alone."""
    bench = Bench(setup, "empty")
    bench.run()
    require(not bench.panel.trace, "the empty program used the bus")
    return bench
