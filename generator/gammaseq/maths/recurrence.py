"""f modulo M at any index.

If M divides K!, then L(C_K·p) ≡ 0 for every integer polynomial p (see `charlier`). So f mod M obeys
a linear recurrence of order K for ever, and f(m) ≡ L(x^m mod C_K).
"""

from flint import fmpz, fmpz_mod_poly, fmpz_mod_poly_ctx

from gammaseq.maths.charlier import charlier
from gammaseq.maths.table import complementary_bell


def order_for(modulus: int) -> int:
    """The least K ≥ 1 such that the modulus divides K!."""
    order, factorial = 1, 1 % modulus
    while factorial:
        order += 1
        factorial = factorial * order % modulus
    return order


class Recurrence:
    """The ring (Z/M)[x]/(C_K) for M ≥ 2, in which multiplying by x moves along the sequence.

    >>> ring = Recurrence(1000)
    >>> ring.value(ring.power(15))
    797
    """

    def __init__(self, modulus: int) -> None:
        self.modulus, self.order = modulus, order_for(modulus)
        polynomials = fmpz_mod_poly_ctx(modulus)
        self.x = polynomials([0, 1])
        self._divisor = polynomials(charlier(self.order))
        self._start = [term % modulus for term in complementary_bell(self.order)]

    def power(self, m: int) -> fmpz_mod_poly:
        """x^m."""
        return self.x.pow_mod(m, self._divisor)

    def times(self, first: fmpz_mod_poly, second: fmpz_mod_poly) -> fmpz_mod_poly:
        return first.mul_mod(second, self._divisor)

    def value(self, element: fmpz_mod_poly) -> int:
        """L(element) mod M; for x^m, that is f(m) mod M."""
        terms = (int(c) * f for c, f in zip(element.coeffs(), self._start, strict=False))
        return int(sum(terms, fmpz(0)) % self.modulus)

    def repeats_after(self, step: int, sign: int = 1) -> bool:
        """Whether f(m + step) ≡ sign·f(m) for all m ≥ 0.

        Both sides obey the recurrence, so agreeing on K consecutive terms proves it.
        """
        element = self.power(step)
        for term in self._start:
            if (self.value(element) - sign * term) % self.modulus:
                return False
            element = self.times(element, self.x)
        return True
