"""Stages pages as Markdown beside a derived mkdocs.yml, and has MkDocs or Zensical build them."""

import importlib.util
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import babel
import jinja2
import yaml
from jinja2.sandbox import SandboxedEnvironment

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.jobs import Edition
from torquebook.site.page import Page
from torquebook.site.sources import CONFIGURATION, configuration, site_files
from torquebook.views import addresses

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def generate(edition: Edition, pages: Iterable[tuple[str, Page]], out: Path) -> None:
    """Writes each page under its name in dist/, which ends in index.html."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        settings = _derived(edition)
        write(folder / CONFIGURATION, yaml.safe_dump(settings, allow_unicode=True))
        for name, data in site_files(edition.catalogue.root, "theme").items():
            write(folder / "theme" / name, data)
        names = {}
        for name, page in pages:
            names[name] = Path(name).relative_to(edition.code)
            write(folder / "pages" / names[name].with_suffix(".md"), _markdown(page))
        build = _zensical if settings["extra"]["builder"] == "zensical" else _mkdocs
        if names:
            build(folder / CONFIGURATION)
        for name, built in names.items():
            write(out / name, (folder / "built" / built).read_bytes())


def write(path: Path, data: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data.encode("utf-8") if isinstance(data, str) else data)


def _markdown(page: Page) -> str:
    """All is front matter: Markdown takes longer to pass raw HTML by than we take to make it."""
    fields = {key: f"{value}" for key, value in vars(page).items()}
    matter = yaml.dump(fields, Dumper=_Dumper, default_style='"', allow_unicode=True, width=2**30)
    return f"---\n{matter}---\n"


def _derived(edition: Edition) -> dict[str, Any]:
    catalogue, lang = edition.catalogue, edition.lang
    base = configuration(catalogue.root)
    direction = babel.Locale.parse(lang.code).text_direction
    return {
        "site_name": str(lang.plain(catalogue.file.title)),
        "site_url": addresses.public_page(catalogue, lang.code) or "",
        "docs_dir": "pages",
        "site_dir": "built",
        "theme": {**base["theme"], "name": "material", "custom_dir": "theme", "language": lang.tag},
        "extra": {**base["extra"], "direction": direction},
        "plugins": [],
        # The header is the whole navigation; a tree of every size would be redone for each page.
        "nav": [],
        "not_in_nav": "*",
    }


class _ThemeLoader(jinja2.FileSystemLoader):
    def list_templates(self) -> list[str]:
        """Spares each run a walk over the theme's thousands of icons and unused assets."""
        return []


def _mkdocs(file: Path) -> None:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    try:
        config = load_config(str(file))
        # A project's theme files run in a sandbox, as its templates do.
        stock = config.theme.get_env()
        sandbox = SandboxedEnvironment(loader=_ThemeLoader(config.theme.dirs), auto_reload=False)
        sandbox.filters.update(stock.filters)
        config.theme.get_env = lambda: sandbox  # type: ignore[method-assign]
        config.theme.static_templates.clear()
        build(config)
    except (MkDocsException, jinja2.TemplateError, TypeError, ValueError) as error:
        raise _failure(f"MkDocs stopped: {error}") from error


def _zensical(file: Path) -> None:
    if not importlib.util.find_spec("zensical"):
        remedy = "run pip install zensical, or set builder to mkdocs"
        raise FaultsFound([Fault(Place(CONFIGURATION), "Zensical is not installed", remedy)])
    command = [sys.executable, "-m", "zensical", "build", "--config-file", file.name]
    run = subprocess.run(
        command, cwd=file.parent, capture_output=True, encoding="utf-8", check=False
    )
    if run.returncode:
        raise _failure(f"Zensical stopped: {run.stderr.strip()[-300:]}")


def _failure(cause: str) -> FaultsFound:
    remedy = f"correct the project's {CONFIGURATION} or site/theme/, or delete its copy"
    return FaultsFound([Fault(Place("site/theme"), cause, remedy)])
