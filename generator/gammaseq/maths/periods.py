"""Proved least periods of α modulo small numbers."""

from math import lcm

from flint import fmpz

from gammaseq.maths.recurrence import Recurrence


def _prime_power_period(prime: int, exponent: int) -> int:
    ring = Recurrence(prime**exponent)

    def is_period(step: int) -> bool:
        # α and f differ by alternating signs.
        return ring.repeats_after(step, sign=-1 if step % 2 else 1)

    # Touchard's congruence gives this period modulo p; higher powers need more factors of p.
    period: int = (prime**prime - 1) // (prime - 1)
    while not is_period(period):
        period *= prime
    # The least period divides every other.
    for factor, _ in fmpz(period).factor():
        while period % int(factor) == 0 and is_period(period // int(factor)):
            period //= int(factor)
    return period


def least_period(modulus: int) -> int:
    """The least T with αₙ₊ₜ ≡ αₙ for all n ≥ 1. It factors about p^p for each prime factor p.

    >>> least_period(2), least_period(3), least_period(6)
    (3, 13, 39)
    """
    return lcm(*(_prime_power_period(int(p), e) for p, e in fmpz(modulus).factor()))
