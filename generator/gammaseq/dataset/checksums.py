"""Lists of checksums in the format of `sha256sum`."""

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

NAME = "SHA256SUMS"

_LINE = re.compile(r"([0-9a-fA-F]{64}) [ *](?:\./)?(.+)")


def of_file(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def spell(sums: Mapping[str, str]) -> str:
    return "".join(f"{sums[name]}  {name}\n" for name in sorted(sums))


def read(path: Path) -> dict[str, str]:
    """Checksums by file name. Raises ValueError at a line that is not one."""
    sums: dict[str, str] = {}
    for number, line in enumerate(path.read_text("utf-8", "replace").splitlines(), 1):
        if not (match := _LINE.fullmatch(line)) or match[2] in sums:
            raise ValueError(f"line {number} is not a checksum and a new file name")
        sums[match[2]] = match[1].lower()
    return sums
