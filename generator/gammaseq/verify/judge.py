"""Whether one printed number is right."""

from flint import fmpz

from gammaseq.verify.numbers import Number
from gammaseq.verify.oracle import Oracle
from gammaseq.verify.sequences import Sequence

_ORDINARY_DIGITS = 17


def _decimals(oracle: Oracle, sequence: Sequence, n: int, found: Number) -> list[Number]:
    """What γ(n) may be printed as, to the last place of `found`. The first is the best."""
    value = oracle.gamma(n, len(found.digits))
    if not value.sign:
        return [Number(False, "0", min(found.place, 0) if found.zero else 0)]
    kept = value.exponent + 1 - found.place
    if kept > len(found.digits) or (kept < 0 and not found.zero):
        # It is wrong even in size, so its last place is no guide.
        kept = len(found.digits)
    place = value.exponent + 1 - kept
    down = fmpz(value.digits[:kept]) if kept > 0 else fmpz(0)
    if sequence.kind == "decimal":
        choices = [down + (kept >= 0 and value.digits[kept] >= "5"), down]
    else:
        choices = [down + ((sequence.kind == "upper") == (value.sign > 0))]
    scientific = found.scientific or place != found.place
    return [Number(value.sign < 0, str(each), place, scientific) for each in choices]


def _same(found: Number, right: Number) -> bool:
    if found.zero or right.zero:
        return found.zero and right.zero
    return found[:3] == right[:3]


def correction(oracle: Oracle, sequence: Sequence, k: int, found: Number | None) -> Number | None:
    """None if `found` is right for index k ≥ 0, and otherwise what it should be."""
    if sequence.whole:
        if start := oracle.leading(sequence, k):
            rough = Number(
                start.sign < 0, start.digits, start.exponent + 1 - len(start.digits), True
            )
            # Only a number that could be right is worth the exact term.
            if (
                not found
                or found.size != rough.size
                or not found.digits[:-1].startswith(rough.digits)
            ):
                return rough
        true = oracle.integer(sequence, k)
        if found is not None and found.integer(true.bit_length() // 3 + 1) == true:
            return None
        return Number(true < 0, str(abs(true)), 0)
    # In place of what is no number, any of ordinary length will do.
    choices = _decimals(oracle, sequence, k, found or Number(False, "0" * _ORDINARY_DIGITS, -99))
    return None if found and any(_same(found, each) for each in choices) else choices[0]
