"""Rule 2: every row is read. Lines of one shape are rows of one table, so if one is checked, all
must be. Nor may any other number go unchecked that looks like a term."""

import re
from collections import Counter
from collections.abc import Iterator
from enum import Enum

from gammaseq.report import Report
from gammaseq.verify import sequences
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.tables.columns import Votes, index_in
from gammaseq.verify.tables.naming import Candidate
from gammaseq.verify.tables.series import SAMPLE, Reading
from gammaseq.verify.text.markup import RECALCULATE, UNSAVED
from gammaseq.verify.tokens.scanner import Token
from gammaseq.verify.verdict.coherence import PLAINLY, reach
from gammaseq.verify.verdict.page import Page, is_large, readable, value
from gammaseq.verify.verdict.roles import is_in_a_caption
from gammaseq.wording import quoted

# The text before a number that is stated as a term: "a(25) = ", "term is ", "n = 9 gives ".
_SUBJECT = r"\b(?:alpha|gamma|(?-i:[αγ])|[af]|n ?= ?)[_(\[]?([0-9]{1,9})[)\],]?|\bterm|\bnext"
_STATES = re.compile(rf"(?i)(?:{_SUBJECT}) ?(?:=|is|equals|gives|(?:we|I) get) ?$")
_CODE = re.compile(r"10\.[0-9]{4,5}/|[0-9]-[0-9]+-[0-9]")  # A DOI, an ISBN or a telephone number.
_FIRST_WORD = re.compile(r"[\[{]\s*-?([^\W\d]+),\s*$")  # The E of {E, 1/E, 0}.
_LAST_WORD = re.compile(r'"?,\s*(-?[^\W\d]+|"[^\W\d][^"]*")\s*[\]}]')  # The x of [1, 1, 0, x].
_FORMULA = re.compile(r"(?:\b[a-z]+\(|[^\W\d]\[)\0[)\]]|[^\W\d][*/]\0")  # sin(1) Exp[1] pi/2
_ASSIGNED = re.compile(r"[^\s,;]\s*[:=]")  # A word with no : or = after it may be no name.
# A column that starts with 3 terms, or has one of 5 digits, may be ours whatever it is called.
_START, _LONG = 3, 5

_Holds = Enum("_Holds", "SOMETHING_ELSE PERHAPS_TERMS UNKNOWN")


def _may_be_the_index(column: Candidate) -> bool:
    last_digits = [int(value(cell).digits[-1]) for cell in column.pairing.values.numbers[-2:]]
    return not column.pairing.index and (last_digits[0] + 1) % 10 == last_digits[-1]


def _by_its_neighbours(column: Candidate, page: Page, likeness: Likeness) -> _Holds:
    cells, index = column.pairing.values.numbers, column.pairing.index
    beside = [token for token in page.lines[cells[-1].line] if token.role == "checked"]
    is_another_table = index and not any(cell.role == "index" for cell in index.numbers)
    if is_another_table or not beside or not (len(cells) > 1 or column.pairing.values.heading):
        return _Holds.UNKNOWN
    # The terms grow, so a column of them does not end well below its neighbours.
    size, least = value(cells[-1]).size, min(value(token).size for token in beside)
    has_terms = any(likeness.landmark(readable(cell)) for cell in cells[:SAMPLE])
    is_small = (size <= 1 or size < least - 1) and not (has_terms or _may_be_the_index(column))
    is_other = is_small or column.pairing.values.constant
    return _Holds.SOMETHING_ELSE if is_other else _Holds.PERHAPS_TERMS


def _belies_its_name(column: Candidate, texts: list[str], likeness: Likeness) -> bool:
    start = Votes(list(enumerate(texts[:_START])), likeness).best(sequences.CHOICES)
    is_loose = column.table.block.keyed and not _ASSIGNED.search(column.numbers[-1].gap.head)
    is_wild = is_loose and (column.signed or column.numbers[0].line == column.numbers[-1].line)
    resembles = start.plain or max(map(likeness.digits, texts)) >= _LONG
    return is_wild or resembles or _may_be_the_index(column)


def _holds(column: Candidate, page: Page, likeness: Likeness) -> _Holds:
    texts, heading = [readable(cell) for cell in column.numbers[:SAMPLE]], column.heading
    if not column.pairing.values.numbers or (column.named and column.named.kind == "foreign"):
        return _Holds.SOMETHING_ELSE
    has_several = len(texts) > 1
    if sequences.derived(heading) and (has_several or not likeness.landmark(texts[0])):
        return _Holds.SOMETHING_ELSE
    is_vague = not sequences.names_a_thing(heading) or sequences.mentioned(heading)
    if is_vague or (has_several and _belies_its_name(column, texts, likeness)):
        return _by_its_neighbours(column, page, likeness)
    return _Holds.SOMETHING_ELSE if has_several else _Holds.UNKNOWN


