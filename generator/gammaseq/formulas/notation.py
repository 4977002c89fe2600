"""The vocabulary of the catalogue: for each symbol, how it is written and what it means."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import sympy
from flint import fmpz

from gammaseq import relatives
from gammaseq.formulas import numerics
from gammaseq.formulas.numerics import Value, mp
from gammaseq.maths import periods, table, values

Expr = Any

# The checks may use exact terms up to this index, however short the edition is.
LAST_TERM = 1001


class Meaning(NamedTuple):
    """`tex` has #1, #2, … for the arguments, and #(1) for one that may need brackets.

    With `binds`, the first argument is a body and the second its variable, and `value` gets the
    two as one Python function.
    """

    tex: str
    value: Callable[..., Value]
    binds: bool = False


MEANINGS: dict[Expr, Meaning] = {}


def define(name: str, tex: str, value: Callable[..., Value], binds: bool = False) -> Expr:
    function = sympy.Function(name)
    MEANINGS[function] = Meaning(tex, value, binds)
    return function


@cache
def _alphas() -> list[int]:
    return [int(term) for term in table.alphas(LAST_TERM)]


@cache
def _complementary_bell() -> list[int]:
    return [int(term) for term in table.triangle(LAST_TERM)]


@cache
def _gamma(index: int) -> Value:
    return mp.mpf(str(values.gamma_from_alpha(index, _alphas()[index], mp.dps)))


def _relative(relative: relatives.Relative) -> Expr:
    def value(index: int) -> int:
        return relative.sign(index) * _alphas()[index + relative.shift]

    return define(relative.name, rf"\mathrm{{{relative.name}}}(#1)", value)


def _factorial(number: Value) -> Value:
    return math.factorial(number) if isinstance(number, int) else mp.factorial(number)


j, k, m, n, p, t, w, x, z, N = sympy.symbols("j k m n p t w x z N")
e, i, pi, oo, ONE = sympy.E, sympy.I, sympy.pi, sympy.oo, sympy.S.One

# What the project publishes.
alpha = define("alpha", r"\alpha_{#1}", lambda index: _alphas()[index])
gamma = define("gamma_sequence", r"\gamma(#1)", _gamma)
f = define("f", "f(#1)", lambda index: _complementary_bell()[index])
A014182, A293037 = _relative(relatives.A014182), _relative(relatives.A293037)
period = define("period", r"\operatorname{per}(#1)", periods.least_period)

# What it is checked against.
euler = define("euler", r"\gamma_{\mathrm{E}}", lambda: +mp.euler)()
exp = define("exponential", r"\exp(#1)", mp.exp)
log = define("logarithm", r"\log #(1)", mp.log)
sqrt = define("root", r"\sqrt{#1}", mp.sqrt)
real = define("real", r"\operatorname{Re}\left[#1\right]", mp.re)
size = define("size", r"\left|#1\right|", abs)
factorial = define("fact", "#(1)!", _factorial)
binomial = define("choose", r"\binom{#1}{#2}", lambda a, b: int(fmpz.bin_uiui(a, b)))
S = define("stirling", "S(#1, #2)", lambda a, b: int(fmpz.stirling_s2(a, b)))
B = define("bell_number", "B_{#1}", lambda index: int(fmpz.bell_number(index)))
delta = define("impulse", r"\delta(#1)", lambda index: int(index == 0))
u = define("step", "u(#1)", lambda index: int(index >= 0))
Gamma = define("Gamma_function", r"\Gamma(#1)", numerics.gamma_function)
upper_gamma = define("upper_gamma", r"\Gamma(#1, 1)", lambda point: mp.gammainc(point, 1))
P = define("lower_gamma", "P(#1)", lambda point: mp.gammainc(point, 0, 1))
E1 = define("E1", "E_1(#1)", mp.e1)
W = define("lambert", "W(#1)", mp.lambertw)
rising = define("rising", r"#1(#1 + 1)\cdots(#1 + #2)", lambda a, b: mp.rf(a, b + 1))

hairpin = define("hairpin", r"\int_{H} #1 \,d#2", numerics.along_hairpin, binds=True)
circle = define("circle", r"\oint_{C} #1 \,d#2", numerics.around_circle, binds=True)
residue = define("residue", r"\operatorname*{res}_{#2 = #3} #1", numerics.residue, binds=True)
limit = define("limit", r"\lim_{#2 \to \infty} #1", numerics.limit, binds=True)

# Relations, whose value is whether they hold. `equal` takes any number of sides.
equal = sympy.Function("equal")
at_most = define("at_most", r"#1 \le #2", lambda a, b: a <= b)
unequal = define("unequal", r"#1 \ne #2", lambda a, b: a != b)
congruent = define("congruent", r"#1 \equiv #2 \pmod{#3}", lambda a, b, c: (a - b) % c == 0)
near = define("near", r"#1 \approx #2", lambda a, b, error: abs(a - b) <= error)


def inverse(path: Expr, transform: Expr, index: Expr = n) -> Expr:
    """The inversion integral of `transform` along `circle` or `hairpin`."""
    return 1 / (2 * pi * i) * path(transform * z ** (index - 1), z)
