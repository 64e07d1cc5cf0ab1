"""Reads a user's text file however it was saved, and replaces one without ever half-writing it."""

import codecs
import os
import tempfile
from pathlib import Path

from torquebook import limits
from torquebook.faults import Fault, FaultsFound, Place
from torquebook.resources import is_inside

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


def read_bytes(root: Path, name: str) -> bytes:
    """The file `name` of the project, which must lie inside it and be of a sane size."""
    path = root / name
    if not is_inside(path, root):
        raise _refusal(name, "it leads outside the project", "put the file itself here")
    if not path.is_file():
        raise _refusal(name, "there is no such file", "create it, or correct its name")
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise _refusal(name, f"it cannot be read ({error.strerror})", "check its access") from None
    if len(data) > limits.FILE_BYTES:
        raise _refusal(name, f"it is over {limits.FILE_BYTES:,} bytes", "split or shrink it")
    return data


def unicode_encoding(data: bytes) -> str:
    """The encoding that a byte-order mark or the zero bytes of UTF-16 show; otherwise UTF-8."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[::2].count(0) > len(start) / 4 else "utf-8"


def decode(data: bytes, name: str) -> str:
    """Text with no byte-order mark and plain line feeds. A legacy code page is never guessed."""
    encoding = unicode_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = (
            f"byte 0x{data[error.start]:02X} is not {encoding.upper()}: the file was probably "
            "saved in a legacy code page (ANSI, such as Windows-1251 or 1252)"
        )
        remedy = "save it again with the encoding UTF-8"
        raise FaultsFound([Fault(Place(name, line), cause, remedy)]) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_text(root: Path, name: str) -> str:
    return decode(read_bytes(root, name), name)


def replace_file(path: Path, data: bytes) -> None:
    """Writes beside `path` and renames, so that it holds all of the old or all of the new."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".writing-") as folder:
        draft = Path(folder, path.name)
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            draft.chmod(path.stat().st_mode)
        draft.replace(path)


def _refusal(name: str, cause: str, remedy: str) -> FaultsFound:
    return FaultsFound([Fault(Place(name), cause, remedy)])
