"""The one error that the commands report without a traceback."""


class EmulationError(Exception):
    """The firmware misbehaved, a check failed, or a tool could not run."""


def require(holds: bool, message: str) -> None:
    """Fails with `message`. Unlike `assert`, no interpreter flag turns it off."""
    if not holds:
        raise EmulationError(message)
