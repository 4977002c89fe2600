"""Text without its typography, TeX and continued lines. Some control characters are put to use."""

import re
import unicodedata

# The end of a row that is no end of a line, and the reverse.
ROW_END, LINE_END = "\v", "\f"
HARD_SPACE = "\x1f"
# What follows it, to the end of the row, is no data.
PROSE = "\x1e"
# What a workbook has in place of a formula whose value was not saved.
UNSAVED = "=FORMULA"
RECALCULATE = "a formula with no saved value; recalculate it in a spreadsheet, and save it"

_CONTROLS = "\x01\x02\x03\x04\x05\v\f\x1a\x1e\x1f"
_CHARACTERS = {
    **dict.fromkeys(map(ord, "−‐‑‒–—﹣"), "-"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"), ""),
    **dict.fromkeys(map(ord, "│┃║┆"), "|"),
    **dict.fromkeys(map(ord, "⎡⎢⎣"), "["),
    **dict.fromkeys(map(ord, "⎤⎥⎦"), "]"),
    **str.maketrans({"’": "'", "“": '"', "”": '"', "\xa0": HARD_SPACE, "⋮": "...", "ℯ": "e"}),
}
_SCRIPTS = [(r"(?<=[0-9])[\u2009\u202f](?=[0-9])", "_"), (r"[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^\g<0>")]
_CONTINUED = re.compile(r"(?<=[0-9.])(?:\\\n(?:\s*>)? *[0-9.`]+)+(?:(?:[eE]|\*\^)[+-]?[0-9]+)?")
_ARGUMENT = r"\{(?:[^{}]|\{[^{}]*\})*+\}"
_TEX_LINE = re.compile(r"\\[A-Za-z]{2}|\\\\|\\,|\$.*\$|\{,\}|[_^]\{|&")
_MACRO = re.compile(r"\s*\\(?:(?:re)?newcommand\*?\{?\\\w+\}?\[[1-9]\]|def\\\w+#1)(?!.*[0-9]{5})")
_OPTION = r"(?:\[[^\]]*\])?"
# Commands with as many unprinted arguments as each has; limits of sums; relations such as < 0.
_LAYOUT = re.compile(
    rf"""\\begin\{{\w*(?:tab|array)[\w*]*\}}{_OPTION}(?:{_ARGUMENT})?(?:\{{[lcrX|@]+\}})?
    | \\(?:multicolumn|multirow|\w+length|renewcommand|rule)\*?(?:{_OPTION}{_ARGUMENT}){{1,2}}
    | \\definecolor(?:{_ARGUMENT}){{3}} | \\cmidrule(?:\(\w*\))?{_ARGUMENT}
    | \\(?:begin|end|[hv]?phantom|[hv]space|label|ref|cline|\w*color(?:box)?|usepackage
        |documentclass)\*?{_OPTION}{_ARGUMENT}{_OPTION}
    | (?<=\\\\)\[[0-9.-]+[a-z]{{2}}\] | \\(?:sum|prod|o?int|lim)(?:[_^](?:{_ARGUMENT}|\w))+
    | (?:\\equiv|\\neq?|(?<![-=$])[<>])\ ?-?[0-9]{{1,4}}(?:(?=\$)|\ ?\\pmod\ ?\{{?\w+\}}?)""",
    re.VERBOSE,
)
_TEX = [
    (r"(?<!\\)%(?![0-9])", " #"),
    (r"\\\\|\\tabularnewline|\\cr\b", ROW_END),
    (r"\\[dt]?frac\{(-? ?[0-9]+)\}\{(?=[eE]\}|[0-9])", r"\1/"),
    (r"(?<=[0-9])\}\{", " "),
    (r"(?<=[0-9])(?:\\[,;]|\\thinspace ?|~)(?=[0-9])", "_"),
    (r"\\(?:times|cdot)(?![a-z])", "×"),
    (r"\\[lcv]?dots\w?", "..."),
    (r"\\(?:textminus|minus) ?|(?<![-<])--(?=[0-9])", "-"),
    (r"\\leq?(?![a-z])", "<="),
    (r"\\geq?(?![a-z])", ">="),
    (r"\\(?:approx|simeq)", "="),
    (r"\\[lr]?vert\b ?", "|"),
    (r"\\(alpha|gamma|log|[bp]?mod|_)", r"\1"),
    (r"\\[,;:! \[\]()]|\\q?quad|~", " "),
    (r"\\[A-Za-z]+|\$|(?<!\\)[{}]|\\", ""),
    (r"&\s*=", "="),
]
E1 = r"\b(?:[Ee]_?1|eint1|exp1|expint)\(1\)"
# α₀ is only a convention, so a table may call it undefined.
AT_ZERO = rf"{E1}|(?<!is[ ])\b(?:un|not[ ])defined"
_INVERSE_E = r"(?:[Ee]xp[(\[]-1[)\]]|%?[eE] ?\^ ?(?:-1|\(-1\)))(?![0-9])"
_TERM_IS = r"(?:alpha|gamma|[αγ])[_(]?[0-9]{1,9}\)? ?= ?"  # In α1 = α2 = 1, each gets the value.
_CONSTANTS = [
    (rf"{E1}(?= ?[=≈] ?[0.])", "gamma(0)"),
    (r"/ ?exp\(1\)", "/e"),
    (rf"(?<=[0-9]) ?[*·⋅×]? ?{_INVERSE_E}", "/e"),
    (_INVERSE_E, "1/e"),
    (r"(?<![a-z])\(([0-9]+/[eE])\)", r"\1"),
    (rf"({_TERM_IS})(?=(?:{_TERM_IS}){{1,9}}(-?[0-9][0-9./e]*+)(?![-+,][0-9]| ?×))", r"\1\2, "),
]


def _rewritten(text: str, rules: list[tuple[str, str]]) -> str:
    for pattern, replacement in rules:
        text = re.sub(pattern, replacement, text)
    return text


def _joined(match: re.Match[str]) -> str:
    return re.sub(r"[\\\s>]", "", match[0]) + LINE_END * match[0].count("\n")


def _without_tex(line: str) -> str:
    if _MACRO.match(line):
        # Its numbers are parameters and registers.
        return PROSE + line
    if not _TEX_LINE.search(line):
        return line
    # The digits of the layout move to the end of the line, where they are still accounted for.
    removed = re.findall("[0-9]+", " ".join(_LAYOUT.findall(line)))
    printed = _rewritten(_LAYOUT.sub("", line), _TEX)
    return f"{printed}{PROSE}{' '.join(removed)}" if removed else printed


def is_json(text: str) -> bool:
    return bool(re.match(r'(?:\s|(?://|#|```).*)*+(\{\s*"|\[\s*[\[{"])', text))


def plain(text: str) -> str:
    r"""
    >>> plain(r"$\alpha_{16} = \phantom{1}-1\,966\,797$"), plain("α₁₂ = 2.18 × 10³")
    ('alpha_16 = -1_966_797\x1e1', 'α12 = 2.18 × 10^3')
    """
    # Each pass is skipped where it has nothing to do, as a file may have a gigabyte of digits.
    for control in _CONTROLS:
        text = text.replace(control, " ")
    if "\x1b" in text:
        text = re.sub(r"\x1b\[[0-9;]*m", "", text)
    if "\\" in text:
        text = re.sub(r"\\u(?!00[01]|d)([0-9a-f]{4})", lambda code: chr(int(code[1], 16)), text)
        text = _CONTINUED.sub(_joined, text)
    if not text.isascii():
        text = _rewritten(text, _SCRIPTS).translate(_CHARACTERS)
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
    if any(sign in text for sign in "\\$&") and not is_json(text):
        text = "\n".join(map(_without_tex, text.split("\n")))
    if "-1" in text and re.search(r"(?m)^ *[0-9]+ +-?[0-9]", text):
        # Where rows start with an index, "7 exp(-1)" is no product.
        text = re.sub(rf"(?m)^( *[0-9]+ )(?={_INVERSE_E})", r"\g<1>1*", text)
    return _rewritten(text, _CONSTANTS) if any(sign in text for sign in "([^=") else text
