"""FLINT's process-wide settings, borrowed and given back."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from flint import ctx

# Without it, two threads could restore each other's values in the wrong order.
_LOCK = threading.RLock()


@contextmanager
def precision(bits: int) -> Iterator[None]:
    """Work with balls of `bits` bits."""
    with _LOCK, ctx.workprec(bits):
        yield
