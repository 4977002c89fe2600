"""The ways to lay out a block as a table. The one that explains the most cells is taken."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, zip_longest

from gammaseq.verify import sequences
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.tables import grids, headings, indices, rows
from gammaseq.verify.tables.blocks import Block
from gammaseq.verify.tables.columns import Column
from gammaseq.verify.tables.indices import Table
from gammaseq.verify.tokens import gaps
from gammaseq.verify.tokens.scanner import Token

# The first cells, which are enough to find a delimiter or the length of a row.
_LOOK_AHEAD = 300
# Cells that two tables must explain beyond one, since each piece is free to start anywhere.
_WORTH_SPLITTING = 3
# n with one or two values. These widths are tried even where no long term shows them.
_USUAL_WIDTHS = (2, 3)
# The lines after which a table that runs across comes back to n.
_USUAL_PERIODS = (2, 3, 4)


def _is_settled(columns: list[Column], keyed: bool = False) -> bool:
    """Whether words in the rows name the columns, or headings do with every number under one."""
    named = sum(sequences.known(column.heading) for column in columns)
    return named > 1 and (keyed or all(column.heading or not column.filled for column in columns))


def _a_row_to_a_line(block: Block) -> Iterator[Table]:
    lines = block.rows
    if max(map(len, lines)) > grids.MOST_COLUMNS:
        return
    between = "".join(cell.after.tail for row in lines[:_LOOK_AHEAD] for cell in row[:-1] or row)
    delimiter = next((sign for sign in gaps.DELIMITERS if sign in between), None)
    by_place = grids.by_place(lines, block.heading)
    if block.keyed:
        yield Table(block, grids.by_key(lines))
    elif delimiter:
        # As in "Row | n  alpha", a delimiter may part only some of the columns.
        has_all_names = len(headings.fields(block.heading, delimiter)) >= len(lines[0])
        if has_all_names or not _is_settled(by_place):
            yield Table(block, grids.by_field(lines, block.heading, delimiter))
    yield Table(block, by_place)


def _across(block: Block, lines: list[rows.Row]) -> Iterator[Table]:
    """Each sequence runs along a line, or along every second or third if the table is wrapped."""
    for period in sorted({*_USUAL_PERIODS, len(lines)}):
        if 1 < period <= rows.WIDEST and len(lines) % period == 0:
            series = [list(chain.from_iterable(lines[k::period])) for k in range(period)]
            columns = [Column(list(cells)) for cells in zip(*zip_longest(*series), strict=True)]
            yield Table(block, columns, aligned=False, guessed=True)


def _strides(cells: list[Token], likeness: Likeness) -> list[int]:
    """The distance between two neighbouring terms is the length of a row."""
    places = {
        (like.whole, like.n): place
        for place, cell in enumerate(cells[:_LOOK_AHEAD])
        if likeness.landmark(cell.text)
        for like in likeness.of(cell.text)
    }
    followed = [(whole, n) for whole, n in places if (whole, n + 1) in places]
    distances = Counter(abs(places[whole, n + 1] - places[whole, n]) for whole, n in followed)
    likeliest = {*_USUAL_WIDTHS, *(stride for stride, _ in distances.most_common(2))}
    return sorted(stride for stride in likeliest if stride > 1 and len(cells) % stride == 0)


def _candidates(block: Block, likeness: Likeness) -> Iterator[Table]:
    """The likeliest first, as the first of equals is taken."""
    cells, lines = block.cells, block.rows
    ((width, count),) = Counter(map(len, lines)).most_common(1)
    is_regular = width < rows.WIDEST and count > max(len(lines) / 2, 1)
    is_mapping = len(cells) > 1 and headings.assigns(cells[1].gap)
    is_pair = len(cells) <= 2 and "," not in cells[0].after.tail
    one_column = grids.headed([Column(list(cells))], block.heading)
    as_list = Table(block, one_column, guessed=is_regular and width > 1)
    if not (is_regular or is_mapping or is_pair or block.heading or block.keyed):
        yield as_list
    bracketed = rows.split(cells, lambda cell: cell.gap.closes and cell.gap.opens)
    groups = [bracketed, rows.split(cells, lambda cell: ";" in cell.gap.bare)]
    if is_mapping and len(lines) == 1:
        groups.append(rows.split(cells, lambda cell: "," in cell.gap.bare))
    narrow = (g for g in groups if len(g) > 1 and max(map(len, g)) <= grids.MOST_COLUMNS)
    grouped = [Table(block, grids.by_place(group, block.heading)) for group in narrow]
    # Taken as one row, the small numbers of any list or any pairs would each be some term.
    if len(lines) == 1 and not block.keyed:
        yield from (one for one in grouped if one.columns[1:] and all(one.columns[-1].cells))
    is_named_line = len(lines) == 1 and block.name and not (block.keyed or is_mapping or is_pair)
    if not is_named_line or any(likeness.landmark(cell.text) for cell in cells[:_LOOK_AHEAD]):
        yield from _a_row_to_a_line(block)
    if not is_mapping:
        yield as_list
    yield from grouped
    solid = [cell for cell in cells if cell.text]
    for stride in _strides(solid, likeness):
        cut = [solid[start : start + stride] for start in range(0, len(solid), stride)]
        yield Table(block, grids.by_place(cut, block.heading), guessed=True)
    for group in (lines, *groups):
        yield from _across(block, group)
    if width < rows.WIDEST:
        # A list that is printed down each column in turn.
        down = filter(None, chain.from_iterable(zip_longest(*rows.lines(solid))))
        yield Table(block, [Column(list(down))], guessed=True)


def _best(block: Block, likeness: Likeness) -> tuple[float, Table]:
    count, merits = sum(cell.kind == "number" for cell in block.cells), dict[Table, float]()
    for table in _candidates(block, likeness):
        merits[table] = indices.merit(table, indices.pairings(table, likeness))
        follows_lines = len(table.columns[0].cells) == len(block.rows)
        if merits[table] >= count or (follows_lines and _is_settled(table.columns, block.keyed)):
            break
    best = max(merits, key=merits.__getitem__)
    return merits[best], best


def _apart(block: Block, pieces: list[rows.Row], likeness: Likeness) -> tuple[float, list[Table]]:
    parts = [replace(block, rows=rows.lines(cells), first=None) for cells in pieces]
    parts[0].first = block.first
    found = [_best(part, likeness) for part in parts]
    return sum(merit for merit, _ in found), [table for _, table in found]


def tables(block: Block, likeness: Likeness) -> list[Table]:
    """An ellipsis leaves out terms of a list, and an empty line may part two tables."""
    (merit, table), cells = _best(block, likeness), block.cells
    pieces = rows.split(cells, lambda cell: ".." in cell.gap.bare)
    if len(pieces) > 1 and not any(pair.index for pair in indices.pairings(table, likeness)):
        return _apart(block, pieces, likeness)[1]
    pieces = rows.split(cells, lambda cell: cell.gap.blank_line)
    if 1 < len(pieces) <= rows.WIDEST and merit + _WORTH_SPLITTING < len(cells) and not block.keyed:
        total, parts = _apart(block, pieces, likeness)
        if total > merit + _WORTH_SPLITTING:
            return parts
    return [table]
