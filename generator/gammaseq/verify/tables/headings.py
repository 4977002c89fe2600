"""A heading for each column: from a line above the table, or from the words in its rows."""

import re

from gammaseq.verify import sequences
from gammaseq.verify.tokens import gaps
from gammaseq.verify.tokens.scanner import Token

_LONGEST, _FURTHEST = 2000, 9  # Headings lie within so many characters and lines of their table.
_WORDS = re.compile(r"(?!.*=.*\^).*[^\W\d_]")  # A line of them, but no equation such as a = (-1)^k.
_LIST_OF_NAMES = re.compile(r"""\[\s*(?:(["'])[^"'\n]*\1\s*,?\s*)+\]""")
# A word, with the bracket or the subscript that may have come apart from it.
_WORD = re.compile(r'"[^"]*"|[^\s(]*\([^()]*\)\S*(?: \([^()]*\))?|\S+(?: \([^()]*\))*')
_SUBSCRIPTED = re.compile(rf"(?:[αγa]|alpha|gamma) n\b|{_WORD.pattern}")
_ASSIGNS = re.compile(r"""[\s)\]"']*(?::=|==|[-=]>|[=:≈]|is\b)[\s"']*""")


def assigns(gap: gaps.Gap) -> bool:
    """Whether the gap says that the number after it is the value of what came before."""
    return bool(_ASSIGNS.fullmatch(gap.bare))


def is_subscript(cell: Token) -> bool:
    """As the 5 is in a(5) = 1, a_5 = 1, alpha 5 = 1 and alpha[5] 1."""
    name, before, after = cell.gap.key, cell.gap.head, cell.after
    if not name or after.newline or sequences.is_index(name):
        return False
    if re.search(r"[\w~] ?[(\[](?:n ?=)? *$", before):
        return bool(re.match(r" *[)\]]", after.bare)) and not after.opens
    return assigns(after) and not re.search(r"""[:=][\s"']*$""", before)


def of_row(row: list[Token]) -> list[str]:
    """The key of each cell. In alpha(5) = 1, the 5 is n and the key passes to the value."""
    found, passed = [], ""
    for cell in row:
        if sequences.by_heading(cell.gap.key) and is_subscript(cell):
            found.append("n")
            passed = cell.gap.key
        else:
            found.append(passed if passed and not sequences.derived(cell.gap.key) else cell.gap.key)
            passed = ""
    return found


def fields(line: str, delimiter: str) -> list[str]:
    """The csv module would not take a long cell, nor keep the bars of |α|."""
    edge = re.escape(delimiter)
    bars = r"| \\?\|[^\s|]+\| +" if delimiter == "|" else ""
    quoted = rf' *"(?=[^"]*[^\W\d])[^"]*" *(?={edge}|$)'
    found = re.findall(rf"(?:^|{edge})({quoted}{bars}|[^{edge}]*)", line)
    return [field.strip(" \t\"'") for field in found]


def splits(line: str) -> list[list[str]]:
    """The ways in which the line may be headings. That with the most known names is first."""
    line = line.strip().strip("[]{}") if line.startswith(("[", "{")) else line
    without_bars = re.sub(r"(?<![^\s,;])\|[^\s|]+\|(?![^\s,;])", "", line)
    delimiters = [sign for sign in gaps.DELIMITERS if sign in without_bars]
    found = [list(filter(None, fields(line, sign))) for sign in delimiters]
    found.append(re.split(r"\s{2,}", line.strip()))
    for pattern in (_WORD, _SUBSCRIPTED):
        words = [word for word in pattern.findall(line) if word != "|"]
        # A title has words too.
        if any(map(sequences.is_index, words)) or all(map(sequences.known, words)):
            found.append(words)
    return sorted(found, key=lambda names: -sum(map(sequences.known, names)))


def count_known(line: str) -> int:
    return sum(map(sequences.known, splits(line[:_LONGEST])[0]))


def all_known(line: str) -> bool:
    return any(words and all(map(sequences.known, words)) for words in splits(line[:_LONGEST]))


def find(gap: gaps.Gap) -> str:
    """The last line before a table that names a column, or else the last with any words."""
    if listed := [match[0] for match in _LIST_OF_NAMES.finditer(gap.text[-_LONGEST:])]:
        return " ".join(listed[-1].split())
    lines = list(filter(_WORDS.match, gap.text.split("\n")[1:-1][-_FURTHEST:]))
    comments = (c for c in gap.comments[-_FURTHEST:] if count_known(c) > 1 or all_known(c))
    named = list(filter(count_known, lines)) or list(comments)
    if len(named) > 1 and sequences.is_index(named[-1]):
        # pandas puts the name of an index on a line of its own.
        return f"{named[-1].strip()}  {named[-2].strip()}"
    return (named or lines or [""])[-1][:_LONGEST]
