"""The builds of the firmware, one for each panel."""

from dataclasses import dataclass

from .panel import SOLOMON, ULTRACHIP, Family, Panel


@dataclass(frozen=True)
class Setup:
    """A panel, and what is expected of the firmware for it."""

    panel: str
    refresh_after_sleep: str
    """The kind of refresh that a new price gets after deep sleep."""
    family: Family = ULTRACHIP
    chips: int = 1
    rest_s: int = 0
    extra_feature: str | None = None

    @property
    def features(self) -> str:
        """The Cargo features."""
        return ",".join(filter(None, [self.panel.lower(), self.extra_feature]))

    def new_panel(self) -> Panel:
        """The panel's end of the wires."""
        return Panel(self.family, self.chips)


PANELS = [
    Setup("GDEW0102T4", "fast", rest_s=180),
    Setup("GDEH0213Z19", "full"),
    # Its fast refresh cannot be the first after a reset.
    Setup("GDEW0371W7", "full", rest_s=180),
    Setup("GDEH042Z96", "full", family=SOLOMON),
    Setup("GDEM1085T41", "fast", chips=2),
]
DEFAULT = PANELS[1]
OPT_IN_FAST = Setup("GDEH0213Z19", "fast", extra_feature="opt-in-fast")
