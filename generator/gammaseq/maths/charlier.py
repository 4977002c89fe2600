"""The monic Charlier polynomials C_K(x) = Σⱼ binomial(K, j)·x(x − 1)…(x − j + 1).

For every polynomial p, L(C_K·p) = (−1)^K·L(Δ^K p), where Δp(x) = p(x + 1) − p(x). So L(C_K·p) is 0
when p has degree below K, and a multiple of K! when p has integer coefficients.
"""

from flint import fmpz, fmpz_poly


def charlier(order: int) -> fmpz_poly:
    """C_K for K = order, by binary splitting.

    >>> charlier(3)
    x^3 + 2*x + 1
    """
    weights = [fmpz(1)]
    for j in range(order):
        weights.append(weights[-1] * (order - j) // (j + 1))

    def split(start: int, stop: int) -> tuple[fmpz_poly, fmpz_poly]:
        """Σ weights[j]·(x − start)…(x − j + 1) over start ≤ j < stop, and the factors' product."""
        if stop - start == 1:
            return fmpz_poly([weights[start]]), fmpz_poly([-start, 1])
        middle = (start + stop) // 2
        (left, left_factors), (right, right_factors) = split(start, middle), split(middle, stop)
        # Nothing lies to the right of the last range, so its product is never used.
        factors = left_factors * right_factors if stop <= order else fmpz_poly()
        return left + left_factors * right, factors

    return split(0, order + 1)[0]
