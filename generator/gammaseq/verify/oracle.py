"""The true values that a file is compared with, computed as they are asked for."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, lru_cache

from flint import fmpz

from gammaseq import api, limits
from gammaseq.maths import integral, saddle, table, values
from gammaseq.maths.rounding import Scientific
from gammaseq.verify.sequences import Sequence

# A table this long costs next to nothing.
_QUICK = 1500
# After this many terms one at a time, a table is the cheaper way.
_SINGLES = 40
_LEADING = 20
_DIGIT_INDEX = limits.Limit("the index of a digit", 0, 100_000)


class Oracle:
    """Each method raises LimitError for a value that is out of reach."""

    def __init__(self) -> None:
        self._table = table.alphas(64)
        self._single = lru_cache(_SINGLES)(lambda n: fmpz(api.alpha(n)))
        self._expansion = cache(lambda n, count: self._truncated(n, count).digits)
        # Tells how far the file goes, so that one table serves all of it.
        self.reach: Callable[[], int] = lambda: 0

    def alpha(self, n: int) -> fmpz:
        if len(self._table) <= n <= limits.EDITION.high:
            if n <= _QUICK:
                self._table = table.alphas(2 * n)
            elif self._single.cache_info().misses >= _SINGLES:
                last = max(n + n // 20, self.reach())
                self._table = table.alphas(min(last, limits.EDITION.high))
        return self._table[n] if n < len(self._table) else self._single(n)

    def integer(self, sequence: Sequence, k: int) -> fmpz:
        if sequence.expansion:
            count = 1 << max(_DIGIT_INDEX.check(k).bit_length(), 8)
            return fmpz(self._expansion(sequence.expansion.n, count)[k])
        return sequence.relative.sign(k) * self.alpha(k + sequence.relative.shift)

    def _truncated(self, n: int, digits: int) -> Scientific:
        return values.gamma_from_alpha(n, self.alpha(n), digits).truncated

    def _far(self, n: int) -> bool:
        return n > limits.CHEAP_INDEX and n >= len(self._table)

    def leading(self, sequence: Sequence, k: int) -> Scientific | None:
        """The first digits of an integer that would be slow to find in full."""
        n = k + sequence.relative.shift
        if sequence.expansion or not self._far(n):
            return None
        value = _leading_alpha(limits.INDEX.check(n))
        return Scientific(value.sign * sequence.relative.sign(k), value.digits, value.exponent)

    def gamma(self, n: int, digits: int) -> Scientific:
        """γ(n) truncated one digit past `digits`, which tells which way it rounds."""
        if self._far(n) and (digits <= limits.INTEGRAL_DIGITS.high or n > limits.EXACT_INDEX.high):
            limits.INTEGRAL_DIGITS.check(digits)
            value = _far_gamma(limits.INDEX.check(n), max(digits + 1, _LEADING))
            return Scientific(value.sign, value.digits[: digits + 1], value.exponent)
        return self._truncated(n, limits.DIGITS.check(digits) + 1)


@lru_cache(1024)
def _leading_alpha(n: int) -> Scientific:
    return integral.alpha(n, _LEADING).truncated


@lru_cache(1024)
def _far_gamma(n: int, digits: int) -> Scientific:
    return integral.gamma(n, digits).truncated


def indices_near(size: int) -> range:
    """The indices at which αₙ or γ(n) may have `size` digits before the point."""
    indices = range(1, limits.EXACT_INDEX.high)
    middle = bisect_left(indices, float(min(max(size, 0), 10**9)), key=saddle.amplitude_digits)
    if middle == len(indices):
        return range(0)
    return range(middle - 4, middle + 6) if size > 4 else range(16)
