"""The builds of the firmware."""

import re
from dataclasses import dataclass, replace

from .panel import SOLOMON, STANDARD, ULTRACHIP, XIAO, Family, Panel


@dataclass(frozen=True)
class Setup:
    """A panel, and what is expected of the firmware for it."""

    panel: str
    family: Family = ULTRACHIP
    chips: int = 1
    refresh_s: float = 3
    """How long BUSY lasts. It matters only where charge is added up."""
    refresh_after_sleep: str = "full"
    """The kind of refresh that a new price gets after deep sleep."""
    features: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """Names the folder of its builds."""
        return ",".join([self.panel.lower(), *self.features])

    def having(self, *features: str) -> "Setup":
        """With more Cargo features."""
        return replace(self, features=self.features + features)

    def new_panel(self) -> Panel:
        """The panel's end of the wires."""
        wiring = XIAO if "xiao" in self.features else STANDARD
        return Panel(self.family, self.chips, wiring, self.refresh_s)


# Its datasheet gives 40 mAs for an update, at 2.1 mA.
DEFAULT = Setup("GDEH0213Z19", refresh_s=19)
SOLOMON_PANEL = Setup("GDEH042Z96", SOLOMON)
LARGEST = Setup("GDEM1085T41", chips=2, refresh_after_sleep="fast")
FOUR_COLOR = Setup("GDEY0213F51")
KNOWN = {setup.panel: setup for setup in (DEFAULT, SOLOMON_PANEL, LARGEST, FOUR_COLOR)}


def controllers(listing: str) -> dict[str, str]:
    """Each panel in what `shelfink panels` prints, and its controller."""
    header, *rows = (re.split(" {2,}", row) for row in listing.split("\n\n")[0].splitlines())
    return {row[0]: row[header.index("Controller")] for row in rows}


def from_listing(name: str, listing: str) -> Setup | None:
    """Any panel that `shelfink panels` lists."""
    for panel, controller in controllers(listing).items():
        if panel.upper().replace("_", "-") == name.upper().replace("_", "-"):
            # Solomon's four-colour SSD2xxx chips have UltraChip's commands.
            family = SOLOMON if "SSD1" in controller else ULTRACHIP
            return Setup(panel, family, chips=2 if controller.startswith("2 x") else 1)
    return None
