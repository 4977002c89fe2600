import json

import pytest

import gammaseq
import support
from gammaseq.dataset import tables


def test_the_csv_is_a_header_and_the_true_rows(edition):
    folder, n_max, digits = edition
    header, *rows, end = (folder / "gamma_sequence.csv").read_bytes().decode("ascii").split("\n")
    assert (header, len(rows), end) == ("n,alpha,gamma,gamma_lower,gamma_upper", n_max + 1, "")
    for n, row in enumerate(rows):
        assert row == ",".join(support.expected_row(n, digits).values())


def test_the_json_has_the_csvs_rows_one_on_each_line(edition):
    folder, *_ = edition
    text = (folder / "gamma_sequence.json").read_text("ascii")
    lines = [json.loads(line.rstrip(",")) for line in text.splitlines() if '"alpha":' in line]
    rows = [{**row, "n": int(row["n"])} for row in support.csv_rows(folder)]
    assert json.loads(text)["terms"] == lines == rows


def test_the_json_says_which_edition_it_is(edition):
    folder, n_max, digits = edition
    path = folder / "gamma_sequence.json"
    document = json.loads(path.read_bytes())
    head = [document[key] for key in ("format_version", "version", "n_max", "digits")]
    assert head == [1, gammaseq.__version__, n_max, digits]
    assert "gamma(0) = E1(1) is not alpha(0)/e" in document["description"]
    assert tables.read_head(path) == (gammaseq.__version__, n_max, digits)


def test_the_long_edition_crosses_pythons_limit(written):
    lengths = [len(row["alpha"].lstrip("-")) for row in support.csv_rows(written("long"))]
    assert max(lengths[: support.FIRST_LONG]) <= 4300 < lengths[support.FIRST_LONG]


def test_decimals_may_pass_pythons_limit_too(tmp_path):
    folder = support.write_data(tmp_path, "-n", 4, "--digits", 4400)
    assert support.csv_rows(folder) == [support.expected_row(n, 4400) for n in range(5)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "does not begin"),
        ('[{"terms": [', "does not begin"),
        ('{"version": "1", "n_max": "5", "digits": 3, "terms": []}', "does not begin"),
        ('{"format_version": 2, "version": "9", "n_max": 5, "digits": 3, "terms": []}', "format 2"),
    ],
)
def test_a_foreign_head_is_refused(tmp_path, text, cause):
    (tmp_path / "other.json").write_text(text)
    with pytest.raises(ValueError, match=cause):
        tables.read_head(tmp_path / "other.json")
