"""Reads what the site is made from: its own files, mkdocs.yml, and whatever a job depends on."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.jobs import Edition
from torquebook.model.catalogue import Family
from torquebook.resources import BUNDLED, is_inside, overlay
from torquebook.textfile import read_bytes, read_text

CONFIGURATION = "mkdocs.yml"
_BUILDERS = ("mkdocs", "zensical")


def site_files(root: Path, folder: str) -> dict[str, bytes]:
    """A folder of site/, the project's own files winning."""
    return _overlaid(root, f"site/{folder}")


def _overlaid(root: Path, folder: str) -> dict[str, bytes]:
    return {
        name: read_bytes(root if path == root / folder / name else BUNDLED, f"{folder}/{name}")
        for name, path in overlay(root, folder).items()
        if not path.name.startswith(".")
    }


def configuration(root: Path) -> dict[str, dict[str, Any]]:
    """The `theme` and `extra` of mkdocs.yml, with the project's over the standard ones."""
    settings: dict[str, dict[str, Any]] = {"theme": {}, "extra": {}}
    for base in (BUNDLED, root) if (root / CONFIGURATION).exists() else (BUNDLED,):
        try:
            given = yaml.safe_load(read_text(base, CONFIGURATION)) or {}
            for key, values in settings.items():
                values.update(given.get(key) or {})
        except (yaml.YAMLError, AttributeError, TypeError, ValueError, RecursionError) as error:
            mark = getattr(error, "problem_mark", None)
            place = Place(CONFIGURATION, mark.line + 1) if mark else Place(CONFIGURATION)
            cause = getattr(error, "problem", None) or "theme and extra must hold keys"
            remedy = "correct it, or delete the file to use the standard one"
            raise FaultsFound([Fault(place, cause, remedy)]) from None
    if settings["extra"]["builder"] not in _BUILDERS:
        cause, remedy = "extra.builder is not known", f"write {' or '.join(_BUILDERS)}"
        raise FaultsFound([Fault(Place(CONFIGURATION), cause, remedy)])
    return settings


def page_inputs(edition: Edition, family: Family | None = None) -> list[str | bytes]:
    """All that pages are made from; for a `family`, less the other families' figures and texts.

    Reading these is far quicker than rendering the pages to see whether they have changed.
    """
    catalogue, root = edition.catalogue, edition.catalogue.root
    others = [f"content/families/{f}/" for f in catalogue.families if family and f != family.id]
    files = {
        name: data
        for name, data in content_files(root)
        if name.endswith("/quantities.yaml") or not name.startswith(tuple(others))
    }
    for folder in ("templates/site", "templates/shared", "site/theme"):
        files |= {f"{folder}/{name}": data for name, data in _overlaid(root, folder).items()}
    foreign = {(text.context, text.msgid) for text in catalogue.texts}
    foreign -= {(t.context, t.msgid) for t in catalogue.texts if t.place.file in files}
    return [
        *(part for item in files.items() for part in item),
        repr(configuration(root)),
        repr([item for item in edition.lang.messages.forms.items() if item[0] not in foreign]),
        repr([edition.lang.messages.plural(count) for count in range(200)]),
        # The footer names every family.
        *(other.file.name for other in catalogue.families.values()),
    ]


def content_files(root: Path) -> Iterator[tuple[str, bytes]]:
    for path in sorted((root / "content").rglob("*.yaml")):
        if path.is_file() and is_inside(path, root):
            name = path.relative_to(root).as_posix()
            yield name, read_bytes(root, name)
