"""A project in; the seconds from saving a file until the preview in Chromium shows it out."""

import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmark import projects
from benchmark.measure import CHECKOUT
from torquebook.system import find_chromium

_TEMPLATE = "templates/site/footer.html"
# Each save puts one more letter after the pattern's match.
_SAVES = {
    "page, content": ("en/poly-norm/ar/", "content/families/poly-norm/ar.yaml", "title: Short"),
    "page, translation": ("pl/poly-norm/ar/", "locales/pl.po", "Krótkie sprzęgło kłowe z"),
    "page, template": ("en/poly-norm/ar/", _TEMPLATE, "</footer>"),
    "datasheet, content": (
        "pdf/poly-norm-ar-en.pdf",
        "content/families/poly-norm/ar.yaml",
        "title: Short",
    ),
}


def measure(project: Path) -> Iterator[tuple[str, float]]:
    """The median of five saves of each kind."""
    (project / _TEMPLATE).parent.mkdir(parents=True)
    shutil.copy(CHECKOUT / _TEMPLATE, project / _TEMPLATE)
    command = [sys.executable, "-m", "torquebook", "serve", "--port=0", f"--project={project}"]
    with subprocess.Popen(command, cwd=CHECKOUT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[2] if server.stdout else ""
            with sync_playwright() as playwright:
                page = playwright.chromium.launch(executable_path=find_chromium()).new_page()
                for name, (path, file, pattern) in _SAVES.items():
                    page.goto(address + path)
                    times = [_save(page, project / file, pattern) for _ in range(5)]
                    yield name, statistics.median(times)
        finally:
            server.terminate()


def _save(page: Page, file: Path, pattern: str) -> float:
    page.wait_for_timeout(1000)
    started = time.monotonic()
    with page.expect_navigation(wait_until="load") as reload:
        projects.edit(file, pattern, r"\g<0>e")
    if not (reload.value and reload.value.ok):
        sys.exit(f"the preview shows a fault after a change to {file}")
    return time.monotonic() - started
