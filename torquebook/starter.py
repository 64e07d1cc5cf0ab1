"""A folder in; a new catalogue project in it out, whole, or else nothing written at all."""

import contextlib
import tempfile
from collections.abc import Mapping
from pathlib import Path

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.language.po import parse_po
from torquebook.model.load import read_catalogue
from torquebook.resources import BUNDLED
from torquebook.translation.glossary import GLOSSARY
from torquebook.translation.update import updated_files
from torquebook.translation.writing import write_po

_IGNORED = b"/dist/\n/.dist.torquebook*\n*.mo\n"


def start_project(folder: Path, *, full: bool) -> None:
    """`full` takes the whole sample catalogue in place of the small made-up one."""
    if full:
        files = _files(BUNDLED, "content/**/*") | _files(BUNDLED, "locales/*.po")
    else:
        files = _files(BUNDLED / "starter", "**/*")
    for pattern in (GLOSSARY, "schemas/*.json", ".vscode/settings.json"):
        files |= _files(BUNDLED, pattern)
    files |= _locales(files) | {".gitignore": _IGNORED}
    _refuse_to_overwrite(folder, list(files))
    _create(folder, files)


def _files(base: Path, pattern: str) -> dict[str, bytes]:
    paths = sorted(path for path in base.glob(pattern) if path.is_file())
    return {path.relative_to(base).as_posix(): path.read_bytes() for path in paths}


def _locales(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The messages that this project has and no others, translated as far as the program's are."""
    with tempfile.TemporaryDirectory() as scratch:
        _create(Path(scratch), files)
        catalogue, faults = read_catalogue(Path(scratch))
        if faults:
            raise FaultsFound(faults)
        locales = updated_files(catalogue, catalogue.file.languages[1:])
    parsed = (parse_po(data, name) for name, data in locales.items())
    return {po.name: write_po(filter(None, [po.header, *po.current.values()])) for po in parsed}


def _refuse_to_overwrite(folder: Path, names: list[str]) -> None:
    """Names the outermost thing in the way, so that a whole project is one fault and not fifty."""
    taken = {folder / name.partition("/")[0] for name in names if _is_there(folder / name)}
    parents = {parent for name in names for parent in (folder / name).parents}
    taken |= {parent for parent in parents if _is_there(parent) and not parent.is_dir()}
    if taken:
        cause, remedy = "it exists, and init overwrites nothing", "name a new or empty folder"
        raise FaultsFound(Fault(Place(str(path)), cause, remedy) for path in taken)


def _is_there(path: Path) -> bool:
    return path.exists() or path.is_symlink()


def _create(folder: Path, files: Mapping[str, bytes]) -> None:
    with contextlib.ExitStack() as undo:
        for name, data in files.items():
            path = folder / name
            for parent in reversed(path.parents):
                if not parent.is_dir():
                    parent.mkdir()
                    undo.callback(parent.rmdir)
            with path.open("xb") as file:
                undo.callback(path.unlink)
                file.write(data)
        undo.pop_all()
