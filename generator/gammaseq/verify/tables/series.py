"""Tables as series: the cells of one sequence, each with its index."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from gammaseq.report import Report
from gammaseq.verify import sequences
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.tables import indices, naming
from gammaseq.verify.tables.columns import Column, Fit, Votes, index_in
from gammaseq.verify.tables.indices import Table
from gammaseq.verify.tables.naming import Candidate
from gammaseq.verify.tokens.gaps import wordy
from gammaseq.verify.tokens.scanner import Token

# Enough cells to tell a sequence, or a decimal mark.
SAMPLE = 50

# Where indices come from: a column with a heading or without, a stated range, or the values.
Source = Literal["heading", "column", "range", "values"]


class Entry(NamedTuple):
    """A value, and its index k as the file numbers it. `k_cell` is the cell that says so."""

    k: int
    cell: Token
    k_cell: Token | None = None


@dataclass(eq=False)
class Series:
    sequence: sequences.Sequence
    shift: int  # The values fit better at their indices less this, which explains the mismatches.
    entries: list[Entry]
    named: bool  # A heading or the user names the sequence.
    numbered_by: Source
    last: int | None  # The last index, if the file states it.
    table_cells: frozenset[Token | None] = frozenset()  # Of all its table's columns.
    beside_unplaced: bool = False  # Another column has no heading, and no sequence of its own.

    @property
    def is_list(self) -> bool:
        return self.numbered_by in ("range", "values")


class Reading(NamedTuple):
    """`others` are the columns of values that hold no known sequence."""

    series: list[Series]
    others: list[Candidate]
    numberings: list[Column]


def _parted(cell: Token, above: Entry) -> bool:
    """Take the index off a value that fills its field and so touches it, as in 202540956509."""
    index, width = str(above.k + 1), len(above.cell.text)
    if touches := cell.text.startswith(index) and 0 < width <= len(cell.text) - len(index):
        cell.text, cell.place = cell.text.removeprefix(index), cell.place + len(index)
    return touches


def _by_index(values: Column, index: Column, report: Report) -> list[Entry]:
    ks, entries = [None, *map(index_in, index.cells), None], list[Entry]()
    for row, (number, cell) in enumerate(zip(index.cells, values.cells, strict=True)):
        above, k, below = ks[row : row + 3]
        if number and not cell and entries and _parted(number, entries[-1]):
            entries.append(Entry(entries[-1].k + 1, number))
        elif number and k is not None:
            entries.append(Entry(k, cell or replace(number, kind="blank", text=""), number))
        elif cell and above is not None and below == above + 2:
            report.warnings.add(f"line {cell.line} has no index, and is taken as n = {above + 1}")
            entries.append(Entry(above + 1, cell))
    return entries


def _series(column: Candidate, fit: Fit, named: bool, report: Report) -> Series:
    """An index that the file states is a claim. Only where it states none do the values tell."""
    pairing, block = column.pairing, column.table.block
    index, start = pairing.index, pairing.first
    line = next((cell.line for cell in pairing.values.cells if cell), block.rows[0][0].line)
    if pairing.disputed:
        report.doubts.add(f"from line {line} on, two columns could be n; name one of them n")
    if index and index.labels and index.start[:3] in ([0, 1, 2], [1, 2, 3]) and fit.plain:
        if fit.shift == index.start[0] == 1 and block.first != 0:
            trouble = "the first column either numbers the rows, or is n and one too high"
            report.doubts.add(f"from line {line} on, {trouble}; add a column named n")
        if fit.shift:
            report.warnings.add(f"the row labels of {column} have no heading, and are not n")
            start, index = index.start[0], None
    if index:
        entries = _by_index(pairing.values, index, report)
        by: Source = "heading" if index.is_index else "column"
        return Series(fit.sequence, fit.shift, entries, named, by, block.last)
    is_stated = block.first is not None and not pairing.index
    start, shift = (start, fit.shift) if is_stated else (start - fit.shift, 0)
    entries = [Entry(k, cell) for k, cell in enumerate(pairing.values.cells, start) if cell]
    by = "range" if is_stated else "values"
    return Series(fit.sequence, shift, entries, named, by, block.last)


def _restarts(series: Series, likeness: Likeness) -> Iterator[Series]:
    """Where the index starts again, another sequence may follow."""
    steps = [later.k - entry.k for entry, later in pairwise(series.entries)]
    turns = [row for row, step in enumerate(steps, 1) if step * steps[0] < 0]
    parts = [series.entries[a:b] for a, b in pairwise([0, *turns, len(series.entries)])]
    if series.named or not turns or min(map(len, parts)) < naming.TOO_FEW_TO_TELL:
        yield series
        return
    for entries in parts:
        votes = Votes([(entry.k, entry.cell.text) for entry in entries[:SAMPLE]], likeness)
        own = votes.best(sequences.CHOICES)
        fit = own if own.plain else Fit(series.sequence, series.shift)
        yield replace(series, sequence=fit.sequence, shift=fit.shift, entries=entries)


def read(tables: list[Table], hints: naming.Hints, likeness: Likeness, report: Report) -> Reading:
    reading, columns = Reading([], [], []), list[Candidate]()
    for table in tables:
        paired = {pair.values: pair for pair in indices.pairings(table, likeness)}
        reading.numberings.extend(c for c in table.columns if c not in paired and c.numbers_rows)
        # A column that is empty or constant is set aside, unless its heading makes a claim.
        kept = [c for c in paired if sequences.known(c.heading) or (c.numbers and not c.constant)]
        for values, pair in paired.items():
            candidate = Candidate(table, pair, alone=kept == [values])
            (columns if values in kept else reading.others).append(candidate)
    found = list(naming.name(columns, hints))
    unplaced = {(c.table, fit and fit.sequence): c for c, fit, _ in found if not wordy(c.heading)}
    for column, fit, basis in found:
        if fit is None:
            reading.others.append(column)
            continue
        spelled = f"|{fit.sequence.name}|" if fit.sequence.absolute else fit.sequence.name
        report.notes.add(f"{column} is taken as {spelled}, from {basis}")
        named = basis in ("its heading", "--sequence") and not column.table.guessed
        series = _series(column, fit, named, report)
        series.table_cells = frozenset(cell for each in column.table.columns for cell in each.cells)
        rivals = {unplaced.get((column.table, sequence)) for sequence in (None, fit.sequence)}
        series.beside_unplaced = bool(rivals - {None, column})
        reading.series.extend(_restarts(series, likeness))
    return reading
