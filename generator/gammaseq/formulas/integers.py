"""The integers αₙ: closed form, recurrence, generating functions and OEIS relatives."""

from sympy import Sum

from gammaseq.formulas import notation as _
from gammaseq.formulas.formula import PAPER, Formula
from gammaseq.formulas.notation import Expr, alpha, e, equal, exp, f, factorial, k, m, n, oo, x

PAGE = "derivation/closed-form/"


def _generating(name: str, title: str, term: Expr, function: Expr, source: str) -> Formula:
    return Formula(
        name,
        title,
        equal(Sum(term * (x**m / factorial(m)), (m, 0, oo)), function),
        valid="every complex $x$",
        source=source,
        proof=f"{PAGE}#generating-function",
        cases={"x": (0.5, -1, 1 + 1j)},
    )


def formulas() -> list[Formula]:
    return [
        Formula(
            "integer-form",
            "Integer multiples of 1/e",
            equal(
                _.gamma(n),
                alpha(n) / e,
                (-1) ** (n - 1) * Sum((-1) ** k * k ** (n - 1) / factorial(k), (k, 0, oo)),
            ),
            valid=r"$n \ge 1$, with $0^0 = 1$",
            source=f"{PAPER}, (15), corrected at n = 0 and n = 1",
            proof=f"{PAGE}#cauchy",
            note=r"It fails at $n = 0$, where $\alpha_0 = 0$ is only a convention.",
            cases={"n": range(1, 41)},
        ),
        Formula(
            "closed-form",
            "The closed form",
            equal(alpha(m + 1), Sum((-1) ** (m - k) * _.S(m, k), (k, 0, m))),
            valid=r"$m \ge 0$",
            source="derived here; it is the explicit series that the paper leaves as future work",
            proof=f"{PAGE}#cauchy",
            cases={"m": range(101)},
        ),
        Formula(
            "complementary-bell",
            "Complementary Bell numbers",
            equal(alpha(n), (-1) ** (n - 1) * f(n - 1)),
            valid=r"$n \ge 1$",
            source="derived here; f is OEIS A000587",
            proof=f"{PAGE}#relatives",
            cases={"n": range(1, 1001)},
        ),
        Formula(
            "oeis-relatives",
            "Other indexings in the OEIS",
            equal(alpha(n), _.A014182(n - 2), (-1) ** n * _.A293037(n - 2)),
            valid=r"$n \ge 2$",
            source="derived here, from the definitions of OEIS A014182 and A293037",
            proof=f"{PAGE}#relatives",
            cases={"n": range(2, 151)},
        ),
        Formula(
            "recurrence",
            "Recurrence",
            equal(
                alpha(n + 1),
                Sum((-1) ** (n - 1 - k) * _.binomial(n - 1, k) * alpha(k + 1), (k, 0, n - 1)),
            ),
            valid=r"$n \ge 1$, starting from $\alpha_1 = 1$",
            source="derived here, from Γ(z + 1) = zΓ(z)",
            proof=f"{PAGE}#recurrence",
            cases={"n": range(1, 101)},
        ),
        _generating("egf", "Generating function", alpha(m + 1), exp(1 - e**-x), "derived here"),
        _generating("egf-a000587", "Generating function of f", f(m), exp(1 - e**x), "OEIS A000587"),
        _generating(
            "egf-a014182",
            "Generating function of A014182",
            _.A014182(m),
            exp(1 - x - e**-x),
            "OEIS A014182",
        ),
        _generating(
            "egf-a293037",
            "Generating function of A293037",
            _.A293037(m),
            exp(1 + x - e**x),
            "OEIS A293037",
        ),
    ]
