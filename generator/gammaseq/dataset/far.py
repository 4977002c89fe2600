"""What lies past every table: γ(10^k), and the certificate that no later term is zero.

These files are the same in every edition.
"""

import json
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from gammaseq.dataset import schemas, tables
from gammaseq.maths import integral, nonvanishing, table, values
from gammaseq.maths.rounding import Certified

POWERS = (*range(1, 21), 50, 100)
DIGITS = 50

FIELDS = (
    schemas.Field("k", "The power of ten."),
    schemas.Field("n", "The index, 10^k.", schemas.INTEGER),
    *schemas.GAMMA_FIELDS,
)
DESCRIPTION = f"gamma(10^k) for k = 1..20, 50 and 100, certified to {DIGITS} digits."
# `verify` compares these two word for word, so stored certificates need them unchanged.
STATEMENT = "alpha(n) is not 0 for 4 <= n <= 10^100."
METHOD = (
    "With f(m) = (-1)^m*alpha(m+1): periods[k-1] is a period of f modulo 2^k, and every m with "
    "f(m) = 0 is in one of the classes modulo step. Modulo 2^exponent and the Charlier polynomial "
    "of that order, x^step - 1 has exactly closeness factors of 2. In each class, f(m+step) - f(m) "
    "has exactly slope factors of 2, and 2^exponent divides f(witness). So the zeros of the class "
    "are congruent to its witness modulo step*2^(exponent-slope)."
)


class Power(NamedTuple):
    k: int
    gamma: Certified

    def cells(self) -> tuple[str, ...]:
        bounded = (self.gamma, self.gamma.lower, self.gamma.upper)
        return (str(self.k), str(10**self.k), *map(str, bounded))


def _gamma(n: int) -> Certified:
    if n < 1000:
        return values.gamma_from_alpha(n, table.alphas(n)[n], DIGITS)
    return integral.gamma(n, DIGITS)


@cache
def powers() -> list[Power]:
    return [Power(k, _gamma(10**k)) for k in POWERS]


def powers_csv() -> Iterator[str]:
    return tables.csv_lines((field.name for field in FIELDS), (row.cells() for row in powers()))


def powers_json() -> Iterator[str]:
    names = [field.name for field in FIELDS]
    rows = ({**dict(zip(names, row.cells(), strict=True)), "k": row.k} for row in powers())
    return tables.json_lines({"digits": DIGITS, "description": DESCRIPTION}, map(json.dumps, rows))


def certificate_json() -> Iterator[str]:
    proof = nonvanishing.certificate()
    document = {
        "format_version": tables.FORMAT_VERSION,
        "certificate": STATEMENT,
        "method": METHOD,
        **proof.sieve._asdict(),
        "exponent": proof.exponent,
        "order": proof.order,
        "closeness": proof.closeness,
        "lifts": [{"slope": slope, "witness": str(witness)} for slope, witness in proof.lifts],
        "first_possible_zero": str(proof.first_possible_zero),
    }
    return schemas.document_lines(document)
