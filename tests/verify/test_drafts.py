"""A right table among other things passes, a reading that makes no sense accuses nothing, and a
refusal gives advice that suits the file."""

import json
import math
import shutil
import zipfile

import pytest
import sympy
import xlsxwriter

import support
from gammaseq import verify
from gammaseq.report import Unreadable
from samples import ALPHA, GAMMA, MISPRINT, TERMS, assert_wrong, check, status

INDICES = range(1, 19)
BELL = [int(sympy.bell(n)) for n in range(21)]
LAYOUTS = {
    "b-file": "".join(f"{n} {ALPHA[n]}\n" for n in INDICES),
    "markdown": "| n | alpha |\n|--|--|\n" + "".join(f"| {n} | {ALPHA[n]} |\n" for n in INDICES),
    "list": ", ".join(str(ALPHA[n]) for n in INDICES) + "\n",
}
REMARKS = [
    "Funded by grant 123456.",
    "doi:10.1000/78.123456",
    "We computed 10000 terms.",
    "ISBN 978-3-642-30979-3, printed in 72570 Puebla",
    "The Bell numbers are 1, 1, 2, 5, 15, 52, 203, 877, 4140, 21147, 115975.",
    "alpha(10000) has 27324 digits.",
]


def refusal(path):
    with pytest.raises(Unreadable) as raised:
        verify.check(str(path))
    return str(raised.value).partition(f"{path}: ")[2]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("remark", REMARKS)
def test_a_number_in_a_remark_is_only_unchecked(tmp_path, layout, remark):
    for text in (f"{remark}\n{LAYOUTS[layout]}", f"{LAYOUTS[layout]}\n{remark}\n"):
        report = check(tmp_path, text)
        assert (report.checked, report.wrong, report.unchecked > 0) == (18, 0, True)
        assert status(tmp_path, text.replace(str(ALPHA[16]), str(MISPRINT))) == 1


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "remark",
    [
        r"We use the step size $\alpha = 0.05$.",
        "Euler's constant is γ = 0.5772156649.",
        "Recall that Γ(5) = 24 and Γ(1) = 1.",
        r"$\gamma(n) = \frac{1}{2\pi i} \oint \Gamma(z) z^{n-1}\,dz$",
        "γ(n) = (1/2πi) ∮ Γ(z) z^(n−1) dz",
        r"$$\sum_{m \ge 0} \alpha_{m+1} \frac{x^m}{m!} = \exp(1 - e^{-x})$$",
        r"$$\alpha_{n+1} = \sum_{k=0}^{n-1} (-1)^{n-1-k} \binom{n-1}{k} \alpha_{k+1}$$",
        r"$\alpha_n \equiv 0 \pmod 2$ if and only if $n \equiv 0 \pmod 3$.",
        r"Hence $\gamma(7) < 0$, and $\alpha_{13} \equiv 1 \pmod{2}$.",
        r"We plot $\gamma(10)$ in Figure 2 and $\gamma(20)$ in Figure 3.",
        "We computed α(10000) in 7.4 seconds.",
        "We checked γ(20) to 50 digits.",
        "The sizes fall at n = 3, 18, 104, 195, 227.",
    ],
)
def test_the_mathematics_of_a_draft_is_not_taken_for_values(tmp_path, layout, remark):
    values = f"The terms are {LAYOUTS[layout]}" if layout == "list" else LAYOUTS[layout]
    for text in (f"{remark}\n\n{values}", f"{values}\n{remark}\n"):
        report = check(tmp_path, text)
        assert (report.checked, report.wrong) == (18, 0)
        assert status(tmp_path, text.replace(str(ALPHA[16]), str(MISPRINT))) == 1


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        (r"So $\alpha_1 = \alpha_2 = \alpha_5 = 1$.", r"So $\alpha_1 = \alpha_4 = \alpha_5 = 1$."),
        ("So α(9) is equal to 50.", "So α(9) is equal to 51."),
        ("The first are 1, 1, 0, -1, and so on.", "The first are 1, 1, 7, -1, and so on."),
    ],
)
def test_small_values_in_a_sentence_are_checked(tmp_path, right, wrong):
    table = f"The integers alpha\n{{}}\n\n{LAYOUTS['markdown']}"
    assert status(tmp_path, table.format(right)) == 0
    assert status(tmp_path, table.format(wrong)) == 1


def across(name, values):
    return f"{name} & {' & '.join(map(str, values))} \\\\\n"


BESIDE = {
    "a footnote": LAYOUTS["markdown"].replace(" 0 |", " 0[^1] |") + "\n[^1]: The only zero.\n",
    "a bare DOI": LAYOUTS["markdown"] + "\nSources\n\n10.1007/978-3-642-30979-3_2\n",
    "a row of Bell numbers": across("$n$", INDICES)
    + across("Bell", BELL[1:19])
    + across(r"$\alpha_n$", ALPHA[1:19]),
    "a quotient": "n,alpha,alpha/n!\n"
    + "".join(f"{n},{ALPHA[n]},{ALPHA[n] / math.factorial(n):e}\n" for n in INDICES),
    "a minus that starts a line": str(ALPHA[1:19])
    .replace(", -1966", ",\n-1966")
    .replace("-", "- "),
}


@pytest.mark.parametrize("form", BESIDE)
def test_what_stands_beside_the_values_spoils_none(tmp_path, form):
    report = check(tmp_path, BESIDE[form])
    assert (report.checked, report.wrong) == (18, 0)
    assert_wrong(tmp_path, BESIDE[form].replace("2180", "2181"), 12)


