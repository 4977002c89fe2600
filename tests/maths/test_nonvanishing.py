import pytest

import gammaseq
import support
from gammaseq.maths import nonvanishing
from gammaseq.maths.recurrence import Recurrence


def test_the_published_classes():
    """De Wannemacker, Laffey and Osburn, "On a conjecture of Wilf"."""
    sieve = nonvanishing.certificate().sieve
    assert (sieve.classes, sieve.step) == ([2, 2944838], 3145728)


@pytest.mark.parametrize("k", range(1, 10))
def test_the_sieve_against_exact_terms(k):
    found, f = nonvanishing.sieve(k), support.complementary_bell(2000)
    divisible = [m for m, term in enumerate(f) if term % 2**k == 0]
    assert divisible == [m for m in range(2000) if m % found.step in found.classes]


def test_a_period_that_cannot_be_proved_stops_the_sieve(monkeypatch):
    monkeypatch.setattr(Recurrence, "repeats_after", lambda ring, step: step != 24)
    with pytest.raises(ArithmeticError, match="24 is not a period"):
        nonvanishing.sieve(5)


@pytest.mark.parametrize("k", [23, 30, 64])
def test_the_lift_agrees_with_sieving_all_the_way(k):
    lifted = nonvanishing.lift(nonvanishing.sieve(22), k)
    assert [each.witness for each in lifted.lifts] == nonvanishing.sieve(k).classes


def test_the_bound():
    n = nonvanishing.certificate().first_possible_zero
    assert n > 10**100
    # By plain powering, with none of the lift's interpolation.
    assert gammaseq.alpha_mod(n, 2**332) == 0
    assert gammaseq.alpha_mod(n + 3145728, 2**332) != 0
