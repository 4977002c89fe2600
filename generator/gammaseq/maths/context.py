"""FLINT's process-wide settings, borrowed and given back."""

import os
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


@contextmanager
def threads() -> Iterator[None]:
    """Let FLINT's large products use two cores."""
    with _LOCK:
        before = ctx.threads
        ctx.threads = max(before, min(os.cpu_count() or 1, 2))
        try:
            yield
        finally:
            ctx.threads = before
