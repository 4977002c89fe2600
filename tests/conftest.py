import os
import shutil

import pytest

import support


def pytest_sessionfinish(session):
    """With GAMMASEQ_NO_SKIPS set, as in CI, a skipped test fails the run."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("GAMMASEQ_NO_SKIPS") and reporter.stats.get("skipped"):
        reporter.write_line("\nTests were skipped, and GAMMASEQ_NO_SKIPS forbids that.")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def program():
    """Finds a program, or skips the test and says what to install."""

    def find(package, *names):
        found = next(filter(None, map(shutil.which, names)), None)
        return found or pytest.skip(f"needs {names[0]}: install the package {package}")

    return find


def _build(factory, *options):
    out = factory.mktemp("build")
    done = support.run("build", "--out", str(out), *options)
    assert done.returncode == 0, done.stderr
    return out


@pytest.fixture(scope="session")
def default_build(tmp_path_factory):
    return _build(tmp_path_factory)


@pytest.fixture(scope="session")
def small_build(tmp_path_factory):
    url = "https://example.org/a b/\"'><i>{x}:"
    return _build(tmp_path_factory, "-n", "5", "--digits", "1", "--site-url", url)
