"""Whether a comma or a space between digits parts two numbers or is part of one.
The dialect in which the first lines spell the most digits of known terms is the file's."""

import re
from itertools import islice, product

from gammaseq.verify.likeness import Likeness
from gammaseq.verify.text.markup import HARD_SPACE
from gammaseq.verify.tokens.scanner import Dialect, scan

# The sample reaches terms that are long enough to tell, and is short enough to scan eight times.
_TOKENS, _CHARACTERS = 400, 1 << 18
# Headings and the first row lie within this many characters.
_TOP = 5000


def _signs(sample: str) -> Dialect:
    """What dashes and brackets mean."""
    # A dash before a zero, a minus or a key, or before every line, is a bullet.
    all_dashed = sample.count("- ") > 1 and not re.search(r"(?m)^ *[0-9]|[0-9], - [0-9]", sample)
    is_a_list = all_dashed and re.search(r"(?m)^ *- [0-9]", sample)
    bullets = is_a_list or re.search(r"- +(-[0-9]|0(?![.,0-9])|[^\W\d]+:)", sample)
    bracketed = re.search(r'(?m)([,;\t"]|[0-9] +|^)\([0-9][0-9.,]*\) *([,;\t"]|$)', sample)
    accountants = bool(bracketed) and not re.search(r"(?<!\w)-[0-9]", sample)
    # Labels that count one by one are indices.
    labels = set(map(int, re.findall(r"(?m)^ *\[ *([0-9]{1,9})\]", sample)))
    counted = any(label + 1 in labels for label in labels)
    return Dialect(spaced_sign=not bullets, bracketed_minus=accountants, positions=not counted)


def choose(text: str, likeness: Likeness) -> Dialect:
    *_, last = islice(scan(text[:_CHARACTERS], Dialect()), _TOKENS)
    sample = text[: last.stop]
    commas = [False, True] if re.search("[0-9],[0-9]", sample) else [False]
    if re.search(r"(?m)^[^\[({\n]*?[0-9](?: *[;\t|&]| ) *-?[0-9]", sample[:_TOP]):
        # Where the values do not tell, cells that are parted otherwise have no use for commas.
        commas.reverse()
    elif re.search(r'[^\W\d]"?,"?[^\W\d]', sample[:_TOP]):
        # Headings that are parted by commas are those of a CSV file.
        commas = [False]
    groupings = [("", False), (HARD_SPACE, False)] if HARD_SPACE in sample else [("", False)]
    if re.search(f"[0-9][ {HARD_SPACE}][0-9]{{3}}", sample):
        groupings += [(f" {HARD_SPACE}", True), (f" {HARD_SPACE}", False)]
    signs, ways = _signs(sample), product(groupings, commas)
    dialects = [signs._replace(comma=c, spaces=s, lone_first=lone) for (s, lone), c in ways]

    def digits_of_terms(dialect: Dialect) -> int:
        texts = (token.text for token in scan(sample, dialect) if token.kind == "number")
        # Any dialect finds terms of one digit.
        return sum(digits for digits in map(likeness.digits, texts) if digits > 1)

    return max(dialects, key=digits_of_terms) if len(dialects) > 1 else dialects[0]
