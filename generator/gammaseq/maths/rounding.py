"""Decimals whose every digit is proved by a ball that contains the true value."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import total_ordering

from flint import arb, fmpz

from gammaseq.maths.context import precision

# A value that is exactly a rounding boundary can never be decided, so the search has to end.
_ATTEMPTS = 8


@total_ordering
@dataclass(frozen=True, eq=False, repr=False)
class Scientific:
    """The exact number sign × d.ddd… × 10^exponent. The exponent may be of any size.

    >>> print(Scientific(-1, "33109", 0), Scientific(1, "2", -1), Scientific(0, "0", 0))
    -3.3109e+0 2e-1 0
    """

    sign: int
    digits: str
    exponent: int

    @property
    def significand(self) -> str:
        """The part before the exponent, with its sign."""
        minus = "-" if self.sign < 0 else ""
        return f"{minus}{self.digits[0]}.{self.digits[1:]}".removesuffix(".")

    def __str__(self) -> str:
        plus = "+" if self.exponent >= 0 else ""
        return f"{self.significand}e{plus}{fmpz(self.exponent)}" if self.sign else "0"

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self}>"

    def __format__(self, spec: str) -> str:
        if "." in spec:
            raise ValueError("a precision would cut off the exponent; ask gamma for fewer digits")
        return format(str(self), spec)

    def __float__(self) -> float:
        value = float(str(self))
        if abs(value) == float("inf"):
            raise OverflowError("too large for a float; use str(), or .digits and .exponent")
        return value

    def _size(self) -> tuple[int, str]:
        return self.exponent, self.digits.rstrip("0")

    def __hash__(self) -> int:
        return hash((self.sign, self._size()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Scientific):
            return NotImplemented
        return self.sign == other.sign and self._size() == other._size()

    def __lt__(self, other: object) -> bool:
        if not isinstance(other, Scientific):
            return NotImplemented
        if self.sign != other.sign:
            return self.sign < other.sign
        return self._size() < other._size() if self.sign > 0 else self._size() > other._size()


@dataclass(frozen=True, eq=False, repr=False)
class Certified(Scientific):
    """A correctly rounded value; `lower` and `upper` are its roundings toward −∞ and +∞."""

    lower: Scientific
    upper: Scientific

    @property
    def truncated(self) -> Scientific:
        """The rounding toward zero: the leading digits of the true value."""
        return self.lower if self.sign > 0 else self.upper


def _leading(size: arb, digits: int) -> tuple[arb, fmpz, int] | None:
    """(s, ⌊s⌋, e) with size = s·10^(e + 1 − digits) and ⌊s⌋ of `digits` digits, if proved."""
    with precision(size.mid().man_exp()[1].bit_length() + 64):
        guess = int(size.mid().log_base(10).mid().floor().fmpz())
    for exponent in (guess, guess - 1, guess + 1):
        shift = digits - 1 - exponent
        # Dividing, where multiplying by an inverse would not, keeps an exact ball exact.
        scaled = size * arb(10) ** shift if shift >= 0 else size / arb(10) ** -shift
        whole = scaled.floor().unique_fmpz()
        if whole is not None and len(str(whole)) == digits and whole > 0:
            return scaled, whole, exponent
    return None


def round_ball(ball: arb, digits: int) -> Certified | None:
    """The roundings that all points of the ball share, or None if they differ. Ties go to even."""
    if ball.is_zero():
        zero = Scientific(0, "0", 0)
        return Certified(0, "0", 0, zero, zero)
    if not (ball > 0 or ball < 0) or not ball.is_finite():
        return None
    sign = 1 if ball > 0 else -1
    if (leading := _leading(abs(ball), digits)) is None:
        return None
    scaled, whole, exponent = leading
    rest, half = scaled - whole, arb(0.5)
    if not rest.is_exact() and (rest.contains(arb(0)) or rest.contains(half)):
        return None
    down = up = Scientific(sign, str(whole), exponent)
    if rest > 0:
        text = str(whole + 1)
        up = Scientific(sign, text[:digits], exponent + len(text) - digits)
    nearest = up if rest > half or (rest == half and whole % 2 == 1) else down
    lower, upper = (down, up) if sign > 0 else (up, down)
    return Certified(sign, nearest.digits, nearest.exponent, lower, upper)


def certify(enclose: Callable[[int], arb], digits: int, guard: int = 0) -> Certified:
    """Round the number that `enclose(bits)` encloses, raising `bits` until the result is proved.

    `bits` is the relative accuracy asked for; the working precision is `guard` bits more.

    >>> print(certify(lambda bits: arb.pi(), 5))
    3.1416e+0
    """
    bits = digits * 10 // 3 + 32
    for _ in range(_ATTEMPTS):
        with precision(bits + guard):
            if (result := round_ball(enclose(bits), digits)) is not None:
                return result
        bits *= 2
    raise ArithmeticError(f"{digits} digits could not be proved with {bits // 2} bits")
