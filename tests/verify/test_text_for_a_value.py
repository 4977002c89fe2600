"""Text in the place of a value stops an OK, in any layout. An empty cell or a remark does not."""

import json
from itertools import product

import pytest

from samples import ALPHA, GAMMA, assert_right, assert_wrong, check, status
from support import sampled

INDICES = range(1, 19)
B_FILE = "".join(f"{n} {ALPHA[n]}\n" for n in INDICES)
NAMES = ("n", "alpha", "gamma")


def lines(template, heading="", end="\n"):
    return lambda rows: heading + end.join(template.format(*row) for row in rows) + "\n"


def records(**options):
    return lambda rows: json.dumps([dict(zip(NAMES, row, strict=True)) for row in rows], **options)


def arrays(**options):
    return lambda rows: json.dumps(
        dict(zip(NAMES, zip(*rows, strict=True), strict=True)), **options
    )


def across(edge, end):
    def table(rows):
        return "".join(edge.join(map(str, line)) + end for line in zip(NAMES, *rows, strict=True))

    return table


LAYOUTS = {
    "spaces": lines("{} {} {}"),
    "two blank lines": lines("{} {} {}", end="\n\n\n"),
    "CSV": lines("{},{},{}", "n,alpha,gamma\n"),
    "CSV with n last": lines("{1},{2},{0}", "alpha,gamma,n\n"),
    "ruled": lines("| {} | {} | {} |\n+---+---+---+"),
    "LaTeX": lines("${}$ & ${}$ & ${}$ \\\\\n\\hline"),
    "numbered": lines("{}. {} {}"),
    "row labels": lambda rows: (
        "   n alpha gamma\n" + lines("{} {} {} {}")([[k, *row] for k, row in enumerate(rows)])
    ),
    "n=": lines("n={} {} {}"),
    "a log": lines("INFO n = {}, alpha = {}, gamma = {} ok"),
    "keys": lines("n={} alpha={} gamma={}"),
    "statements": lines("alpha({0}) = {1}, gamma({0}) = {2}"),
    "triples in a line": lines("({}, {}, {})", end=", "),
    "a matrix": lines("{}, {}, {}", end="; "),
    "YAML": lines("- n: {}\n  alpha: {}\n  gamma: {}"),
    "JSON": records(),
    "JSON, indented": records(indent=2),
    "JSON, sorted": records(indent=2, sort_keys=True),
    "arrays": arrays(),
    "arrays, indented": arrays(indent=2),
    "CSV across": across(",", "\n"),
    "LaTeX across": across(" & ", " \\\\\n"),
}
ORDERS = {
    "up": range(1, 15),
    "from zero": range(10),
    "down": range(14, 6, -1),
    "in steps": range(5, 40, 5),
    "in leaps": [1, 2, 5, 10, 20, 50],
    "one far": [1, 20, 21, 22, 23],
    "in no order": [9, 4, 12, 7, 15, 6],
}
TEXTS = ["two", "not computed", "?", "sin(1)", "exp(1)", "pi/2", "sqrt({})"]


def table(layout, order, place=None, cell=None):
    """`place` is a row and a column. In `cell`, {} stands for the right value."""
    rows = [[n, ALPHA[n], f"{GAMMA[n]:.6e}"] for n in ORDERS[order]]
    if place:
        row, column = place
        rows[row][column] = cell and cell.format(rows[row][column])
    return LAYOUTS[layout](rows)


@pytest.mark.parametrize(("layout", "order"), list(product(LAYOUTS, ORDERS)))
def test_every_row_of_a_right_table_is_checked(tmp_path, layout, order):
    assert_right(tmp_path, table(layout, order), len(ORDERS[order]))


@pytest.mark.parametrize("case", sampled(product(TEXTS, ORDERS, LAYOUTS), len(LAYOUTS)), ids=str)
def test_text_in_the_place_of_a_value_stops_an_ok(tmp_path, case):
    text, order, layout = case
    for place in product((0, 2, -1), (1, 2)):
        assert status(tmp_path, table(layout, order, place, text)) != 0, place


@pytest.mark.parametrize("layout", ["CSV", "ruled", "LaTeX", "keys", "YAML"])
@pytest.mark.parametrize("mark", ["", "-", "null"])
def test_an_empty_cell_only_warns(tmp_path, layout, mark):
    for place in product((0, 2, -1), (1, 2)):
        assert status(tmp_path, table(layout, "up", place, mark)) == 0, place


@pytest.mark.parametrize("layout", ["spaces", "CSV", "ruled", "keys", "JSON", "YAML"])
def test_only_the_integer_at_zero_may_be_called_undefined(tmp_path, layout):
    report = check(tmp_path, table(layout, "from zero", (0, 1), "undefined"))
    assert (report.checked, report.wrong, report.unchecked) == (10, 0, 1)
    assert status(tmp_path, table(layout, "from zero", (-1, 1), "undefined")) == 2


@pytest.mark.parametrize("layout", ["arrays", "arrays, indented", "CSV across", "LaTeX across"])
@pytest.mark.parametrize("order", ["down", "in leaps", "in no order"])
def test_a_list_of_n_numbers_its_values_in_any_order(tmp_path, layout, order):
    assert_wrong(tmp_path, table(layout, order, (3, 1), "77"), ORDERS[order][3])


