"""Whether a printed number is right, given how its column is printed."""

from collections import Counter
from typing import NamedTuple

from flint import fmpz

from gammaseq.errors import LimitError
from gammaseq.maths.places import Mode, choose
from gammaseq.report import Unreadable
from gammaseq.verify.oracle import QUICK, Oracle
from gammaseq.verify.sequences import GAMMA, LOWER, UPPER, Sequence
from gammaseq.verify.tables.series import SAMPLE, Entry, Series
from gammaseq.verify.tokens.numbers import Mark, Number, ambiguous, evidence, read
from gammaseq.verify.tokens.scanner import Token
from gammaseq.verify.verdict.roundings import Stated
from gammaseq.wording import quoted

# What is no decimal is corrected to as many digits as a double has.
_ORDINARY = Number(False, "0" * 17, -99)
# A bare 0 or 1 among decimals is held to their places, but to no more than these.
_MOST_PLACES = 50
# Digits beyond those that are judged, so that cutting the true value there changes nothing.
_GUARD = 20
# Values of one length that end at so many different places were cut by digits, not by places.
_FLOATING = 3


class Options(NamedTuple):
    sequence: Sequence | None
    mark: Mark | None
    rounding: Mode | None
    digits: int | None
    show: bool


def _decimals(true: Number, found: Number, mode: Mode | None) -> list[Number]:
    """What `true` may be printed as, to the last place of `found`. The first is the best."""
    if true.zero:
        return [Number(False, "0", min(found.place, 0) if found.zero else 0)]
    kept = true.size - found.place
    if kept > len(found.digits) or (kept < 0 and not found.zero):
        # It is wrong even in size, so its last place is no guide.
        kept = len(found.digits)
    inward = fmpz(true.digits[:kept]) if kept > 0 else fmpz(0)
    nearest = inward + 1 if kept >= 0 and true.digits[kept] >= "5" else inward
    bounds = (inward + 1, inward) if true.negative else (inward, inward + 1)
    choices = [choose(mode, true.negative, nearest, *bounds)] if mode else [nearest, inward]
    place = true.size - kept
    scientific = found.scientific or place != found.place
    return [Number(true.negative, str(units), place, scientific) for units in choices]


