"""Rule 1: a number is unchecked until something claims it. No other module gives a role."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import groupby

from gammaseq.report import Report
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.tables.columns import index_in
from gammaseq.verify.tables.series import Reading
from gammaseq.verify.text.markup import HARD_SPACE, LINE_END, PROSE, ROW_END
from gammaseq.verify.tokens.scanner import SENTENCE, Token
from gammaseq.verify.verdict.page import Page, is_large
from gammaseq.wording import quoted

# The words of a caption, which may stand anywhere: "Table 2", "dtype: int64", "20 rows".
_CAPTION_BEFORE = re.compile(
    r"(?i)(?:(?<![a-z])(?:table|figure|fig|page|section|version|length|shape|time|digits|places)"
    r"\W{0,4}|int|float)$"
)
_LONGEST_CAPTION = 16
_CAPTION_AFTER = re.compile(
    r"(?i)\W{0,2}(?:rows?|columns?|terms|values|digits|decimals|places|more|shown|ms)\b|\] ?= ?\{"
)
_CONTROLS = str.maketrans({ROW_END: " ", LINE_END: "\n", HARD_SPACE: " ", PROSE: " "})


def is_in_a_caption(token: Token, page: Page) -> bool:
    before, after = page.around(token)
    return bool(_CAPTION_BEFORE.search(before[-_LONGEST_CAPTION:]) or _CAPTION_AFTER.match(after))


def _is_label(token: Token, page: Page, shapes: Counter[str], likeness: Likeness) -> bool:
    if token.kind in ("label", "comment"):
        return token.kind == "label" or not likeness.landmark(token.text)
    if is_large(token) or likeness.landmark(token.text):
        return False
    if is_in_a_caption(token, page):
        return True
    # A title is a line of words above all the values, and like no other line. On a sheet that has
    # no values, as one of notes has none, it takes a sentence.
    shape = page.shapes[token.line]
    if page.values:
        is_title = token.place < page.values[0].cell.place and re.search(r"[^\W\d]{2}", shape)
    else:
        is_title = SENTENCE.search("".join(page.around(token)))
    return bool(is_title) and shapes[shape] == 1 and not page.is_placed_like_a_term(token)


def _claim(page: Page, reading: Reading, is_term: Callable[[str], bool]) -> None:
    for column in reading.numberings:
        above = 0
        for cell in column.numbers:
            k = index_in(cell)
            # A term in the place of a row number is none.
            if k is not None and k >= 0 and (abs(k - above) == 1 or not is_term(cell.text)):
                cell.role, above = "row number", k
    for series in reading.series:
        for _, cell, index in series.entries:
            if index and (cell.kind != "blank" or index.role == "row number"):
                index.role = "index"
    for k, cell, _ in page.values:
        cell.role, cell.n = "checked", k


def assign(page: Page, reading: Reading, likeness: Likeness, report: Report) -> None:
    """Give every number its role, and warn of those that stay unchecked."""
    _claim(page, reading, likeness.landmark)
    in_columns = {entry.cell for series in reading.series for entry in series.entries}
    for column in reading.others:
        values = column.pairing.values
        is_settings = column.table.block.keyed and not column.pairing.index
        if values.numbers and len(values.cells) > 1 and not is_settings:
            in_columns.update(values.numbers)
            line = values.numbers[0].line
            report.warnings.add(f"line {line}: {column} is no known sequence; not checked")
    shapes = Counter(page.shapes.values())
    left = [t for t in page.numbers if t.role == "unchecked" and t not in in_columns]
    for token in left:
        token.role = "label" if _is_label(token, page, shapes, likeness) else "unchecked"
    for line, strays in groupby((t for t in left if t.role == "unchecked"), lambda t: t.line):
        said = quoted(" ".join(token.text for token in strays))
        report.warnings.add(f"line {line}: {said} has no place in a table, and is not checked")
    report.unchecked += sum(token.role == "unchecked" for token in page.numbers)


def shown(text: str, tokens: list[Token]) -> list[str]:
    """The lines of the text, with its role after each number."""
    pieces, done = [], 0
    for token in tokens:
        if token.kind not in ("blank", "end"):
            role = "label" if token.role == "row number" else token.role
            mark = f"<{role}>" if token.n is None else f"<{role} n={token.n}>"
            pieces += [text[done : token.stop], mark]
            done = token.stop
    return "".join([*pieces, text[done:]]).translate(_CONTROLS).expandtabs().splitlines()
