"""Which sequence each column of values holds, from what the file states or else from the values."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from gammaseq.verify import sequences
from gammaseq.verify.sequences import ALPHA, CHOICES, GAMMA, Sequence
from gammaseq.verify.tables.columns import Fit
from gammaseq.verify.tables.indices import Pairing, Table
from gammaseq.verify.tokens.scanner import Token
from gammaseq.wording import quoted

# Of the first twenty terms, about a quarter are 0 or ±1, which anything may match.
_RESEMBLES = 0.3
# A column such as "alpha mod 10^9" has many terms, but also many that are not.
_NEARLY_ALL = 0.8
# In fewer values, a wrong sign could pass as one of the sequences that differ only in signs.
TOO_FEW_TO_TELL = 4
# The sequence that the user gives, and those that the file's name mentions.
Hints = tuple[Sequence | None, tuple[Sequence, ...]]
Basis = Literal["--sequence", "its heading", "the file's name", "its title", "its values"]


class Candidate(NamedTuple):
    """A column of values. `alone` says that its table has no other."""

    table: Table
    pairing: Pairing
    alone: bool

    @property
    def heading(self) -> str:
        own, name = self.pairing.values.heading, self.table.block.name
        says_enough = sequences.by_heading(own) or sequences.derived(own)
        by_name = self.alone and sequences.by_heading(name) and not says_enough
        return name if by_name or not (own or self.table.block.keyed) else own

    @property
    def numbers(self) -> list[Token]:
        """Its own, or all those of the list whose name it has, however that list was cut up."""
        is_of_a_list = self.heading and not self.pairing.values.heading
        return self.table.block.cells if is_of_a_list else self.pairing.values.numbers

    @property
    def named(self) -> Sequence | None:
        return sequences.by_heading(self.heading)

    @property
    def likely(self) -> bool:
        return self.pairing.fit.share >= _RESEMBLES or bool(self.named)

    @property
    def counted(self) -> bool:
        """Whether it is all that stands beside an index that counts."""
        return self.alone and self.pairing.index is not None and self.pairing.index.counts

    @property
    def signed(self) -> bool:
        return any(text.startswith("-") for _, text in self.pairing.votes.cells)

    def __str__(self) -> str:
        columns, values = self.table.columns, self.pairing.values
        if self.heading or len(columns) > 1:
            return f"column {quoted(self.heading) if self.heading else columns.index(values) + 1}"
        return "the list"


def _loosely(names: tuple[Sequence, ...]) -> list[Sequence]:
    """A name like "gamma.txt" is used for either sequence."""
    return [*names, ALPHA, GAMMA] if ALPHA in names or GAMMA in names else list(names)


def _stated(column: Candidate, hints: Hints, only: bool) -> tuple[list[Sequence], Basis]:
    """The sequences that the column is said to be one of. `only`: the file has no other."""
    option, file_name = hints
    if option and only:
        return [option], "--sequence"
    if column.named:
        return [column.named], "its heading"
    if sequences.derived(column.heading):
        return [], "its values"
    # Counts and timings may mention a sequence too, but are never negative.
    names = sequences.mentioned(column.pairing.values.heading)
    if names and column.signed and not column.pairing.fit.plain:
        return list(names), "its heading"
    if file_name and only:
        return _loosely(file_name[:1]), "the file's name"
    names = sequences.mentioned(column.table.block.title)
    if names and column.alone and (only or column.likely or column.counted):
        return _loosely(names), "its title"
    return [], "its values"


def _fit(column: Candidate, among: list[Sequence]) -> Fit:
    pairing, constant = column.pairing, among[0].expansion
    if constant and len(pairing.votes.cells) == 1 and len(pairing.votes.cells[0][1]) > 1:
        # The constant as one decimal, and not as a list of digits.
        return Fit(Sequence(among[0].name, "decimal"), pairing.first - constant.n, 1)
    shares_rows = not pairing.index and column.table.aligned and not column.alone
    shift = pairing.fit.shift if shares_rows else 0
    fit = pairing.votes.best(tuple(among), range(shift, shift + 1) if shares_rows else None)
    return fit if fit.share >= _RESEMBLES else Fit(among[0], shift)


def _evident(column: Candidate, fit: Fit, is_main: bool) -> bool:
    """The main column need only resemble a sequence. Any other must plainly, or wholly, be it."""
    if sequences.derived(column.heading):
        return fit.plain and fit.share > _NEARLY_ALL
    index = column.pairing.index
    # One number that is only near a term could be anything.
    if not index and len(column.pairing.votes.cells) == 1 and fit.share < 1:
        return False
    resembles = fit.share > 0 and not fit.sequence.expansion
    has_rows = index and index.filled[1:] and (index.is_index or not column.table.block.keyed)
    is_exact = bool(has_rows) and resembles and fit.share == 1 and not fit.shift
    is_likely = (is_main and resembles) or (column.counted and fit.share > 1 / 2)
    return fit.plain or is_exact or is_likely


def name(columns: list[Candidate], hints: Hints) -> Iterator[tuple[Candidate, Fit | None, Basis]]:
    """Each column with its fit, if it is a known sequence, and what says so."""
    data = [column for column in columns if column.likely]
    data = data or [c for c in columns if c.pairing.index or not c.table.block.keyed]
    main = max(data, key=lambda column: column.pairing.agreeing, default=None)
    usual = main and (main.named or main.pairing.fit.sequence)
    has_names, option = any(column.named for column in data), hints[0]
    # Sizes are no loss of signs where the signed values stand beside them.
    sizes = defaultdict[Table, list[Sequence]](list)
    for column in columns:
        stated, basis = _stated(column, hints, only=data == [column])
        among = [*filter(None, [option]), *CHOICES, *([] if column.signed else sizes[column.table])]
        is_short = column is not main and len(column.pairing.values.filled) < TOO_FEW_TO_TELL
        if is_short and usual and usual.kind == "integer":
            # Its signs cannot tell which sequence it is, so it is the file's own.
            among = [usual, GAMMA]
        fit = _fit(column, stated or among)
        is_main = column is main and not has_names
        # As in "alpha = 0.05", a few numbers that have no n and are like no term are no values.
        has_no_n = column.alone and not column.pairing.index and column.table.block.first is None
        is_parameter = has_no_n and not fit.share and len(column.numbers) < TOO_FEW_TO_TELL
        is_named = stated and (basis == "--sequence" or not is_parameter)
        if fit.sequence.kind == "foreign" or not (is_named or _evident(column, fit, is_main)):
            yield column, None, basis
            continue
        sizes[column.table].append(fit.sequence._replace(absolute=True))
        yield column, fit, basis if stated[:1] == [fit.sequence] else "its values"
