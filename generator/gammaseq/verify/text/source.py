"""A file as text, whatever its packing, encoding and line ends."""

import gzip
import json
import os
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from gammaseq import limits
from gammaseq.report import Unreadable

HEAD = 1 << 16

_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
_FOREIGN = (
    (rb"\xd0\xcf\x11\xe0", "an old Office file; save it as CSV, or copy its table to a text file"),
    (rb"%PDF-", "a PDF file; copy its table into a text file"),
    (rb"\{\\rtf", "a rich-text document; save it as plain text"),
    (rb"\x1f\x8b|BZh[1-9]1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf", "compressed; unpack it first"),
    (rb"(?s).{257}ustar", "a tar archive; unpack it first"),
    (rb"version https://git-lfs", "a Git LFS pointer; fetch the real file with `git lfs pull`"),
)
_WEB_PAGE = re.compile(r"\s*<(!doctype|!--|\?xml|html|head|body|table|meta|title|pre|h1)", re.I)
# For bytes that are not UTF-8. Code pages agree on digits, and mostly on dashes and spaces.
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(256)}


def _decoded(content: bytes) -> str:
    head = content[:HEAD]
    if (marked := json.detect_encoding(head)) in ("utf-16", "utf-32"):
        return content.decode(marked, "replace")
    # Without a mark, UTF-16 shows as a zero beside most characters.
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head[start::2]) / 2:
            return content.decode(encoding, "replace")
    text = content.decode("utf-8-sig", "surrogateescape")
    return text if text.isascii() else text.translate(_WINDOWS_1252)


def _refuse_foreign(head: bytes) -> None:
    for signature, what in _FOREIGN:
        if re.match(signature, head):
            raise Unreadable(f"it is {what}")
    if _WEB_PAGE.match(text := _decoded(head)):
        advice = "download the file itself again, or copy the table into a text file"
        raise Unreadable(f"it is a web page (HTML or XML), not a table; {advice}")
    if "\0" in text:
        raise Unreadable("it is binary, not text; save the table as CSV or plain text")


def check_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise Unreadable(f"it is over the limit of {limits.FILE_BYTES // 10**9} GB; split it")


def _spooled(stream: IO[bytes] | gzip.GzipFile, copy: IO[bytes]) -> IO[bytes]:
    """A copy on disk, so that no memory is spent on what proves to be over the limit."""
    while chunk := stream.read(HEAD):
        if not copy.tell() and not chunk.startswith((_GZIP, _ZIP)):
            _refuse_foreign(chunk)
        check_size(copy.tell() + len(chunk))
        copy.write(chunk)
    return copy


def _head(stream: IO[bytes]) -> bytes:
    stream.seek(0)
    head = stream.read(HEAD)
    stream.seek(0)
    return head


@contextmanager
def _opened(path: Path | None) -> Iterator[IO[bytes]]:
    if path is None and sys.stdin is None:
        raise Unreadable("it is closed")
    with (
        path.open("rb") if path else nullcontext(sys.stdin.buffer) as given,
        TemporaryFile() as copy,
        TemporaryFile() as unpacked,
    ):
        stream = given if path and path.is_file() else _spooled(given, copy)
        check_size(stream.seek(0, os.SEEK_END))
        try:
            if _head(stream).startswith(_GZIP):
                stream = _spooled(gzip.GzipFile(fileobj=stream, mode="rb"), unpacked)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise Unreadable(f"its gzip is damaged ({error}); get one that unpacks") from None
        yield stream


def texts(path: Path | None) -> dict[str, str]:
    """The text of the file or of standard input, under ""; or of each sheet, under its name."""
    with _opened(path) as stream:
        if (head := _head(stream)).startswith(_ZIP):
            from gammaseq.verify.text import workbooks

            return workbooks.sheets(stream)
        _refuse_foreign(head)
        text = _decoded(stream.read())
    return {"": text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text}
