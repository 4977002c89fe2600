"""The sequences that a file may hold, and the names that people give them."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from gammaseq import sequences as table


class Sequence(NamedTuple):
    """`name` is its column in a report. A foreign one is another entry of the OEIS."""

    name: str
    kind: Literal["integer", "decimal", "lower", "upper", "digit", "foreign"]
    relative: table.Relative = table.ALPHA
    expansion: table.Expansion | None = None
    absolute: bool = False
    offset: int = 0  # The 1 of a heading such as alpha(n+1).

    @property
    def whole(self) -> bool:
        return self.kind in ("integer", "digit")

    @property
    def ahead(self) -> int:
        """The term at index k is made from α(k + ahead)."""
        return self.relative.shift + self.offset


GAMMA = Sequence(table.GAMMA.name, "decimal")
LOWER, UPPER = Sequence("gamma_lower", "lower"), Sequence("gamma_upper", "upper")
ALPHA, *_RELATIVES = (Sequence(one.name, "integer", one) for one in (table.ALPHA, *table.RELATIVES))
_EXPANSIONS = [Sequence(one.name, "digit", expansion=one) for one in table.EXPANSIONS]
CHOICES = (ALPHA, GAMMA, *_RELATIVES, *_EXPANSIONS)

# No heading is longer, and a title says what follows it in its last characters.
_HEADING, _TITLE = 100, 5000
_BY_WORD = {
    **{choice.name.lower().replace("_", ""): choice for choice in (*CHOICES, LOWER, UPPER)},
    **dict.fromkeys(["egamma", "gammae"], ALPHA),
    "alpha/e": GAMMA,
    "lower": LOWER,
    "upper": UPPER,
}
_INDEX = re.compile(r"(?:(?:for|at|index|term) )?[nkmi]|index|idx")
_MENTION = re.compile(r"(?<![a-z0-9])([ab][0-9]{6}|alpha|gamma(?![ _-]?(?:seq|func)))(?![a-z0-9])")
_OFFSET = re.compile(r"(?<=[nkm]) ?([+-]) ?([1-9])(?![0-9])")
# Words that say how a value is shown, and words that make it another quantity.
_PRECISION = re.compile(r"[0-9]+ ?(?:sig\w*\.? )?(?:dig|dec|pla|fig|d\.?p|s\.?f|d\b)[a-z.]*")
_MANNER = re.compile(
    r"\b(?:values?|terms?|exact|integers?|decimals?|places|rounded|truncated|computed|numeric\w*"
    r"|approx\w*|bounds?|the|of|to|is|[nk])\b"
)
_DERIVED = re.compile(
    r"\b(?:log|ln\b|[bp]?mod|sign|sgn|digits|len|ratio|err|diff|factor|prime|parity|resid|rem|time"
    r"|sum|mantissa|exponent|asympt|has\b|(?:alpha|gamma)[ (n)]*/ ?(?!e\b)\w)"
)
# Words that could stand over any column, such as "value", "a(n)", "V2" or "Unnamed: 1".
_VAGUE = re.compile("(val|value|term|result|output|data|col|column)s?|unnamed|continued|[aefknvxy]")
_ABSOLUTE_HEADING = re.compile(r"\|(.+)\||\babs(?:olute)?\b(.*)|(.*)\babs\b")
_ABSOLUTE_TITLE = re.compile(
    r"absolute values?(?! of (?:the )?(?:err|diff))|(?:\||\babs ?\()(?:alpha|gamma)[^|\n]{0,6}[|)]"
)


def _words(text: str) -> str:
    text = text.replace("Γ", "G").lower().replace("α", "alpha ").replace("γ", "gamma ")
    return _PRECISION.sub("", re.sub("[-_]", " ", text))


def is_index(heading: str) -> bool:
    return bool(_INDEX.fullmatch(" ".join(re.findall(r"[\w!]+", heading[:_HEADING].lower()))))


def derived(heading: str) -> bool:
    """Whether the heading is like "digits of alpha", "alpha mod 7" or "alpha/n!"."""
    return heading.startswith("-") or bool(_DERIVED.search(_words(heading[:_HEADING])))


def names_a_thing(text: str) -> bool:
    """Whether it has a word that says what its numbers are, as "time" or "B(n)" does."""
    return not all(map(_VAGUE.fullmatch, re.findall(r"[^\W\d_]+|[!^]", text.lower())))


@lru_cache(1024)
def by_heading(heading: str) -> Sequence | None:
    """
    >>> [by_heading(text).name for text in ("αn", "γ(n), 10 digits", "Gamma lower", "A000587(n)")]
    ['alpha', 'gamma', 'gamma_lower', 'A000587']
    """
    name = heading[:_HEADING].partition("=")[0].strip()
    if moved := _OFFSET.search(name):
        inner = by_heading(name.replace(moved[0], "", 1))
        return inner and inner._replace(offset=int(moved[1] + moved[2]))
    words = _words(name)
    if absolute := _ABSOLUTE_HEADING.search(words):
        inner = by_heading(words.replace(absolute[0], absolute[absolute.lastindex or 0]))
        return inner and inner._replace(absolute=True)
    if name.startswith("-"):
        return None
    word = re.sub(r"[^\w/]", "", _MANNER.sub("", words))
    if found := _BY_WORD.get(word) or _BY_WORD.get(re.sub("[nk](?=/e$|$)", "", word)):
        return found
    return Sequence(word.upper(), "foreign") if re.fullmatch("a[0-9]{6}", word) else None


def known(heading: str) -> bool:
    return is_index(heading) or by_heading(heading) is not None


@lru_cache(1024)
def mentioned(text: str) -> tuple[Sequence, ...]:
    """The sequences that a file's name or a title mentions, the first first."""
    words = _words(text[-_TITLE:])
    names = (re.sub("^b", "a", word) for word in _MENTION.findall(words))
    found = [_BY_WORD[name] for name in names if name in _BY_WORD]
    if _ABSOLUTE_TITLE.search(words):
        found += [sequence._replace(absolute=True) for sequence in found]
    if found and re.search("bell|uppuluri", words):
        found.append(_BY_WORD["a000587"])
    return tuple(found)
