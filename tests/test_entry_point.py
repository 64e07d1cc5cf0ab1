"""build.py, and the advice on system packages."""

import re
import subprocess
import sys

import pytest

import build
from torquebook import system


def test_every_requirement_is_bounded_pinned_and_installed():
    pins = build.PINS.read_text(encoding="utf-8").lower().replace("_", "-")
    for requirement in build.requirements(testing=True):
        name = re.fullmatch(r"([\w-]+)(\[\w+])?>=[\d.]+,<[\d.]+", requirement)[1]
        assert f"\n{name}==" in pins
        assert build.is_installed(requirement), requirement


@pytest.mark.parametrize("requirement", ["jinja2>=1,<2", "jinja2>=900,<901", "no-such>=1,<2"])
def test_wrong_or_missing_version_is_not_installed(requirement):
    assert not build.is_installed(requirement)


@pytest.mark.parametrize(
    ("platform", "manager", "advice"),
    [
        ("linux", "apt-get", "run: sudo apt-get install libharfbuzz-subset0 chromium"),
        ("linux", "dnf", "run: sudo dnf install harfbuzz chromium"),
        ("darwin", None, "run: brew install harfbuzz chromium"),
        ("linux", None, "install HarfBuzz-Subset and Chromium with your system's package manager"),
        ("win32", None, "install MSYS2"),
    ],
)
def test_advice_is_for_this_system(monkeypatch, platform, manager, advice):
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setattr(system.shutil, "which", lambda name: name == manager)
    assert system.install_advice(["HarfBuzz-Subset", "Chromium"]).startswith(advice)


def test_missing_pango_gets_advice_and_no_traceback(sample):
    sample.write("weasyprint.py", "print('a banner'); raise OSError('cannot load library')")
    words = ["datasheet", "jaw/standard"]
    script = f"import sys; sys.path.append({str(build.CHECKOUT)!r}); import torquebook.cli as cli"
    command = [sys.executable, "-c", f"{script}; sys.exit(cli.main({words}))"]
    result = subprocess.run(command, cwd=sample.root, capture_output=True, text=True, check=False)
    assert result.returncode == 1
    assert result.stderr.startswith("WeasyPrint: it cannot load Pango; ")
    assert not result.stdout
