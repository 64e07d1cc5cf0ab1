"""Guards the output folder: one build at a time, and the whole folder replaced or none of it."""

import contextlib
import ctypes
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import filelock

from torquebook.build.manifest import MANIFEST
from torquebook.faults import Fault, FaultsFound, Place

_AT_FDCWD = -100
_RENAME_EXCHANGE = 2


@contextlib.contextmanager
def claimed(out: Path, root: Path) -> Iterator[Path]:
    """Yields an empty folder beside `out` to build in, having cleared up after a killed build."""
    _refuse_foreign(out, root)
    out.parent.mkdir(parents=True, exist_ok=True)
    work = out.with_name(f".{out.name}.torquebook")
    lock = filelock.FileLock(out.with_name(f"{work.name}.lock"))
    try:
        lock.acquire(timeout=0)
    except filelock.Timeout:
        print(f"Waiting for another build of {out} to finish.", file=sys.stderr)
        lock.acquire()
    try:
        _clear(work, out)
        (work / "new").mkdir(parents=True)
        yield work / "new"
    finally:
        _clear(work, out)
        lock.release()


def publish(new: Path, out: Path) -> None:
    if not out.exists():
        new.rename(out)
    elif not _exchange(new, out):
        out.rename(new.with_name("old"))
        new.rename(out)


def _clear(work: Path, out: Path) -> None:
    """Puts the last good output back if a build stopped between its two renames."""
    if (work / "old").is_dir() and not out.exists():
        (work / "old").rename(out)
    shutil.rmtree(work, ignore_errors=True)


def _exchange(a: Path, b: Path) -> bool:
    """Swaps two folders in one step, where the system can (Linux)."""
    if sys.platform != "linux":
        return False
    rename = getattr(ctypes.CDLL(None), "renameat2", None)
    names = (_AT_FDCWD, os.fsencode(a), _AT_FDCWD, os.fsencode(b))
    return rename is not None and rename(*names, _RENAME_EXCHANGE) == 0


def _refuse_foreign(out: Path, root: Path) -> None:
    if root.is_relative_to(out) or any(out.is_relative_to(root / f) for f in SOURCE_FOLDERS):
        cause = "the output would lie over the project's own files"
    elif out.exists() and not out.is_dir():
        cause = "this is a file, not a folder"
    elif out.exists() and any(out.iterdir()) and not (out / MANIFEST).is_file():
        cause = "this folder holds files that Torquebook did not make, and is left as it is"
    else:
        return
    raise FaultsFound([Fault(Place(str(out)), cause, "give --out a new or empty folder")])


SOURCE_FOLDERS = ("content", "locales", "templates", "site")
