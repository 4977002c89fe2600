from itertools import count
from math import comb, factorial

import pytest
import sympy

import support
from gammaseq.maths.charlier import charlier
from gammaseq.maths.periods import least_period
from gammaseq.maths.recurrence import Recurrence, order_for

F = support.complementary_bell(300)


def coefficients(order):
    return [int(each) for each in charlier(order).coeffs()]


def first_repeat(terms, window=100):
    steps = range(1, len(terms))
    return next(step for step in steps if terms[step : step + window] == terms[:window])


@pytest.mark.parametrize("order", [0, 1, 2, 3, 4, 7, 8, 9, 21])
def test_charlier_is_its_defining_sum(order):
    x = sympy.Symbol("x")
    factors = (sympy.prod([x - i for i in range(j)]) for j in range(order + 1))
    total = sum(comb(order, j) * falling for j, falling in enumerate(factors))
    assert coefficients(order) == sympy.Poly(total, x).all_coeffs()[::-1]


@pytest.mark.parametrize("order", [1, 2, 5, 64, 101])
def test_charlier_is_orthogonal_to_lower_powers(order):
    weights = coefficients(order)
    moments = [sum(c * F[m + i] for i, c in enumerate(weights)) for m in range(order + 1)]
    assert moments == [0] * order + [(-1) ** order * factorial(order)]


def test_the_order_is_that_of_the_first_factorial_that_the_modulus_divides():
    for modulus in [*range(1, 200), 2**22, 10**30]:
        assert order_for(modulus) == next(k for k in count(1) if factorial(k) % modulus == 0)


@pytest.mark.parametrize("modulus", [2, 3, 4, 6, 7, 97, 1000, 2**22, 10**30])
def test_residues_are_those_of_the_exact_terms(modulus):
    ring = Recurrence(modulus)
    assert [ring.value(ring.power(m)) for m in range(300)] == [term % modulus for term in F]


def test_multiplying_powers_adds_indices():
    ring = Recurrence(10**9)
    assert ring.value(ring.times(ring.power(120), ring.power(151))) == F[271] % 10**9


@pytest.mark.parametrize(("modulus", "period"), [(2, 3), (3, 26), (8, 24), (5, 1562)])
def test_residues_at_a_huge_index_follow_the_period(modulus, period):
    ring, m = Recurrence(modulus), 10**100 + 7
    assert ring.value(ring.power(m)) == support.complementary_bell(m % period + 1)[-1] % modulus


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("modulus", [2, 3, 4, 8, 9, 16])
def test_repeats_are_those_seen_in_the_terms(modulus, sign):
    ring, steps = Recurrence(modulus), range(1, 100)
    seen = [all((F[m + step] - sign * F[m]) % modulus == 0 for m in range(200)) for step in steps]
    assert [ring.repeats_after(step, sign) for step in steps] == seen


@pytest.mark.parametrize("modulus", [1, 2, 3, 4, 5, 6, 8, 9, 12, 16, 18, 27, 32, 64, 128, 256])
def test_the_least_period_is_the_first_repeat(modulus):
    terms = [term % modulus for term in support.stirling_alphas(1000)[1:]]
    assert least_period(modulus) == first_repeat(terms)


def test_the_period_modulo_7_is_the_first_repeat_of_touchards_recurrence():
    terms = [term % 7 for term in support.stirling_alphas(7)[1:]]
    while len(terms) < 140_000:
        terms.append((terms[-7] + terms[-6]) % 7)
    assert least_period(7) == first_repeat(terms, window=7) == 137257
