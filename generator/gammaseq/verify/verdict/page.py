"""The numbers of a text by line, and where each stands among the values that were checked."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, groupby, islice, pairwise

from gammaseq.verify.tables.columns import index_in
from gammaseq.verify.tables.series import SAMPLE, Entry, Series
from gammaseq.verify.text.markup import HARD_SPACE, LINE_END, PROSE, ROW_END, UNSAVED
from gammaseq.verify.tokens import gaps, numbers
from gammaseq.verify.tokens.scanner import Token

_LARGE = 5  # Years, pages and counts have fewer digits before the point.
_NEAR = 4  # The most lines between neighbouring rows, unless a table shows its own spacing.
_LEAP = 10  # Where n skips, it may grow by this factor, as in 1, 10, 100.
_MARKS = {"blank": "\1", "end": "\n"}  # Any other token is \0.
_UNSEEN = str.maketrans("", "", f" {HARD_SPACE}\"'")
_EDGES = rf"\0\1\n{ROW_END}{PROSE}{gaps.DELIMITERS}\[{{"
_ENDS = rf"[{_EDGES})\]}}>=#%]|//"  # What ends a cell, or starts a comment.


def readable(token: Token) -> str:
    """Of an unknown spelling, the number that it begins with."""
    return re.split(r"(?<=.)[^0-9.]", token.text)[0] if token.kind == "unknown" else token.text


def value(token: Token) -> numbers.Number:
    return numbers.parse(readable(token)) or numbers.Number(False, "0", 0)


def is_large(token: Token) -> bool:
    if token.kind == "unknown":
        return token.text == UNSAVED or bool(re.search("[0-9]" * _LARGE, token.text))
    return value(token).size >= _LARGE


def _sides(token: Token) -> list[tuple[int, str, str]]:
    """What stands on each side of it, within its line."""
    sides = ("before", token.gap), ("after", token.after)
    return [(token.line, side, "".join(gap.bare.split())) for side, gap in sides if not gap.newline]


class Page:
    r"""Its outline is its text without spaces or quotes, and with a mark for each token, so that
    `n = 5, "1"` becomes `n=\0,\0`. A line's shape is its part of the outline."""

    def __init__(self, text: str, tokens: list[Token], checked: list[Entry]) -> None:
        self._text = text
        self.numbers = [token for token in tokens if token.kind not in ("blank", "end")]
        self.values = sorted(checked, key=lambda entry: entry.cell.place)
        self._sides_of_values = {side for entry in checked for side in _sides(entry.cell)}
        self.row_lines = {entry.cell.line for entry in checked}
        self.lines = {line: list(group) for line, group in groupby(self.numbers, lambda t: t.line)}
        between = [text[: tokens[0].place], *(text[a.stop : b.place] for a, b in pairwise(tokens))]
        marks = (_MARKS.get(token.kind, "\0") for token in tokens)
        parts = [gap.translate(_UNSEEN) + mark for gap, mark in zip(between, marks, strict=True)]
        self._outline = "\n" + "".join(parts)
        self._places = dict(zip(tokens, accumulate(map(len, parts)), strict=True))
        by_line = re.split(f"[\n{LINE_END}]", re.sub(f"[\t{ROW_END}]", "", self._outline))
        self.shapes = {line: by_line[line].partition(PROSE)[0] for line in self.lines}

    def around(self, token: Token) -> tuple[str, str]:
        """The text of its line before and after it."""
        before = self._text[max(token.place - gaps.REACH, 0) : token.place]
        after = self._text[token.stop : token.stop + gaps.REACH]
        return before.rpartition("\n")[2], after.partition("\n")[0]

    def _with_text(self, index: int, cell: int) -> str:
        """A pattern for the index of any row that has this row's outline, but text for the cell."""
        between = re.escape(self._outline[min(index, cell) + 1 : max(index, cell)])
        if cell < index:
            return rf"(?<=[^{_EDGES}:=(-]{between})|(?<=\w[*/^][\0]{between})"  # As x or pi/2.
        key = re.split(f"[{_EDGES}]", self._outline[max(index - gaps.REACH, 0) : index])[-1]
        sequel = re.findall(r"(?s)\w*.", self._outline[cell + 1 : cell + gaps.REACH])[0]
        between = between.replace("\0", r"[\0\1]?+")  # Other cells may be empty.
        return rf"(?<=[{_EDGES}]{re.escape(key)})[\0]{between}(?!-*(?:{_ENDS}|{re.escape(sequel)}))"

    def _is_a_remark(self, token: Token, ks: set[int]) -> bool:
        """By rows of bare numbers, "3 Results" repeats an n, and "25 May" is not the next row."""
        n, is_gapless = index_in(token) or 0, len(ks) > max(max(ks) - min(ks), 1)
        leap = 1 if is_gapless else _LEAP * max(ks)
        is_wanted = n not in ks and min(ks) - leap <= n <= max(ks) + leap
        is_a_phrase = re.match(r"(?!\t|  ).*[^\W\d]", token.after.text) and token.role != "index"
        return bool(is_a_phrase) and not is_wanted and token.line not in self.row_lines

    def rows_with_text(self, series: Series, filled: Counter[Token | None]) -> Iterator[Token]:
        """The index of each row in its table, or next to it, with text in place of its value."""
        rows = {index: cell for _, cell, index in series.entries if index}
        models = (row for row in rows.items() if row[0].kind == row[1].kind == "number")
        spans = [(self._places[i], self._places[cell]) for i, cell in islice(models, SAMPLE)]
        if not (patterns := {self._with_text(a, b) for a, b in spans if abs(a - b) < gaps.REACH}):
            return
        pattern, ks = re.compile("|".join(patterns)), {entry.k for entry in series.entries}
        lines, full = [index.line for index in rows], max(filled[index] for index in rows)
        spacing = max((b - a for a, b in pairwise(lines[:SAMPLE])), default=2 * _NEAR)
        is_bare = not self.shapes[lines[0]].strip("\0")
        near = range(lines[0] - spacing, lines[-1] + spacing + 1)
        for token in (token for line in near for token in self.lines.get(line, ())):
            is_free = token in rows or (token.kind == "number" and token not in series.table_cells)
            is_short = is_free and filled[token] < full and index_in(token) is not None
            has_text = is_short and pattern.match(self._outline, self._places[token])
            if has_text and not (is_bare and self._is_a_remark(token, ks)):
                yield token

    def _continues(self, token: Token, k: int, cell: Token, k_cell: Token | None) -> bool:
        """Whether it stands as the index or the value next to that entry would."""
        step = 1 if cell.place < token.place else -1
        starts_a_row = len(self.lines[token.line]) > 1 or not token.gap.key
        is_next_index = k_cell and readable(token) == str(k + step) and starts_a_row
        list_is_open = not (k_cell or cell.after.closes or ". " in cell.after.text)
        ends_a_list = list_is_open and token.line == cell.line and step == 1
        touches = token.gap is cell.after and not gaps.wordy(token.gap.bare)
        return abs(token.line - cell.line) <= 1 and bool(is_next_index or ends_a_list or touches)

    def is_placed_like_a_term(self, token: Token) -> bool:
        later = bisect(self.values, token.place, key=lambda entry: entry.cell.place)
        match neighbours := self.values[max(later - 1, 0) : later + 1]:
            case [(k, above, _), (next_k, below, _)] if next_k > k + 1:
                is_adjacent = min(token.line - above.line, below.line - token.line) <= 1
                if is_adjacent or below.line - above.line <= _NEAR:
                    return True
        is_next = any(self._continues(token, *entry) for entry in neighbours)
        return is_next or not self._sides_of_values.isdisjoint(_sides(token))
