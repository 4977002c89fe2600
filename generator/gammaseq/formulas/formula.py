"""A formula as data, and its check."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Literal, NamedTuple

from gammaseq.errors import GammaseqError
from gammaseq.formulas.evaluate import Scope, evaluator
from gammaseq.formulas.notation import Expr, equal
from gammaseq.formulas.numerics import Value, mp
from gammaseq.formulas.tex import tex

PAPER = "Urcid and Bautista"


class FalseFormula(GammaseqError):
    """A formula of the catalogue failed its check."""


@dataclass(frozen=True)
class Formula:
    """`valid`, `note` and `method` are Markdown with TeX between dollar signs."""

    id: str  # Its anchor on the site, which never changes.
    title: str
    statement: Expr
    valid: str
    source: str
    cases: Mapping[str, Sequence[complex]] = field(default_factory=dict)
    status: Literal["definition", "proved", "checked", "probable", "conjectured"] = "proved"
    proof: str = ""  # The page that proves it, unless the note does.
    note: str = ""
    method: str = ""  # What the check does that the statement does not show.
    digits: int = 20
    where: Mapping[str, Expr] = field(default_factory=dict)

    @property
    def tex(self) -> str:
        names = (rf", \quad {name} = {tex(value)}" for name, value in self.where.items())
        return tex(self.statement) + "".join(names)

    def scopes(self) -> Iterator[Scope]:
        """Every combination of the cases, with the abbreviations of `where` worked out."""
        abbreviations = {name: evaluator(value) for name, value in self.where.items()}
        for values in product(*self.cases.values()):
            numbers = (each if isinstance(each, int) else mp.convert(each) for each in values)
            scope = dict(zip(self.cases, numbers, strict=True))
            for name, value in abbreviations.items():
                scope[name] = value(scope)
            yield scope


class Section(NamedTuple):
    title: str
    formulas: list[Formula]


class Checked(NamedTuple):
    """A formula that passed. `digits` is None where no tolerance was needed."""

    formula: Formula
    digits: int | None


def _agree(first: Value, other: Value, digits: int) -> bool:
    if isinstance(first, int) and isinstance(other, int):
        return first == other
    # Beside an exact zero, only an absolute error makes sense.
    scale = abs(first) if first and other else 1
    return bool(abs(first - other) <= mp.mpf(10) ** -digits * scale)


def check(formula: Formula) -> Checked:
    """Evaluate the statement in every case. Raises FalseFormula at the first that fails."""
    statement, digits = formula.statement, None
    sides = [
        evaluator(side) for side in (statement.args if statement.func == equal else [statement])
    ]
    if not (scopes := list(formula.scopes())):
        raise FalseFormula(f"the formula {formula.id} has no case to check")
    for scope in scopes:
        first, *others = values = [side(scope) for side in sides]
        if not all(isinstance(value, int) for value in values):
            digits = formula.digits
        holds = [_agree(first, each, formula.digits) for each in others] or [first is True]
        if not all(holds):
            case = "".join(f", {name} = {scope[name]}" for name in formula.cases)
            raise FalseFormula(f"the formula {formula.id} is false{case.replace(',', ' at', 1)}")
    return Checked(formula, digits)
