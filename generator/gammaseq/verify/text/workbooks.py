"""The sheets of an .xlsx or .ods workbook, as text with a line for each row."""

import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import ROUND_DOWN, Context, Decimal
from typing import IO
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse

from python_calamine import CalamineError, CalamineWorkbook

from gammaseq import limits
from gammaseq.report import Unreadable
from gammaseq.verify.text.markup import UNSAVED
from gammaseq.verify.text.source import check_size

_SHOWN = 15
# What a zip file that cannot be read is, by the names of its members.
_UNREADABLE = {
    r"^$|xl/workbook\.xml": "a damaged workbook or archive; get it again, or save it as CSV",
    r"(document|content|Types\])\.xml": "an unreadable document; copy its table to a text file",
    "": "a zip archive; unpack it first",
}
# A sheet, a row and a column from 0, and an error or `UNSAVED`, which calamine gives as empty.
_Cell = tuple[str, int, int, str]


def _double(value: float) -> str:
    """A number as it was typed, or to the 15 digits that a spreadsheet vouches for."""
    if value.is_integer() and abs(value) <= 2**53:
        return str(int(value))
    typed = Decimal(repr(value))
    if len(typed.as_tuple().digits) <= _SHOWN:
        return str(typed)
    # Rounding up from three quarters leaves a double that is one bit off rounded or truncated.
    quarter = Decimal("0.25").scaleb(typed.adjusted() + 1 - _SHOWN).copy_sign(typed)
    return str(Context(_SHOWN, ROUND_DOWN).add(typed, quarter))


def _line(row: Iterable[object]) -> str:
    cells = (_double(v) if isinstance(v, float) else " ".join(str(v).split()) for v in row)
    return "\t".join(cells).rstrip("\t") + "\n"


def _attributes(element: Element) -> dict[str, str]:
    """Without their namespaces. Of two that then have one name, the later holds."""
    return {name.rpartition("}")[2]: value for name, value in element.items()}


def _rows(stream: IO[bytes], tag: str) -> Iterator[Element]:
    for _, element in iterparse(stream):
        if element.tag.rpartition("}")[2] == tag:
            yield element
            element.clear()


def _xlsx_cells(archive: zipfile.ZipFile) -> Iterator[_Cell]:
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): re.sub("^(/?xl/)?", "xl/", link.get("Target", "")) for link in links}
    book = fromstring(archive.read("xl/workbook.xml"))
    # A program that cannot calculate saves 0 for a formula, and asks the reader to calculate.
    is_stale = any(each.get("fullCalcOnLoad") in ("1", "true") for each in book)
    placeholders = (None, "", "0") if is_stale else (None, "")
    for sheet in map(_attributes, book.findall(".//{*}sheet")):
        row = -1
        for element in _rows(archive.open(parts[sheet["id"]]), "row"):
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                column += 1
                if address := re.fullmatch("([A-Z]+)([0-9]+)", cell.get("r", "")):
                    letters = enumerate(reversed(address[1]))
                    column = sum((ord(letter) - ord("@")) * 26**k for k, letter in letters) - 1
                    row = int(address[2]) - 1
                value, has_formula = cell.findtext("{*}v"), cell.find("{*}f") is not None
                if cell.get("t") == "e":
                    yield sheet["name"], row, column, value or UNSAVED
                elif has_formula and value in placeholders and cell.get("t") != "str":
                    yield sheet["name"], row, column, UNSAVED
                elif len(cell):
                    yield sheet["name"], row, column, ""


def _ods_cells(archive: zipfile.ZipFile) -> Iterator[_Cell]:
    """Of a cell that is repeated, only the last."""
    for table in _rows(archive.open("content.xml"), "table"):
        name, row = _attributes(table)["name"], -1
        for element in table.iterfind(".//{*}table-row"):
            row, column = row + int(_attributes(element).get("number-rows-repeated", 1)), -1
            for cell in element:
                said = _attributes(cell)
                column += int(said.get("number-columns-repeated", 1))
                if said.get("value-type") == "error":
                    yield name, row, column, "".join(cell.itertext())
                elif "value-type" in said:
                    yield name, row, column, ""
                elif "formula" in said and not len(cell):
                    yield name, row, column, UNSAVED


def _survey(archive: zipfile.ZipFile) -> dict[str, dict[tuple[int, int], str]]:
    """The cells that calamine would drop. It fills a sheet's rectangle, so that is bounded."""
    texts = defaultdict[str, dict[tuple[int, int], str]](dict)
    extents = dict[str, tuple[int, int]]()
    read = _ods_cells if "content.xml" in archive.namelist() else _xlsx_cells
    for sheet, row, column, text in read(archive):
        height, width = extents.get(sheet, (0, 0))
        extents[sheet] = height, width = max(height, row + 1), max(width, column + 1)
        if height * width > limits.SHEET_CELLS:
            raise Unreadable(
                f"its sheet {sheet!r} reaches row {height:,} and column {width:,}, which is over "
                f"the limit of {limits.SHEET_CELLS:,} cells; delete any stray cell there"
            )
        if text:
            texts[sheet][row, column] = text
    return texts


def sheets(stream: IO[bytes]) -> dict[str, str]:
    names = ""
    try:
        with zipfile.ZipFile(stream) as archive:
            names = " ".join(archive.namelist())
            check_size(sum(member.file_size for member in archive.infolist()))
            dropped = _survey(archive)
        stream.seek(0)
        book = CalamineWorkbook.from_filelike(stream)
        grids = {name: book.get_sheet_by_name(name).to_python(False) for name in book.sheet_names}
    except (zipfile.BadZipFile, zlib.error, CalamineError, ParseError, KeyError, ValueError):
        what = next(what for member, what in _UNREADABLE.items() if re.search(member, names))
        raise Unreadable(f"it is {what}") from None
    for name, grid in grids.items():
        for (row, column), text in dropped[name].items():
            grid += ([] for _ in range(len(grid), row + 1))
            grid[row] += [""] * (column + 1 - len(grid[row]))
            grid[row][column] = text
    return {name: "".join(map(_line, grid)) for name, grid in grids.items()}