class Judge:
    """Of one series. `mode` is the rounding that its values have shown, if any."""

    def __init__(self, series: Series, oracle: Oracle, stated: Stated, asked: Options) -> None:
        self.series, self.sequence, self.digits = series, series.sequence, asked.digits
        self._oracle, self._stated = oracle, stated
        self.mode: Mode | None = None
        first = series.entries[:SAMPLE]
        marks = Counter[Mark](filter(None, (evidence(entry.cell.text) for entry in first)))
        self._mark = asked.mark or (marks.most_common()[0][0] if marks else None)
        self._place, self._significant = (0, 0) if self.sequence.whole else self._precision()
        if self.sequence == GAMMA and not series.named and first:
            self._try_as_bounds([entry for entry in first if 0 <= entry.k <= QUICK])

    def _precision(self) -> tuple[int, int]:
        """The last place of its first decimal, and how many digits all have if that is constant."""
        found = filter(None, (self._parsed(entry.cell) for entry in self.series.entries))
        decimals = [one for one in found if (one.place < 0 or one.over_e) and not one.zero]
        place = max(decimals[0].place or -_MOST_PLACES, -_MOST_PLACES) if decimals else 0
        most = max((len(value.digits.rstrip("0")) for value in decimals), default=0)
        places = {value.place for value in decimals if len(value.digits) == most}
        return place, most if len(places) >= _FLOATING else 0

    def _try_as_bounds(self, sample: list[Entry]) -> None:
        """A column of bounds that has no heading is known by being rounded one way throughout."""
        wrong = sum(not self.is_right(entry.k, entry.cell) for entry in sample)
        if wrong > 1 and not self.rounding(sample[0].cell):
            for sequence in (LOWER, UPPER, GAMMA):
                self.sequence = sequence
                if all(self.is_right(entry.k, entry.cell) for entry in sample):
                    return

    def _parsed(self, cell: Token) -> Number | None:
        return read(cell.text, self.sequence.whole, self._mark) if cell.kind == "number" else None

    def read(self, cell: Token) -> Number | None:
        """The number, to the precision of its column."""
        if self._mark is None and not self.sequence.whole and ambiguous(cell.text) == ",":
            raise Unreadable(
                f"the comma of {quoted(cell.text)} on line {cell.line} may be a decimal mark or a "
                "thousands separator; give --decimal comma or --decimal point"
            )
        found = self._parsed(cell)
        if found is None or found.over_e:
            return found
        if self._place and found.place == 0 and found.size == 1 and not found.scientific:
            # Among decimals, a bare 0 means zero, and is not 0.2193… truncated.
            padding = "" if found.zero else "0" * -self._place
            return found._replace(digits=found.digits + padding, place=self._place)
        kept = self._significant
        ends_in_zeros = 0 < len(found.digits.rstrip("0")) <= kept < len(found.digits)
        if ends_in_zeros and found.place in (0, -1):
            # Among values of five digits, the zeros of 723540.0 only fill the places.
            return found._replace(digits=found.digits[:kept], place=found.size - kept)
        return found

    def rounding(self, cell: Token) -> Mode | None:
        """None allows both the nearest decimal and the truncated one."""
        if self.sequence.kind == "decimal":
            return self.mode or self._stated(cell.place)
        return "floor" if self.sequence == LOWER else "ceiling" if self.sequence == UPPER else None

    def _integer(self, k: int, found: Number | None) -> Number:
        rough = self._oracle.leading(self.sequence, k)
        # Only a number that could be right is worth the exact term.
        begins_right = rough and found and found.digits.startswith(rough.digits)
        if rough and not (found and begins_right and found.size == rough.size):
            return rough
        true = self._oracle.integer(self.sequence, k)
        # Reading a long integer is quicker than writing one.
        if found and found.place == 0 and found.integer(true.bit_length() // 3 + 1) == true:
            return found
        return Number(true < 0, str(abs(true)), 0)

    def _true(self, k: int, found: Number | None, digits: int) -> Number:
        """The term, as an integer over e if `found` is one. A decimal has more than `digits`."""
        k += self.sequence.offset
        if self.sequence.whole or (found and found.over_e and k):
            true = self._integer(k, found)._replace(over_e=not self.sequence.whole)
        else:
            true = self._oracle.gamma(k, digits)
        return true._replace(negative=False) if self.sequence.absolute else true

    def right_digits(self, k: int, found: Number, most: int) -> int:
        """To how many digits, up to `most`, it is within one unit of the last."""
        length = most + _GUARD
        true = self._true(k, found, length)
        if true.zero and not self.sequence.whole:
            # A sum of the series never gives exactly γ(3) = 0, so its decimal places count.
            return min(max(-found.size, 0), most)
        carried = found.size - true.size
        alike = (found.negative, found.over_e) == (true.negative, true.over_e)
        if found.zero or true.zero or not alike or abs(carried) > 1 or self.sequence.expansion:
            return 0
        ours = fmpz(found.digits.ljust(length + 1, "0")[: length + carried])
        error = abs(ours - fmpz(true.digits.ljust(length, "0")[:length]))
        return min(length - len(str(error - 1)), most)

    def correction(self, k: int, found: Number | None, mode: Mode | None) -> Number | None:
        """None if `found` is right for index k, and otherwise what it should be."""
        like = found if found and not found.over_e else _ORDINARY
        true = self._true(k, found, len(like.digits))
        is_exact = self.sequence.whole or true.over_e
        choices = [true] if is_exact else _decimals(true, like, mode)
        if found is None or found.over_e != true.over_e:
            return choices[0]
        # The first digits of a far term, whose place is not 0, are not the term.
        if not (is_exact and true.place) and any(map(found.equals, choices)):
            return None
        if self.digits and self.right_digits(k, found, self.digits) == self.digits:
            return None
        return choices[0]

    def is_right(self, k: int, cell: Token, mode: Mode | None = None) -> bool:
        """For trying out explanations, so an index that has no term is no error."""
        try:
            has_term = k + self.sequence.offset >= 0
            return has_term and not self.correction(k, self.read(cell), mode or self.rounding(cell))
        except LimitError:
            return False
