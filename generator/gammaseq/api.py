"""The library: checks the limits, then picks the method."""

from flint import fmpz

from gammaseq import limits
from gammaseq.maths import dobinski, table, values
from gammaseq.maths.progress import Progress, silent
from gammaseq.maths.rounding import Certified


def alpha(n: int, *, progress: Progress = silent) -> int:
    """The integer αₙ = e·γ(n) for n ≥ 1. By convention α₀ = 0, although γ(0) is not 0.

    >>> alpha(16)
    -1966797
    """
    return int(dobinski.alpha(limits.EXACT_INDEX.check(n), progress))


def alphas(n: int, *, progress: Progress = silent) -> list[int]:
    """The list α₀, …, αₙ.

    >>> alphas(10)
    [0, 1, 1, 0, -1, 1, 2, -9, 9, 50, -267]
    """
    return [int(term) for term in table.alphas(limits.EDITION.check(n), progress)]


def gamma(n: int, digits: int = limits.DEFAULT_DIGITS) -> Certified:
    """γ(n) correctly rounded to `digits` significant digits, with proved bounds.

    >>> value = gamma(7, digits=5)
    >>> print(value, value.lower, value.upper)
    -3.3109e+0 -3.3110e+0 -3.3109e+0
    """
    n, digits = limits.INDEX.check(n), limits.DIGITS.check(digits)
    return values.gamma_from_alpha(n, alpha(n), digits)


def term(
    n: int, digits: int, exact: bool = False, *, progress: Progress = silent
) -> dict[str, str | None]:
    """Everything about one index as text, under the names of the dataset's columns."""
    integer = fmpz(alpha(n, progress=progress))
    value = values.gamma_from_alpha(n, integer, limits.DIGITS.check(digits))
    shown = str(integer) if exact or n <= limits.CHEAP_INDEX else None
    bounds = {"gamma_lower": str(value.lower), "gamma_upper": str(value.upper)}
    return {"n": str(n), "alpha": shown, "gamma": str(value), **bounds}
