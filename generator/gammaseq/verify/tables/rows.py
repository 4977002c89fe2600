"""Cells in rows. Rows that have the same words are one table, whatever the words mean.
A row is a line, except that a line may hold many statements, and a record may take many lines."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import chain, groupby, pairwise

from gammaseq.verify import sequences
from gammaseq.verify.tokens.scanner import Token

Row = list[Token]

# No table that people print has more columns. A longer row is a list.
WIDEST = 12


def _pieces(cells: list[Token], starts: list[int]) -> list[Row]:
    return [cells[start:stop] for start, stop in pairwise([0, *starts, len(cells)]) if stop > start]


def split(cells: list[Token], starts: Callable[[Token], object]) -> list[Row]:
    return _pieces(cells, [place for place, cell in enumerate(cells) if starts(cell)])


def lines(cells: list[Token]) -> list[Row]:
    return split(cells, lambda cell: cell.gap.newline)


def count(cells: list[Token]) -> int:
    return sum(cell.kind != "blank" for cell in cells)


def goes_on(cell: Token) -> bool:
    """Whether a comma after the cell carries its list on to the next line."""
    return bool(re.fullmatch(r"""["')]*,\s*\n[-\s>"'(]*""", cell.after.bare))


def _is_part_of_a_record(line: Row) -> bool:
    """As `n = 5` and `"alpha": 1,` are, where each number has a key to itself. α(5) is none."""
    keys = ((cell.gap.key, re.search("[:=]", cell.gap.head)) for cell in line)
    has_keys = all(sequences.known(key) or (key and assigned) for key, assigned in keys)
    return has_keys and not goes_on(line[-1]) and not re.search(r"\($|\w[\[_]$", line[0].gap.head)


def _statements(cells: list[Token]) -> list[Row]:
    """A new row starts where the first key of this one comes again."""
    keys = [(place, cell.gap.key) for place, cell in enumerate(cells) if cell.gap.key]
    to_come = Counter(key for _, key in keys)
    starts, opener, seen = list[int](), keys[0][1] if keys else "", set[str]()
    for place, key in keys:
        # If that key never comes again, as with settings before the records, one that does opens.
        is_first_record = len(starts) < 2 and to_come[key] > 1
        if key == opener or (not to_come[opener] and (key in seen or is_first_record)):
            starts.append(place)
            opener, seen = key, set()
        seen.add(key)
        to_come[key] -= 1
    if len(starts) < 2:
        return [cells]
    # In {"0": {"alpha": 0}, "1": {"alpha": 1}} each row begins with numbers before its key.
    lead, first, last = cells[: starts[0]], cells[starts[0] : starts[1]], cells[starts[-1] :]
    if count(first) == count(last) + count(lead):
        starts = [start - len(lead) for start in starts]
    elif len(last) > len(first) and last[len(first)].gap.closes and last[len(first)].gap.key:
        # Other fields follow the last record.
        starts.append(starts[-1] + len(first))
    return _pieces(cells, starts)


def rows(cells: list[Token]) -> Iterator[Row]:
    for is_record, group in groupby(lines(cells), _is_part_of_a_record):
        for passage in [list(chain.from_iterable(group))] if is_record else group:
            yield from _statements(passage)


def words(row: Row) -> str:
    """The text of the row's lines, without its numbers."""
    ending = row[-1].after.tail if row[-1].after.newline else ""
    return " ".join([*(cell.gap.head for cell in row[:WIDEST]), ending])


def _template(row: Row) -> tuple[str, ...]:
    """The words that rows of one table would share. A row of bare numbers has none."""
    keys = tuple(cell.gap.key for cell in row if cell.gap.key)
    if not keys and len(row) == 1:
        return tuple(re.findall(r"[^\W\d]+", row[0].gap.head + row[0].after.tail))
    if len(row) - len(keys) > WIDEST or (goes_on(row[-1]) and not row[-1].after.closes):
        return ()  # It is a list.
    return keys or tuple(sequence.name for sequence in sequences.mentioned(words(row)))


def by_template(all_rows: list[Row]) -> Iterator[list[Row]]:
    """The tables that words hold together. Rows that name no sequence are of the last named."""
    groups = defaultdict[object, list[Row]](list)
    subject: tuple[sequences.Sequence, ...] = ()
    for row in all_rows:
        template = _template(row)
        if any(map(sequences.by_heading, template)):
            groups[template, row[0].gap.head.endswith("(")].append(row)  # α(5) is apart from α.
        elif template:
            above = " ".join([row[0].gap.middle, *row[0].gap.comments])
            subject = sequences.mentioned(words(row)) or sequences.mentioned(above) or subject
            groups[subject, template].append(row)
    for group in groups.values():
        # A heading such as "n, gamma (10 digits)" may come again too, or with another number.
        different = len({tuple(cell.text for cell in row) for row in group})
        fewest = 2 if len(group[0]) > 1 else 3
        if different >= fewest:
            yield group
