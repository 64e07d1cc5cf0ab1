"""The system packages that pip cannot install: which are missing, and how to get them.

build.py uses this before any dependency is there, so it imports the standard library alone.
"""

import ctypes.util
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence

_LIBRARIES = {"Pango": "pangoft2-1.0", "HarfBuzz-Subset": "harfbuzz-subset"}
_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")

# Each package manager's command, and its packages for each thing that we need.
_MANAGERS = {
    "apt-get": (
        "sudo apt-get install",
        {
            "Pango": "libpango-1.0-0 libpangoft2-1.0-0",
            "HarfBuzz-Subset": "libharfbuzz-subset0",
            "Chromium": "chromium",
            "venv": "python3-venv",
        },
    ),
    "dnf": (
        "sudo dnf install",
        {"Pango": "pango", "HarfBuzz-Subset": "harfbuzz", "Chromium": "chromium"},
    ),
    "pacman": (
        "sudo pacman -S",
        {"Pango": "pango", "HarfBuzz-Subset": "harfbuzz", "Chromium": "chromium"},
    ),
    "zypper": (
        "sudo zypper install",
        {"Pango": "pango", "HarfBuzz-Subset": "libharfbuzz-subset0", "Chromium": "chromium"},
    ),
    "apk": (
        "sudo apk add",
        {"Pango": "pango", "HarfBuzz-Subset": "harfbuzz-subset", "Chromium": "chromium"},
    ),
    "brew": (
        "brew install",
        {"Pango": "pango", "HarfBuzz-Subset": "harfbuzz", "Chromium": "chromium"},
    ),
}
_WINDOWS = (
    "install MSYS2 (msys2.org) and run `pacman -S mingw-w64-ucrt-x86_64-pango` in its shell; "
    "for the tests, set CHROMIUM to the path of Chrome"
)


def find_chromium() -> str | None:
    names = (os.environ.get("CHROMIUM", ""), *_BROWSERS)
    return next(filter(None, map(shutil.which, filter(None, names))), None)


def missing_libraries() -> list[str]:
    """What WeasyPrint needs. Outside Linux it searches folders of its own, so this may be wrong."""
    return [name for name, library in _LIBRARIES.items() if not ctypes.util.find_library(library)]


def install_advice(needs: Sequence[str]) -> str:
    if sys.platform == "win32":
        return _WINDOWS
    for manager, (command, packages) in _MANAGERS.items():
        if (shutil.which(manager) or manager == "brew") and set(needs) <= set(packages):
            if manager == "brew" and sys.platform != "darwin":
                break
            return f"run: {command} {' '.join(packages[need] for need in needs)}"
    return f"install {' and '.join(needs)} with your system's package manager"


def install_unattended(needs: Sequence[str]) -> bool:
    """Installs them if no password or question stands in the way: as root, with apt."""
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return False
    print(f"Installing {', '.join(needs)} with apt.", file=sys.stderr)
    packages = " ".join(_MANAGERS["apt-get"][1][need] for need in needs).split()
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    for words in (["update"], ["install", "--yes", "--no-install-recommends", *packages]):
        command = ["apt-get", "-qq", *words]
        result = subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=False)
    return result.returncode == 0