@pytest.mark.parametrize(
    "text", ["[(1, 1), (2, 1), (3, 0)]", "{1: 1, 2: 1, 3: 0}", "[1, 1; 2, 1; 3, 0]"]
)
def test_a_few_small_pairs_in_a_line_are_read_as_pairs(tmp_path, text):
    assert assert_right(tmp_path, text).indices == {1, 2, 3}


def test_a_type_around_the_long_values_is_no_formula(tmp_path):
    cells = {n: f"Long('{ALPHA[n]}')" if abs(ALPHA[n]) >= 2**31 else ALPHA[n] for n in range(23)}
    assert_right(tmp_path, "".join(f"{{n: {n}, alpha: {a}}}\n" for n, a in cells.items()), 23)


@pytest.mark.parametrize("row", ["{} {} {}\n", "0,{},{},{}\n"])
def test_a_name_after_each_value_is_no_value(tmp_path, row):
    cells = [(n, ALPHA[n], "alpha") for n in INDICES]
    cells += [(n, f"{GAMMA[n]:.6e}", "gamma") for n in INDICES]
    assert status(tmp_path, "".join(row.format(*each) for each in cells)) == 0


def test_a_word_in_another_column_is_no_value(tmp_path):
    rows = (f"{n},{ALPHA[n]},{30 + n * n},{'odd' if n % 2 else 'even'}\n" for n in INDICES)
    assert status(tmp_path, "n,alpha,time,parity\n" + "".join(rows)) == 0


@pytest.mark.parametrize("layout", ["keys", "JSON", "YAML", "LaTeX", "CSV across"])
@pytest.mark.parametrize(
    "remark",
    [
        "alpha(0) is undefined.",
        "Gamma(0) is not defined.",
        r"$\alpha_{n+1} = \sum_k (-1)^k S(n,k)$",
    ],
)
def test_a_sentence_about_a_term_is_no_part_of_a_table(tmp_path, layout, remark):
    for text in (f"{remark}\n{table(layout, 'up')}", f"{table(layout, 'up')}\n{remark}\n"):
        report = check(tmp_path, text)
        assert (report.checked, report.wrong) == (14, 0)


@pytest.mark.parametrize("word", ["E", "-E", "x", "Indeterminate"])
@pytest.mark.parametrize("form", ["{{{word}, {terms}}}", "[\n {terms},\n {word}\n]"])
def test_a_word_at_an_end_of_a_list_may_stand_for_a_value(tmp_path, form, word):
    terms = ", ".join(f"{ALPHA[n]}/E" for n in INDICES)
    assert status(tmp_path, form.format(word="gamma", terms=terms)) == 0
    assert status(tmp_path, form.format(word=word, terms=terms)) == 2


def test_only_the_first_item_of_a_list_may_be_undefined(tmp_path):
    terms = ", ".join(f"{ALPHA[n]}/E" for n in INDICES)
    report = check(tmp_path, f"{{undefined, {terms}}}")
    assert (report.checked, report.wrong, report.unchecked) == (18, 0, 1)
    assert status(tmp_path, f"[\n {terms},\n undefined\n]") == 2


CALLS = ["exp(1)", "-exp(1)", "Exp[1]", "sqrt(1)", "log(1)", "sin(1)", "Gamma(5)", "E^1", "two"]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("edge", [",", " ", "\t", " | "])
def test_text_in_the_first_row_does_not_hide_its_index(tmp_path, edge, call):
    rows = [("n", "exact", "float"), *((n, f"{ALPHA[n]}/e", f"{GAMMA[n]:.6e}") for n in INDICES)]
    text = "".join(edge.join(map(str, row)) + "\n" for row in rows)
    assert status(tmp_path, text) == 0
    assert status(tmp_path, text.replace("1/e", call, 1)) == 2


@pytest.mark.parametrize("row", ["{} {} {}\n\n\n", "({}, {}, {})\n", "n={} {} {}\n"])
def test_the_argument_of_a_function_is_no_index(tmp_path, row):
    text = "".join(row.format(n, f"{ALPHA[n]}/e", f"{GAMMA[n]:.6e}") for n in (1, 12, 13, 14))
    assert status(tmp_path, text) == 0
    assert status(tmp_path, text.replace("1/e", "exp(1)", 1)) == 2


@pytest.mark.parametrize(
    "numbers", [range(1, 10), range(9, 0, -1), range(5, 40, 5), [1, 2, 5, 10, 20, 50]]
)
@pytest.mark.parametrize(("edge", "end"), [(" ", "\n"), (",", "\n"), (" | ", "\n\n")])
def test_text_stops_an_ok_where_it_is_the_only_value_of_its_row(tmp_path, numbers, edge, end):
    def column(place=None, text=None):
        cells = {n: text if n == place else ALPHA[n] for n in numbers}
        return end.join(f"{n}{edge}{cell}" for n, cell in {"n": "alpha", **cells}.items())

    assert status(tmp_path, column()) == 0
    for row, text in product((0, 3, -1), ("two", "not computed", "sin(1)")):
        assert status(tmp_path, column(numbers[row], text)) != 0, column(numbers[row], text)


@pytest.mark.parametrize(
    "line", ["25 December 2026", "3 Results", "1 The only zero is the third.", "19 terms"]
)
def test_a_number_that_does_not_carry_on_the_index_starts_no_row(tmp_path, line):
    assert status(tmp_path, f"{B_FILE}{line}\n") == 0