def _may_be_a_term(token: Token, page: Page, likeness: Likeness) -> bool:
    """Its size counts only if no words say what it is."""
    before, after = page.around(token)
    if stated := _STATES.search(before):
        # A right f(2) = 0 is α₃, and the index of A014182 is two behind.
        shifts = (like.n - int(stated[1] or like.n) for like in likeness.of(token.text))
        if not stated[1] or not any(0 <= shift <= 2 for shift in shifts):
            return True
    last_word = "".join(re.findall(r"[^\W\d]+", before)[-1:])
    words = last_word if token.line in page.row_lines else before + after
    is_explained = sequences.names_a_thing(words) and not sequences.known(words)
    is_bare = is_large(token) and not (is_explained or _CODE.search(before + token.text + after))
    return is_bare or likeness.landmark(readable(token)) or page.is_placed_like_a_term(token)


def _in_unread_rows(page: Page) -> Iterator[Token]:
    """The numbers that are not checked, in a place where a line of the same shape has a value."""
    places = {
        token: (shape, place)
        for line, shape in page.shapes.items()
        for place, token in enumerate(page.lines[line][: shape.count("\0")])
    }
    of_values = {place for token, place in places.items() if token.role == "checked"}
    return (t for t in places if places[t] in of_values and t.role in ("unchecked", "label"))


def _without_a_value(page: Page, reading: Reading) -> Iterator[Token]:
    """The index of each row that has an absurd n and no value, or text in a value's place."""
    entries, furthest = [e for one in reading.series for e in one.entries], reach(page.values)
    yield from (k_cell for k, cell, k_cell in entries if k_cell and k > furthest and not cell.text)
    filled = Counter(k_cell for _, cell, k_cell in entries if cell.text)
    settled = {e.cell for one in reading.series if len(one.entries) > 1 for e in one.entries}
    found = (token for series in reading.series for token in page.rows_with_text(series, filled))
    yield from (t for t in found if t not in settled and not is_in_a_caption(t, page))


def _numbered_otherwise(page: Page) -> list[Token]:
    """The comments after a list's values, if they all count, but not as its n does."""
    ends = {page.lines[c.line][-1]: k for k, c, k_cell in page.values[:SAMPLE] if not k_cell}
    offsets = {(index_in(end) or 0) - k if end.kind == "comment" else 0 for end, k in ends.items()}
    return list(ends) if len(ends) > 1 and len(offsets) == 1 and 0 not in offsets else []


def _beside_a_word(page: Page) -> Iterator[Token]:
    for _, cell, k_cell in page.values:
        words = _FIRST_WORD.search(cell.gap.bare), _LAST_WORD.match(cell.after.bare)
        if not k_cell and any(word and not sequences.known(word[1]) for word in words):
            yield cell
    found = [c for _, c, _ in page.values if _FORMULA.search(f"{c.gap.head}\0{c.after.tail}")]
    # What stands around most of the values is their layout.
    yield from found if len(found) <= len(page.values) / 2 else ()


def enforce(page: Page, reading: Reading, likeness: Likeness, report: Report) -> None:
    holds = {column: _holds(column, page, likeness) for column in reading.others}
    excused = {t for c, held in holds.items() if held is _Holds.SOMETHING_ELSE for t in c.numbers}
    left = (t for t in page.numbers if t.role == "unchecked" and t.kind in ("number", "unknown"))
    vague = (column.numbers[0] for column in holds if holds[column] is _Holds.PERHAPS_TERMS)
    unread = (token for token in _in_unread_rows(page) if token not in excused)
    strays = (t for t in left if t not in excused and _may_be_a_term(t, page, likeness))
    rewrite = "write it as the other terms are written, or delete it if it is none"
    suspects = {
        f"in a column that may hold terms; name that column, as alpha or time, or {PLAINLY}": vague,
        f"which is not checked, in a line that is laid out as a row; {rewrite}": unread,
        f"which may be a value but is not checked; {rewrite}": strays,
        "an n with no readable value; give it a number or a dash": _without_a_value(page, reading),
        "next to a word or in a formula; write each value as one number": _beside_a_word(page),
        "in a comment that is not the n of its value; renumber it": _numbered_otherwise(page),
    }
    for trouble, tokens in suspects.items():
        if token := next(iter(tokens), None):
            said = RECALCULATE if token.text == UNSAVED else f"{quoted(token.text)}, {trouble}"
            report.doubts.add(f"line {token.line} has {said}")
