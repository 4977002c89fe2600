"""A wrong number as a finding, with its likely cause."""

from gammaseq import limits
from gammaseq.maths.places import MODES
from gammaseq.report import Mismatch, agreeing
from gammaseq.verify.likeness import weight
from gammaseq.verify.tables.series import SAMPLE, Entry
from gammaseq.verify.tokens.numbers import Number
from gammaseq.verify.verdict import roundings
from gammaseq.verify.verdict.coherence import Fault
from gammaseq.verify.verdict.judge import Judge

DROPPED = "a spreadsheet or a float dropped digits; keep the column as text"
# A double is printed with up to 17 digits, of which a few operations leave 14 right.
_DOUBLE_PRINTED, _DOUBLE_RIGHT = 17, 14
# Fewer digits agree with a neighbouring term, or with the start of the right one, by chance.
_TELLING = 3
# A longer value is shown as it was read, so that its excerpt lines up with the correction's.
_SHOWN_AS_TYPED = 40
# By the parities of the indices whose signs are reversed.
Parities = tuple[int, ...]
_SIGNS: dict[Parities, str] = {
    (): "",
    (0,): "the column has A000587's signs",
    (1,): "the column has every other sign reversed",
    (0, 1): "the column has every sign reversed",
}


def _fits_moved(judge: Judge, entry: Entry, shift: int, turned: Parities) -> bool:
    k, found = entry.k - shift, judge.read(entry.cell)
    if found is None or not 0 <= k + judge.sequence.offset <= limits.EDITION.high:
        return False
    signed = found._replace(negative=not found.negative) if k % 2 in turned else found
    return not judge.correction(k, signed, judge.rounding(entry.cell))


def _misplaced(judge: Judge, entry: Entry, found: Number, turned: Parities) -> str | None:
    """The column's own misfit, or else that of this one cell."""
    is_long, shift = len(found.digits) >= _TELLING, judge.series.shift
    is_no_chance = is_long or len(judge.series.entries) >= _TELLING
    moves = [(shift, turned)] if (shift or turned) and is_no_chance else []
    moves += [(1, ()), (-1, ())] if is_long else []
    for shift, parities in moves:
        if _fits_moved(judge, entry, shift, parities):
            amount = {1: "one", 2: "two", 3: "three"}.get(abs(shift), abs(shift))
            moved = f"shifted index: the indices are {amount} too {'high' if shift > 0 else 'low'}"
            return "; ".join(filter(None, [_SIGNS[parities], moved if shift else ""]))
    return None


def _digits_kept(judge: Judge, k: int, found: Number) -> int | None:
    """How many digits are right, if the rest were lost in a double or left off in print."""
    right = judge.right_digits(k, found, _DOUBLE_PRINTED + 1)
    printed = len(found.digits.rstrip("0"))
    if right >= _DOUBLE_RIGHT:
        in_full = f"{abs(float(str(found._replace(over_e=False)))):.{len(found.digits) - 1}e}"
        is_double = in_full.partition("e")[0].replace(".", "") == found.digits
        fits_a_double = printed <= _DOUBLE_PRINTED and not judge.sequence.whole
        if is_double or fits_a_double:
            return right
    padded = found.scientific or len(found.digits) - printed >= _TELLING
    is_rounded = (padded or found.size > _DOUBLE_RIGHT) and printed <= min(right, _DOUBLE_PRINTED)
    return right if judge.sequence.whole and is_rounded and not found.zero else None


def _of_value(found: Number, right: Number, whole: bool, at_the_end: bool) -> str | None:
    begun = found.negative == right.negative and right.digits.startswith(found.digits[:-1])
    if at_the_end and begun and found.size != right.size:
        return "the file is cut short"
    if found.zero or right.zero:
        return None
    if found._replace(negative=right.negative).equals(right):
        return "the sign is reversed"
    ours, true = found.integer(len(str(2**64))), right.integer(len(right.digits))
    if whole and ours and true and (ours - true) % 2**32 == 0:
        return "an integer of 32 or 64 bits overflowed"
    agreed = agreeing(found.digits, right.digits)
    if whole and found.place == 0 and agreed == len(found.digits) >= _TELLING:
        return "digits are missing at the end, as if it were cut short"
    if found.size != right.size and agreed >= max(len(found.digits) - 1, _TELLING):
        return "the digits are right, but not the power of ten"
    return None


def _of_rounding(judge: Judge, entry: Entry) -> str | None:
    modes = MODES if judge.sequence.kind == "decimal" else ()
    mode = next((mode for mode in modes if judge.is_right(entry.k, entry.cell, mode)), None)
    if mode and (held := judge.rounding(entry.cell)):
        return f"it is {roundings.WORDS[mode]}, but its column is {roundings.WORDS[held]}"
    excuse = mode and f"it is meant to be {roundings.WORDS[mode]}; if so, give --rounding {mode}"
    return excuse and f"its last digit is wrong, unless {excuse}"


def _fault(judge: Judge, entry: Entry, right: Number | None, turned: Parities, end: int) -> Fault:
    (k, cell, _), whole = entry, judge.sequence.whole
    found, kept = judge.read(cell), None
    if found is None:
        overflowed = cell.text.lower().lstrip("+-") in ("inf", "infinity", "#num!")
        cause: str | None = DROPPED if overflowed else "it is not a number"
    elif (misplaced := _misplaced(judge, entry, found, turned)) or right is None:
        cause = misplaced
    elif kept := _digits_kept(judge, k, found):
        cause = DROPPED if whole else f"{kept} digits are right, as in a double"
    else:
        cause = _of_value(found, right, whole, cell.stop == end) or _of_rounding(judge, entry)
    shown = str(found) if found and len(cell.text) > _SHOWN_AS_TYPED else cell.text
    expected = str(right) if right else "no term"
    finding = Mismatch(k, judge.sequence.name, shown, expected, cell.line, cause, right_digits=kept)
    return Fault(entry, finding, bool(kept or (found and right and weight(found, right, whole))))


def faults(judge: Judge, wrong: dict[Entry, Number | None], end: int) -> list[Fault]:
    """`wrong` has what each entry should be, or None if no term. The file stops at `end`."""
    shift, sample = judge.series.shift, judge.series.entries[:SAMPLE] if len(wrong) > 1 else []
    turned = max(_SIGNS, key=lambda signs: sum(_fits_moved(judge, e, shift, signs) for e in sample))
    return [_fault(judge, entry, right, turned, end) for entry, right in wrong.items()]
