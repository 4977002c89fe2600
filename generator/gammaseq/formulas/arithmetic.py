"""Congruences, periods, primes and zeros."""

from flint import fmpz

from gammaseq.formulas import notation as _
from gammaseq.formulas.formula import Formula
from gammaseq.formulas.notation import alpha, define, equal, k, n, p, period, size
from gammaseq.maths.factors import primality

prime = define("prime", r"#1 \text{ is prime}", lambda a: primality(fmpz(a)) == "proved")
probable = define(
    "probable", r"#1 \text{ is a probable prime}", lambda a: primality(fmpz(a)) == "probable"
)

PERIOD = r"$\operatorname{per}(M)$ is the least period of $\alpha_1, \alpha_2, \ldots$ modulo $M$."
RECURRENCE = "by comparing enough consecutive terms of a linear recurrence, which is a proof"


def _period(modulus: int, value: int) -> Formula:
    return Formula(
        f"period-{modulus}",
        f"The period modulo {modulus}",
        equal(period(modulus), value),
        valid="as it stands",
        source="computed here",
        note=PERIOD,
        method=RECURRENCE,
    )


def formulas() -> list[Formula]:
    return [
        Formula(
            "touchard",
            "Touchard’s congruence",
            _.congruent(alpha(n + p), alpha(n + 1) + alpha(n), p),
            valid=r"$n \ge 1$ and $p$ prime",
            source="Touchard’s congruence for the Bell polynomials, at −1",
            cases={"n": range(1, 201), "p": (2, 3, 5, 7, 11, 13, 97, 797)},
        ),
        _period(2, 3),
        _period(3, 13),
        _period(5, 781),
        _period(7, 137257),
        Formula(
            "period-powers-of-2",
            "Periods modulo powers of 2",
            equal(period(2**k), 3 * 2**k),
            valid=r"$2 \le k \le 22$; nothing is claimed here for larger $k$",
            source="computed here",
            note=PERIOD,
            cases={"k": range(2, 23)},
            method=RECURRENCE,
        ),
        Formula(
            "prime-terms",
            "Prime terms",
            prime(size(alpha(n))),
            valid="$n = 6$ and $n = 37$",
            source="OEIS A118018, whose indices are one less",
            cases={"n": (6, 37)},
            method="by FLINT’s proof of primality",
        ),
        Formula(
            "probable-prime-term",
            "A probable prime term",
            probable(size(alpha(724))),
            valid="as it stands",
            source="OEIS A118018, whose indices are one less",
            status="probable",
            method="by the Baillie–PSW test, which is not a proof",
        ),
        Formula(
            "wilf",
            "Wilf’s conjecture",
            _.unequal(alpha(n), 0),
            valid=r"conjectured for all $n \ge 4$",
            source="Wilf; see De Wannemacker, Laffey and Osburn, and An",
            status="conjectured",
            note=r"It is open. An proves that there is at most one exception.",
            cases={"n": range(4, 1001)},
        ),
    ]
