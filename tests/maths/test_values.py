from functools import cache

import mpmath
import pytest

import gammaseq
import support
from gammaseq.maths.values import gamma_from_alpha

# Neighbouring indices integrate over the same nodes.
gamma_function = cache(mpmath.gamma)


@pytest.mark.parametrize("digits", [1, 2, 3, 17, 50, 333])
def test_values_and_bounds_agree_with_exact_rationals(digits):
    for n, alpha in enumerate(support.stirling_alphas(300)):
        found = support.spelled(gamma_from_alpha(n, alpha, digits))
        assert found == support.gamma_roundings(n, digits), n


@pytest.mark.parametrize("n", [*range(22), 50, 104, 200])
def test_the_residue_series_lies_between_the_bounds(n):
    """The paper's (14). Its terms cancel, so the sum needs far more digits than it yields."""
    value = gammaseq.gamma(n, 40)
    with mpmath.workdps(500):
        terms = ((-mpmath.mpf(k)) ** (n - 1) * (-1) ** k / mpmath.fac(k) for k in range(1, 500))
        total = mpmath.fsum(terms) - mpmath.euler * (n == 0) + (n == 1)
        total = mpmath.chop(total, mpmath.mpf(10) ** -400)
        assert mpmath.mpf(str(value.lower)) <= total <= mpmath.mpf(str(value.upper))


@pytest.mark.parametrize("n", [0, 1, 2, 3, 4, 7, 10, 16])
def test_quadrature_of_the_contour_integral_gives_the_value(n):
    # Left of −48 the integrand is below 10⁻³⁵.
    stations = range(-48, 2)
    path = [mpmath.mpc(x, -1) for x in stations] + [mpmath.mpc(x, 1) for x in stations[::-1]]
    with mpmath.workdps(30):
        integral = mpmath.quad(
            lambda z: gamma_function(z) * z ** (n - 1), path, method="gauss-legendre"
        )
        ours = mpmath.mpf(str(gammaseq.gamma(n, 25)))
        assert mpmath.almosteq(integral / (2j * mpmath.pi), ours, 1e-22, 1e-22)


@pytest.mark.parametrize("digits", [1, 50, 10_000])
def test_the_third_term_is_exactly_zero(digits):
    assert support.spelled(gamma_from_alpha(3, 0, digits)) == ("0", "0", "0")
