import pytest

import support

# By name: N and digits. "long" passes Python's limit on the digits of an integer.
EDITIONS = {
    "N=0": (0, 50),
    "N=1": (1, 2),
    "N=2": (2, 1),
    "one digit": (40, 1),
    "default": (1000, 50),
    "long": (support.FIRST_LONG + 2, 7),
}


@pytest.fixture(scope="session")
def written(tmp_path_factory):
    """Gives the data folder of a named edition, which tests must not change."""
    folders = {}

    def folder(name):
        if name not in folders:
            n_max, digits = EDITIONS[name]
            options = () if name == "default" else ("-n", n_max, "--digits", digits)
            folders[name] = support.write_data(tmp_path_factory.mktemp("edition"), *options)
        return folders[name]

    return folder


@pytest.fixture(params=EDITIONS)
def edition(request, written):
    """The folder, N and digits of each edition in turn."""
    return written(request.param), *EDITIONS[request.param]
