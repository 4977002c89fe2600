import pytest
import sympy
from sympy import Sum

from gammaseq.formulas import catalogue
from gammaseq.formulas.evaluate import evaluator
from gammaseq.formulas.notation import factorial, k, m, n, x
from gammaseq.formulas.tex import tex

BY_ID = {formula.id: formula for section in catalogue.SECTIONS for formula in section.formulas}

STATEMENTS = {
    "definition": r"\gamma(n) = \frac{1}{2 \pi i} \int_{H} \Gamma(z) z^{n-1} dz",
    "closed-form": r"\alpha_{m+1} = \sum_{k=0}^{m} (-1)^{m-k} S(m,k)",
    "egf": r"\sum_{m=0}^{\infty} \frac{\alpha_{m+1} x^{m}}{m!} = \exp(1-e^{-x})",
    "gamma-4": r"\gamma(4) = -\sum_{k=1}^{\infty} \frac{(-1)^{k} k^{3}}{k!} = -\frac{1}{e}",
    "touchard": r"\alpha_{n+p} \equiv \alpha_{n+1} + \alpha_{n} \pmod{p}",
    "period-powers-of-2": r"\operatorname{per}(2^{k}) = 3 \cdot 2^{k}",
}

# Each with its TeX, and its value at k = 2, m = 3, n = 4, x = 5.
with sympy.evaluate(False):
    EXPRESSIONS = [
        (x + k - m, "x + k - m", 4),
        (x - (k + m), "x - (k + m)", 0),
        (x - (k - m), "x - (k - m)", 6),
        (-(k + m) * x, "-(k + m) x", -25),
        ((k + 1) * (m - 1), "(k + 1)(m - 1)", 6),
        ((k + m) / x, r"\frac{k + m}{x}", 1),
        (n / (k * n), r"\frac{n}{k n}", 0.5),
        (n / k * m, r"\frac{n}{k} m", 6),
        (x * 2**k, r"x \cdot 2^{k}", 20),
        ((-1) ** k, "(-1)^{k}", 1),
        (-(x**k), "-x^{k}", -25),
        ((-x) ** k, "(-x)^{k}", 25),
        ((k**m) ** k, "(k^{m})^{k}", 64),
        (factorial(k + 1), "(k + 1)!", 6),
        (Sum(k, (k, 1, n)) * x, r"\left(\sum_{k=1}^{n} k\right) x", 50),
    ]


def unspaced(text):
    return text.replace(r"\,", "").replace(" ", "")


@pytest.mark.parametrize("name", STATEMENTS)
def test_formulas_read_as_a_person_writes_them(name):
    assert unspaced(BY_ID[name].tex) == unspaced(STATEMENTS[name])


def test_abbreviations_are_shown():
    assert unspaced(BY_ID["saddle-point"].tex).endswith(r",\quadw=W(-m-1)")


@pytest.mark.parametrize(("expr", "text", "value"), EXPRESSIONS, ids=[e[1] for e in EXPRESSIONS])
def test_what_is_shown_is_what_is_computed(expr, text, value):
    assert unspaced(tex(expr)) == unspaced(text)
    assert evaluator(expr)({"k": 2, "m": 3, "n": 4, "x": 5}) == value


@pytest.mark.parametrize("use", [tex, evaluator])
def test_a_function_outside_the_notation_is_refused(use):
    with pytest.raises(TypeError, match="no meaning"):
        use(sympy.sin(x))
