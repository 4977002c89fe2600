"""Rule 3: a value is called wrong only if the reading of its column makes sense."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from gammaseq.report import Mismatch
from gammaseq.verify.tables.naming import TOO_FEW_TO_TELL
from gammaseq.verify.tables.series import Entry, Series
from gammaseq.wording import quoted

# An index this many times the greatest that has a right value is more likely a year or a page.
_ABSURD = 10
# Beside an unknown spelling, more faults than this share may all come of that spelling.
_FEW = 0.2
PLAINLY = "keep only the rows, each with its n and its values as plain numbers such as -98.22"


class Fault(NamedTuple):
    """`near` says that the value is recognisably the term, so that it confirms the reading."""

    entry: Entry
    finding: Mismatch
    near: bool


def reach(right: list[Entry]) -> int:
    return _ABSURD * (max((entry.k for entry in right), default=0) + 1)


def _has_its_own_minus(right: list[Entry], faults: list[Fault]) -> bool:
    """Whether one symbol stands before every wrong value and no right one, as ML's ~ would."""
    symbols = {fault.entry.cell.gap.text[-1:].strip() for fault in faults}
    others = {entry.cell.gap.text[-1:] for entry in right}
    is_one_symbol = len(symbols) == 1 and "" not in symbols
    return is_one_symbol and len(faults) > 1 and bool(right) and symbols.isdisjoint(others)


def doubt(series: Series, right: list[Entry], faults: list[Fault], crowded: set[int]) -> str | None:
    """Why the faults may be ours. `crowded` are the lines with numbers of no series."""
    if not faults:
        return None
    entries, strays = series.entries, [fault for fault in faults if not fault.near]
    causes = Counter(fault.finding.cause for fault in strays if fault.finding.cause)
    unexplained = [fault.entry.k for fault in strays if not fault.finding.cause]
    half, times = (len(right) + len(faults)) / 2, Counter(entry.k for entry in entries)
    furthest = max(unexplained, default=0)
    lines = {entry.cell.line for entry in entries}
    is_interleaved = not crowded.isdisjoint(set(range(min(lines), max(lines))) - lines)
    is_inverted = any(k_cell and k_cell.line > cell.line for _, cell, k_cell in entries)
    is_shaky = len(faults) > _FEW * len(entries) or (bool(strays) and not series.named)
    is_misspelled = is_shaky and any(entry.cell.kind == "unknown" for entry in entries)
    is_keyed = any(entry.k_cell and entry.k_cell.gap.key for entry in entries)
    is_lone = len(entries) < TOO_FEW_TO_TELL and (is_keyed or series.numbered_by != "heading")
    is_crowded = is_lone and any(fault.entry.cell.line in crowded for fault in strays)
    has_asides = any(re.search("[0-9]", entry.cell.gap.text) for entry in entries[1:])
    goes_back = any(later.k < entry.k for entry, later in pairwise(entries))
    is_swamped = len(strays) > half and (series.beside_unplaced or is_interleaved or is_inverted)
    is_unlike = not series.named and len(strays) - max(causes.values(), default=0) >= half
    is_far = series.numbered_by == "column" and not series.named and furthest > reach(right)
    troubles = {
        f"its column has a spelling that is not known; {PLAINLY}": (
            is_misspelled or _has_its_own_minus(right, faults)
        ),
        f"other numbers interrupt its list; {PLAINLY}": series.is_list and causes and has_asides,
        f"its list would then start again; {PLAINLY}": series.is_list and goes_back,
        f"that n comes twice; {PLAINLY}": any(times[k] > 1 for k in unexplained),
        f"its whole column would be wrong, beside unplaced numbers; {PLAINLY}": is_swamped,
        "most values would then be wrong; name the column, as alpha or A000587": is_unlike,
        f"it stands among other numbers, as in a formula; {PLAINLY}": is_crowded,
        "that n is far from all the others; delete the line, or name the first column n": is_far,
    }
    trouble = next(filter(troubles.get, troubles), None)
    k, cell, _ = min(faults, key=lambda fault: fault.near).entry
    what = f"{quoted(cell.text)}, which would be {series.sequence.name} at n = {k}"
    return trouble and f"line {cell.line} has {what}, but it may be misread, as {trouble}"
