"""A list has no indices, so one term left out or repeated would make all on one side wrong."""

from collections.abc import Iterator
from itertools import count, pairwise

from gammaseq.report import Mismatch
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.sequences import ALPHA
from gammaseq.verify.tables.series import Entry
from gammaseq.verify.tokens.scanner import Token
from gammaseq.verify.verdict.coherence import Fault
from gammaseq.verify.verdict.judge import Judge

# The next cells that must agree before a list is taken to jump. Short terms agree by chance.
_CONFIRMING = 3
# Looking for a jump is slow, and a list with more faults than this has some other trouble.
_MOST_FAULTS = 100


def _places(judge: Judge, cell: Token, likeness: Likeness) -> list[int]:
    """The indices at which the cell would be right."""
    ks = {like.n - judge.sequence.ahead for like in likeness.of(cell.text)}
    return sorted(k for k in ks if judge.is_right(k, cell))


def _walk(judge: Judge, start: int, likeness: Likeness) -> tuple[int, list[Entry]]:
    """How many faults the list has if it starts there, and its entries."""
    cells, entries, faults, k = [entry.cell for entry in judge.series.entries], [], 0, start
    for place, cell in enumerate(cells):
        if not judge.is_right(k, cell):
            faults += 1
            later = cells[place + 1 : place + 1 + _CONFIRMING]
            may_jump = place and later and faults <= _MOST_FAULTS
            places = _places(judge, cell, likeness) if may_jump else []
            targets = [to for to in places if all(map(judge.is_right, count(to + 1), later))]
            k = min(targets, key=lambda to: abs(to - k), default=k)
        entries.append(Entry(k, cell))
        k += 1
    return faults, entries


def realign(judge: Judge, wrong: int, likeness: Likeness) -> bool:
    """Number the list anew, if jumps explain it with fewer than `wrong` faults."""
    series, own, first = judge.series, judge.sequence, judge.series.entries[0]
    # α from n = 2 on is A014182, and a jump may have made it look so.
    may_be_alpha = own.name == "A014182" and not series.named and series.numbered_by == "values"
    options = []
    for sequence in [own, ALPHA] if may_be_alpha else [own]:
        judge.sequence = sequence
        for start in _places(judge, first.cell, likeness) or [first.k]:
            faults, entries = _walk(judge, start, likeness)
            options.append((faults, sequence, entries))
    faults, sequence, entries = min(options, key=lambda option: option[0])
    is_better = faults < wrong and (series.numbered_by == "values" or entries[0].k == first.k)
    judge.sequence = sequence if is_better else own
    if is_better:
        series.entries, series.shift = entries, 0
    return is_better


def jumps(judge: Judge) -> Iterator[Fault]:
    """One finding wherever the list does not go on with the next term."""
    for before, entry in pairwise(judge.series.entries):
        k, cell = before.k + 1, entry.cell
        if entry.k == k:
            continue
        found, how = (f"{cell.text} again", "repeated") if entry.k < k else ("nothing", "left out")
        length, expected = abs(entry.k - k), str(judge.correction(k, None, None))
        cause = f"the term is {how}" if length == 1 else f"{length:,} terms are {how} from here"
        finding = Mismatch(min(k, entry.k), judge.sequence.name, found, expected, cell.line, cause)
        yield Fault(entry, finding, near=False)
