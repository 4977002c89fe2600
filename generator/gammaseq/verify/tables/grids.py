"""Rows of cells as columns with their headings."""

from collections import defaultdict
from dataclasses import replace
from itertools import zip_longest

from gammaseq.report import Unreadable
from gammaseq.verify import sequences
from gammaseq.verify.tables import headings
from gammaseq.verify.tables.columns import Column
from gammaseq.verify.tables.rows import Row
from gammaseq.verify.tokens.scanner import Token

# A spreadsheet may be wider than a printed table. Past this, a row is not tried as one.
MOST_COLUMNS = 200

# Each column by its field in the row, and by its place among the numbers of that field.
_Slots = defaultdict[tuple[int, int], list[Token | None]]


def _name(columns: list[Column], names: list[str]) -> None:
    for column, name in zip(columns, names, strict=True):
        column.heading = name
    first = columns[0]
    numbers_rows = first.counts or any(map(sequences.is_index, names))
    first.labels = not names[0] and any(names) and first.distinct and numbers_rows


def _with_one_more(names: list[str], columns: list[Column], heading: str) -> list[str]:
    """The names, with an empty one for row labels on the left or for rare remarks on the right."""
    index = next((place for place, name in enumerate(names) if sequences.is_index(name)), None)
    if index is None:
        is_frame = len(names) > 1 or heading.startswith((" ", '"', "\t"))
        return ["", *names] if is_frame else names
    if columns[index + 1].distinct:
        return ["", *names]
    return [*names, ""] if len(columns[-1].filled) < len(columns[0].filled) / 2 else names


def headed(columns: list[Column], heading: str) -> list[Column]:
    for names in headings.splits(heading):
        if len(names) == len(columns) - 1 and columns[0].distinct:
            names = _with_one_more(names, columns, heading)
        # A title such as "Gamma, first values" does not name a column that counts.
        is_a_title = names and columns[0].counts and sequences.by_heading(names[0])
        if len(names) == len(columns) and not is_a_title:
            _name(columns, names)
            break
    return columns


def by_place(rows: list[Row], heading: str = "") -> list[Column]:
    return headed([Column(list(cells)) for cells in zip_longest(*rows)], heading)


def by_key(rows: list[Row]) -> list[Column]:
    """Each place of a number among the words is a column."""
    slots, names = _Slots(lambda: [None] * len(rows)), dict[tuple[int, int], str]()
    for number, row in enumerate(rows):
        field = place = 0
        for cell, heading in zip(row, headings.of_row(row), strict=True):
            field, place = (field + 1, 0) if cell.gap.key else (field, place + 1)
            slots[field, place][number] = cell
            names.setdefault((field, place), heading)
    return [Column(slots[slot], names[slot]) for slot in sorted(slots)]


def _fields(rows: list[Row], delimiter: str) -> _Slots:
    """Text that fills a field is a cell too, of an unknown spelling."""
    slots = _Slots(lambda: [None] * len(rows))
    for number, row in enumerate(rows):
        skeleton = "\0".join([row[0].gap.head, *(cell.after.tail for cell in row)])
        cells = iter(row)
        for field, text in enumerate(headings.fields(skeleton, delimiter)[:MOST_COLUMNS]):
            for place in range(text.count("\0")):
                slots[field, place][number] = next(cells)
            if text.strip(" -:()[]{}0123456789") and "\0" not in text:
                slots[field, 0][number] = replace(row[0], kind="unknown", text=text)
    return slots


def by_field(rows: list[Row], heading: str, delimiter: str) -> list[Column]:
    slots, names = _fields(rows, delimiter), headings.fields(heading, delimiter)
    if len(names) < 2 or heading.startswith("["):
        return headed([Column(slots[slot]) for slot in sorted(slots)], heading)
    expected = [(field, 0) for field, name in enumerate(names) if sequences.known(name)]
    columns = {slot: Column(slots[slot]) for slot in sorted({*slots, *expected})}
    spill = [column for slot, column in columns.items() if slot[0] >= len(names) and column.filled]
    starts_with_labels = next(iter(columns.values())).start[:1] in ([0], [1])
    if len(spill) == 1 and len(spill[0].filled) == len(rows) and starts_with_labels:
        names.insert(0, "")
    elif spill and len(rows) > 1 and delimiter == "," and headings.count_known(heading) > 1:
        raise Unreadable(
            f"line {rows[spill[0].filled[0]][0].line} has more cells than there are headings, so "
            "a number in it may have a comma; put such numbers in quotes, or separate cells with ;"
        )
    name_of = {(field, 0): name for field, name in enumerate(names)}
    _name(list(columns.values()), [name_of.get(slot, "") for slot in columns])
    return list(columns.values())
