"""The record that a build leaves in dist/: which job made which files, from which inputs.

It marks the folder as Torquebook's own, and makes the folder the cache of the next build.
"""

import hashlib
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ValidationError

MANIFEST = ".torquebook.json"


def _inside(name: str) -> str:
    path = PurePosixPath(name)
    if path.is_absolute() or ".." in path.parts or "\\" in name or ":" in name or "\0" in name:
        raise ValueError(name)
    return name


class Output(BaseModel):
    """`files` maps each name in dist/ to its size and digest."""

    inputs: str
    files: dict[Annotated[str, AfterValidator(_inside)], tuple[int, str]]

    def is_intact(self, folder: Path) -> bool:
        try:
            return all(describe(folder / name) == known for name, known in self.files.items())
        except OSError:
            return False


class Manifest(BaseModel):
    """`sources` is the digest of the project and the call; `notes` is what that build said."""

    sources: str = ""
    notes: list[str] = []
    jobs: dict[str, Output] = {}


def read_manifest(folder: Path) -> Manifest:
    """A missing or damaged record only means that nothing can be reused."""
    try:
        return Manifest.model_validate_json((folder / MANIFEST).read_bytes())
    except (OSError, ValidationError):
        return Manifest()


def write_manifest(folder: Path, manifest: Manifest) -> None:
    (folder / MANIFEST).write_text(manifest.model_dump_json(), encoding="utf-8")


def digest(parts: Iterable[str | bytes]) -> str:
    result = hashlib.sha256()
    for part in parts:
        data = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        result.update(len(data).to_bytes(8) + data)
    return result.hexdigest()[:32]


def describe(path: Path) -> tuple[int, str]:
    data = path.read_bytes()
    return len(data), hashlib.sha256(data).hexdigest()[:32]


def files_in(folder: Path) -> dict[str, Path]:
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {name: path for name, path in sorted(paths.items()) if path.is_file()}
