"""A project's folder in, stamps out that change whenever one of its source files is saved."""

import contextlib
import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from torquebook.resources import BUNDLED

# What editors write beside the file that is being edited.
_BY_PRODUCTS = ("~", ".swp", ".tmp", ".bak", ".mo")


class Stamps(NamedTuple):
    content: str
    locales: str
    looks: str

    def __str__(self) -> str:
        return "-".join(self)


def read_stamps(root: Path) -> Stamps:
    bases = list(dict.fromkeys((root, BUNDLED)))
    looks = [base / name for base in bases for name in ("templates", "site", "mkdocs.yml")]
    return Stamps(_stamp([root / "content"]), _stamp([b / "locales" for b in bases]), _stamp(looks))


def _stamp(paths: list[Path]) -> str:
    files = [str(path) for path in paths if not path.is_dir()]
    for folder, folders, names in (step for path in paths for step in os.walk(path)):
        folders[:] = [name for name in folders if not name.startswith(".")]
        files += [
            f"{folder}/{name}"
            for name in names
            if not name.startswith((".", "#")) and not name.endswith(_BY_PRODUCTS)
        ]
    seen = []
    for file in sorted(files):
        with contextlib.suppress(OSError):
            status = os.stat(file)  # noqa: PTH116 (several times as quick, and this is polled)
            seen.append((file, status.st_mtime_ns, status.st_ctime_ns, status.st_size))
    return hashlib.sha256(ascii(seen).encode()).hexdigest()[:12]
