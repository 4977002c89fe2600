"""Tables of exact terms."""

from itertools import accumulate

from flint import fmpz

from gammaseq.maths.progress import Progress, silent


def triangle(count: int, progress: Progress = silent) -> list[fmpz]:
    """f(0), …, f(count − 1) by the Bell triangle: each row sums up the one before.

    >>> triangle(7)
    [1, -1, 0, 1, 1, -2, -9]
    """
    row, terms = [1], []
    for m in range(count):
        terms.append(fmpz(row[0]))
        row = list(accumulate(row, initial=-row[-1]))
        progress((m / count) ** 3)
    return terms


def complementary_bell(count: int, progress: Progress = silent) -> list[fmpz]:
    """f(0), …, f(count − 1)."""
    return triangle(count, progress)


def alphas(n: int, progress: Progress = silent) -> list[fmpz]:
    """α₀, …, αₙ."""
    terms = complementary_bell(n, progress)
    for m in range(1, n, 2):
        terms[m] = -terms[m]
    return [fmpz(0), *terms]
