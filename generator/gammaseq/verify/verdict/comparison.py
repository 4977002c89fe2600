"""Comparing every series with the true values."""

import re
from collections.abc import Callable

from gammaseq.errors import LimitError
from gammaseq.maths.progress import Progress
from gammaseq.report import Report
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.tables.series import Entry
from gammaseq.verify.text.markup import AT_ZERO, RECALCULATE, UNSAVED
from gammaseq.verify.tokens.numbers import Number
from gammaseq.verify.tokens.scanner import Token
from gammaseq.verify.verdict import causes, coherence, coverage, lists, roundings
from gammaseq.verify.verdict.coherence import PLAINLY, Fault
from gammaseq.verify.verdict.judge import Judge
from gammaseq.wording import quoted

# What each wrong entry should be. None says that its index has no term.
_Corrections = dict[Entry, Number | None]
_EMPTY = ("", "-", "null")  # What our own tables have in place of a value that they leave out.


def _sort(judge: Judge, tick: Callable[[], None]) -> tuple[list[Entry], _Corrections, list[str]]:
    """The right entries, the wrong ones, and why any others cannot be judged."""
    right, wrong, doubts = [], _Corrections(), []
    for entry in judge.series.entries:
        tick()
        k, cell, _ = entry
        where = f"line {cell.line} has {quoted(cell.text)}"
        if cell.text == UNSAVED:
            doubts.append(f"line {cell.line} has {RECALCULATE}")
        elif cell.kind == "unknown" or (k and re.fullmatch(AT_ZERO, cell.text)):
            doubts.append(f"{where}, a spelling that is not known; write it as -267 or -9.82e+1")
        elif cell.kind == "blank":
            continue
        elif k + judge.sequence.offset >= 0:
            try:
                if correction := judge.correction(k, judge.read(cell), judge.rounding(cell)):
                    wrong[entry] = correction
                else:
                    right.append(entry)
            except LimitError as error:
                doubts.append(f"{where}, which cannot be checked, as {error}; leave it out")
        elif judge.series.shift:
            wrong[entry] = None
        else:
            doubts.append(f"{where}, which would be at n = {k}, where no term is; {PLAINLY}")
    return right, wrong, doubts


def _reconsider(judge: Judge, right: list[Entry], wrong: _Corrections, likeness: Likeness) -> bool:
    """Whether a jump in a list, or a directed rounding, explains the wrong entries."""
    is_list = judge.series.is_list and not judge.sequence.expansion
    if is_list and lists.realign(judge, len(wrong), likeness):
        return True
    if judge.sequence.kind == "decimal" and not any(judge.rounding(e.cell) for e in wrong):
        judge.mode = roundings.shown(list(wrong), right, judge.is_right)
    return bool(judge.mode)


def _remark(judge: Judge, report: Report) -> None:
    name, entries = judge.sequence.name, judge.series.entries
    if judge.mode:
        how = f"{roundings.WORDS[judge.mode]} (rounding: {judge.mode})"
        report.notes.add(f"{name} is taken as {how}, from its values")
    if judge.series.numbered_by == "values" and entries:
        report.notes.add(f"there are no indices; the first term is taken as n = {entries[0].k}")
    for k, cell, _ in entries:
        if cell.kind == "blank":
            missing = f"is {cell.text}, and not checked" if cell.text else "is empty"
            report.warnings.add(f"line {cell.line}, n = {k}: {name} {missing}")
            report.unchecked += cell.text not in _EMPTY
        elif judge.sequence.kind == "decimal" and not judge.mode and (mode := judge.rounding(cell)):
            report.notes.add(f"{name} must be {roundings.WORDS[mode]}, as stated")


def compare(
    judges: list[Judge], cells: list[Token], likeness: Likeness, report: Report, progress: Progress
) -> list[Entry]:
    """The entries that were checked. `cells` ends with the token of the end."""
    terms = [judge.series for judge in judges if not judge.sequence.expansion]
    likeness.oracle.expect({e.k + one.sequence.ahead for one in terms for e in one.entries})
    entries = [entry for judge in judges for entry in judge.series.entries]
    taken = {entry.cell for entry in entries} | {entry.k_cell for entry in entries}
    crowded = {cell.line for cell in cells[:-1] if cell not in taken}
    steps = iter(range(len(entries)))
    checked, findings = coverage.Columns(), list[Fault]()
    for judge in judges:
        right, wrong, doubts = _sort(judge, lambda: progress(next(steps) / len(entries)))
        as_read = judge.series.entries
        if len(wrong) > 1 and _reconsider(judge, right, wrong, likeness):
            right, wrong, doubts = _sort(judge, lambda: None)
        faults = causes.faults(judge, wrong, cells[-1].place)
        if judge.series.entries is not as_read:
            faults += lists.jumps(judge)
        if doubt := coherence.doubt(judge.series, right, faults, crowded):
            doubts.append(doubt)
        else:
            _remark(judge, report)
            checked.append((judge.sequence, [*right, *wrong]))
            findings += faults
        report.doubts.add(*doubts)
    for fault in sorted(findings, key=lambda fault: fault.entry.cell.place):
        report.add(fault.finding)
    last = next((judge.series.last for judge in judges if judge.series.last is not None), None)
    coverage.record([(j.sequence, j.series.entries) for j in judges], checked, last, report)
    return [entry for _, column in checked for entry in column]
