"""Which columns of a sheet are indices, and which values go with each."""

from itertools import pairwise
from typing import NamedTuple

from gammaseq import limits
from gammaseq.verify import numbers, sequences
from gammaseq.verify.sheet import Sheet

_INDEX_DIGITS = len(str(limits.INDEX.high))


class Block(NamedTuple):
    """One table. A printed page often sets two side by side. A list has no index."""

    index_column: int | None
    values: list[int]


def index_in(text: str) -> int | None:
    """As an index, 1,000 and 1.000 are both a thousand."""
    number = numbers.parse(text, "," if numbers.ambiguous(text) == "." else ".")
    value = number.integer(_INDEX_DIGITS) if number else None
    return None if value is None else int(value)


def _steps(sheet: Sheet, position: int) -> list[int]:
    indices = [each for each in map(index_in, sheet.column(position)) if each is not None]
    return [second - first for first, second in pairwise(indices)]


def counts(sheet: Sheet, position: int) -> bool:
    """Whether the column mostly goes up or down by one."""
    steps = _steps(sheet, position)
    return len(steps) > 1 and max(steps.count(1), steps.count(-1)) > 0.6 * len(steps)


def _index_columns(sheet: Sheet) -> list[int]:
    width = sheet.width
    if named := [each for each in range(width) if sequences.is_index(sheet.heading(each))]:
        # Beside n, a column k is something else.
        return [each for each in named if "n" in sheet.heading(each).lower()] or named
    free = [each for each in range(width) if not sequences.by_heading(sheet.heading(each))]
    if width < 2 or not free:
        return []
    counting = [each for each in free if counts(sheet, each)]
    if len(counting) > 1 and counting == list(range(0, width, max(counting[1], 2))):
        return counting
    return counting[:1] or free[:1]


def blocks(sheet: Sheet) -> list[Block]:
    indices = _index_columns(sheet)
    if not indices:
        return [Block(None, list(range(sheet.width)))]
    edges = [0, *indices[1:], sheet.width]
    found = (
        Block(index, [each for each in range(start, stop) if each != index])
        for index, (start, stop) in zip(indices, pairwise(edges), strict=True)
    )
    return [block for block in found if block.values]
