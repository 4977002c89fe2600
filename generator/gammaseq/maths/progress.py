"""How long computations say where they are."""

from collections.abc import Callable

# Called with the fraction of the work that is done, from 0 to 1.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The Progress that tells nobody."""
