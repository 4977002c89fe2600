"""The sequences that a file may hold, and the names that people give them."""

import re
from typing import Literal, NamedTuple

from gammaseq import relatives
from gammaseq.verify.numbers import tidy


class Sequence(NamedTuple):
    """`name` is its column in a report. A bound is a column of the sequence gamma."""

    name: str
    kind: Literal["integer", "decimal", "lower", "upper", "digit"]
    relative: relatives.Relative = relatives.Relative("alpha", shift=0, alternates=False)
    expansion: relatives.Expansion | None = None

    @property
    def whole(self) -> bool:
        return self.kind in ("integer", "digit")

    @property
    def family(self) -> str:
        return self.name.partition("_")[0]


ALPHA, GAMMA = Sequence("alpha", "integer"), Sequence("gamma", "decimal")
LOWER, UPPER = Sequence("gamma_lower", "lower"), Sequence("gamma_upper", "upper")
CHOICES = (
    ALPHA,
    GAMMA,
    *(Sequence(each.name, "integer", each) for each in relatives.RELATIVES),
    *(Sequence(each.name, "digit", expansion=each) for each in relatives.EXPANSIONS),
)
ALL = (*CHOICES, LOWER, UPPER)
NAMES = ", ".join(each.name for each in CHOICES)

_BY_WORD = {
    **{re.sub("[^a-z0-9]", "", each.name.lower()): each for each in ALL},
    **dict.fromkeys(["α", "egamma", "eγ"], ALPHA),
    "γ": GAMMA,
    **dict.fromkeys(["lower", "γlower", "lowerbound"], LOWER),
    **dict.fromkeys(["upper", "γupper", "upperbound"], UPPER),
}
_INDEX_WORDS = {"n", "k", "m", "i", "index", "idx"}
_MENTION = re.compile(
    r"(?<![a-z0-9])([ab][0-9]{6}|alpha|gamma(?![ _-]?(?:seq|func))|α|γ)(?![a-z0-9])"
)


def _word(heading: str) -> str:
    return re.sub(r"[\W_]", "", tidy(heading[:100])).lower()


def is_index(heading: str) -> bool:
    return _word(heading) in _INDEX_WORDS


def by_heading(heading: str) -> Sequence | None:
    r"""
    >>> [by_heading(each).name for each in ("αₙ", r"$\gamma(n)$", "Gamma lower", "A000587(n)")]
    ['alpha', 'gamma', 'gamma_lower', 'A000587']
    """
    word = _word(heading)
    return _BY_WORD.get(word) or _BY_WORD.get(re.sub("[nk]$", "", word))


def by_mention(text: str) -> Sequence | None:
    """The first sequence that a file's name or a comment mentions."""
    for word in _MENTION.findall(text[:1000].lower()):
        if found := _BY_WORD.get(re.sub("^b", "a", word)):
            return found
    return None
