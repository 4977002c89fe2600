"""Doubling a table of f with a few products of polynomials.

L(C_K·x^j) = 0 for j < K (see `charlier`). Let Q be C_K with its coefficients reversed, and
F = Σ f(m)·x^m. The identity then says that F·Q has no terms in x^K, …, x^(2K−1).

So split F into the K terms that are known and the rest. In those degrees the rest, times Q, must
cancel what the known terms contribute, and dividing by Q finds it. Both steps go a block of terms
at a time. That bounds the memory, keeps small coefficients from being padded to the size of the
largest, and needs 1/Q only to the length of a block.
"""

from typing import NamedTuple

from flint import fmpz, fmpz_poly

from gammaseq.maths.charlier import charlier
from gammaseq.maths.progress import Progress, silent

# Two blocks are no faster, and need half as much memory again.
BLOCKS = 3


class Divisor(NamedTuple):
    """Q, and 1/Q as far as one block of `size` terms. Lists can pass between processes."""

    q: list[fmpz]
    reciprocal: list[fmpz]
    size: int


def _reciprocal(series: fmpz_poly, length: int) -> fmpz_poly:
    """1/series mod x^length, by Newton's iteration. The constant term must be 1."""
    if length == 1:
        return fmpz_poly([1])
    half = (length + 1) // 2
    start = _reciprocal(series, half)
    error = series.truncate(length).mul_low(start, length).right_shift(half)
    return start - error.mul_low(start, length - half).left_shift(half)


def _middle(block: fmpz_poly, length: int, q: fmpz_poly, start: int, count: int) -> fmpz_poly:
    """`count` coefficients of block·Q from x^start on, using no more of Q than reaches them."""
    skipped = max(start - length + 1, 0)
    part = q.truncate(start + count).right_shift(skipped)
    return block.mul_low(part, start + count - skipped).right_shift(start - skipped)


def divisor(order: int, progress: Progress = silent) -> Divisor:
    """What `extend` needs for K = order. It does not depend on the terms, so it can come first."""
    q = fmpz_poly(charlier(order).coeffs()[::-1])
    progress(0.6)
    size = -(-order // BLOCKS)
    return Divisor(q.coeffs(), _reciprocal(q, size).coeffs(), size)


def extend(known: list[fmpz], count: int, by: Divisor, progress: Progress = silent) -> list[fmpz]:
    """The next `count` terms after f(0), …, f(K − 1), for 1 ≤ count ≤ K.

    >>> extend([fmpz(1), fmpz(-1), fmpz(0), fmpz(1)], 4, divisor(4))
    [1, -2, -9, -9]
    """
    order, size, q, reciprocal = len(known), by.size, fmpz_poly(by.q), fmpz_poly(by.reciprocal)
    # The coefficients of F·Q from the first unknown term on, as far as F is known.
    excess = fmpz_poly()
    for start in range(0, order, size):
        progress(0.35 * start / order)
        excess += _middle(fmpz_poly(known[start : start + size]), size, q, order - start, count)
    terms: list[fmpz] = []
    while left := count - len(terms):
        progress(1 - 0.65 * left / count)
        length = min(size, left)
        block = -excess.truncate(length).mul_low(reciprocal, length)
        terms += (block[j] for j in range(length))
        if left > length:
            excess = excess.right_shift(length) + _middle(block, length, q, length, left - length)
    return terms
