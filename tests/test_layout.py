import ast
from importlib.util import resolve_name

import yaml

import support
from gammaseq import about

MATHS = support.ROOT / "generator/gammaseq/maths"


def imports(path):
    """The full name of everything that a module imports, at any depth of its code."""
    package = ".".join(path.parent.relative_to(support.ROOT / "generator").parts)
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def test_maths_imports_nothing_else_of_the_package():
    names = {name for path in MATHS.rglob("*.py") for name in imports(path)}
    parts = {tuple(name.split(".")[:2]) for name in names if name.startswith("gammaseq")}
    assert parts == {("gammaseq", "maths")}


def test_the_citation_file_agrees_with_the_package():
    cff = yaml.safe_load((support.ROOT / "CITATION.cff").read_bytes())
    assert cff["title"] == about.TITLE
    assert cff["authors"] == [{"name": about.AUTHOR}]
    assert cff["version"] == about.__version__
    assert cff["license"] == about.DATA_LICENCE
    assert cff["date-released"].year == about.YEAR
