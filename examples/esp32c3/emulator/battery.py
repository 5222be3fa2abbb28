"""What an update of the 2.13" costs, and how long a cell lasts."""

from .meter import Meter, State

# From the GDEH0213Z19's datasheet.
PANEL_UPDATE_MAS = 40
PANEL_ASLEEP_MA = 0.0006

# A Saft LS14500 holds 2,600 mAh. The share that is usable and the yearly loss are assumptions.
CELL_MAH = 2600
USABLE = 0.75
SELF_DISCHARGE = 0.01

_DAY_S = 24 * 60 * 60


def update_mas(meter: Meter) -> float:
    """For the chip and the panel, in a wake with one full refresh."""
    return meter.awake_mas + PANEL_UPDATE_MAS


def tables(meter: Meter) -> str:
    """As they stand in the manual."""
    lines = ["| One update | Seconds | mA | mAs |", "| --- | ---: | ---: | ---: |"]
    for state in (State.RUNNING, State.LIGHT_SLEEP):
        name, seconds = state.name.lower().replace("_", " "), meter.spent_us[state] / 1e6
        lines.append(f"| Chip, {name} | {seconds:.2f} | {state.value:g} | {meter.mas(state):.1f} |")
    lines.append(f"| Panel | | | {PANEL_UPDATE_MAS:.1f} |")
    lines.append(f"| In all | | | {update_mas(meter):.1f} |")

    lines += ["", "| Updates a day | The board's own drain | mAs a day | Years |"]
    lines.append("| ---: | ---: | ---: | ---: |")
    for updates, board_ua in [(1, 0), (4, 0), (24, 0), (1, 40), (1, 300)]:
        asleep_ma = State.DEEP_SLEEP.value + PANEL_ASLEEP_MA + board_ua / 1000
        daily_mas = updates * update_mas(meter) + asleep_ma * _DAY_S
        years = CELL_MAH * USABLE / (daily_mas * 365 / 3600 + CELL_MAH * SELF_DISCHARGE)
        lines.append(f"| {updates} | {board_ua} µA | {daily_mas:,.0f} | {years:.1f} |")
    return "\n".join(lines)
