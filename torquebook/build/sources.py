"""Digests of the program and of a project, by which a build knows that nothing has changed."""

import sys
from collections.abc import Iterator
from pathlib import Path

import torquebook
from torquebook.build.folder import SOURCE_FOLDERS
from torquebook.build.manifest import digest, files_in
from torquebook.limits import FILE_BYTES
from torquebook.resources import BUNDLED, is_inside


def program_digest() -> str:
    """Our own code, and the versions of Python and of every installed library."""
    code = sorted(Path(torquebook.__file__).parent.rglob("*.py"))
    libraries = {
        path.name for folder in sys.path if folder for path in Path(folder).glob("*.dist-info")
    }
    return digest([sys.version, *sorted(libraries), *(path.read_bytes() for path in code)])


def project_digest(root: Path) -> str:
    return digest(part for base in dict.fromkeys((BUNDLED, root)) for part in _parts(base))


def _parts(base: Path) -> Iterator[str | bytes]:
    files = {
        f"{f}/{name}": path for f in SOURCE_FOLDERS for name, path in files_in(base / f).items()
    }
    for name, path in {**files, "mkdocs.yml": base / "mkdocs.yml"}.items():
        yield name
        if path.is_file() and is_inside(path, base):
            with path.open("rb") as file:
                yield file.read(FILE_BYTES + 1)
