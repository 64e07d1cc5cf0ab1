"""Installs a wheel of the checkout, and runs its `torquebook` command as a user elsewhere would."""

import os
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

CHECKOUT = Path(__file__).parent.parent

# The least helpful surroundings: an ASCII locale, and no Python folder on the path.
_ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if not name.startswith(("LC_", "PYTHON"))},
    "LC_ALL": "C",
    "PATH": os.defpath,
}


def install_wheel(folder):
    """Returns the command. Its environment borrows the dependencies, so nothing is downloaded."""
    _python("hatchling", "build", "--target", "wheel", "--directory", folder)
    [wheel] = folder.glob("*.whl")
    home = folder / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    _python("pip", "--python", home, "install", "--no-deps", "--no-index", wheel)
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()), "utf-8")
    return Path(paths["scripts"], "torquebook")


def run(command, *words, cwd):
    result = subprocess.run(
        [command, *words],
        cwd=cwd,
        env=_ENVIRONMENT,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert result.returncode == 0, result.stderr
    return result.stdout


def _python(*words):
    subprocess.run([sys.executable, "-m", *words], cwd=CHECKOUT, check=True, capture_output=True)
