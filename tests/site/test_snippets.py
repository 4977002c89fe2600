"""Runs each program as the site shows it."""

import json
import subprocess
import sys
from decimal import Decimal

import pytest

import support
from pages import PERMANENT, article, rows

NAMES = sorted(path.name for path in (support.ROOT / "templates/snippets").glob("*.*"))


@pytest.fixture(scope="module")
def shown(default_build):
    pages = [article(default_build, address) for address in PERMANENT]
    return {
        block["id"]: block.code.get_text() for page in pages for block in page(class_="snippet")
    }


@pytest.fixture(scope="module")
def long_data(tmp_path_factory):
    """Long enough to pass Python's limit on the digits of an integer."""
    out = tmp_path_factory.mktemp("long")
    assert support.run("data", "-n", "2030", "--out", str(out)).returncode == 0
    return out / "data"


def test_every_highlighted_block_is_a_tested_snippet(default_build, shown):
    blocks = [
        block for each in PERMANENT for block in article(default_build, each)(class_="highlight")
    ]
    assert len(blocks) == len(shown)
    assert sorted(shown) == sorted(name.replace(".", "-") for name in NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_a_snippet_prints_the_data(name, shown, long_data, program):
    command = {
        "py": lambda: [sys.executable, "-"],
        "mjs": lambda: [program("nodejs", "node"), "--input-type=module"],
        "gp": lambda: [program("pari-gp", "gp"), "-q", "-f"],
    }[name.split(".")[1]]()
    code = shown[name.replace(".", "-")]
    printed = subprocess.check_output(command, input=code, text=True, cwd=long_data)
    if name.startswith("load"):
        last = (long_data / "gamma_sequence.csv").read_text().splitlines()[-1].split(",")
        assert list(map(Decimal, printed.split())) == list(map(Decimal, last[:3]))
    else:
        assert json.loads(printed) == [int(row["alpha"]) for row in rows()[:21]]
