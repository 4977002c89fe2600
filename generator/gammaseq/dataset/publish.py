"""Replacing output folders whole or not at all.

Everything is first written under a hidden work folder. Only when all of it is there are the new
folders swapped with the old. Linux swaps in one step; elsewhere it takes two renames, and if the
process dies between them the next run puts the old folder back.
"""

import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from gammaseq.dataset import ownership, system
from gammaseq.errors import GammaseqError

WORK = ".gammaseq-work"
DATA, SITE, PAGES = "data", "site", "build/pages"


class Staging:
    """New versions of some folders of `out`, written under `root` and then committed."""

    def __init__(self, out: Path, folders: Sequence[str]) -> None:
        self.out, self.folders = out, folders
        self.root = out / WORK / "new"

    def _target(self, name: str) -> Path:
        # Where data/ is a link, the folder behind it is replaced and the link stays.
        return Path(os.path.realpath(self.out / name))

    def _aside(self, name: str) -> Path:
        return self.out / WORK / f"old-{Path(name).name}"

    def check(self) -> None:
        for name in self.folders:
            target = self._target(name)
            nearest = next(path for path in (target, *target.parents) if os.path.lexists(path))
            if not nearest.is_dir():
                raise GammaseqError(f"{nearest} is not a folder; move it or choose another --out")
            if nearest.stat().st_dev != self.out.stat().st_dev:
                raise GammaseqError(
                    f"{self.out / name} is on another file system than {self.out}, so it cannot "
                    "be replaced in one step; choose an --out on that file system"
                )

    def clear(self) -> None:
        """Remove the work folder, first putting back any folder that a killed run set aside."""
        for name in (DATA, SITE, PAGES):
            if self._aside(name).exists() and not self._target(name).exists():
                self._aside(name).rename(self._target(name))
        if os.path.lexists(self.out / WORK):
            shutil.rmtree(self.out / WORK)

    def _swap(self, name: str, undo: ExitStack) -> None:
        new, target = self.root / name, self._target(name)
        if target.exists():
            if system.exchange(new, target):
                undo.callback(system.exchange, new, target)
                return
            undo.callback(target.rename(self._aside(name)).rename, target)
        target.parent.mkdir(parents=True, exist_ok=True)
        undo.callback(new.rename(target).rename, new)

    def commit(self) -> int:
        """Put every new folder in place, or none. Returns how many foreign files were kept."""
        kept = 0
        for name in self.folders:
            if (target := self._target(name)).exists():
                kept += ownership.carry_over(target, self.root / name)
                shutil.copymode(target, self.root / name)
        # A process cannot stay in a folder that is about to go, as with `--out ..` inside data/.
        here = Path.cwd()
        with system.uninterrupted():
            with ExitStack() as undo:
                for name in self.folders:
                    self._swap(name, undo)
                undo.pop_all()
            if here.is_dir():
                os.chdir(here)
            self.clear()
        return kept


@contextmanager
def staged(out: Path, folders: Sequence[str]) -> Iterator[Staging]:
    """Lock `out` and give a Staging. Whatever is not committed is removed."""
    if out.exists() and not out.is_dir():
        raise GammaseqError(f"{out} is not a folder; choose another --out")
    out.mkdir(parents=True, exist_ok=True)
    staging = Staging(out.resolve(), folders)
    with system.locked(out):
        staging.clear()
        staging.check()
        try:
            staging.root.mkdir(parents=True)
            yield staging
        finally:
            with system.uninterrupted():
                staging.clear()
