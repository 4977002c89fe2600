"""The value of an expression: exact while it stays among the integers, and numerical after."""

import math
from collections.abc import Callable, Mapping

import sympy

from gammaseq.formulas import numerics
from gammaseq.formulas.notation import MEANINGS, Expr
from gammaseq.formulas.numerics import Function, Value, mp

Scope = Mapping[str, Value]
Evaluator = Callable[[Scope], Value]

_CONSTANTS = {sympy.E: mp.e, sympy.pi: mp.pi, sympy.I: mp.j, sympy.oo: mp.inf}


def _raised(base: Value, exponent: Value) -> Value:
    if isinstance(base, int) and isinstance(exponent, int) and exponent >= 0:
        return base**exponent
    return mp.exp(exponent) if base is mp.e else mp.power(base, exponent)


def _bound(body: Expr, variable: Expr) -> Callable[[Scope], Function]:
    inner, name = evaluator(body), variable.name
    return lambda scope: lambda value: inner({**scope, name: value})


def _operator(expr: Expr) -> Evaluator:
    variable, *ends = expr.limits[0]
    body, low, high = _bound(expr.function, variable), *map(evaluator, ends)
    if isinstance(expr, sympy.Integral):
        return lambda scope: numerics.integral(body(scope), low(scope), high(scope))
    if ends[1] == sympy.oo:
        return lambda scope: numerics.series(body(scope), low(scope))
    return lambda scope: sum(map(body(scope), range(low(scope), high(scope) + 1)))


def _parts(expr: Expr) -> tuple[Callable[..., Value], list[Evaluator]]:
    if (meaning := MEANINGS.get(expr.func)) and meaning.binds:
        return meaning.value, [_bound(*expr.args[:2]), *map(evaluator, expr.args[2:])]
    arguments = [evaluator(arg) for arg in expr.args]
    if meaning:
        return meaning.value, arguments
    if expr.is_Add:
        return lambda first, *others: sum(others, first), arguments
    if expr.is_Mul:
        return lambda first, *others: math.prod(others, start=first), arguments
    if expr.is_Pow:
        return _raised, arguments
    raise TypeError(f"{expr.func} has no meaning in the notation")


def evaluator(expr: Expr) -> Evaluator:
    """A function from the values of the free symbols, by name, to the value of `expr`."""
    if expr.is_Symbol:
        return lambda scope: scope[expr.name]
    if expr.is_Atom:
        constant = int(expr) if expr.is_Integer else _CONSTANTS[expr]
        return lambda scope: constant
    if isinstance(expr, sympy.Sum | sympy.Integral):
        return _operator(expr)
    combine, arguments = _parts(expr)
    return lambda scope: combine(*[argument(scope) for argument in arguments])
