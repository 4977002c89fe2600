"""The true values that a file is compared with, computed as they are asked for."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, lru_cache

from flint import fmpz

from gammaseq import api, limits
from gammaseq.maths import saddle, table, values
from gammaseq.maths.rounding import Scientific
from gammaseq.verify.sequences import Sequence

# A table this long costs next to nothing.
_QUICK = 1500
# After this many terms one at a time, a table is the cheaper way.
_SINGLES = 40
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

    def gamma(self, n: int, digits: int) -> Scientific:
        """γ(n) truncated one digit past `digits`, which tells which way it rounds."""
        return self._truncated(n, limits.DIGITS.check(digits) + 1)


def indices_near(size: int) -> range:
    """The indices at which αₙ or γ(n) may have `size` digits before the point."""
    indices = range(1, limits.EXACT_INDEX.high)
    middle = bisect_left(indices, float(min(max(size, 0), 10**9)), key=saddle.amplitude_digits)
    if middle == len(indices):
        return range(0)
    return range(middle - 4, middle + 6) if size > 4 else range(16)
