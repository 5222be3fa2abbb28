"""What CI runs. A release build is the dear part, so each serves as many scenarios as it can."""

from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

from . import battery, figures, scenarios, tools
from .bench import Bench
from .errors import EmulationError, require
from .figures import Cost
from .meter import Meter
from .setups import DEFAULT, FOUR_COLOR, LARGEST, SOLOMON_PANEL, Setup

Scenario = Callable[[Setup], Bench]

_PLANS: dict[Setup, dict[str, list[Scenario]]] = {
    LARGEST: {"tag": [scenarios.new_price], "minimal": [scenarios.minimal]},
    DEFAULT: {
        "tag": [scenarios.new_price, scenarios.typing, scenarios.mishaps, scenarios.on_the_shelf],
        "minimal": [scenarios.minimal],
        "embassy": [scenarios.embassy],
    },
    SOLOMON_PANEL.having("xiao", "arabic"): {"tag": [scenarios.new_price, scenarios.arabic]},
    FOUR_COLOR: {"minimal": [scenarios.minimal]},
}


def check(only: list[str]) -> None:
    """Runs every scenario, prints the figures, and holds them to their guards."""
    tools.build_shelfink()
    tools.OUTPUT.mkdir(parents=True, exist_ok=True)
    plans = {setup: plan for setup, plan in _PLANS.items() if not only or setup.panel in only}
    require(bool(plans), f"the checks are on {sorted({setup.panel for setup in _PLANS})}")
    tools.render_minimal_labels(list(plans))
    tools.build(DEFAULT, ["empty"])
    empty = figures.cost(scenarios.empty(DEFAULT))

    jobs = []
    with ProcessPoolExecutor(max_workers=2) as pool:
        for setup, plan in plans.items():
            tools.build(setup, list(plan))
            for binary, of_binary in plan.items():
                jobs += [(binary, setup, it, pool.submit(_play, it, setup)) for it in of_binary]

    costs: dict[tuple[str, str], Cost] = {}
    excesses = []
    for binary, setup, scenario, job in jobs:
        cost, last_run = job.result()
        if binary == "minimal":
            cost = figures.over(cost, empty)
        # Flash and instructions are those of the first scenario, and RAM the most of any.
        first = costs.setdefault((binary, setup.panel), cost)
        costs[binary, setup.panel] = Cost(first.flash, max(first.ram, cost.ram), first.instructions)
        if scenario is scenarios.on_the_shelf:
            print(battery.tables(last_run), end="\n\n")
            if (mas := battery.update_mas(last_run)) > figures.UPDATE_GUARD_MAS:
                excesses.append(f"an update's mAs: {mas:.1f} > {figures.UPDATE_GUARD_MAS}")
    print(f"{figures.table(costs)}\n\n`empty` has {empty.flash:,} B of flash.")
    print(f"{len(jobs)} emulated scenarios passed.")
    excesses += figures.excesses(costs)
    require(not excesses, "over the guard:\n" + "\n".join(excesses))


def _play(scenario: Scenario, setup: Setup) -> tuple[Cost, Meter]:
    try:
        bench = scenario(setup)
    except EmulationError as error:
        raise EmulationError(f"{scenario.__name__}, {setup.name}: {error}") from None
    return figures.cost(bench, run=int(scenario is scenarios.new_price)), bench.runs[-1].meter