@pytest.mark.parametrize(
    "remark",
    [
        "For n = 19 I get 7.",
        "alpha = 77777777",
        f"The paper has {MISPRINT} here.",
        "The last term is 77777777.",
        "So a(25) = 7.",
        "For n = 19 we get 77777777.",
        "\n77777777",
    ],
)
def test_a_remark_that_is_nearly_a_term_or_states_one_stops_an_ok(tmp_path, remark):
    assert status(tmp_path, f"{LAYOUTS['markdown']}\n{remark}\n") != 0


@pytest.mark.parametrize("indent", [None, 1])
@pytest.mark.parametrize("field", [{"created": 1700000000}, {"sizes": [10000, 20000, 40000]}])
def test_other_fields_of_json_are_only_unchecked(tmp_path, field, indent):
    terms = {"terms": [{"n": n, "alpha": ALPHA[n]} for n in INDICES]}
    for document in (field | terms, terms | field):
        report = check(tmp_path, json.dumps(document, indent=indent), "t.json")
        assert (report.checked, report.wrong, report.unchecked > 0) == (18, 0, True)


@pytest.mark.parametrize(
    ("heading", "expected"), [("Bell", 0), ("B(n)", 0), ("ns", 0), ("value", 2), ("a(n)", 2)]
)
def test_a_column_is_excused_by_a_heading_that_names_something_else(tmp_path, heading, expected):
    rows = "".join(f"{n},{ALPHA[n]},{BELL[n]}\n" for n in INDICES)
    assert status(tmp_path, f"n,alpha,{heading}\n{rows}") == expected
    arrays = {"n": list(INDICES), "alpha": ALPHA[1:19], heading: BELL[1:19]}
    assert status(tmp_path, json.dumps(arrays)) == expected


def test_the_words_of_a_log_outweigh_its_clock(tmp_path):
    text = "".join(f"[12:00:01] n={n} alpha={ALPHA[n]}\n" for n in INDICES)
    assert status(tmp_path, text) == 0
    assert_wrong(tmp_path, text.replace("=-9", "=-6"), 7)


F = TERMS["A000587"][:21]
MISREAD = {
    "wiki": "".join(f"|-\n| {n} || {f}\n" for n, f in enumerate(F)).replace(" -", " &minus;"),
    "wiki, a cell to a line": "".join(f"|-\n| {n}\n| {f}\n" for n, f in enumerate(F)),
    "diff": "+++ b/b000587.txt\n@@ -0,0 +1,21 @@\n"
    + "".join(f"+{n} {f}\n" for n, f in enumerate(F)),
    "r@{.}l": "$n$ & \\multicolumn{2}{c}{$\\gamma(n)$} \\\\\n"
    + "".join(f"{n} & {GAMMA[n]:.7f} \\\\\n".replace(".", "&") for n in range(21)),
    "an index above its value": "array(21) {\n"
    + "".join(f"  [{n}]=>\n  int({ALPHA[n]})\n" for n in range(21)),
    "a list that starts again": str([*ALPHA[:16], *ALPHA[10:21]]),
}


@pytest.mark.parametrize("form", MISREAD)
def test_a_right_file_that_is_misread_is_not_accused(tmp_path, form):
    assert status(tmp_path, MISREAD[form]) != 1


@pytest.mark.parametrize("heading", ["alpha", "value"])
@pytest.mark.parametrize("first_formula", [0, 12])
def test_a_placeholder_for_a_formula_is_no_value(tmp_path, heading, first_formula):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["n", heading])
        for n in range(18):
            sheet.write_row(n + 1, 0, [n, "=999" if n >= first_formula else ALPHA[n]])
    assert "recalculate" in refusal(tmp_path / "t.xlsx")


@pytest.mark.parametrize(
    ("member", "advice"),
    [
        ("word/document.xml", "copy its table"),
        ("content.xml", "copy its table"),
        ("t.csv", "unpack"),
    ],
)
def test_only_an_archive_is_told_to_unpack(tmp_path, member, advice):
    with zipfile.ZipFile(tmp_path / "t.zip", "w") as archive:
        archive.writestr(member, "<document/>")
    assert advice in refusal(tmp_path / "t.zip")


def test_following_the_advice_on_a_vague_heading_works(tmp_path):
    records = [{"n": n, "alpha": ALPHA[n], "value": BELL[n]} for n in INDICES]
    support.write(tmp_path / "t.json", json.dumps(records))
    said = refusal(tmp_path / "t.json")
    assert "name that column" in said
    assert "comment" not in said and "heading" not in said
    assert status(tmp_path, json.dumps(records).replace("value", "time")) == 0


def test_a_few_files_of_an_edition_are_checked_and_the_rest_named(tmp_path):
    data, part = support.write_data(tmp_path, "-n", 20, "--digits", 12), tmp_path / "part"
    part.mkdir()
    for name in ("gamma_sequence.csv", "SHA256SUMS"):
        shutil.copy(data / name, part)
    done = support.run("verify", part)
    assert done.returncode == 2
    assert "INCOMPLETE: 21 rows" in done.stdout
    assert "gamma_sequence.json" in done.stderr and "bfiles/alpha.txt" in done.stderr
    csv = part / "gamma_sequence.csv"
    csv.write_bytes(csv.read_bytes().replace(b"-1966797", b"-1996797"))
    done = support.run("verify", part)
    assert (done.returncode, "n = 16, alpha" in done.stdout) == (1, True)
