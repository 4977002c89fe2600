"""Tables of exact terms."""

from itertools import accumulate

from flint import fmpz

from gammaseq.maths import cores
from gammaseq.maths.context import threads
from gammaseq.maths.doubling import divisor, extend
from gammaseq.maths.progress import Progress, silent

TRIANGLE_TERMS = 300
# Below this many terms, starting a second process costs more than it saves.
TWO_CORES = 5500


def triangle(count: int) -> list[fmpz]:
    """f(0), …, f(count − 1) by the Bell triangle: each row sums up the one before.

    >>> triangle(7)
    [1, -1, 0, 1, 1, -2, -9]
    """
    row, terms = [1], []
    for _ in range(count):
        terms.append(fmpz(row[0]))
        row = list(accumulate(row, initial=-row[-1]))
    return terms


def complementary_bell(count: int, progress: Progress = silent) -> list[fmpz]:
    """f(0), …, f(count − 1): the triangle while it is short, and then by doubling."""
    if count <= TRIANGLE_TERMS:
        return triangle(count)
    order = (count + 1) // 2
    with cores.elsewhere(divisor, order, worthwhile=count >= TWO_CORES) as prepared:
        # Half the terms take about a third of the time.
        known = complementary_bell(order, lambda done: progress(done / 3))
        by = prepared()
    with threads():
        return known + extend(known, count - order, by, lambda done: progress((1 + 2 * done) / 3))


def alphas(n: int, progress: Progress = silent) -> list[fmpz]:
    """α₀, …, αₙ."""
    terms = complementary_bell(n, progress)
    for m in range(1, n, 2):
        terms[m] = -terms[m]
    return [fmpz(0), *terms]
