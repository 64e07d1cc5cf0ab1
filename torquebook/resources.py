"""Finds the files that ship with the program, and a project's overrides of them."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel has the templates, site and sample inside the package; a checkout has them beside it.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent


def is_inside(path: Path, folder: Path) -> bool:
    """Whether `path` stays in `folder` once links are followed."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):
        return False


def overlay(root: Path, folder: str) -> dict[str, Path]:
    """Every file of a bundled folder by its relative name, the project's own file winning."""
    files = {}
    for base in (BUNDLED, root):
        for path in (base / folder).rglob("*"):
            if path.is_file() and is_inside(path, base):
                files[path.relative_to(base / folder).as_posix()] = path
    return dict(sorted(files.items()))
