"""Small prime factors, and what can honestly be said about primality."""

from functools import cache
from typing import Literal, NamedTuple

from flint import fmpz

TRIAL_BOUND = 10_000
# Beyond this many digits, a proof of primality takes too long for a build.
PROOF_DIGITS = 100


class Factors(NamedTuple):
    """The prime powers below TRIAL_BOUND in a number, and what is left of it."""

    powers: list[tuple[int, int]]
    cofactor: fmpz


@cache
def _small_primes() -> fmpz:
    # The stub takes this static method for an ordinary one.
    return fmpz.primorial_ui(TRIAL_BOUND)  # type: ignore[arg-type]


def small_factors(number: fmpz) -> Factors:
    """For a number other than 0.

    >>> small_factors(fmpz(-2180))
    Factors(powers=[(2, 2), (5, 1), (109, 1)], cofactor=1)
    """
    rest, powers = abs(number), []
    for prime, _ in sorted(rest.gcd(_small_primes()).factor()):
        exponent = 0
        while rest % prime == 0:
            rest, exponent = rest // prime, exponent + 1
        powers.append((int(prime), exponent))
    return Factors(powers, rest)


def primality(number: fmpz) -> Literal["proved", "probable", "no"]:
    """Whether |number| is prime. "no" is always proved; "probable" means it passes Baillie–PSW."""
    size = abs(number)
    if size > TRIAL_BOUND and size.gcd(_small_primes()) != 1:
        return "no"
    if not size.is_probable_prime():
        return "no"
    if size >= 10**PROOF_DIGITS:
        return "probable"
    return "proved" if size.is_prime() else "no"


def twos(number: int) -> int:
    """How many factors of 2 a number other than 0 has."""
    return (number & -number).bit_length() - 1
