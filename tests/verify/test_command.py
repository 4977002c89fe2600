import json

import support


def test_the_default_is_the_data_folder():
    done = support.run("verify", cwd=support.ROOT)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.endswith("OK: 1,001 rows of alpha, gamma checked\n")


def test_a_wrong_value_on_standard_input():
    done = support.run("verify", "-", "--json", "--sequence", "ALPHA", input="9 50\n10 267\n")
    report = json.loads(done.stdout)
    assert (done.returncode, report["sequence"], report["checked"]) == (1, "alpha", 2)
    assert report["warnings"] == []
    (mismatch,) = report["mismatches"]
    assert (
        mismatch.items() >= {"n": 10, "column": "alpha", "found": "267", "expected": "-267"}.items()
    )


def test_what_term_prints_passes():
    done = support.run("verify", "-", input=support.run("term", 100, "--json").stdout)
    assert done.stdout.endswith("OK: 1 row of alpha, gamma checked\n")


def test_nothing_to_check_is_no_pass(tmp_path):
    for done in (support.run("verify", "-"), support.run("verify", cwd=tmp_path)):
        assert (done.returncode, done.stdout) == (2, "")
        assert done.stderr.count("\n") == 1


def test_a_file_cannot_drive_the_terminal():
    done = support.run("verify", "-", input="\x1b[2Jtitle\nn,alpha\n1,\x1b]0;x\x07\n\x9b2,1\n")
    assert done.returncode == 1
    assert done.stdout.replace("\n", "").isprintable()
