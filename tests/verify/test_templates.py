"""Rows from random templates, of words, padding and symbols that no rule knows.

A file with a fault never passes, and a right one is never accused. Either may be refused.
"""

import os
from decimal import Decimal
from random import Random

import pytest

from gammaseq.report import Unreadable
from samples import GAMMA, TERMS, check, status
from support import sampled

SEEDS = int(os.environ.get("GAMMASEQ_SEEDS", "400"))

WORDS = ["row", "entry", "wert", "B~", "coeff", "x", "итог", "値", "yields", "ok", "Term", "val_"]
SYMBOLS = [*"@:=|;~!?§→<>()[]{}&*/_^$\t", " - ", ", ", "::", "=>", ":=", "<-", "||", "»", "=="]


def filler(rng, between_numbers):
    pieces = [rng.choice(rng.choice([WORDS, SYMBOLS])) for _ in range(rng.randint(0, 3))]
    text = "".join(piece + rng.choice(["", " ", " ", "  "]) for piece in pieces)
    return rng.choice(["", " "]) + text if text else " " * between_numbers


def template(rng, count):
    """A function from the numbers of a row to its line."""
    texts = [filler(rng, 0 < place < count) for place in range(count + 1)]
    widths = [rng.choice([0, 0, 2, 3, 12]) for _ in range(count)]
    return lambda row: (
        texts[0]
        + "".join(
            cell.rjust(width) + text
            for cell, width, text in zip(row, widths, texts[1:], strict=True)
        )
    )


def table(rng):
    """Its rows, and how many of their cells are indices."""
    names = rng.choice([["alpha"], ["A000587"], ["gamma"], ["alpha", "gamma"], ["gamma", "alpha"]])
    start, indexed = rng.choice([0, 0, 1, 4]), rng.random() < 0.85

    def value(name, n):
        return f"{GAMMA[n]:.7f}" if name == "gamma" else str(TERMS[name][n])

    indices = range(start, start + rng.randint(10, 24))
    return [[str(n)] * indexed + [value(name, n) for name in names] for n in indices], int(indexed)


def faults(rng, rows, first):
    """The rows with each kind of fault, in a random column of values."""
    column = rng.randrange(first, len(rows[0]))

    def changed(new, places):
        return [
            [new(cell) if j == column and i in places else cell for j, cell in enumerate(row)]
            for i, row in enumerate(rows)
        ]

    def smaller(cell):
        return str(Decimal(cell) + 3)

    def gross(cell):
        return str(Decimal(cell) * 7 + rng.randint(11, 10**9))

    everywhere = range(len(rows))
    small = next(i for i, row in enumerate(rows) if abs(Decimal(row[column])) > 3)
    yield changed(smaller, [small])
    yield changed(smaller, [0])
    yield changed(gross, [rng.choice(everywhere)])
    yield changed(gross, [everywhere[-1]])
    yield changed(gross, everywhere[3:])
    yield changed(lambda cell: str(-Decimal(cell)), [rng.choice(everywhere[small:])])
    if first:
        yield [[str(int(row[0]) + 1), *row[1:]] for row in rows]


def sympy_rows(values):
    """A product with 1/e, in which a factor of ±1 is left out."""
    factors = ({1: "", -1: "-"}.get(value, f"{value}*") for value in values.values())
    return [f"{n} {factor}exp(-1)" for n, factor in zip(values, factors, strict=True)]


def touching_rows(values):
    """Fields of fixed width, which the longest value fills."""
    width = max(len(str(value)) for value in values.values())
    return [f"{n:4}{value:{width}}" for n, value in values.items()]


def outcome(folder, lines):
    """The exit status with --strict."""
    try:
        report = check(folder, "\n".join(lines) + "\n")
    except Unreadable:
        return 2
    return 1 if report.wrong else 2 if report.unchecked else 0


@pytest.mark.parametrize("layout", [sympy_rows, touching_rows])
@pytest.mark.parametrize("seed", sampled(range(SEEDS // 4), 10))
def test_a_unit_or_a_touching_value_is_checked(tmp_path, layout, seed):
    rng = Random(seed)
    values = {n: TERMS["alpha"][n] for n in range(1, rng.randint(12, 30))}
    assert outcome(tmp_path, layout(values)) == 0
    n = rng.choice([max(values), rng.choice(list(values))])
    for wrong in {1, -1, values[n] + 90} - {values[n]}:
        assert status(tmp_path, "\n".join(layout(values | {n: wrong}))) != 0, (n, wrong)


@pytest.mark.parametrize("seed", sampled(range(SEEDS // 2), 20))
def test_a_row_without_a_value_is_empty_or_counted(tmp_path, seed):
    rng = Random(seed)
    between = rng.choice([" ", "\t", ",", " | ", ": ", " & "])
    lines = [f"{n}{between}{TERMS['alpha'][n]}" for n in range(21)]
    n = rng.choice([0, 7, 20])
    stand_in = rng.choice(["?", "failed", "nan", "NA", "*" * 9, "**", "∞", "...", "x", "E1(1)"])
    assert outcome(tmp_path, [*lines[:n], f"{n}{between}", *lines[n + 1 :]]) == 0
    assert outcome(tmp_path, [*lines[:n], f"{n}{between}{stand_in}", *lines[n + 1 :]]) == 2


def sample(seed):
    rng = Random(seed)
    rows, first = table(rng)
    line, between = template(rng, len(rows[0])), rng.choice(["\n", "\n", "\n", "\n\n", ", "])
    texts = [
        between.join(map(line, version)) + "\n" for version in (rows, *faults(rng, rows, first))
    ]
    return texts[0], texts[1:]


@pytest.mark.parametrize("seed", sampled(range(SEEDS), 40))
def test_a_fault_never_passes_and_a_right_file_never_fails(tmp_path, seed):
    right, spoiled = sample(seed)
    assert status(tmp_path, right) != 1, right
    for text in spoiled:
        assert status(tmp_path, text) != 0, text


def test_a_word_that_follows_every_value_names_none(tmp_path):
    values = [*TERMS["alpha"][4:7], 171593523, 622310184, 796227315, 494405440, 276909692]
    assert status(tmp_path, ", ".join(f" => {value} entry;  " for value in values) + "\n") != 0


def test_nearly_all_templates_are_read(tmp_path):
    assert sum(status(tmp_path, sample(seed)[0]) == 0 for seed in range(100)) >= 90
