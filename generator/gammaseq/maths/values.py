"""Certified γ(n) from the exact term."""

from flint import arb, fmpz

from gammaseq.maths.rounding import Certified, certify


def gamma_from_alpha(n: int, alpha: int | fmpz, digits: int) -> Certified:
    """γ(n), given αₙ: it is αₙ/e, except that γ(0) = E₁(1).

    >>> print(gamma_from_alpha(0, 0, 5), gamma_from_alpha(10, -267, 5))
    2.1938e-1 -9.8224e+1
    """
    if n == 0:
        return certify(lambda bits: -arb(-1).ei(), digits)
    return certify(lambda bits: arb(alpha) / arb.const_e(), digits)
