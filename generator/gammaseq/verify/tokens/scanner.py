"""Splitting text into tokens, once. Whatever is no token stays in the gap before the next."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from gammaseq.verify.text.markup import AT_ZERO, HARD_SPACE, LINE_END, PROSE, ROW_END, UNSAVED
from gammaseq.verify.tokens import gaps, numbers

# An error is plainly no value, as #DIV/0! is; what is unknown may be one. A label is part of a
# prompt, a range, a date or a tool's numbering. A comment may also be code, or a string of prose.
Kind = Literal["number", "error", "unknown", "blank", "label", "comment", "end"]


@dataclass(slots=True, eq=False)
class Token:
    """`gap` comes before it and `after` follows it. `verdict/roles.py` sets `role` and `n`."""

    kind: Kind
    text: str
    line: int
    place: int
    gap: gaps.Gap
    after: gaps.Gap
    role: Literal["checked", "index", "row number", "label", "unchecked"] = "unchecked"
    n: int | None = None

    @property
    def stop(self) -> int:
        return self.place + len(self.text)


class Dialect(NamedTuple):
    """What may be part of a number."""

    comma: bool = False  # 17,731
    spaces: str = ""  # 17 731, with one of these spaces
    lone_first: bool = False  # But a line's first number has no space in it.
    spaced_sign: bool = True  # - 267
    bracketed_minus: bool = False  # (267)
    positions: bool = True  # A line's [7] only says how far a list has come, as in R.


STRING = r'"(?:[^"\\\n]++|\\.)*+"'
_N = "[0-9]{1,9}(?![0-9])"
_CALL = rf"\w+(?:\(|\[|_)({_N})[)\]]?"  # a(5), a[5] or a_5
_RANGE = re.compile(
    rf"""\b[nkm]\ ?(?:=|from|in|∈)\ ?[\[{{]?({_N})
        (?:(?:\ ?\.\.\.?\ ?|\ to\ |\ through\ |[-:])({_N})                  # n = 0..15
          |(?:,\ ?{_N}){{0,3}},?\ ?\.\.\.(?:,?\ ?({_N})(?!,\ ?-?[0-9]))?)   # n = 0, 1, ..., 15
    |({_N})\ ?(?:<=|≤)\ ?[nkm]\ ?(?:<=|≤)\ ?({_N})                          # 0 <= n <= 15
    |{_CALL}(?:\ ?\.\.\.?\ ?|,\ ?\.\.\.,\ ?|\ to\ |\ through\ ){_CALL}      # a(0)..a(15)
        (?!\ ?=\ ?-?[0-9]+$)
    |(?:"?\b(?:offset|(?:first|start)[ _]?(?:index|n)|n_?min                # offset 0
            |start(?=["']?:\ ?{_N}(?!,\ ?-?[0-9])))                         # "start": 0
        |\b(?:from|(?:start|begin)\w*\ (?:at|with))\ [nkm]\ ?=(?!.{{1,12}}?(?:\.\.|to\ )) # from n=1
        |(?<![^\W_])[nk]\ ?(?:>=|≥))                                        # n >= 1
        (?:["':=]|\ is\b|\s){{0,9}}(-?{_N})(?:,{_N}(?!,))?                  # the 0 or 0,7 of these
    |"n_max"():\ ?({_N})""",
    re.IGNORECASE | re.VERBOSE | re.MULTILINE,
)
_REST = rf"[^\n{ROW_END}]*+"
_START = r"^[ \t]*+"
_POSITION = rf"""{_START}(?:\#++>?\ ++)?\[{_N}\](?=\ +[-0-9."N])"""  # R's [7], also after ##
# The first that matches holds. Runs of digits are bounded, so that none reads a long term whole.
_RULES = rf"""
    (?P<prompt>{_START}(?:Out\ ?\[{_N}\](?://\w+)?[:=]|[%$]{_N}\ =          # Out[3]:  %1 =
        |(?:\(%i{_N}\)\ )*\(%o{_N}\)))                                      # (%o2)
  | (?P<code>{_START}(?:>>>?|In\ ?\[[0-9]*\]:=?|\(%i{_N}\)|[?$](?=\ )|sage: # >>> f(3)  In [2]: f(3)
        |>(?=\ *[A-Za-z])|(?:\([0-9:]+\)\ )?(?:gp|gap|julia|octave[:0-9]*|ghci)\ ?>){_REST}) # gp >
  | (?P<numbering>{_START}(?:(?:\#++>?\ ++)?\[{_N},\]|\[\[{_N}\]\]$         # [2,]  [[2]]
            |\[{_N},{_N}\](?=\ =)|Columns?\ {_N}(?:\ \w+\ {_N})?:?$|sep=.$|```.*) # Columns 1 and 2
        |\[(?:,|1:|\^){_N}\]|\+/-\ ?[0-9.e+-]+|{_N}\ more\ items?           # [,2]  [^1]  +/- 1e-9
        |[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}(?:[\ T][0-9]{{2}}:[\w:.+-]*)?)    # 2024-01-31 12:00
  | (?P<blank>\#(?:N/A|NV)\b|<NA>|\b(?i:n/?a|nan|null|none)\b|{AT_ZERO}     # NA  nan  E1(1)
        |(?<=\ )-(?=\ \ |$)|(?<=[^\n*])\*{{4,}}+                            # a lone dash  *****
        |(?<=(?P<edge>[,;|&\t]))(?=\ *+(?P=edge)[ ,;|&\t]{{0,40}}+[-+"]?[0-9])) # nothing, in 5,,1
  | (?P<error>\#[A-Z][A-Z/0]+[!?]|\bErr:5[0-9]{{2}}                         # #DIV/0!  Err:502
        |\#{{3,}}(?=[,;\t]|(?<=[^\n\#]\#{{3}})\#*$)                         # ###, but no heading
        |[+-]?\b(?:(?i:inf|infinity)|{_N}[OlI][0-9]+)\b)                    # -inf  5O533
  | (?P<comment>(?:{_START}(?:"?\#|%)|(?<![,;|&\w])\#|(?<!\S)//){_REST})    # after #, % or //
  | (?P<prose>{PROSE}{_REST}) | (?P<range>(?i:{_RANGE.pattern})) | (?P<string>{STRING})
  | {gaps.WRAPPER} | \b[AaBb][0-9]{{6}}(?![0-9])                            # np.int64(  A000587
  | (?P<title>https?://\S+|(?<=[({{_^αγ ])[nkm]\ ?[+-]\ ?[0-9](?![0-9])     # the n+1 of a(n+1)
        |\b(?=(?:[0-9]{{0,64}}+[a-f]){{2}})(?=[a-f]*+[0-9])[0-9a-f]{{7,}}+\b) # 3a11564, a checksum
"""
# Seven numbers in a row are data, even in a comment.
_LIST = re.compile(r"(?<![\w.-])(?:-?[0-9][0-9.]*+(?:, ?| +)){6}-?[0-9]")
_DIGITS = re.compile(r"(?:(?<![\w.])-)?[0-9]++(?:\.[0-9]++)?(?:e[+-]?[0-9]++)?")  # -9.8e+1
SENTENCE = re.compile(r"(?:(?<![^\W\d])[^\W\d]{2,}+.*?){3}")  # Three words.


@cache
def _pattern(dialect: Dialect) -> re.Pattern[str]:
    space = f"[{dialect.spaces}]" if dialect.spaces else "(?!)"
    grouped_fraction = "|".join(
        rf"(?<=[.,][0-9]{{{k}}})(?:{space}[0-9]{{{k}}}(?![0-9]))*+"
        rf"(?:{space}[0-9]{{1,{k}}}(?![0-9.]))?"
        for k in (3, 5)
    )
    marks = "._'," if dialect.comma else "._'"
    # 17731, 17 731 or .5, then the likes of .25 or ,000, then a fraction's groups or a full stop.
    body = rf"""(?:[0-9]{{1,3}}(?:{space}[0-9]{{3}}(?![0-9]))++|[0-9]++|(?<![\w.])(?=\.[0-9]))
        (?:[{marks}][0-9]++)*+(?:{grouped_fraction})?(?:\.(?!\.))?"""
    power = numbers.EXPONENT.replace(" ", r"\ ") + r"(?:(?<=\([0-9])\)|(?<=\([-+0-9][0-9])\))?"
    sign = "(?:[+-][ ]?)?" if dialect.spaced_sign else "[+-]?"
    suffix = numbers.SUFFIX.replace(" ", "[ ]")
    # A number that goes on as in 2*x, 3 × 7, 1/2, 2 + or (-1)^ is part of a formula.
    operation = r"(?:\ ?[*×·⋅/^]\ ?-?[0-9][\w.]*+|[*×·⋅][^\W\d]|\ [*×]$|\ \+\ |\)\^)"
    # One that goes on as in 2.2k, 5u64 or 12...34 is unknown. An accountant's minus may come last.
    other_spelling = r"[kKMGT]\b|[A-Za-z][-+]?[0-9]|\.\.\.[0-9]"
    ending = rf"""(?!{operation}|{other_spelling})(?:(?<=[0-9])-(?=[,;\t"\n]))?"""
    # The 1 of "exp(1), 0.37" is no index of the number after it.
    call = rf"-?\b(?i:exp|sqrt|log|ln)[(\[]{_N}[)\]](?=[ {gaps.DELIMITERS}]++-?[0-9])"
    forms = [rf"(?>{sign}{body}{numbers.PRECISION}(?:{power})?{suffix}){ending}"]
    if dialect.bracketed_minus:
        forms.insert(0, rf"(?<!\w)\({body}\)")
    if dialect.lone_first:
        forms.insert(0, rf"(?<![^\n]){_N}(?={space})")
    return re.compile(
        rf"""(?P<position>{_POSITION if dialect.positions else "(?!)"}) | {_RULES}
        | (?<![^\W\d]\^)(?P<number>{"|".join(forms)})
        | (?P<unknown>[+-]{{,2}}[0-9][\w.]*+(?:(?<=[eE])[+-][0-9]++)?{operation}*+|{call}|{UNSAVED})
        | [^\W\d_]++ | <-(?![0-9]++,) | [ ]{{2,}}(?=[ ])""",
        re.VERBOSE | re.MULTILINE,
    )


def _ranges(text: str) -> str:
    """The first and the last index of each range in the text, as marks for a gap."""
    found = ([end for end in match.groups() if end is not None] for match in _RANGE.finditer(text))
    return "".join(gaps.RANGE.format(first, "".join(later)) for first, *later in found)


class _Scanner:
    def __init__(self, text: str, dialect: Dialect) -> None:
        self.text, self.pattern = text, _pattern(dialect)
        self.done, self.line, self.pending = 0, 1, ["\n"]
        self.listing_line = -1  # The last comment that held data.

    def _skip(self, stop: int, instead: str | None = None) -> None:
        """Move on, putting the text that is passed, or something else, into the gap."""
        passed, self.done = self.text[self.done : stop], stop
        self.line += passed.count("\n") + passed.count(LINE_END)
        self.pending.append(passed if instead is None else instead)

    def cell(self, kind: Kind, start: int, stop: int) -> Token:
        self._skip(start)
        between = "".join(self.pending) + ("\n" if kind == "end" else "")
        between = between.replace(f"{ROW_END}\n", "\n").replace(ROW_END, "\n")
        gap = gaps.gap(between.replace(HARD_SPACE, " "))
        self.pending.clear()
        self.done, text = stop, self.text[start:stop].replace(HARD_SPACE, " ")
        return Token(kind, text, self.line, start, gap, gap)

    def _aside(self, kind: Kind, start: int, stop: int, instead: str) -> Iterator[Token]:
        """Numbers that are no cells. Their text gives way to `instead` in the gap."""
        self._skip(start)
        for number in _DIGITS.finditer(self.text, start, stop):
            yield Token(kind, number[0], self.line, number.start(), gaps.gap(""), gaps.gap(""))
        self._skip(stop, instead)

    def _string(self, start: int, stop: int) -> Iterator[Token]:
        inner = self.text[start + 1 : stop - 1]
        is_heading = self.text.startswith(":", stop) and " " in inner and gaps.wordy(inner)
        is_prose = self.text.endswith(('": ', '":'), 0, start) and SENTENCE.search(inner)
        if "," in inner and numbers.parse(inner):
            yield self.cell("number", start + 1, stop - 1)
        elif (is_heading or is_prose) and not _LIST.search(inner):
            yield from self._aside("comment", start, stop, f'"{inner}"{_ranges(inner)}')
        else:
            yield from self.scan(start + 1, stop - 1)

    def _comment(self, start: int, stop: int, is_code: bool) -> Iterator[Token]:
        self._skip(start)
        data = _LIST.search(self.text, start, stop)
        goes_on = self.line == self.listing_line + 1 and not gaps.wordy(self.text[start:stop])
        if goes_on:
            data = _DIGITS.search(self.text, start, stop)
        words = self.text[start : data.start() if data else stop]
        said = gaps.COMMENT.format(words.lstrip(' \t"#%/')) + _ranges(words)
        if is_code and not data:
            said = ""
        if (is_code or data) and not goes_on:
            said = gaps.PROMPT + said
        yield from self._aside("comment", start, start + len(words), said)
        if data:
            self.listing_line = self.line
            yield from self.scan(data.start(), stop)

    def scan(self, start: int, stop: int) -> Iterator[Token]:
        for match in self.pattern.finditer(self.text, start, stop):
            match match.lastgroup:
                case "number" | "blank" | "error" | "unknown" as kind:
                    yield self.cell(kind, *match.span())
                case "string":
                    yield from self._string(*match.span())
                case "code" | "comment":
                    yield from self._comment(*match.span(), is_code=match.lastgroup == "code")
                case "prose":
                    yield from self._aside("comment", *match.span(), "")
                case "prompt" | "position" | "numbering" | "range" | "title" as rule:
                    in_gap = {"prompt": gaps.PROMPT, "range": _ranges(match[0]), "title": match[0]}
                    yield from self._aside("label", *match.span(), in_gap.get(rule, ""))


def scan(text: str, dialect: Dialect) -> Iterator[Token]:
    """Every token, and last one of the kind "end", which has the rest of the text as its gap."""
    scanner = _Scanner(text, dialect)
    yield from scanner.scan(0, len(text))
    yield scanner.cell("end", len(text), len(text))
