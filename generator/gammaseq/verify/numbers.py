"""Numbers as people write them."""

import re
import unicodedata
from typing import Literal, NamedTuple

from flint import fmpz

Mark = Literal[".", ","]

_DASHES = dict.fromkeys(map(ord, "−‐‑‒–—﹣"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_SUPERSCRIPT = re.compile("10([⁺⁻]?[⁰¹²³⁴-⁹]+)")
_TEX = re.compile(r"\\(?:num|text\w*|math\w+|l?dots|[,;! ])|[${}~]")
_WRAPPER = re.compile(r"""^=?["'`*\s]+|(?:["'`*\s]|\.\.\.)+$""")
_PLAIN = re.compile(r"([+-]?)([0-9]+)(?:e([+-]?[0-9]+))?")
_NUMBER = re.compile(
    r"([+-]?) ?([0-9.,][0-9.,' _]*+)"
    r"(?:(?:[ed]|\*\^|(?:[×x*·⋅]|\\times|\\cdot) ?10 ?(?:\^|\*\*)) ?\(?([+-]?[0-9]+)\)?)?"
)
_ACCOUNTANTS = re.compile(r"^\((.+)\)$|^(.+)-$")
# Threes, or the twos and a three of India.
_GROUPS = re.compile(r"[1-9][0-9]{0,2}([.,' _])(?:[0-9]{2,3}\1)*[0-9]{3}")
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_MISSING = {"", "-", "?", "na", "n/a", "#n/a", "<na>", "nan", "null", "none"}


class Number(NamedTuple):
    """±digits × 10^place, so `place` is that of the last printed digit."""

    negative: bool
    digits: str
    place: int
    scientific: bool = False

    @property
    def zero(self) -> bool:
        return self.digits == "0"

    @property
    def size(self) -> int:
        """The number of digits before the point."""
        return len(self.digits) + self.place

    def integer(self, most_digits: int) -> fmpz | None:
        """Its value, if that is an integer of at most so many digits."""
        if self.zero:
            return fmpz(0)
        if not 0 < self.size <= most_digits or self.digits[self.size :].strip("0"):
            return None
        return fmpz("-" * self.negative + self.digits[: self.size].ljust(self.size, "0"))

    def __str__(self) -> str:
        minus = "-" * (self.negative and not self.zero)
        if self.scientific or not -len(self.digits) - 20 < self.place <= 0:
            body = f"{self.digits[0]}.{self.digits[1:]}".rstrip(".")
            return f"{minus}{body}e{'+' * (self.size > 0)}{fmpz(self.size - 1)}"
        digits = self.digits.zfill(1 - self.place)
        point = len(digits) + self.place
        return f"{minus}{digits[:point]}.{digits[point:]}".rstrip(".")


def tidy(text: str) -> str:
    """Lower-case, with plain signs and spaces, and without quotes, TeX or a final ellipsis."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _SUPERSCRIPT.sub(r"10^\1", text))
        text = text.translate({**_DASHES, **_INVISIBLE, ord("’"): "'"})
    return _WRAPPER.sub("", " ".join(_TEX.sub("", text).lower().split()))


def missing(text: str) -> bool:
    """Whether the cell says that it has no value."""
    return len(text.strip()) < 12 and tidy(text) in _MISSING


def _split(body: str, mark: Mark) -> tuple[str, str] | None:
    """The digits before and after the decimal mark, if the text can be read with that mark."""
    whole, _, fraction = body.strip().partition(mark)
    if _GROUPS.fullmatch(whole):
        whole = re.sub("[^0-9]", "", whole)
    fraction = re.sub("[ _']", "", fraction)
    return (whole, fraction) if (whole + fraction).isdigit() else None


def _number(sign: str, whole: str, fraction: str, exponent: str | None) -> Number:
    place = int(fmpz(exponent.lstrip("+"))) if exponent else 0
    digits = (whole + fraction).lstrip("0") or "0"
    return Number(sign == "-", digits, place - len(fraction), exponent is not None)


def parse(text: str, mark: Mark = ".") -> Number | None:
    """`mark` decides only where the text could be read both ways, as 1,234 can.

    >>> print(parse("−17 731"), parse("0,21938"), parse("1.234,5"), parse("9.35 × 10⁸"))
    -17731 0.21938 1234.5 9.35e+8
    """
    if plain := _PLAIN.fullmatch(text):
        return _number(plain[1], plain[2], "", plain[3])
    if not (match := _NUMBER.fullmatch(_ACCOUNTANTS.sub(r"-\1\2", tidy(text)))):
        return None
    sign, body, exponent = match.groups()
    first: Mark = ("," if "," in body else ".") if exponent else mark
    parts = _split(body, first) or _split(body, "," if first == "." else ".")
    return _number(sign, *parts, exponent) if parts else None


def ambiguous(text: str) -> str | None:
    """The sign in the text that may be either a decimal mark or a thousands separator."""
    match = len(text) < 40 and _AMBIGUOUS.fullmatch(tidy(text))
    return match[1] if match else None


def evidence(text: str) -> Mark | None:
    """The decimal mark that the text itself shows to be in use."""
    if ambiguous(text) or not (number := parse(text)):
        return None
    signs = re.findall("[.,]", tidy(text))
    if not signs:
        return None
    # With no digits after a mark, the signs are thousands separators.
    decimal = number.place < 0 or number.scientific
    return "." if (signs[-1] == ".") == decimal else ","
